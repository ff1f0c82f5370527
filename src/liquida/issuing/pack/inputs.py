"""The company's own rows, from the run's tables, as files that `settle` takes."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from liquida.base.database import identifier
from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.base.text import inert, plain
from liquida.declarations.model import Extract
from liquida.declarations.regime import LAW, OVERRIDES
from liquida.declarations.tables import NUMERIC_TYPES, Column
from liquida.reports.excel import new_book
from liquida.reports.model.stored import CompanyRun
from liquida.store.storage import file_hash

_EVERY_ROW = Extract(own="true")
_SHEET_ROWS = 1_000_000
_MARKS = {
    SYNTHETIC_MARK: "Synthetic data.\nWhile this file is here, every run made from this folder is marked as synthetic.\n",
    PUBLISHED_MARK: "Official figures mixed with fitted and filler ones.\nA run made from this folder cannot be issued.\n",
}


def write_inputs(opened: CompanyRun, folder: Path) -> None:
    """A table that the run was given is written even if none of its rows is the company's: its presence counts."""
    folder.mkdir()
    (given,) = opened.select("FROM given")
    for name, table in opened.regime.spec.inputs.items():
        if given.get(name):
            _write_table(opened, name, table.columns, opened.model.pack.tables[name], folder / name)
    stated = opened.select("SELECT name, value FROM scalar_values WHERE origin <> 'law' AND value IS NOT NULL")
    if stated or given.get(OVERRIDES):
        _write_csv(folder / f"{OVERRIDES}.csv", ["name", "value"], iter([[list(row.values()) for row in stated]]))
    for mark, applies in ((SYNTHETIC_MARK, opened.recipe.synthetic), (PUBLISHED_MARK, opened.recipe.published)):
        if applies:
            (folder / mark).write_bytes(_MARKS[mark].encode())


def write_legal_tables(opened: CompanyRun, folder: Path) -> None:
    """Those that are not today's shipped ones, since the user replaced them or a release has changed them."""
    for name, table in opened.regime.parameters.items():
        used = {file["sha256"] for file in opened.recipe.parameters if file["table"] == name}
        if used - {file_hash(opened.regime.shipped_parameters(name))}:
            folder.mkdir(exist_ok=True)
            extract = opened.model.pack.tables.get(stored := f"{LAW}{name}_all", _EVERY_ROW)
            _write_table(opened, stored, table.columns, extract, folder / name)


def _write_table(opened: CompanyRun, table: str, columns: Mapping[str, Column], extract: Extract, stem: Path) -> None:
    own = f"(SELECT * FROM {table} WHERE {extract.own})"
    count = opened.select(f"SELECT count(*) AS count FROM {own}")[0]["count"]
    if extract.filler and not count:
        own = f"({own} UNION ALL BY NAME ({extract.filler}))"
    shown = ", ".join(_as_text(name, column) for name, column in columns.items())
    order = ", ".join(["_file", "_line", *map(identifier, opened.regime.tables[table].key)])
    holders = [at for at, name in enumerate(columns) if name in extract.holders]
    placeholders, as_workbook = opened.placeholders, count < _SHEET_ROWS and _has_formulas(opened, own, columns)

    def batches() -> Iterator[Sequence[Sequence[Any]]]:
        result = opened.execute(f"SELECT {shown} FROM (FROM {own} ORDER BY {order})")
        while batch := result.fetchmany(20_000):
            yield [_renamed(row, holders, placeholders) for row in batch] if holders else batch

    if as_workbook:
        _write_workbook(stem.with_suffix(".xlsx"), columns, batches())
    else:
        _write_csv(stem.with_suffix(".csv"), list(columns), batches())


def _as_text(name: str, column: Column) -> str:
    text = f"{identifier(name)}::VARCHAR"
    if column.type == "decimal":
        return rf"regexp_replace({text}, '\.0*$|(\.\d*[1-9])0+$', '\1')"
    return f"replace({text}, ' ', 'T')" if column.type == "datetime" else text


def _renamed(row: Sequence[Any], holders: list[int], placeholders: Mapping[str, str]) -> list[Any]:
    return [placeholders.get(cell, cell) if at in holders else cell for at, cell in enumerate(row)]


def _has_formulas(opened: CompanyRun, own: str, columns: Mapping[str, Column]) -> bool:
    """Text that a spreadsheet would run if it came in a CSV file. Escaping it there would change the names."""
    texts = [identifier(name) for name, column in columns.items() if column.type == "text"]
    starts = (row["start"] for text in texts for row in opened.select(f"SELECT DISTINCT {text}[1] AS start FROM {own}"))
    return any(inert(plain(start)) != plain(start) for start in starts)


def _write_csv(path: Path, header: list[str], batches: Iterator[Sequence[Sequence[Any]]]) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:  # The mark makes Excel read accents.
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        for batch in batches:
            writer.writerows(batch)


def _write_workbook(path: Path, columns: Mapping[str, Column], batches: Iterator[Sequence[Sequence[Any]]]) -> None:
    numeric = [column.type in NUMERIC_TYPES for column in columns.values()]
    with new_book(path, path.parents[1]) as book:
        sheet = book.table(path.stem, list(columns), [18] * len(columns), 0)
        for row, cells in enumerate((cells for batch in batches for cells in batch), 1):
            for at, cell in enumerate(cells):
                if cell is not None and numeric[at]:
                    sheet.write_number(row, at, float(cell))
                elif cell is not None:
                    sheet.write_string(row, at, cell)
