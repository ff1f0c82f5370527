"""The stages of a run and their order; periods and schedules."""
