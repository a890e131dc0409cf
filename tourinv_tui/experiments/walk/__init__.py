"""The walk through the proof of Theorem 1.3, one module a page."""
