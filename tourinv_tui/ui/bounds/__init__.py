"""The Bounds screen: the rest of the paper, computed."""
