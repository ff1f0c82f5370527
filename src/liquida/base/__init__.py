"""Errors, exact arithmetic, language, users' text and the database connection."""
