"""The files whose presence among the inputs says what kind of data they are."""

SYNTHETIC_MARK = "SYNTHETIC.txt"
PUBLISHED_MARK = "PUBLISHED.txt"
"""The inputs mix official figures with fitted and filler ones, to compare with the BOE. Their run cannot be issued."""
