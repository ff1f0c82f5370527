"""`liquida settle`."""

from typing import Annotated

from typer import Exit, Option

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.cli import options as o
from liquida.cli import views
from liquida.cli.output import note, print_json, say
from liquida.cli.progress import showing_progress
from liquida.issuing import ledger
from liquida.pipeline.request import Request
from liquida.service import engines
from liquida.store.run import is_blocked, summary
from liquida.store.workspace import Workspace


def settle(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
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
    as_json: o.Json = False,
) -> None:
    """Settle a year, or its months so far, and write each company's reports.

    Asking again for the same run changes nothing. Exit 3 if the gate blocks it.
    """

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
    )
    if issue and what_ifs:
        raise LiquidaError("A what-if (--set) cannot be issued.")
    place = Workspace.at(workspace)
    with showing_progress(), engines.ready(place, direct=direct) as engine:
        run = engine.settle(request)
    record, refusal = None, None
    if issue and not is_blocked(run):
        try:
            record, _ = ledger.issue(place, run)
        except LiquidaError as error:  # The run is stored all the same, so it is still shown.
            refusal = str(error)
    if as_json:
        issued = {"issued": record and ledger.issue_summary(record)} if issue else {}
        print_json({**summary(run), **issued, **({"error": refusal} if refusal else {})})
    else:
        views.print_run(run)
        if record:
            say()
            views.print_record(record)
    if refusal:
        note(f"Error: {refusal}")
    raise Exit(GateBlocked.exit_code if is_blocked(run) else int(bool(refusal)))
