"""Many periods, each a `settle` flow run of its own."""

from pathlib import Path
from typing import Any, Literal

from prefect import flow
from prefect.artifacts import create_table_artifact

from liquida.flows.settling import settle
from liquida.pipeline.periods import Period, inputs_of, settle_periods
from liquida.store.workspace import Workspace


@flow(name="backfill", flow_run_name="{regime} {first} to {last}", persist_result=False)
def backfill(
    regime: str,
    first: str,
    last: str,
    inputs: str,
    workspace: Path | None = None,
    lang: Literal["es", "en"] = "es",
    strict: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    parameters: Path | None = None,
    issue: bool = False,
    jobs: int = 2,
) -> list[dict[str, Any]]:
    """Settles the periods side by side, issues them in order if asked, and returns each one's outcome."""

    def settle_one(period: Period) -> dict[str, Any]:
        path = inputs_of(inputs, period)
        return settle(regime, period.year, path, period.month, workspace, lang, strict, decimal, parameters)

    outcomes = settle_periods(settle_one, regime, first, last, jobs, Workspace.at(workspace) if issue else None)
    shown = ("year", "month", "status", "run_id", "error")
    create_table_artifact([{key: outcome.get(key) for key in shown} for outcome in outcomes], key=f"{regime}-backfill")
    return outcomes
