"""Great Expectations suites: a folder a regime, a file a table."""
