"""`liquida sample`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import command_line, print_json, say
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import write_sample


def sample(
    regime: o.RegimeName,
    folder: Annotated[Path, Argument(metavar="DIR", help="A new or empty folder.", show_default=False)],
    size: Annotated[o.Size, Option("--size", help="How much data.")] = "small",
    seed: Annotated[int, Option(min=0, max=2**63 - 1, metavar="N", help="The same seed gives the same files.")] = 1,
    variable: Annotated[bool, Option("--variable", help="Add production, for the variable costs.")] = False,
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Write synthetic inputs, and print the command that settles them."""
    year = write_sample(load_regime(regime), folder, size, seed, variable=variable)
    command = command_line("liquida", "settle", regime, "--year", year, "--inputs", folder)
    if as_json:
        print_json({"regime": regime, "year": year, "month": None, "directory": str(folder), "command": command})
    else:
        text = Text(
            "Wrote synthetic inputs to {folder}. Settle them with:\n{command}",
            "Se han escrito datos sintéticos en {folder}. Liquídelos con:\n{command}",
        )
        say(text.fill(folder=folder, command=command))
