"""What only a scheduled run does: wait for its inputs, and issue with nobody there."""

from pathlib import Path

from liquida.base.errors import InputsNotReady
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.issuing.unattended import issue_unattended
from liquida.pipeline.periods import inputs_of
from liquida.reading.discovery import is_passed_over
from liquida.tasks.stages import as_task, only_late_inputs

_LATE = Text("The inputs {path} have not arrived.", "Los datos {path} no han llegado.")


def _find_inputs(pattern: str, year: int, month: int | None) -> Path:
    path = inputs_of(pattern, Period(year, month))
    if not path.exists() or (path.is_dir() and all(is_passed_over(entry.name) for entry in path.iterdir())):
        raise InputsNotReady(_LATE.fill(path=path))
    return path


find_inputs = as_task(_find_inputs, "find inputs", retry_condition_fn=only_late_inputs)
issue_scheduled = as_task(issue_unattended, "issue")
