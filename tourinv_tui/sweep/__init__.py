"""Asking one question of many graphs: collections, columns, conditions, and tables of rows."""
