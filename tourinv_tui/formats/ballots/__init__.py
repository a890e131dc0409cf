"""Formats that hold voters' rankings, read as the majority relation."""
