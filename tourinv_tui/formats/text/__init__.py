"""The way from a file's bytes to the text that a format's reader is given."""
