"""The calculations: shared macros, and for each regime its steps and the queries behind its gate rules."""
