"""Long runs: the store that holds them, the coordinator that drives one, and its workers.

What a run computes is its kind; see `runs.kinds`. Everything else here serves all kinds alike.
"""
