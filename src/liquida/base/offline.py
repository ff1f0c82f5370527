"""The settings that keep the orchestrator from calling out. They must be in place before it is imported."""

import os

TELEMETRY_OFF = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_SERVER_API_HOST": "127.0.0.1",
}


def turn_telemetry_off() -> None:
    os.environ.update(TELEMETRY_OFF)
