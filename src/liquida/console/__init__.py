"""The web pages and their API. They call what the command line calls, and hold no settlement logic."""
