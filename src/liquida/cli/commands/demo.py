"""`liquida demo`."""

from typing import Annotated

from typer import Argument, Exit, Option

from liquida.base.errors import GateBlocked
from liquida.base.resources import regime_names
from liquida.cli import options as o
from liquida.cli import views
from liquida.cli.output import command_line, print_json, say
from liquida.cli.progress import showing_progress
from liquida.declarations.regime import load_regime
from liquida.pipeline.request import Request
from liquida.pipeline.stages import progress
from liquida.regimes import samples
from liquida.service import engines
from liquida.store.run import is_blocked, summary
from liquida.store.workspace import Workspace


def demo(
    regime: Annotated[str | None, Argument(metavar="[REGIME]", help=f"{o.REGIMES} With none, all.")] = None,
    size: Annotated[
        o.Size | None, Option("--size", help="How much data. Default: the real island fleet, and small samples.")
    ] = None,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Write synthetic samples, settle them, and show the totals and the reports to open."""

    regimes = [load_regime(name) for name in ([regime] if regime else regime_names())]
    place, requests = Workspace.at(workspace), []

    def write_samples() -> None:
        for each in regimes:
            progress.info("Generating synthetic inputs: %s", each.name)
            folder, variable = place.root / "samples" / each.name, samples.has_variable_part(each)
            year = samples.write_sample(each, folder, size or samples.demo_size(each), 1, variable=variable)
            requests.append(Request(each.name, year, None, folder, lang or "es"))

    with showing_progress(), engines.ready(place, direct=direct, meanwhile=write_samples) as engine:
        runs = [engine.settle(request) for request in requests]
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
