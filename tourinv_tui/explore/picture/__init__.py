"""What a step looks like, with no terminal: cells, frames, arcs and sentences."""
