"""Decycling sets: plans as data, the rules and strategies that build them, and their check."""
