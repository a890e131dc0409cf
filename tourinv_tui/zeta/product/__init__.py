"""The method `product`, which packs triangles in Q×[p]."""
