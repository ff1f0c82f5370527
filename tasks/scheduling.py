"""What only a scheduled run does: wait for its inputs, and tell someone when the gate blocks."""

from pathlib import Path
from typing import Any

import httpx

from liquida.base.errors import InputsNotReady, LiquidaError
from liquida.base.period import Period
from liquida.issuing.unattended import issue_unattended
from liquida.pipeline.periods import inputs_of
from liquida.reading.discovery import is_passed_over
from liquida.tasks.stages import as_task, only_late_inputs


def _find_inputs(pattern: str, year: int, month: int | None) -> Path:
    path = inputs_of(pattern, Period(year, month))
    if not path.exists() or (path.is_dir() and all(is_passed_over(entry.name) for entry in path.iterdir())):
        raise InputsNotReady(f"The inputs {path} have not arrived.")
    return path


def _notify(webhook: str, outcome: dict[str, Any]) -> None:
    try:
        httpx.post(webhook, json=outcome, timeout=10).raise_for_status()
    except httpx.HTTPError as error:  # Its own message holds the address, which may be a secret.
        raise LiquidaError(f"The webhook did not take the notification ({type(error).__name__}).") from None


find_inputs = as_task(_find_inputs, "find inputs", retry_condition_fn=only_late_inputs)
issue_scheduled = as_task(issue_unattended, "issue")
notify = as_task(_notify, "notify", retries=2, retry_delay_seconds=5)
