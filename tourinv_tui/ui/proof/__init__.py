"""The Proof screen: the paper's argument, a page at a time, on the tournament of Explore."""
