"""`liquida check`."""

from typing import Annotated

from typer import Exit, Option

from liquida.base.errors import GateBlocked
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import finding_lines, language, print_json, say
from liquida.cli.progress import showing_progress
from liquida.declarations.regime import load_regime
from liquida.issuing.bases import find_base
from liquida.pipeline import settling
from liquida.pipeline.request import Request
from liquida.store.workspace import Workspace

_PASSED = Text("Passed: these inputs can be settled.", "Superado: estos datos pueden liquidarse.")
_BLOCKED = Text("Blocked: mend the inputs and check again.", "Bloqueado: corrija los datos y compruébelos de nuevo.")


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
    add_to: o.AddTo = None,
    replace: o.Replace = None,
    workspace: o.WorkspaceFolder = None,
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
        add_to=find_base(Workspace.at(workspace), regime, year, add_to) if add_to else None,
        replace=replace or (),
    )
    with showing_progress():
        verdict = settling.check(request)
    passed, findings = not verdict.blocks, verdict.findings
    if as_json:
        about = {"regime": regime, "year": year, "month": month, "currency": load_regime(regime).spec.currency}
        print_json({"status": "passed" if passed else "blocked", **about, "findings": findings})
    else:
        for line in finding_lines(verdict.findings_in(language())):
            say(line)
        say(_PASSED if passed else _BLOCKED)
    raise Exit(0 if passed else GateBlocked.exit_code)
