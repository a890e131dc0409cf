"""The strategy ``best``. Its annealers need numba, so they run in a child process."""
