"""ζ: how many triangles every small tournament guarantees, and the bound on inv_3 that follows."""
