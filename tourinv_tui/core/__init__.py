"""Tournaments, orders and generators, and the plumbing that every layer shares."""
