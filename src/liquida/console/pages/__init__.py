"""A module for each group of pages. Their templates are in `console/templates`."""
