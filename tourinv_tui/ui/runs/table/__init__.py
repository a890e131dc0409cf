"""The table of a run of any kind: its rows, their frequencies, and the chosen one drawn."""
