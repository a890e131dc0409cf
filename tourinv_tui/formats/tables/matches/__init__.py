"""The path of a table that is a list of matches: the roles of its columns, and who won."""
