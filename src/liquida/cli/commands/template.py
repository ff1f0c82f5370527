"""`liquida template`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import command_line, print_json, say
from liquida.declarations.regime import load_regime
from liquida.reports.template import write_template


def template(
    regime: o.RegimeName,
    path: Annotated[Path, Argument(metavar="FILE.xlsx", help="The workbook to create.", show_default=False)],
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Write an empty workbook to fill in: a sheet for each table, with units, notes and lists."""
    declared = load_regime(regime)
    if path.suffix.lower() != ".xlsx":
        raise UsageError(
            Text(
                f"The template's name must end in .xlsx, and {path} does not.",
                f"El nombre de la plantilla debe terminar en .xlsx, y {path} no lo hace.",
            )
        )
    if path.exists():
        raise LiquidaError(
            Text(
                f"{path} exists, and may have been filled in. Choose another name.",
                f"{path} ya existe, y puede estar relleno. Elija otro nombre.",
            )
        )
    path.parent.mkdir(parents=True, exist_ok=True)
    write_template(declared, path, lang or "es")
    if as_json:
        print_json({"regime": regime, "file": str(path)})
    else:
        text = Text(
            "Wrote {path}. Fill it in, then:\n{command}", "Se ha escrito {path}. Rellénelo y ejecute:\n{command}"
        )
        say(text.fill(path=path, command=command_line("liquida", "check", regime, "--year", "YYYY", "--inputs", path)))
