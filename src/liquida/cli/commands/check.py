"""`liquida check`."""

from typing import Annotated

from typer import Exit, Option

from liquida.base.errors import GateBlocked
from liquida.cli import options as o
from liquida.cli.output import finding_lines, print_json, say
from liquida.cli.progress import showing_progress
from liquida.declarations.regime import load_regime
from liquida.pipeline import settling
from liquida.pipeline.request import Request


def check(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
    strict: o.Strict = False,
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    mapping: o.MappingFile = None,
    suites: o.Suites = None,
    parameters: o.Parameters = None,
    what_ifs: o.WhatIfs = None,
    as_json: o.Json = False,
    workspace: Annotated[str | None, Option(hidden=True)] = None,
    lang: o.Lang = None,
    direct: Annotated[bool, Option("--direct", hidden=True)] = False,
) -> None:
    """Run the gate alone, and store nothing.

    Takes the same arguments as settle. Exit 3 if the gate would block.
    """

    request = Request(
        regime,
        year,
        month,
        inputs,
        "en",
        strict,
        decimal,
        parameters,
        o.parse_what_ifs(what_ifs),
        dates=dates,
        periods=periods,
        mapping=mapping,
        suites=suites,
    )
    with showing_progress():
        verdict = settling.check(request)
    passed, findings = not verdict.blocks, verdict.findings
    if as_json:
        about = {"regime": regime, "year": year, "month": month, "currency": load_regime(regime).spec.currency}
        print_json({"status": "passed" if passed else "blocked", **about, "findings": findings})
    else:
        for line in finding_lines(findings):
            say(line)
        say("Passed: these inputs can be settled." if passed else "Blocked: mend the inputs and check again.")
    raise Exit(0 if passed else GateBlocked.exit_code)
