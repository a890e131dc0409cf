"""Fractional triangle packings: the LP, and its solution in exact arithmetic."""
