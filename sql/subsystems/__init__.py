"""The steps and checks of the regime `subsystems`."""
