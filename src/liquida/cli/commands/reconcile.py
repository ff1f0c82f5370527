"""`liquida reconcile`."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from liquida.audit import reconcile as audit
from liquida.base.errors import UsageError
from liquida.cli import options as o
from liquida.cli.audit_views import print_reconciliation
from liquida.cli.output import print_json
from liquida.reading.delivery import Hints
from liquida.store.workspace import Workspace


def reconcile(
    run: o.RunName,
    path: Annotated[
        Path, Argument(metavar="FILE", help="CSV or Excel with company, item, name and value.", show_default=False)
    ],
    tolerance: Annotated[str, Option(metavar="X", help="The largest difference that still agrees.")] = "0",
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Compare a run with someone else's figures, all of them or only some.

    Exit 1 if any differs, or is not a figure of the run.
    """

    try:
        allowed = Decimal(tolerance.replace(",", "."))
    except InvalidOperation:
        allowed = Decimal("NaN")
    if not allowed.is_finite() or allowed < 0:
        raise UsageError(f"--tolerance must be a number, 0 or more, not {tolerance!r}.")
    result = audit.reconcile(Workspace.at(workspace).find(run), path, allowed, Hints(decimal, dates, periods))
    (print_json if as_json else print_reconciliation)(result)
    raise Exit(0 if result["agrees"] else 1)
