"""The gate. SQL gathers the evidence and finds the lines; Great Expectations gives every verdict."""
