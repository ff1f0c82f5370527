"""Issuing with nobody there to ask: backfills and schedules."""

from dataclasses import replace

from liquida.base.errors import IssueHeld, LiquidaError
from liquida.base.period import Period
from liquida.issuing.amounts import Amounts, recorded_amounts
from liquida.issuing.ledger import Record, issue_summary, standing
from liquida.issuing.orders import Approval, ledger_of, preview, record_review
from liquida.issuing.recording import leave_evidence, ledger_lock
from liquida.issuing.register import read_register
from liquida.issuing.wording import objection, word
from liquida.pipeline.periods import Outcome
from liquida.store.run import Run, manifest_of
from liquida.store.workspace import Workspace


def issue_unattended(workspace: Workspace, run: Run, approval: Approval, *, scheduled: bool = False) -> Record:
    """Repeating a period's standing issue changes nothing, even under a release that gives the run another id."""
    ledger, manifest = ledger_of(workspace, run), manifest_of(run)
    with ledger_lock(workspace):
        records, register = ledger.records(), read_register(workspace)
        stands, ours = standing(records).get(manifest["month"]), Amounts.joined(register, manifest["cumulative"], {})
        alike = stands and stands.get("synthetic", manifest["synthetic"]) == manifest["synthetic"]
        if stands and alike and recorded_amounts(register, stands).paid == ours.paid:
            leave_evidence(ledger, len(records))
            return stands
        review = preview(workspace, run, approval)
        if scheduled and (earlier := [record for record in records if record["month"] == manifest["month"]]):
            about = {"period": Period(ledger.year, manifest["month"]), "sequence": earlier[-1]["sequence"]}
            review = replace(review, holds=[*review.holds, objection("period-issued", run=run.id, **about)])
        return record_review(ledger, review)[0]


def issue_in_order(workspace: Workspace, outcomes: list[Outcome], approval: Approval) -> None:
    """After a period that is not issued the rest of its year waits, since issuing a later one would shut it out."""
    halted: dict[int, Period] = {}
    for outcome in outcomes:
        period, outcome["issued"] = Period(outcome["year"], outcome["month"]), None
        if outcome["status"] == "settled":
            run = workspace.find(outcome["run_id"])
            try:
                stands = standing(ledger_of(workspace, run).records()).get(period.month)
                if period.year in halted and not (stands and stands["run_id"] == run.id):
                    raise LiquidaError(word("halted", period=halted[period.year]))
                outcome["issued"] = issue_summary(issue_unattended(workspace, run, approval))
            except LiquidaError as refusal:
                outcome["error"] = str(refusal)
                if isinstance(refusal, IssueHeld):
                    outcome["holds"] = refusal.holds
        if not outcome["issued"]:
            halted.setdefault(period.year, period)
