"""The regimes: a folder each, with its tables, figures, report, legal parameters and sample generator."""
