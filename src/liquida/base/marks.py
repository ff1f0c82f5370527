"""The files whose presence among the inputs says what kind of data they are."""

SYNTHETIC_MARK = "SYNTHETIC.txt"
PUBLISHED_MARK = "PUBLISHED.txt"
"""The inputs mix official figures with fitted and filler ones, to compare with the BOE. Their run cannot be issued."""
SHIPPED_FOLDER = "liquida/"
"""Starts the name of a shipped legal table that completes another, since the two files are called the same."""
