"""The paper as computations: the topics that the Proof screen and `tourinv bounds` share."""
