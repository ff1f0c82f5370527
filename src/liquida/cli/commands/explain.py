"""`liquida explain`."""

from typing import Annotated
from unicodedata import normalize

from typer import Option

from liquida.audit.explain import WIDEST, Explainer
from liquida.base.database import open_stored
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import without_apostrophe
from liquida.cli import options as o
from liquida.cli.explain_views import Tree
from liquida.cli.output import print_json, say
from liquida.cli.views import FILLER_NOTE
from liquida.declarations.regime import load_regime
from liquida.engine.tracing import Trail
from liquida.store.run import DATABASE, definitions_of, manifest_of, require_figures
from liquida.store.workspace import Workspace

_NO_COMPANY = Text(
    "Run {run} has no company {company}. It has: {known}.",
    "En la ejecución {run} no figura la empresa {company}. Figuran: {known}.",
)


def explain(
    run: o.RunName,
    company: Annotated[str, Option(metavar="C", help="Whose figure.", show_default=False)],
    item: Annotated[
        str, Option(metavar="I", help="A unit, asset or other item, as in figures.csv.", show_default=False)
    ] = "",
    figure: Annotated[str | None, Option(metavar="F", help="Default: total, or an item's main figures.")] = None,
    depth: Annotated[int | None, Option(min=0, metavar="N", help="Unfold no more levels than this.")] = None,
    everything: Annotated[bool, Option("--all", help="Unfold every item of a sum, not only the 25 largest.")] = False,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Unfold a figure down to articles, legal parameters and input lines."""

    found = require_figures(Workspace.at(workspace).find(run))
    company, item = normalize("NFC", company), normalize("NFC", item)
    company = company if company in found.totals else without_apostrophe(company)
    if company not in found.totals:
        raise LiquidaError(_NO_COMPANY.fill(run=found.id, company=repr(company), known=", ".join(found.totals)))
    with open_stored(found.directory / DATABASE) as connection:
        explainer = Explainer(
            Trail(connection, definitions_of(found)), company, lang or "en", None if everything else WIDEST
        )
        trees = explainer.explain(item, figure, depth)
    manifest = manifest_of(found)
    currency = manifest["currency"]
    if as_json:
        print_json({"run_id": found.id, "company": company, "item": item, "currency": currency, "figures": trees})
    else:
        if manifest.get("published"):
            say(FILLER_NOTE)
        printer = Tree(load_regime(manifest["regime"]), currency)
        say("\n\n".join("\n".join(printer.lines(tree)) for tree in trees))
