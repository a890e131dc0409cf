"""Pictures and words for a paper or a talk, as SVG, TikZ and Beamer. It knows no tournaments."""
