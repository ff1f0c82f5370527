"""What runs beside a command: our Prefect server."""
