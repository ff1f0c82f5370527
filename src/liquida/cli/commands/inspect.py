"""`liquida inspect`."""

import csv
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from liquida.base.database import batches, identifier
from liquida.base.errors import GateBlocked, UsageError
from liquida.base.text import fold, inert_value, plain
from liquida.cli import options as o
from liquida.cli.output import finding_lines, note, print_json
from liquida.declarations.regime import load_regime
from liquida.pipeline.inspection import read_alone
from liquida.reading.delivery import Hints
from liquida.reading.reader import describe


def inspect(
    regime: o.RegimeName,
    table: Annotated[str, Argument(metavar="TABLE", help="One of the regime's input tables.", show_default=False)],
    files: Annotated[list[Path], Argument(metavar="FILE...", help="Files, or folders of them.", show_default=False)],
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    mapping: o.MappingFile = None,
    as_json: o.Json = False,
) -> None:
    """Print a table as it was understood, as clean CSV with defaults filled in.

    Standard error says which encoding, separator and headers were taken. Exit 3 if a cell cannot be understood.
    """

    tables = load_regime(regime).inputs
    known = {fold(alias): name for name, declared in tables.items() for alias in [name, *declared.spanish]}
    if not (name := known.get(fold(table))):
        raise UsageError(f"{regime} has no table {table!r}. Its tables are: {', '.join(tables)}.")
    columns = list(tables[name].columns)
    with read_alone(name, tables, files, Hints(decimal, dates, periods), mapping) as read:
        understood = read.reader.tables[name].files
        for file in understood:
            note(f"{file.source.name}{f', sheet {file.sheet}' if file.sheet else ''}: {describe(file) or 'not read'}")
            if file.headers:
                note(
                    "  headers: "
                    + ", ".join(
                        c if c == header else f"{header} -> {c.strip('_')}" for c, header in file.headers.items()
                    )
                )
        for line in finding_lines(read.findings):
            note(line)
        blocked = any(finding.severity == "error" for finding in read.findings)
        query = f"SELECT {', '.join(map(identifier, columns))} FROM {name} WHERE NOT {blocked} ORDER BY _file, _line"
        rows = (row for batch in batches(read.reader.connection, query) for row in batch)
        if as_json:
            forms = [{"file": f.source.name, "sheet": f.sheet, **f.form, "headers": f.headers} for f in understood]
            content = {"columns": columns, "rows": list(rows), "files": forms, "findings": read.findings}
            print_json({"status": "blocked" if blocked else "read", "table": name, **content})
        elif not blocked:
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(columns)
            writer.writerows(
                [inert_value(cell) if isinstance(cell, str) else plain(cell) for cell in row] for row in rows
            )
    raise Exit(GateBlocked.exit_code if blocked else 0)
