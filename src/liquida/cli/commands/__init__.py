"""One module for each command, with a function of its name. Only the one that is asked for is imported."""
