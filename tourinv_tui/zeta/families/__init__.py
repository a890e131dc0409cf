"""The methods `paper` and `families`, which average over orthogonal families."""
