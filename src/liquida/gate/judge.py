"""The only module that speaks to Great Expectations."""

import os
import threading
from collections.abc import Sequence
from functools import cache
from typing import Any

from liquida.base.errors import PassingFailure
from liquida.gate.checks import Check

_ONE_AT_A_TIME = threading.Lock()  # Great Expectations keeps its context in a global.


@cache
def _batch_definition() -> Any:
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    import great_expectations as gx
    from great_expectations.data_context.types.base import ProgressBarsConfig

    context = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = ProgressBarsConfig(globally=False)
    asset = context.data_sources.add_pandas("liquida").add_dataframe_asset("evidence")
    return asset.add_batch_definition_whole_dataframe("all")


def load() -> None:
    """Does the slow import now."""
    with _ONE_AT_A_TIME:
        _batch_definition()


def load_meanwhile() -> None:
    """Starts the slow import in the background, while DuckDB reads large files."""
    import pandas  # noqa: F401  DuckDB looks for it, and must not find it half imported.

    threading.Thread(target=load, daemon=True).start()


def judge(checks: Sequence[Check]) -> dict[str, str]:
    """Sets each check's verdict, in one validation. Returns the cause of each crash, by check."""
    if not checks:
        return {}
    with _ONE_AT_A_TIME:
        try:
            results = _validate(checks)
        except Exception as error:
            raise PassingFailure(f"Great Expectations failed ({error!r}). Nothing was stored; try again.") from error
    crashes = {}
    for position, check in enumerate(checks):
        result = results.get(position)
        if crash := "no result came back" if result is None else _crash(result.exception_info):
            check.verdict, crashes[check.name] = "crashed", crash
        else:
            check.verdict = "passed" if results[position].success is True else "failed"
    return crashes


def _validate(checks: Sequence[Check]) -> dict[int, Any]:
    definition = _batch_definition()
    import great_expectations as gx
    import pandas as pd

    height = max(len(check.observed) for check in checks)
    columns = [f"{position}:{check.name}" for position, check in enumerate(checks)]
    # A column is lengthened by repeating its first value, which changes no verdict.
    evidence = pd.DataFrame(
        {
            column: c.observed + c.observed[:1] * (height - len(c.observed))
            for column, c in zip(columns, checks, strict=True)
        }
    )
    expectations: list[Any] = [
        {"type": check.expectation, "kwargs": {**check.arguments, "column": column}, "meta": {"position": position}}
        for position, (column, check) in enumerate(zip(columns, checks, strict=True))
    ]
    suite = gx.ExpectationSuite(name="gate", expectations=expectations)
    outcome = definition.get_batch({"dataframe": evidence}).validate(suite, result_format="BOOLEAN_ONLY")
    return {result.expectation_config.meta["position"]: result for result in outcome.results}


def _crash(information: dict[str, Any] | None) -> str:
    """A crashed expectation only says `success: false`; the cause is here, alone or by metric."""
    information = information or {}
    entries = [information] if "raised_exception" in information else list(information.values())
    return next((str(entry["exception_message"]) for entry in entries if entry["raised_exception"]), "")
