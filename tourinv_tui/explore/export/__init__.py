"""A plan or a step, for a paper or a talk."""
