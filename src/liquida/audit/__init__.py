"""Questions to stored runs. Nothing here loads Prefect or Great Expectations, or runs SQL that a run brings."""
