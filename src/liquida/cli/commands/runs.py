"""`liquida runs`."""

from decimal import Decimal
from typing import Any

from liquida.base.period import period_name
from liquida.cli import options as o
from liquida.cli.output import amount, note, print_json, print_table, say
from liquida.cli.views import marks_of
from liquida.issuing.ledger import ledgers
from liquida.store.run import manifest_of, summary
from liquida.store.storage import Damaged
from liquida.store.workspace import Workspace, finished_at


def runs(workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """List the stored runs, oldest first."""

    place, listed, rows = Workspace.at(workspace), [], []
    try:
        issued = {record["run_id"] for ledger in ledgers(place) for record in ledger.read()[0]}
    except Damaged as damage:
        note(f"Warning: {damage}")
        issued = set()
    for run in place.runs():
        try:
            about: dict[str, Any] = {key: value for key, value in summary(run).items() if key != "findings"}
        except Damaged as damage:
            note(f"Warning: {damage}")
            continue
        marks = marks_of(manifest_of(run)) + ["issued"] * (run.id in issued)
        listed.append({**about, "finished": finished_at(run), "marks": marks})
        total = f"{amount(sum(run.totals.values(), Decimal(0)))} {about['currency']}" if run.totals else ""
        period, finished = period_name(about["year"], about["month"]), listed[-1]["finished"][:19].replace("T", " ")
        rows.append([run.id, about["regime"], period, about["status"], total, finished, ", ".join(marks)])
    if as_json:
        print_json({"runs": listed})
    elif rows:
        print_table(["Run", "Regime", "Period", "Status", "All companies", "Finished (UTC)", "Marks"], rows, right=[4])
    else:
        say(f"There are no runs in {place.root}. Try: liquida demo")
