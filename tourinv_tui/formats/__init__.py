"""Reading and writing tournaments as people and their tools save them."""
