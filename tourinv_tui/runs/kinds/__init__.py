"""The kinds of run. Each has a snapshot for viewers, and a `Work` for its coordinator."""
