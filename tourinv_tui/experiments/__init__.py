"""The rest of the paper as computations, which the Bounds screen and `tourinv bounds` share."""
