"""The steps of the regime `subsystems`."""
