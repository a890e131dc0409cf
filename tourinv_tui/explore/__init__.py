"""The explorer without a terminal: its state, what a step looks like, and what it saves."""
