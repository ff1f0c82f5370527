"""`liquida inspect`."""

import csv
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit

from liquida.base.database import batches, identifier
from liquida.base.errors import GateBlocked, UsageError
from liquida.base.language import Text
from liquida.base.text import fold, inert_value, plain
from liquida.cli import options as o
from liquida.cli.output import amount, finding_lines, language, note, print_json
from liquida.declarations.regime import load_regime
from liquida.pipeline.inspection import read_alone
from liquida.reading.delivery import Hints
from liquida.reading.record import ASIDES, FileRead
from liquida.reading.summary import form_in_words

_NO_TABLE = Text(
    "{regime} has no table {table!r}. Its tables are: {known}.",
    "{regime} no tiene la tabla {table!r}. Sus tablas son: {known}.",
)
_PASSED_OVER_PRINTED = 100


def inspect(
    regime: o.RegimeName,
    table: Annotated[str, Argument(metavar="TABLE", help="One of the regime's input tables.", show_default=False)],
    files: Annotated[list[Path], Argument(metavar="FILE...", help="Files, or folders of them.", show_default=False)],
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    mapping: o.MappingFile = None,
    as_json: o.Json = False,
    lang: o.Lang = None,
) -> None:
    """Print a table as it was understood, as clean CSV with defaults filled in.

    Standard error says how each file was read: its form, every conversion, the rows passed over, and its sums.
    Exit 3 if a cell cannot be understood.
    """

    tables = load_regime(regime).inputs
    known = {fold(alias): name for name, declared in tables.items() for alias in [name, *declared.spanish]}
    if not (name := known.get(fold(table))):
        raise UsageError(_NO_TABLE.fill(regime=regime, table=table, known=", ".join(tables)))
    columns = list(tables[name].columns)
    with read_alone(name, tables, files, Hints(decimal, dates, periods), mapping) as read:
        understood = read.reader.tables[name].files
        for said in (said for file in understood for said in _account(file)):
            note(said)
        for line in finding_lines(read.findings_in(language())):
            note(line)
        blocked = any(finding.severity == "error" for finding in read.findings)
        query = f"SELECT {', '.join(map(identifier, columns))} FROM {name} WHERE NOT {blocked} ORDER BY _file, _line"
        rows = (row for batch in batches(read.reader.connection, query) for row in batch)
        if as_json:
            forms = list(map(_as_json, understood))
            content = {"columns": columns, "rows": list(rows), "files": forms, "findings": read.findings}
            print_json({"status": "blocked" if blocked else "read", "table": name, **content})
        elif not blocked:
            writer = csv.writer(sys.stdout, lineterminator="\n")
            writer.writerow(columns)
            writer.writerows(
                [inert_value(cell) if isinstance(cell, str) else plain(cell) for cell in row] for row in rows
            )
    raise Exit(GateBlocked.exit_code if blocked else 0)


def _account(file: FileRead) -> Iterator[Text]:
    sheet = Text(", sheet {name}", ", hoja {name}").fill(name=file.sheet) if file.sheet else ""
    form = form_in_words(file) if file.form else Text("not read", "no se ha leído")
    yield Text("{name}{sheet}: {form}", "{name}{sheet}: {form}").fill(name=file.source.name, sheet=sheet, form=form)
    if file.headers:
        pairs = (name if name == header else f"{header} -> {name.strip('_')}" for name, header in file.headers.items())
        yield Text("  headers: {pairs}", "  cabeceras: {pairs}").fill(pairs=", ".join(pairs))
    for conversion in file.conversions:
        yield Text("  converted: {how}", "  conversión: {how}").fill(how=conversion)
    for row in file.passed_over[:_PASSED_OVER_PRINTED]:
        passed = Text("  passed over: line {line} ({kind}): {text}", "  omitida: línea {line} ({kind}): {text}")
        yield passed.fill(line=row.line, kind=ASIDES[row.kind], text=row.text.replace("\n", " "))
    if (more := len(file.passed_over) - _PASSED_OVER_PRINTED) > 0:
        yield Text("  passed over: {more} more, listed by --json", "  omitidas: {more} más; --json las da").fill(
            more=more
        )
    if file.form:
        yield Text("  rows: {rows}", "  filas: {rows}").fill(rows=amount(file.rows))
    for name, total in file.sums.items():
        summed = Text("  sum of {name}: {value} {unit}", "  suma de {name}: {value} {unit}")
        yield summed.fill(name=name, value=amount(plain(total.value)), unit=total.unit)


def _as_json(file: FileRead) -> dict[str, Any]:
    return {
        "file": file.source.name,
        "sheet": file.sheet,
        **file.form,
        "headers": file.headers,
        "conversions": [conversion.en for conversion in file.conversions],
        "passed_over": [row._asdict() for row in file.passed_over],
        "rows": file.rows,
        "sums": {name: total.value for name, total in file.sums.items()},
    }
