"""The ζ runs screen. It only reads the store, and acts on runs through `runs.lifecycle`."""
