"""Reads a regime's tables into DuckDB. Every row keeps `_file`, a key of the table `files`, and `_line`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from liquida.base.database import Connection, column_list, literal, single
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.tables import Table
from liquida.reading.conversion import Conversion
from liquida.reading.delivery import Delivery
from liquida.reading.formats.opening import open_grid
from liquida.reading.formats.prices import latest_versions
from liquida.reading.layouts.headers import Headers
from liquida.reading.layouts.staging import FileRead, Staging
from liquida.reading.plain import read_plain

_SCHEMA = """
CREATE TABLE files (_file INTEGER, table_name VARCHAR, file VARCHAR, sheet VARCHAR, sha256 VARCHAR, form VARCHAR);
CREATE TEMP TABLE faults (table_name VARCHAR, _file INTEGER, _line INTEGER, column_name VARCHAR, value VARCHAR,
                          problem VARCHAR, blocking BOOLEAN);
"""
_LARGE_BYTES = 200_000


@dataclass
class TableRead:
    files: list[FileRead] = field(default_factory=list)
    rows: int = 0

    @property
    def usable(self) -> bool:
        """Every file was read to its end and has the required columns."""
        return all(file.usable for file in self.files)

    @property
    def problems(self) -> list[Problem]:
        return [found for file in self.files for found in file.problems]


class Reader:
    """Problems with whole files are kept in `tables`; those with single cells, in the SQL table `faults`."""

    def __init__(self, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.tables: dict[str, TableRead] = {}
        self.files: dict[int, FileRead] = {}
        connection.execute(_SCHEMA)
        # On disk, where a large table of text is compressed and need not fit in memory.
        connection.execute(f"ATTACH {literal(str(scratch.absolute() / 'staging.duckdb'))} AS scratch")

    def create(self, name: str, table: Table) -> None:
        types = {column: declared.sql_type for column, declared in table.columns.items()}
        self.connection.execute(f"CREATE TABLE {name} ({column_list(types)}, _file INTEGER, _line INTEGER)")
        self.tables[name] = TableRead()

    def read(self, name: str, table: Table, delivery: Delivery) -> list[FileRead]:
        """Adds the delivery's rows to the table `name`, which may hold those of earlier ones."""
        sources = delivery.sources.get(name, [])
        sources = latest_versions(sources) if table.day_ahead_prices else sources
        files = [FileRead(len(self.files) + index, source, source.sheet) for index, source in enumerate(sources, 1)]
        self.files.update({file.id: file for file in files})
        headers = Headers(table)
        general = {file.id: file for file in files if not self._read_plain(name, headers, file)}
        if general:
            staging = Staging(self.connection, headers, self.scratch)
            for file in general.values():
                self._stage(name, staging, file)
            staging.finish(general)
            Conversion(self.connection, name, table, general, delivery.hints.decimal, self.scratch).run()
        self._pass_over_unread_cells(name, table)
        if not table.key:
            self._refuse_copies(name, files)
        if files:
            described = [(f.id, name, f.source.name, f.sheet, f.source.sha256, describe(f)) for f in files]
            columns = [list(column) for column in zip(*described, strict=True)]
            self.connection.execute(f"INSERT INTO files SELECT {', '.join(['unnest(?)'] * len(columns))}", columns)
        self.tables[name] = TableRead(
            [*self.tables[name].files, *files], single(self.connection, f"SELECT count(*) FROM {name}")
        )
        return files

    def _read_plain(self, name: str, headers: Headers, file: FileRead) -> bool:
        path = file.source.path
        layout = path.stat().st_size > _LARGE_BYTES and read_plain(self.connection, name, headers, path, file.id)
        if not layout:
            return False
        file.form = {"format": "csv", "encoding": "utf-8", "separator": ",", "header_line": "1", "decimal": "point"}
        file.headers = layout.spelling
        return True

    def _stage(self, name: str, staging: Staging, file: FileRead) -> None:
        try:
            grid, unread = open_grid(file.source, name, staging.headers, self.connection, self.scratch)
            file.sheet = grid.sheet
            for found in unread:
                file.report(found)
            staging.add(grid, file)
        except Unreadable as unreadable:
            file.refuse(unreadable.problem)

    def _refuse_copies(self, name: str, files: Sequence[FileRead]) -> None:
        """With no key, nothing else would show that rows came twice."""
        originals: dict[str, FileRead] = {}
        for file in files:
            original = originals.setdefault(file.source.sha256, file)
            if original is not file and single(self.connection, f"SELECT count(*) FROM {name} WHERE _file = {file.id}"):
                file.refuse(problem("copied-file", value=original.source.name))

    def _pass_over_unread_cells(self, name: str, table: Table) -> None:
        conditions: dict[str, list[str]] = {}
        for column, declared in table.columns.items():
            if declared.read_when:
                conditions.setdefault(declared.read_when, []).append(column)
        for condition, columns in conditions.items():
            unread = f"SELECT _file, _line FROM {name} WHERE NOT ({condition})"
            self.connection.execute(
                f"DELETE FROM faults WHERE list_contains(?, column_name) AND (_file, _line) IN ({unread})", [columns]
            )
            blanks = ", ".join(f'"{column}" = NULL' for column in columns)
            self.connection.execute(f"UPDATE {name} SET {blanks} WHERE NOT ({condition})")


def describe(file: FileRead) -> str:
    return ", ".join(f"{key.replace('_', ' ')} {value}" for key, value in file.form.items())
