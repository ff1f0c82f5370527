"""The command line: it parses, calls one function and prints."""

from liquida.cli.app import main

__all__ = ["main"]
