"""The Prefect flows. docs/python.md gives their parameters."""

import liquida.tasks  # noqa: F401  First, since it turns telemetry off before Prefect is imported.
from liquida.flows.backfilling import backfill
from liquida.flows.scheduled import scheduled_settlement
from liquida.flows.settling import settle

__all__ = ["backfill", "scheduled_settlement", "settle"]
