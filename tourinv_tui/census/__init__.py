"""The census: inv_k of every tournament on n vertices."""
