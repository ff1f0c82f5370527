"""The steps of the transmission remuneration."""
