"""The Python API. It needs no Prefect."""

import os
from collections.abc import Mapping, Sequence
from numbers import Integral
from pathlib import Path
from typing import Any, Literal

from liquida.base.errors import UsageError
from liquida.issuing import orders
from liquida.issuing.bases import find_base
from liquida.issuing.ledger import issue_summary, record_summary
from liquida.pipeline import settling
from liquida.pipeline.request import Request
from liquida.store.run import Run, unless_blocked
from liquida.store.workspace import Workspace

__all__ = ["Run", "issue", "open_run", "settle", "void"]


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
    add_to: Run | str | None = None,
    replace: Sequence[str] = (),
) -> Run:
    """Settles a year, or its months up to `month`, and stores the run in the workspace.

    `inputs` is a folder, a ZIP, a workbook, or a mapping of table names to pandas frames. The other options are
    those of `liquida settle`; `what_ifs` is its `--set`. Raises `GateBlocked` if the gate blocks the run.
    """
    if not isinstance(what_ifs, Mapping | None):
        raise UsageError("`what_ifs` must be a mapping of names to values.")
    place = Workspace.at(_optional_path("workspace", workspace))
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
        add_to if isinstance(add_to, Run) else find_base(place, regime, year, add_to),
        _names(replace),
    )
    return unless_blocked(settling.settle(request, place))


def open_run(run: str = "latest", workspace: str | os.PathLike[str] | None = None) -> Run:
    """A stored run, by its id, the start of its id, or `latest`."""
    return Workspace.at(_optional_path("workspace", workspace)).find(run)


def issue(
    run: Run | str,
    workspace: str | os.PathLike[str] | None = None,
    *,
    by: str | None = None,
    reason: str | None = None,
    accept: Sequence[str] = (),
    hold_cautions: bool = False,
    after: int | None = None,
    preview: bool = False,
) -> dict[str, Any]:
    """Enters a run in its workspace's ledger, and returns what `issue --json` prints. Raises `IssueHeld` if it is held."""
    own = run.directory.parents[1] if isinstance(run, Run) else None
    place = Workspace.at(_optional_path("workspace", workspace) or own)
    found = place.find(run.id if isinstance(run, Run) else run)
    approval = orders.Approval(by, reason, _names(accept), hold_cautions, after)
    if preview:
        return orders.preview(place, found, approval).as_json()
    return issue_summary(orders.issue(place, found, approval)[0])


def void(
    regime: str,
    year: int,
    *,
    reason: str,
    by: str | None = None,
    sequence: int | None = None,
    workspace: str | os.PathLike[str] | None = None,
) -> dict[str, Any]:
    """Cancels the last issue that stands, and returns the new record as `ledger --json` lists it."""
    place = Workspace.at(_optional_path("workspace", workspace))
    return record_summary(orders.void(place, regime, int(year), reason, by, sequence)[0])


def _names(names: Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def _optional_path(argument: str, value: object) -> Path | None:
    return None if value is None or (isinstance(value, str) and not value) else _path(argument, value)


def _path(argument: str, value: object) -> Path:
    if not isinstance(value, str | os.PathLike):
        or_frames = " or a mapping of table names to frames" if argument == "inputs" else ""
        raise UsageError(f"`{argument}` must be a path{or_frames}, not {type(value).__name__}.")
    return Path(value)
