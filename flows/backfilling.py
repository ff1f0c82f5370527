"""Many periods, each a `settle` flow run of its own."""

from pathlib import Path
from typing import Any, Literal

from prefect import flow
from prefect.artifacts import create_table_artifact

from liquida.base.period import Period
from liquida.flows.guards import lasting_workspace, refuse_if_cancelled
from liquida.flows.kinds import PeriodsFailed, ReturnsItsOutcomes
from liquida.flows.settling import settle
from liquida.issuing.orders import Approval
from liquida.issuing.unattended import issue_in_order
from liquida.pipeline.periods import inputs_of, settle_periods


@ReturnsItsOutcomes.of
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
    dates: Literal["day-first", "month-first"] | None = None,
    periods: Literal["hours", "quarters"] | None = None,
    mapping: Path | None = None,
    suites: Path | None = None,
    by: str | None = None,
    reason: str | None = None,
    accept: list[str] | None = None,
    hold_cautions: bool = False,
) -> list[dict[str, Any]]:
    """Settles the periods side by side, issues them in order if asked, and returns each one's outcome.

    If any is blocked, fails or is not issued, the flow run fails, and a caller still gets the outcomes.
    """
    place, approval = lasting_workspace(workspace), Approval(by, reason, accept or (), hold_cautions)

    def settle_one(period: Period) -> dict[str, Any]:
        path = inputs_of(inputs, period)
        return settle(
            regime,
            period.year,
            path,
            period.month,
            workspace,
            lang,
            strict,
            decimal,
            parameters,
            dates=dates,
            periods=periods,
            mapping=mapping,
            suites=suites,
        )

    outcomes = settle_periods(settle_one, first, last, jobs)
    if issue:
        refuse_if_cancelled()
        issue_in_order(place, outcomes, approval)
    shown = ("year", "month", "status", "run_id", "error")
    create_table_artifact([{key: outcome.get(key) for key in shown} for outcome in outcomes], key=f"{regime}-backfill")
    if faults := [_fault(outcome) for outcome in outcomes if outcome["status"] != "settled" or "error" in outcome]:
        raise PeriodsFailed(
            f"{len(faults)} of {len(outcomes)} periods did not go through: {', '.join(faults)}.", outcomes
        )
    return outcomes


def _fault(outcome: dict[str, Any]) -> str:
    what = "not issued" if outcome["status"] == "settled" else outcome["status"]
    return f"{Period(outcome['year'], outcome['month'])} {what}"
