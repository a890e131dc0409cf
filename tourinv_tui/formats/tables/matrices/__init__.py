"""The path of a table that is a matrix: where it lies, and what its cells mean."""
