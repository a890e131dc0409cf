"""The catalogue: all tournaments on q vertices, one of each isomorphism class."""
