"""Certificates: writing them, and checking them with nothing from the search."""
