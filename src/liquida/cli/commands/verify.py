"""`liquida verify`."""

from typing import Annotated

from typer import Argument, Exit

from liquida.base.errors import LiquidaError
from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.issuing import verify as checks
from liquida.store.workspace import Workspace


def verify(
    run: Annotated[str | None, Argument(metavar="[RUN]", help="With none, every run.")] = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Check every stored hash and the ledger's chain.

    Exit 1, naming the file, on damage.
    """

    place = Workspace.at(workspace)
    if not place.root.exists():
        raise LiquidaError(f"There is no workspace at {place.root}.")
    count, damage = checks.verify(place, place.find(run) if run else None)
    if as_json:
        print_json(
            {"intact": not damage, "runs": count, "damage": [{"file": str(d.path), "cause": d.cause} for d in damage]}
        )
    else:
        say(
            "\n".join(map(str, damage))
            or f"Intact: {count:,} {'run' if count == 1 else 'runs'}, the stored inputs and the ledger."
        )
    raise Exit(int(bool(damage)))
