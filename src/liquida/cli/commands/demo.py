"""`liquida demo`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from liquida.audit.published import official_cases
from liquida.audit.published_page import write_published_page
from liquida.base.errors import GateBlocked, UsageError
from liquida.base.language import Language, Text
from liquida.base.resources import regime_names
from liquida.cli import options as o
from liquida.cli import views
from liquida.cli.output import command_line, language, print_json, say
from liquida.cli.progress import showing_progress
from liquida.cli.published_views import print_comparison
from liquida.declarations.regime import Regime, load_regime
from liquida.pipeline.request import Request
from liquida.pipeline.stages import progress
from liquida.regimes import samples
from liquida.reports.style import Style
from liquida.service import engines
from liquida.store.run import is_blocked, summary
from liquida.store.workspace import Workspace

_NEXT = Text(
    "The inputs are synthetic, and lie in {folder}. Next, try:\n{command}",
    "Los datos son sintéticos y están en {folder}. Pruebe ahora:\n{command}",
)
_NO_SIZE = Text(
    "--size is for synthetic samples, not --published.", "--size es para muestras sintéticas, no para --published."
)
_NO_CASE = Text(
    "No published case ships for {regime}. There is one for: {others}.",
    "No se incluye ningún caso publicado de {regime}. Lo hay de: {others}.",
)
_PAGE = Text(
    "Every figure, its source, and which inputs are official: {page}",
    "Todas las cifras, su fuente y qué datos son oficiales: {page}",
)


def demo(
    regime: Annotated[str | None, Argument(metavar="[REGIME]", help=f"{o.REGIMES} With none, all.")] = None,
    size: Annotated[
        o.Size | None, Option("--size", help="How much data. Default: the real island fleet, and small samples.")
    ] = None,
    published: Annotated[
        bool, Option("--published", help="Settle the official cases instead, and compare with the BOE's figures.")
    ] = False,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Write synthetic samples, settle them, and show the totals and the reports to open."""

    regimes = [load_regime(name) for name in ([regime] if regime else regime_names())]
    if published and size:
        raise UsageError(_NO_SIZE)
    if published:
        _compare_with_published(regimes, Workspace.at(workspace), lang or "es", direct=direct, as_json=as_json)
    else:
        _settle_samples(regimes, size, workspace, lang or "es", direct=direct, as_json=as_json)


def _settle_samples(
    regimes: list[Regime], size: o.Size | None, workspace: Path | None, lang: Language, *, direct: bool, as_json: bool
) -> None:
    place, requests = Workspace.at(workspace), []

    def write_samples() -> None:
        for each in regimes:
            progress.info("Generating synthetic inputs: %s", each.name)
            folder, variable = place.root / "samples" / each.name, samples.has_variable_part(each)
            year = samples.write_sample(each, folder, size or samples.demo_size(each), 1, variable=variable)
            requests.append(Request(each.name, year, None, folder, lang))

    with showing_progress(), engines.ready(place, direct=direct, meanwhile=write_samples) as engine:
        runs = [engine.settle(request) for request in requests]
    if as_json:
        print_json({"runs": [summary(run) for run in runs]})
    else:
        for run in runs:
            views.print_run(run)
            say()
        flags = [*(["--workspace", workspace] if workspace else []), *(["--lang", "es"] if language() == "es" else [])]
        next_step = command_line(
            "liquida", "explain", "latest", "--company", min(runs[-1].totals, default=""), "--depth", 2, *flags
        )
        say(_NEXT.fill(folder=place.root / "samples", command=next_step))
    raise Exit(GateBlocked.exit_code if any(map(is_blocked, runs)) else 0)


def _compare_with_published(
    regimes: list[Regime], place: Workspace, lang: Language, *, direct: bool, as_json: bool
) -> None:
    """Exits 1 if a figure is missed that its case does not declare as missed."""
    cases = official_cases(regimes)
    if not cases:
        others = ", ".join(case.regime.name for case in official_cases(list(map(load_regime, regime_names()))))
        raise UsageError(_NO_CASE.fill(regime=regimes[0].name, others=others))
    with showing_progress(), engines.ready(place, direct=direct) as engine:
        comparisons = [case.compare(engine.settle(case.request(lang))) for case in cases]
    comparisons.sort(key=lambda each: -len(each.figures))
    write_published_page(comparisons, page := place.root / "published.html", lang)
    if as_json:
        print_json({"published": [each.as_json() for each in comparisons], "page": str(page)})
    else:
        for each in comparisons:
            print_comparison(each)
        say(Style(language(), "EUR").words["published_filler"])
        say(_PAGE.fill(page=page))
    raise Exit(1 if any(not figure.why_missed for each in comparisons for figure in each.missed) else 0)
