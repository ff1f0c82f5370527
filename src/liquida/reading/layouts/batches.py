"""Rows of text in DuckDB, with a column for each field of a layout.

Small files of one layout share a table. A large file is copied to Parquet, which keeps each distinct cell once and
each row's number, so that every later pass over it is quick and runs on all cores.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from liquida.base.database import Connection, column_list, file_argument, identifier, insert_rows, literal, single
from liquida.reading.delivery import Described
from liquida.reading.layouts.layout import Layout
from liquida.reading.record import FileRead
from liquida.reading.values.moments import DateOrder
from liquida.reading.values.numbers import Mark

STRAY, EXTRA, ACROSS = "_stray", "_extra", "_across"
"""A row's first cell under no header; its first beyond the header's end; and all the cells of a wide row."""
JOINER = "\x1f"
_WAITING_CELLS = 1_000_000
_PARQUET_CELLS = 500_000
_numbers: Iterator[int] = count()


@dataclass(eq=False)
class Part:
    """One file of a batch, and what has been settled about it."""

    number: int
    """Its `_file` in the batch."""
    file: FileRead
    layout: Layout
    described: Described
    separator: str | None
    from_1904: bool
    mark: Mark | None = None
    order: DateOrder | None = "day-first"


@dataclass(eq=False)
class Batch:
    connection: Connection
    scratch: Path
    layout: Layout
    parts: list[Part] = field(default_factory=list)
    name: str = field(default_factory=lambda: f"_staged_{next(_numbers)}")
    rows: str = ""
    """What follows FROM: `_file`, `_line` and the fields."""
    cells: int = 0
    _waiting: list[tuple[object, ...]] = field(default_factory=list)
    _flushed: int = 0

    @property
    def is_shared(self) -> bool:
        return len(self.parts) > 1

    def append(self, row: tuple[object, ...], cells: int) -> None:
        self._waiting.append(row)
        self.cells += cells
        if self.cells - self._flushed > _WAITING_CELLS:
            self.flush()

    def flush(self) -> None:
        texts = [*self.layout.positions, STRAY, EXTRA, *([ACROSS] if self.layout.across else [])]
        columns = {"_file": "INTEGER", "_line": "INTEGER", **dict.fromkeys(texts, "VARCHAR")}
        if not self.rows:
            self.connection.execute(f"CREATE TEMP TABLE {self.name} ({column_list(columns)})")
            self.rows = self.name
        if self._waiting:
            insert_rows(self.connection, self.name, columns, self._waiting, self.scratch)
        self._waiting, self._flushed = [], self.cells

    def to_parquet(self, query: str) -> tuple[str, int]:
        """What reads the query's rows back, in order and with `file_row_number`; and how many they are."""
        path = self.scratch.absolute() / f"{self.name}.parquet"
        written = single(self.connection, f"COPY ({query}) TO {literal(str(path))} (COMPRESSION uncompressed)")
        return f"read_parquet({literal(file_argument(path))}, hive_partitioning = false)", written

    def leave_out(self, part: Part, condition: str) -> None:
        if self.rows == self.name:
            self.connection.execute(f"DELETE FROM {self.name} WHERE _file = {part.number} AND ({condition})")
        else:
            self.rows = f"(FROM {self.rows} WHERE NOT ({condition}))"

    def lengthen(self) -> None:
        """Gives each cell of a wide row a row of its own. An empty cell is an absent row."""
        across, is_table = self.layout.across, self.rows == self.name
        if across:
            key, quantity = identifier(across.key), identifier(across.quantity)
            self.rows = f"""(FROM (
                SELECT * EXCLUDE ({ACROSS}, {STRAY}, {EXTRA}), unnest(string_split({ACROSS}, chr(31))) AS {quantity},
                    unnest([{", ".join(map(literal, across.labels.values()))}]) AS {key} FROM {self.rows}
                ) WHERE {quantity} <> '')"""
        if is_table and self.cells > _PARQUET_CELLS:
            self.rows, _ = self.to_parquet(f"FROM {self.rows}")
            self.connection.execute(f"DROP TABLE {self.name}")

    def first_line(self, part: Part, name: str, cell: str) -> int | None:
        query = f"SELECT min(_line) FROM {self.rows} WHERE _file = {part.number} AND {identifier(name)} = ?"
        line: int | None = single(self.connection, query, [cell])
        return line

    def discard(self) -> None:
        self.connection.execute(f"DROP TABLE IF EXISTS {self.name}; DROP TABLE IF EXISTS {self.name}_seen")
        (self.scratch / f"{self.name}.parquet").unlink(missing_ok=True)


def among(lines: list[int]) -> str:
    """SQL that is true of these lines."""
    return f"_line IN (SELECT unnest({lines}))" if lines else "false"
