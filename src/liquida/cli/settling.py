"""`settle`, `check` and `demo`."""

from typing import Annotated

from typer import Argument, Exit, Option

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.resources import regime_names
from liquida.cli import options as o
from liquida.cli.output import command_line, finding_lines, note, print_json, say, showing_progress


def settle(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    strict: o.Strict = False,
    lang: o.Lang = "es",
    decimal: o.DecimalMark = None,
    parameters: o.Parameters = None,
    what_ifs: o.WhatIfs = None,
    issue: Annotated[bool, Option("--issue", help="Enter the run in the ledger if it passes the gate.")] = False,
    as_json: o.Json = False,
) -> None:
    """Settle a year, or its months so far, and write each company's reports.

    Asking again for the same run changes nothing. Exit 3 if the gate blocks it.
    """
    from liquida.cli import engines, views
    from liquida.issuing import ledger
    from liquida.pipeline.request import Request
    from liquida.store.run import is_blocked, summary
    from liquida.store.workspace import Workspace

    request = Request(regime, year, month, inputs, lang, strict, decimal, parameters, o.parse_what_ifs(what_ifs))
    if issue and what_ifs:
        raise LiquidaError("A what-if (--set) cannot be issued.")
    place = Workspace.at(workspace)
    with showing_progress(), engines.ready(place, direct=direct) as settle_one:
        run = settle_one(request)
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


def check(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
    strict: o.Strict = False,
    decimal: o.DecimalMark = None,
    parameters: o.Parameters = None,
    what_ifs: o.WhatIfs = None,
    as_json: o.Json = False,
    workspace: Annotated[str | None, Option(hidden=True)] = None,
    lang: Annotated[str | None, Option(hidden=True)] = None,
    direct: Annotated[bool, Option("--direct", hidden=True)] = False,
) -> None:
    """Run the gate alone, and store nothing.

    Takes the same arguments as settle. Exit 3 if the gate would block.
    """
    from liquida.declarations.regime import load_regime
    from liquida.pipeline.request import Request
    from liquida.pipeline.settling import Pipeline

    request = Request(regime, year, month, inputs, "en", strict, decimal, parameters, o.parse_what_ifs(what_ifs))
    with showing_progress():
        passed, findings = Pipeline().check(request)
    if as_json:
        about = {"regime": regime, "year": year, "month": month, "currency": load_regime(regime).spec.currency}
        print_json({"status": "passed" if passed else "blocked", **about, "findings": findings})
    else:
        for line in finding_lines(findings):
            say(line)
        say("Passed: these inputs can be settled." if passed else "Blocked: mend the inputs and check again.")
    raise Exit(0 if passed else GateBlocked.exit_code)


def demo(
    regime: Annotated[str | None, Argument(metavar="[REGIME]", help=f"{o.REGIMES} With none, all.")] = None,
    size: Annotated[
        o.Size | None, Option("--size", help="How much data. Default: the real island fleet, and small samples.")
    ] = None,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    lang: o.Lang = "es",
    as_json: o.Json = False,
) -> None:
    """Write synthetic samples, settle them, and show the totals and the reports to open."""
    from liquida.cli import engines, views
    from liquida.declarations.regime import load_regime
    from liquida.pipeline.request import Request
    from liquida.pipeline.settling import progress
    from liquida.regimes import samples
    from liquida.store.run import is_blocked, summary
    from liquida.store.workspace import Workspace

    regimes = [load_regime(name) for name in ([regime] if regime else regime_names())]
    place, requests = Workspace.at(workspace), []

    def write_samples() -> None:
        for each in regimes:
            progress.info("Generating synthetic inputs: %s", each.name)
            folder, variable = place.root / "samples" / each.name, samples.has_variable_part(each)
            year = samples.write_sample(each, folder, size or samples.demo_size(each), 1, variable=variable)
            requests.append(Request(each.name, year, None, folder, lang))

    with showing_progress(), engines.ready(place, direct=direct, meanwhile=write_samples) as settle_one:
        runs = [settle_one(request) for request in requests]
    if as_json:
        print_json({"runs": [summary(run) for run in runs]})
    else:
        for run in runs:
            views.print_run(run)
            say()
        where = ["--workspace", workspace] if workspace else []
        next_step = command_line(
            "liquida", "explain", "latest", "--company", min(runs[-1].totals, default=""), "--depth", 2, *where
        )
        say(f"The inputs are synthetic, and lie in {place.root / 'samples'}. Next, try:\n{next_step}")
    raise Exit(GateBlocked.exit_code if any(map(is_blocked, runs)) else 0)
