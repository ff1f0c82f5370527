"""`runs`, `show` and `sql`."""

import csv
import sys
from decimal import Decimal
from typing import Annotated, Any

from typer import Argument, Option

from liquida.base.text import inert, plain
from liquida.cli import options as o
from liquida.cli.output import amount, note, print_json, print_table, say

_ROWS_PRINTED = 1000


def runs(workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """List the stored runs, oldest first."""
    from liquida.cli.views import marks_of
    from liquida.issuing.ledger import ledgers
    from liquida.pipeline.request import period_name
    from liquida.store.run import manifest_of, summary
    from liquida.store.storage import Damaged
    from liquida.store.workspace import Workspace, finished_at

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


def show(run: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show a run's totals, findings and reports."""
    from liquida.cli.views import print_run
    from liquida.store.run import summary
    from liquida.store.workspace import Workspace

    found = Workspace.at(workspace).find(run)
    if as_json:
        print_json(summary(found))
    else:
        print_run(found)


def sql(
    run: o.RunName,
    query: Annotated[
        str, Argument(metavar="QUERY", help="One SELECT. SHOW TABLES lists the tables.", show_default=False)
    ],
    workspace: o.WorkspaceFolder = None,
    as_csv: Annotated[bool, Option("--csv", help="Print every row, as CSV.")] = False,
    as_json: o.Json = False,
) -> None:
    """Query a run's inputs, steps and figures, read-only."""
    from liquida.audit.query import run_query
    from liquida.store.workspace import Workspace

    with run_query(Workspace.at(workspace).find(run), query) as result:
        columns = [column[0] for column in result.description]
        if as_json:
            print_json({"columns": columns, "rows": result.fetchall()})
        elif as_csv:
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(map(inert, columns))
            while batch := result.fetchmany(_ROWS_PRINTED):
                writer.writerows(
                    [inert(cell) if isinstance(cell, str) else plain(cell) for cell in row] for row in batch
                )
        else:
            rows = result.fetchmany(_ROWS_PRINTED + 1)
            numeric = [at for at in range(len(columns)) if any(type(row[at]) in (int, float, Decimal) for row in rows)]
            print_table(columns, rows[:_ROWS_PRINTED], right=numeric)
            if len(rows) > _ROWS_PRINTED:
                note(f"These are the first {_ROWS_PRINTED:,} rows. --csv prints them all.")
