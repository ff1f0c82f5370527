"""`liquida runs`."""

from decimal import Decimal
from typing import Any

from liquida.base.language import Text
from liquida.base.period import period_name
from liquida.cli import options as o
from liquida.cli.output import amount, note, print_json, print_table, say
from liquida.cli.views import state
from liquida.issuing.listing import list_runs
from liquida.store.workspace import Workspace

_WARNING = Text("Warning: {damage}", "Aviso: {damage}")
_HEADERS = [
    Text("Run", "Ejecución"), Text("Regime", "Régimen"), Text("Period", "Periodo"), Text("Status", "Estado"),
    Text("All companies", "Todas las empresas"), Text("Finished (UTC)", "Terminada (UTC)"), Text("Marks", "Marcas"),
]  # fmt: skip


def runs(lang: o.Lang = None, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """List the stored runs, oldest first."""

    place = Workspace.at(workspace)
    listed, damage = list_runs(place)
    for each in damage:
        note(_WARNING.fill(damage=each.text))
    if as_json:
        print_json({"runs": listed})
    elif listed:
        print_table(_HEADERS, map(_row, listed), right=[4])
    else:
        say(
            Text(
                "There are no runs in {root}. Try: liquida demo", "No hay ejecuciones en {root}. Pruebe: liquida demo"
            ).fill(root=place.root)
        )


def _row(run: dict[str, Any]) -> list[str]:
    totals = run["totals"].values()
    total = f"{amount(sum(map(Decimal, totals), Decimal(0)))} {run['currency']}" if totals else ""
    period, finished = period_name(run["year"], run["month"]), run["finished"][:19].replace("T", " ")
    marks = ", ".join(map(state, run["marks"]))
    return [run["run_id"], run["regime"], period, state(run["status"]), total, finished, marks]
