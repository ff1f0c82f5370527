"""Runs: how one is asked for, built, stored, issued, checked and carried elsewhere."""
