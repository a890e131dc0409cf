"""inv_3 and inv of a tournament by compiled searches over its orders. They load numba.

docs/solving.md proves what they rest on. Orders here run from the strongest vertex, and a *back
arc* points to an earlier one: these are the arcs to reverse.
"""
