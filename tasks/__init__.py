"""Prefect tasks: the core's stages, one task for each table, step and company; and artifacts and notifications."""

from liquida.base.offline import turn_telemetry_off

turn_telemetry_off()
