"""`settle`, `check`, `sample` and `demo`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from liquida.cli import options as o
from liquida.cli.output import amount, command_line, finding_lines, print_json, print_table, say, showing_progress
from liquida.errors import GateBlocked

if TYPE_CHECKING:
    from liquida.runs.run import Run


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
    as_json: o.Json = False,
) -> None:
    """Settle."""
    from liquida.runs.pipeline import Pipeline
    from liquida.runs.request import Request
    from liquida.runs.run import is_blocked, summary
    from liquida.runs.workspace import Workspace

    request = Request(regime, year, month, inputs, lang, strict, decimal, parameters, o.parse_what_ifs(what_ifs))
    with showing_progress():
        run = Pipeline().settle(request, Workspace.at(workspace))
    if as_json:
        print_json(summary(run))
    else:
        print_table(["Company", "Total"], [(c, amount(t)) for c, t in run.totals.items()], right=[1])
        for line in finding_lines(run.findings):
            say(line)
        say(str(run.directory))
    raise Exit(GateBlocked.exit_code if is_blocked(run) else 0)


def check(
    regime: o.RegimeName,
    year: o.Year,
    inputs: o.Inputs,
    month: o.Month = None,
    workspace: o.WorkspaceFolder = None,
    strict: o.Strict = False,
    lang: o.Lang = "es",
    decimal: o.DecimalMark = None,
    parameters: o.Parameters = None,
    what_ifs: o.WhatIfs = None,
    as_json: o.Json = False,
) -> None:
    """Run the gate alone, and store nothing. Exit 3 if it would block."""
    from liquida.declarations.regime import load_regime
    from liquida.runs.pipeline import Pipeline
    from liquida.runs.request import Request

    request = Request(regime, year, month, inputs, lang, strict, decimal, parameters, o.parse_what_ifs(what_ifs))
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


def sample(
    regime: o.RegimeName,
    folder: Annotated[Path, Argument(metavar="DIR", help="A new or empty folder.", show_default=False)],
    size: o.SampleSize = "small",
    seed: Annotated[int, Option(min=0, max=2**31 - 1, metavar="N", help="The same seed gives the same files.")] = 1,
    variable: Annotated[bool, Option("--variable", help="Add production, for the variable costs.")] = False,
    as_json: o.Json = False,
) -> None:
    """Write synthetic inputs, and print the command that settles them."""
    from liquida.declarations.regime import load_regime
    from liquida.samples import write_sample

    year = write_sample(load_regime(regime), folder, size, seed, variable=variable)
    command = command_line("liquida", "settle", regime, "--year", year, "--inputs", folder)
    if as_json:
        print_json({"regime": regime, "year": year, "month": None, "directory": str(folder), "command": command})
    else:
        say(f"Wrote synthetic inputs to {folder}. Settle them with:\n{command}")


def demo() -> None:
    """Demo."""
