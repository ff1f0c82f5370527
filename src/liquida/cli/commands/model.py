"""`liquida model`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from liquida.base.errors import UsageError
from liquida.base.language import Text, grouped
from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.issuing.pack import spelling_in
from liquida.reports.model import write_model
from liquida.store.workspace import Workspace

_NOT_A_WORKBOOK = Text(
    "The model's file must end in .xlsx, unlike {path}.",
    "El fichero del modelo debe terminar en .xlsx, y {path} no lo hace.",
)
_WRITTEN = Text(
    "Wrote the model of {company} to {path}.\nIts formulas give {total}; run {run} settled {settled}.",
    "Modelo de {company} escrito en {path}.\nSus fórmulas dan {total}; la ejecución {run} liquidó {settled}.",
)
_NOT_FOLLOWED = Text("It does not follow a change to: {names}.", "No recoge los cambios en: {names}.")


def model(
    run: o.RunName,
    path: Annotated[Path, Argument(metavar="FILE.xlsx", help="The workbook to write.", show_default=False)],
    company: Annotated[str, Option("--company", metavar="C", help="Whose settlement.", show_default=False)],
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
    lang: o.Lang = None,
) -> None:
    """Write a workbook that computes a company's settlement with live formulas."""

    if path.suffix.lower() != ".xlsx":
        raise UsageError(_NOT_A_WORKBOOK.fill(path=path))
    found = (place := Workspace.at(workspace)).find(run)
    company = spelling_in(place, found, company)
    written, settled = write_model(found, company, path, lang), found.totals[company]
    if as_json:
        amounts = {"total": written.total, "settled": settled, "not_followed": written.not_followed}
        print_json({"run_id": found.id, "company": company, "file": str(path), **amounts})
        return
    say(_WRITTEN.fill(company=company, path=path, run=found.id, total=grouped(written.total), settled=grouped(settled)))
    if written.not_followed:
        say(_NOT_FOLLOWED.fill(names=", ".join(written.not_followed)))
