"""`liquida verify`."""

from typing import Annotated

from typer import Argument, Exit

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import amount, print_json, say
from liquida.issuing import verify as checks
from liquida.store.workspace import Workspace


def verify(
    run: Annotated[str | None, Argument(metavar="[RUN]", help="With none, every run.")] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Check every stored hash and the ledger's chain.

    Exit 1, naming the file, on damage.
    """
    place = Workspace.at(workspace).existing()
    count, damage = checks.verify(place, place.find(run) if run else None)
    if as_json:
        print_json(
            {"intact": not damage, "runs": count, "damage": [{"file": str(d.path), "cause": d.cause} for d in damage]}
        )
    elif damage:
        for found in damage:
            say(found.text)
    else:
        runs = Text("run", "ejecución") if count == 1 else Text("runs", "ejecuciones")
        text = Text(
            "Intact: {count} {runs}, the stored inputs and the ledger.",
            "Todo íntegro: {count} {runs}, los datos guardados y el libro.",
        )
        say(text.fill(count=amount(count), runs=runs))
    raise Exit(int(bool(damage)))
