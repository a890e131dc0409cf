"""inv_2, inv_k and inv exactly, or between proven bounds where time runs out."""
