"""Formats that list a graph's arcs or encode its adjacency matrix."""
