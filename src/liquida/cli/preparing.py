"""`sample`, `template` and `inspect`: getting inputs ready."""

import csv
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from liquida.base.errors import GateBlocked, LiquidaError, UsageError
from liquida.base.text import fold, inert_value, plain
from liquida.cli import options as o
from liquida.cli.output import command_line, finding_lines, note, print_json, say


def sample(
    regime: o.RegimeName,
    folder: Annotated[Path, Argument(metavar="DIR", help="A new or empty folder.", show_default=False)],
    size: Annotated[o.Size, Option("--size", help="How much data.")] = "small",
    seed: Annotated[int, Option(min=0, max=2**63 - 1, metavar="N", help="The same seed gives the same files.")] = 1,
    variable: Annotated[bool, Option("--variable", help="Add production, for the variable costs.")] = False,
    as_json: o.Json = False,
) -> None:
    """Write synthetic inputs, and print the command that settles them."""
    from liquida.declarations.regime import load_regime
    from liquida.regimes.samples import write_sample

    year = write_sample(load_regime(regime), folder, size, seed, variable=variable)
    command = command_line("liquida", "settle", regime, "--year", year, "--inputs", folder)
    if as_json:
        print_json({"regime": regime, "year": year, "month": None, "directory": str(folder), "command": command})
    else:
        say(f"Wrote synthetic inputs to {folder}. Settle them with:\n{command}")


def template(
    regime: o.RegimeName,
    path: Annotated[Path, Argument(metavar="FILE.xlsx", help="The workbook to create.", show_default=False)],
    lang: o.Lang = "es",
    as_json: o.Json = False,
) -> None:
    """Write an empty workbook to fill in: a sheet for each table, with units, notes and lists."""
    from liquida.declarations.regime import load_regime
    from liquida.reports.template import write_template

    declared = load_regime(regime)
    if path.suffix.lower() != ".xlsx":
        raise UsageError(f"The template's name must end in .xlsx, and {path} does not.")
    if path.exists():
        raise LiquidaError(f"{path} exists, and may have been filled in. Choose another name.")
    path.parent.mkdir(parents=True, exist_ok=True)
    write_template(declared, path, lang)
    if as_json:
        print_json({"regime": regime, "file": str(path)})
    else:
        say(
            f"Wrote {path}. Fill it in, then:\n{command_line('liquida', 'check', regime, '--year', 'YYYY', '--inputs', path)}"
        )


def inspect(
    regime: o.RegimeName,
    table: Annotated[str, Argument(metavar="TABLE", help="One of the regime's input tables.", show_default=False)],
    files: Annotated[list[Path], Argument(metavar="FILE...", help="Files, or folders of them.", show_default=False)],
    decimal: o.DecimalMark = None,
    as_json: o.Json = False,
) -> None:
    """Print a table as it was understood, as clean CSV with defaults filled in.

    Standard error says which encoding, separator and headers were taken. Exit 3 if a cell cannot be understood.
    """
    from liquida.base.database import batches, identifier
    from liquida.declarations.regime import load_regime
    from liquida.pipeline.inspection import read_alone
    from liquida.reading.reader import describe

    tables = load_regime(regime).inputs
    known = {fold(alias): name for name, declared in tables.items() for alias in [name, *declared.spanish]}
    if not (name := known.get(fold(table))):
        raise UsageError(f"{regime} has no table {table!r}. Its tables are: {', '.join(tables)}.")
    columns = list(tables[name].columns)
    with read_alone(name, tables, files, decimal) as read:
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
