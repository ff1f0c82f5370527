"""Tables rewritten as Spanish Excel would save them."""

import csv
from datetime import date, datetime
from decimal import Decimal

import xlsxwriter

from liquida.declarations.regime import load_regime


def spanish_number(text):
    return f"{Decimal(text):,f}".translate(str.maketrans(",.", ".,"))


def _typed(text, column):
    if not text:
        return None
    if column.type == "boolean" or text in ("true", "false"):
        return text == "true"
    if column.type in ("date", "datetime"):
        return (date if column.type == "date" else datetime).fromisoformat(text)
    if column.type in ("text", "choice"):
        return (column.values.get(text) or [text])[0]
    return Decimal(text)


def _written(value, column):
    if isinstance(value, bool):
        return "VERDADERO" if value else "FALSO"
    if isinstance(value, date):
        return value.strftime("%d/%m/%Y %H:%M:%S" if isinstance(value, datetime) else "%d/%m/%Y")
    if isinstance(value, Decimal):
        return spanish_number(value) + (" €" if column.unit == "EUR" and column.type == "money" else "")
    return value or ""


def spanish_tables(inputs):
    """For each table: its Spanish name, its columns, and a title, a blank row, the header and typed rows."""
    for name, rows in inputs.tables.items():
        table = load_regime(inputs.regime).inputs[name]
        columns = {header: table.columns[header] for header in reversed(inputs.headers[name])}
        header = [column.spanish[0].upper() for column in columns.values()]
        body = [[_typed(row[key], column) for key, column in columns.items()] for row in rows]
        yield table.spanish[0], list(columns.values()), [["Datos sintéticos de prueba"], [], header], body


def write_spanish_csvs(inputs, folder):
    folder.mkdir()
    for name, columns, head, body in spanish_tables(inputs):
        with (folder / f"{name}.CSV").open("w", encoding="cp1252", errors="replace", newline="") as file:  # As Excel.
            lines = [*head, *([_written(*pair) for pair in zip(row, columns, strict=True)] for row in body), []]
            csv.writer(file, delimiter=";").writerows(line + [""] * (len(columns) - len(line)) for line in lines)
    return folder


def write_spanish_workbook(inputs, path):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yyyy hh:mm:ss"}) as workbook:
        for name, _, head, body in spanish_tables(inputs):
            sheet = workbook.add_worksheet(name)
            for at, row in enumerate(head + body):
                sheet.write_row(at, 0, [float(cell) if isinstance(cell, Decimal) else cell for cell in row])
    return path
