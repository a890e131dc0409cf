"""Tables, whether from text, a workbook or a pasted list: matrices, and lists of matches."""
