"""Many periods at once, and where each one's inputs are."""

import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from pathlib import Path
from typing import Any

import duckdb

from liquida.base.errors import GateBlocked, LiquidaError, UsageError
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.gate.judge import load

Outcome = dict[str, Any]
_PERIOD = re.compile(r"([1-9]\d{3})(?:-(0?[1-9]|1[0-2]))?")
_PLACEHOLDER = re.compile(r"\{(year|month)(:02d?)?\}")


def periods_between(first: str, last: str) -> list[Period]:
    """Months from `YYYY-MM` to `YYYY-MM`, or annual runs from `YYYY` to `YYYY`."""
    start, end = _PERIOD.fullmatch(first), _PERIOD.fullmatch(last)
    if not start or not end or bool(start[2]) != bool(end[2]):
        raise UsageError(
            Text(
                f"Give two years or two months, as 2024 or 2024-03, not {first!r} and {last!r}.",
                f"Indique dos años o dos meses, como 2024 o 2024-03, y no {first!r} y {last!r}.",
            )
        )
    if start[2]:
        low, high = (12 * int(found[1]) + int(found[2]) - 1 for found in (start, end))
        periods = [Period(index // 12, index % 12 + 1) for index in range(low, high + 1)]
    else:
        periods = [Period(year, None) for year in range(int(start[1]), int(end[1]) + 1)]
    if not periods:
        raise UsageError(Text(f"{last} comes before {first}.", f"{last} es anterior a {first}."))
    return periods


def inputs_of(pattern: str, period: Period) -> Path:
    """`{month}` has two digits; a path with one is taken where only that exists."""
    if re.search(r"\{\w*(:\w*)?\}", _PLACEHOLDER.sub("", pattern)) or (period.month is None and "{month" in pattern):
        raise UsageError(
            Text(
                f"The pattern {pattern!r} may hold {{year}} and, for monthly runs, {{month}}.",
                f"El patrón {pattern!r} admite {{year}} y, si es mensual, {{month}}.",
            )
        )
    with_year = re.sub(r"\{year(:02d?)?\}", str(period.year), pattern)
    padded, bare = (
        Path(_PLACEHOLDER.sub(month, with_year)) for month in (f"{period.month or 0:02}", str(period.month))
    )
    return bare if bare.exists() and not padded.exists() else padded


def settle_periods(settle: Callable[[Period], Outcome], first: str, last: str, jobs: int) -> list[Outcome]:
    """Settles `jobs` periods at a time. One that fails does not stop the others."""
    periods = periods_between(first, last)
    load()  # Before the threads, which must not import the same libraries at once.
    pool = ThreadPoolExecutor(jobs)
    try:  # Each thread gets a copy of the context, in which a flow finds its parent.
        futures = [pool.submit(copy_context().run, _outcome, settle, period) for period in periods]
        return [future.result() for future in futures]
    finally:
        pool.shutdown(cancel_futures=True)


def _outcome(settle: Callable[[Period], Outcome], period: Period) -> Outcome:
    about = {"year": period.year, "month": period.month}
    try:
        summary = settle(period)
    except GateBlocked as blocked:
        return {**about, "status": "blocked", "run_id": blocked.run_id, "totals": {}, "findings": blocked.findings}
    except (LiquidaError, OSError, MemoryError, duckdb.Error) as error:
        return {
            **about,
            "status": "failed",
            "run_id": None,
            "totals": {},
            "findings": [],
            "error": str(error) or repr(error),
        }
    return {**about, **{key: summary[key] for key in ("status", "run_id", "totals", "findings")}}
