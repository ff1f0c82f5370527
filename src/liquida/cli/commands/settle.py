"""`liquida settle`."""

from typing import Annotated, Any

from typer import Exit, Option

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.language import Text
from liquida.cli import ledger_views, views
from liquida.cli import options as o
from liquida.cli.output import note, print_json, say, spoken
from liquida.cli.progress import showing_progress
from liquida.issuing import orders
from liquida.issuing.bases import find_base
from liquida.issuing.ledger import issue_summary
from liquida.issuing.orders import Approval, Held, ledger_of
from liquida.pipeline.request import Request
from liquida.service import engines
from liquida.store.run import Run, is_blocked, summary
from liquida.store.workspace import Workspace


def settle(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
    add_to: o.AddTo = None,
    replace: o.Replace = None,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    strict: o.Strict = False,
    lang: o.Lang = None,
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    mapping: o.MappingFile = None,
    suites: o.Suites = None,
    parameters: o.Parameters = None,
    what_ifs: o.WhatIfs = None,
    issue: Annotated[bool, Option("--issue", help="Enter the run in the ledger if it passes the gate.")] = False,
    by: o.By = None,
    reason: o.Reason = None,
    accept: o.Accept = None,
    hold_cautions: o.HoldCautions = False,
    as_json: o.Json = False,
) -> None:
    """Settle a year, or its months so far, and write each company's reports.

    Asking again for the same run changes nothing. Exit 3 if the gate blocks it; 1 if --issue is held or refused.
    """
    place, approval = Workspace.at(workspace), Approval(by, reason, accept or (), hold_cautions)
    request = Request(
        regime,
        year,
        month,
        inputs,
        lang or "es",
        strict,
        decimal,
        parameters,
        o.parse_what_ifs(what_ifs),
        dates=dates,
        periods=periods,
        mapping=mapping,
        suites=suites,
        add_to=find_base(place, regime, year, add_to),
        replace=replace or (),
    )
    if issue and what_ifs:
        raise LiquidaError(Text("A what-if (--set) cannot be issued.", "Una simulación (--set) no puede emitirse."))
    with showing_progress(), engines.ready(place, direct=direct) as engine:
        run = engine.settle(request)
    if not as_json:
        views.print_run(run)
    outcome: dict[str, Any] = {"issued": None} if issue else {}
    if issue and not is_blocked(run):
        outcome = _issue(place, run, approval, quietly=as_json)
    if as_json:
        print_json({**summary(run), **outcome})
    raise Exit(GateBlocked.exit_code if is_blocked(run) else int("error" in outcome))


def _issue(workspace: Workspace, run: Run, approval: Approval, *, quietly: bool) -> dict[str, Any]:
    """The run is stored whatever comes of this, so a hold or a refusal is shown with it."""
    ledger = ledger_of(workspace, run)
    try:
        record, _ = orders.issue(workspace, run, approval)
    except Held as held:
        if not quietly:
            say()
            ledger_views.print_review(held.review, ledger.year)
            ledger_views.print_how_to_accept(held.review)
        return {"holds": held.holds, "cautions": held.cautions, "error": str(held)}
    except LiquidaError as refusal:
        note(f"Error: {spoken(refusal.text)}")
        return {"issued": None, "error": str(refusal)}
    if not quietly:
        say()
        ledger_views.print_record(record)
        ledger_views.print_statements(ledger.folder(record["sequence"]))
    return {"issued": issue_summary(record)}
