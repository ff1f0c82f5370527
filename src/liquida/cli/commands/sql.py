"""`liquida sql`."""

import csv
import sys
from decimal import Decimal
from typing import Annotated

from typer import Argument, Option

from liquida.audit.query import run_query
from liquida.base.language import Text
from liquida.base.text import inert, plain
from liquida.cli import options as o
from liquida.cli.output import amount, note, print_json, print_table
from liquida.store.workspace import Workspace

_ROWS_PRINTED = 1000
_CUT = Text(
    "These are the first {count} rows. --csv prints them all.",
    "Estas son las {count} primeras filas. --csv las imprime todas.",
)


def sql(
    run: o.RunName,
    query: Annotated[
        str, Argument(metavar="QUERY", help="One SELECT. SHOW TABLES lists the tables.", show_default=False)
    ],
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_csv: Annotated[bool, Option("--csv", help="Print every row, as CSV.")] = False,
    as_json: o.Json = False,
) -> None:
    """Query a run's inputs, steps and figures, read-only."""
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
                note(_CUT.fill(count=amount(_ROWS_PRINTED)))
