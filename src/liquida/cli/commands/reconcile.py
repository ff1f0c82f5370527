"""`liquida reconcile`."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit, Option

from liquida.audit import reconcile as audit
from liquida.base.errors import UsageError
from liquida.base.language import Text, grouped
from liquida.cli import options as o
from liquida.cli.output import amount, print_json, print_table, say
from liquida.reading.delivery import Hints
from liquida.store.workspace import Workspace

_FILE = "A report's workbook, a model, or a CSV or Excel table with company, item, name and value."
_BAD_TOLERANCE = Text(
    "--tolerance must be a number, 0 or more, not {value!r}.",
    "--tolerance debe ser un número, 0 o mayor, no {value!r}.",
)
_HEADERS = [
    Text("Line", "Línea"), Text("Company", "Empresa"), Text("Item", "Elemento"), Text("Figure", "Cifra"),
    Text("Run", "Ejecución"), Text("File", "Fichero"), Text("Difference", "Diferencia"),
]  # fmt: skip
_NOT_IN_RUN = Text("not in the run", "no está en la ejecución")
_AGREEING = Text(
    "{agreeing} of {compared} figures agree with run {run}.",
    "{agreeing} de {compared} cifras coinciden con la ejecución {run}.",
)
_NOT_LISTED = Text(
    "The run has {count} more, which the file does not list.",
    "La ejecución tiene {count} más, que el fichero no incluye.",
)


def reconcile(
    run: o.RunName,
    path: Annotated[Path, Argument(metavar="FILE", help=_FILE, show_default=False)],
    tolerance: Annotated[str, Option(metavar="X", help="The largest difference that still agrees.")] = "0",
    company: Annotated[
        str | None, Option("--company", metavar="C", help="Whose figures, if the file does not say.")
    ] = None,
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
    lang: o.Lang = None,
) -> None:
    """Compare a run with someone else's figures, all of them or only some.

    Exit 1 if any differs, or is not a figure of the run.
    """

    try:
        allowed = Decimal(tolerance.replace(",", "."))
    except InvalidOperation:
        allowed = Decimal("NaN")
    if not allowed.is_finite() or allowed < 0:
        raise UsageError(_BAD_TOLERANCE.fill(value=tolerance))
    result = audit.reconcile(Workspace.at(workspace).find(run), path, allowed, Hints(decimal, dates, periods), company)
    (print_json if as_json else _print)(result)
    raise Exit(0 if result["agrees"] else 1)


def _print(result: dict[str, Any]) -> None:
    if result["differences"]:
        print_table(_HEADERS, map(_row, result["differences"]), right=[0, 4, 5, 6])
        say()
    say(
        _AGREEING.fill(agreeing=grouped(result["agreeing"]), compared=grouped(result["compared"]), run=result["run_id"])
    )
    if result["not_listed"]:
        say(_NOT_LISTED.fill(count=grouped(result["not_listed"])))


def _row(found: dict[str, Any]) -> list[object]:
    line = f"{found['sheet']} {found['line']}" if "sheet" in found else found["line"]
    key = [line, found["company"], found["item"], found["name"]]
    if found["ours"] is None:
        return [*key, _NOT_IN_RUN, amount(found["theirs"]), ""]
    sign = "+" if found["difference"] > 0 else ""
    return [*key, amount(found["ours"]), amount(found["theirs"]), sign + amount(found["difference"])]
