"""The Python API. It needs no Prefect."""

import os
from collections.abc import Mapping
from numbers import Integral
from pathlib import Path
from typing import Any, Literal

from liquida.base.errors import UsageError
from liquida.pipeline import settling
from liquida.pipeline.request import Request
from liquida.store.run import Run, unless_blocked
from liquida.store.workspace import Workspace

__all__ = ["Run", "settle"]


def settle(
    regime: str,
    year: int,
    month: int | None = None,
    *,
    inputs: str | os.PathLike[str] | Mapping[str, Any],
    workspace: str | os.PathLike[str] | None = None,
    lang: Literal["es", "en"] = "es",
    strict: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    parameters: str | os.PathLike[str] | None = None,
    what_ifs: Mapping[str, object] | None = None,
    dates: Literal["day-first", "month-first"] | None = None,
    periods: Literal["hours", "quarters"] | None = None,
    mapping: str | os.PathLike[str] | None = None,
    suites: str | os.PathLike[str] | None = None,
) -> Run:
    """Settles a year, or its months up to `month`, and stores the run in the workspace.

    `inputs` is a folder, a ZIP, a workbook, or a mapping of table names to pandas frames. The other options are
    those of `liquida settle`; `what_ifs` is its `--set`. Raises `GateBlocked` if the gate blocks the run.
    """
    if not isinstance(what_ifs, Mapping | None):
        raise UsageError("`what_ifs` must be a mapping of names to values.")
    request = Request(
        regime,
        int(year) if isinstance(year, Integral) else year,
        int(month) if isinstance(month, Integral) else month,
        inputs if isinstance(inputs, Mapping) else _path("inputs", inputs),
        lang,
        strict,
        decimal,
        _optional_path("parameters", parameters),
        {name: str(value) for name, value in (what_ifs or {}).items()},
        dates,
        periods,
        _optional_path("mapping", mapping),
        _optional_path("suites", suites),
    )
    return unless_blocked(settling.settle(request, Workspace.at(_optional_path("workspace", workspace))))


def _optional_path(argument: str, value: object) -> Path | None:
    return None if value is None or (isinstance(value, str) and not value) else _path(argument, value)


def _path(argument: str, value: object) -> Path:
    if not isinstance(value, str | os.PathLike):
        or_frames = " or a mapping of table names to frames" if argument == "inputs" else ""
        raise UsageError(f"`{argument}` must be a path{or_frames}, not {type(value).__name__}.")
    return Path(value)
