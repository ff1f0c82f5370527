"""`explain`, `diff` and `reconcile`."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from liquida.base.errors import LiquidaError, UsageError
from liquida.cli import options as o
from liquida.cli.audit_views import print_diff, print_reconciliation, tree_lines
from liquida.cli.output import print_json, say


def explain(
    run: o.RunName,
    company: Annotated[str, Option(metavar="C", help="Whose figure.", show_default=False)],
    item: Annotated[
        str, Option(metavar="I", help="A unit, asset or other item, as in figures.csv.", show_default=False)
    ] = "",
    figure: Annotated[str | None, Option(metavar="F", help="Default: total, or an item's main figures.")] = None,
    depth: Annotated[int | None, Option(min=0, metavar="N", help="Unfold no more levels than this.")] = None,
    everything: Annotated[bool, Option("--all", help="Unfold every item of a sum, not only the 25 largest.")] = False,
    lang: o.Lang = "en",
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Unfold a figure down to articles, legal parameters and input lines."""
    from unicodedata import normalize

    from liquida.audit.explain import WIDEST, Explainer
    from liquida.base.database import open_stored
    from liquida.base.text import without_apostrophe
    from liquida.engine.tracing import Trail
    from liquida.store.run import DATABASE, definitions_of, manifest_of, require_figures
    from liquida.store.workspace import Workspace

    found = require_figures(Workspace.at(workspace).find(run))
    company, item = normalize("NFC", company), normalize("NFC", item)
    company = company if company in found.totals else without_apostrophe(company)
    if company not in found.totals:
        raise LiquidaError(f"Run {found.id} has no company {company!r}. It has: {', '.join(found.totals)}.")
    with open_stored(found.directory / DATABASE) as connection:
        explainer = Explainer(Trail(connection, definitions_of(found)), company, lang, None if everything else WIDEST)
        trees = explainer.explain(item, figure, depth)
    currency = manifest_of(found)["currency"]
    if as_json:
        print_json({"run_id": found.id, "company": company, "item": item, "currency": currency, "figures": trees})
    else:
        say("\n\n".join("\n".join(tree_lines(tree, currency)) for tree in trees))


def diff(before: o.RunName, after: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show what moved from the first run to the second, and why.

    Exit 1 if any figure differs.
    """
    from liquida.audit.diff import compare
    from liquida.store.workspace import Workspace

    place = Workspace.at(workspace)
    changes = compare(place.find(before), place.find(after))
    (print_json if as_json else print_diff)(changes)
    raise Exit(0 if changes["same_figures"] else 1)


def reconcile(
    run: o.RunName,
    path: Annotated[
        Path, Argument(metavar="FILE", help="CSV or Excel with company, item, name and value.", show_default=False)
    ],
    tolerance: Annotated[str, Option(metavar="X", help="The largest difference that still agrees.")] = "0",
    decimal: o.DecimalMark = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Compare a run with someone else's figures, all of them or only some.

    Exit 1 if any differs, or is not a figure of the run.
    """
    from liquida.audit import reconcile as audit
    from liquida.store.workspace import Workspace

    try:
        allowed = Decimal(tolerance.replace(",", "."))
    except InvalidOperation:
        allowed = Decimal("NaN")
    if not allowed.is_finite() or allowed < 0:
        raise UsageError(f"--tolerance must be a number, 0 or more, not {tolerance!r}.")
    result = audit.reconcile(Workspace.at(workspace).find(run), path, allowed, decimal)
    (print_json if as_json else print_reconciliation)(result)
    raise Exit(0 if result["agrees"] else 1)
