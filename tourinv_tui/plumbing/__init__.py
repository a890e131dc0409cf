"""What every layer needs and that is no mathematics: errors, files, processes and text."""
