"""Issuing with nobody there to ask."""

from liquida.base.errors import LiquidaError
from liquida.base.period import Period
from liquida.issuing.ledger import Ledger, issue, issue_summary
from liquida.pipeline.periods import Outcome
from liquida.store.workspace import Workspace


def issue_in_order(workspace: Workspace, regime: str, outcomes: list[Outcome]) -> None:
    """After a period that is not issued the rest of its year waits, since issuing a later one would shut it out."""
    halted: dict[int, Period] = {}
    for outcome in outcomes:
        period, outcome["issued"] = Period(outcome["year"], outcome["month"]), None
        standing = [
            record for record in Ledger(workspace, regime, period.year).records() if record["month"] == period.month
        ]
        if standing and standing[-1]["run_id"] == outcome["run_id"]:
            outcome["issued"] = issue_summary(standing[-1])
        elif outcome["status"] == "settled" and period.year in halted:
            outcome["error"] = f"Not issued, because {halted[period.year]} was not."
        elif outcome["status"] == "settled":
            try:
                outcome["issued"] = issue_summary(issue(workspace, workspace.find(outcome["run_id"]))[0])
            except LiquidaError as refusal:
                outcome["error"] = str(refusal)
        if not outcome["issued"]:
            halted.setdefault(period.year, period)
