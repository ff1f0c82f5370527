"""Prefect tasks: the core's stages, one task for each table, step and company; and artifacts and notifications."""

from liquida.base.offline import turn_telemetry_off
from liquida.tasks.logs import tidy_logs

turn_telemetry_off()
tidy_logs()
