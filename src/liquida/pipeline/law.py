"""Completes a legal table that was written for an earlier release from the one that ships.

Only what the table knows nothing of is added: a name that it has in no year, a year that was not shipped then, or a
column that it has no heading for. An empty cell, or any other year left out, is its author's word and stays missing.
"""

from collections.abc import Sequence
from dataclasses import replace
from difflib import get_close_matches

from liquida.base.database import identifier, single
from liquida.base.marks import SHIPPED_FOLDER
from liquida.declarations.problems import problem
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Table
from liquida.reading.delivery import Delivery
from liquida.reading.grid import Source
from liquida.reading.reader import Reader, TableRead

_SAME_YEARS = "own.valid_from <= law.valid_to AND law.valid_from <= own.valid_to"
_ALIKE = 0.85


def complete(reader: Reader, name: str, table: Table, shipped: Sequence[Source], year: int) -> None:
    """`shipped` are tried in turn. One that adds nothing leaves no trace in the run."""
    for source in shipped:
        own = reader.tables[name]
        lacking = {file.id: _columns_lacking(table, set(file.headers)) for file in own.files}
        takes_rows = table.key == ["name"] or table.independent_rows or year in table.years_shipped_later
        if not own.usable or not own.rows or not (takes_rows or any(lacking.values())):
            return
        (file,) = reader.read(name, table, Delivery({name: [replace(source, name=SHIPPED_FOLDER + source.name)]}))
        same_key = " AND ".join(
            ["true", *(f"own.{key} IS NOT DISTINCT FROM law.{key}" for key in map(identifier, table.key))]
        )
        filled = sum(
            single(reader.connection, _fill(name, column, same_key), [own_file, file.id, year, file.source.name])
            for own_file, columns in lacking.items()
            for column in columns
        )
        if table.key == ["name"] and name != f"{LAW}scalars_all":  # The gate knows every scalar's name.
            _report_misspelt(reader, name, file.id)
        when = _SAME_YEARS if year in table.years_shipped_later else "true"
        known = f"EXISTS (FROM {name} AS own WHERE own._file <> law._file AND {same_key} AND {when})"
        reader.connection.execute(
            f"DELETE FROM {name} AS law WHERE law._file = ? AND ({known} OR NOT ?)", [file.id, takes_rows]
        )
        rows = single(reader.connection, f"SELECT count(*) FROM {name}")
        if filled or rows > own.rows:
            reader.tables[name] = TableRead([*own.files, file], rows)
        else:
            reader.connection.execute("DELETE FROM files WHERE _file = ?", [file.id])
            reader.tables[name] = own
            del reader.files[file.id]


def _report_misspelt(reader: Reader, name: str, shipped_file: int) -> None:
    """Otherwise the shipped value would stand in for the one that was meant."""
    found = reader.connection.execute(f"SELECT name, _file, _line FROM {name} WHERE name IS NOT NULL").fetchall()
    known = {key for key, file, _ in found if file == shipped_file}
    lacking = sorted(known - {key for key, file, _ in found if file != shipped_file})
    for key, file, line in found:
        for meant in get_close_matches(key, lacking, 1, _ALIKE) if key not in known else ():
            reader.files[file].report(problem("scalar-unknown", line=line, column="name", value=key, nearest=meant))


def _columns_lacking(table: Table, headings: set[str]) -> list[str]:
    """To leave out a column that has a default is to ask for the default."""
    return [
        name
        for name, column in table.columns.items()
        if name not in headings and name not in table.key and column.default is None
    ]


def _fill(name: str, column: str, same_key: str) -> str:
    """The row keeps its own line, so its source goes on to cite the shipped one."""
    cell = identifier(column)
    return f"""UPDATE {name} AS own
        SET {cell} = law.{cell}, source = own.source || '; {column}: ' || $4 || ':' || law._line || ', ' || law.source
        FROM {name} AS law
        WHERE own._file = $1 AND law._file = $2 AND {same_key} AND own.{cell} IS NULL AND law.{cell} IS NOT NULL
            AND $3 BETWEEN own.valid_from AND own.valid_to AND $3 BETWEEN law.valid_from AND law.valid_to"""
