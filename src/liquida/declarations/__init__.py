"""The forms in which a regime is declared. docs/adding-a-regime.md describes them."""
