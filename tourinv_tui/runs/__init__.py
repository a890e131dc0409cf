"""Long ζ runs: the store that holds them, the coordinator that drives one, and its workers."""
