"""A terminal explorer for tournament inversions."""
