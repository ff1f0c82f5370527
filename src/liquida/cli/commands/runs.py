"""`liquida runs`."""

from decimal import Decimal
from typing import Any

from liquida.base.language import Text
from liquida.base.period import period_name
from liquida.cli import options as o
from liquida.cli.output import amount, note, print_json, print_table, say
from liquida.cli.views import marks_of, state
from liquida.issuing.ledger import issue_marks
from liquida.store.run import manifest_of, summary
from liquida.store.storage import Damaged
from liquida.store.workspace import Workspace, finished_at

_WARNING = Text("Warning: {damage}", "Aviso: {damage}")
_HEADERS = [
    Text("Run", "Ejecución"), Text("Regime", "Régimen"), Text("Period", "Periodo"), Text("Status", "Estado"),
    Text("All companies", "Todas las empresas"), Text("Finished (UTC)", "Terminada (UTC)"), Text("Marks", "Marcas"),
]  # fmt: skip


def runs(lang: o.Lang = None, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """List the stored runs, oldest first."""

    place, listed, rows = Workspace.at(workspace), [], []
    try:
        issued = issue_marks(place)
    except Damaged as damage:
        note(_WARNING.fill(damage=damage.text))
        issued = {}
    for run in place.runs():
        try:
            about: dict[str, Any] = {key: value for key, value in summary(run).items() if key != "findings"}
        except Damaged as damage:
            note(_WARNING.fill(damage=damage.text))
            continue
        marks = marks_of(manifest_of(run)) + ([issued[run.id]] if run.id in issued else [])
        listed.append({**about, "finished": finished_at(run), "marks": marks})
        total = f"{amount(sum(run.totals.values(), Decimal(0)))} {about['currency']}" if run.totals else ""
        period, finished = period_name(about["year"], about["month"]), listed[-1]["finished"][:19].replace("T", " ")
        rows.append(
            [run.id, about["regime"], period, state(about["status"]), total, finished, ", ".join(map(state, marks))]
        )
    if as_json:
        print_json({"runs": listed})
    elif rows:
        print_table(_HEADERS, rows, right=[4])
    else:
        say(
            Text(
                "There are no runs in {root}. Try: liquida demo", "No hay ejecuciones en {root}. Pruebe: liquida demo"
            ).fill(root=place.root)
        )
