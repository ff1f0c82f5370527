"""The general way in, first half: every file of a table into one table of text cells, `staged`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path

import duckdb

from liquida.base.database import Connection, column_list, insert_rows, rows, single
from liquida.base.text import fold
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.reading import limits
from liquida.reading.grid import Grid, Line, Source, shown
from liquida.reading.layouts.closing_row import TOTALS_LABEL, totals_label
from liquida.reading.layouts.headers import SEARCHED_ROWS, TIMESTAMP, Headers, Layout
from liquida.reading.layouts.titles import data_above
from liquida.reading.values.numbers import read_number

STRAY, EXTRA, UNREAD = "_stray", "_extra", "_unread"
"""A row's first cell under no header; beyond the header's end; and under a header that is not known."""
_BATCH_ROWS = 200_000


@dataclass
class FileRead:
    """How one file was understood."""

    id: int
    source: Source
    sheet: str | None = None
    form: dict[str, str] = field(default_factory=dict)
    headers: dict[str, str] = field(default_factory=dict)
    separator: str | None = None
    problems: list[Problem] = field(default_factory=list)
    usable: bool = True

    def report(self, found: Problem) -> None:
        self.problems.append(found.at(file=self.source.name, sheet=found.sheet or self.sheet))

    def refuse(self, found: Problem) -> None:
        self.report(found)
        self.usable = False


class Staging:
    def __init__(self, connection: Connection, headers: Headers, scratch: Path) -> None:
        self.connection, self.headers, self.scratch = connection, headers, scratch
        self.cells = [*headers.table.columns, TIMESTAMP, STRAY, EXTRA, UNREAD]
        self.columns = {"_file": "INTEGER", "_line": "INTEGER", **dict.fromkeys(self.cells, "VARCHAR")}
        self.waiting: list[list[object]] = []
        connection.execute(f"CREATE OR REPLACE TABLE scratch.staged ({column_list(self.columns)})")

    def add(self, grid: Grid, file: FileRead) -> None:
        """Stages the rows below the header. A file that lacks a required column is still read, for its other faults."""
        lines = (line for line in grid.lines if any(cell.strip() for cell in line[1]))
        head = list(islice(lines, SEARCHED_ROWS))
        if not head:
            raise Unreadable("empty-file")
        index = self.headers.find(head)
        if stray := data_above(head, index, self.headers):
            file.report(problem("data-above-header", line=stray[0], header=head[index][0]))
        layout = self.headers.layout(head[index], head[index + 1 :])
        file.form.update(grid.form, header_line=str(layout.header[0]))
        file.headers, file.separator, file.usable = layout.spelling, grid.separator, layout.usable and not stray
        for found in layout.problems:
            file.report(found)
        if any(found.rule == "resolution-unsupported" for found in layout.problems) or not layout.positions:
            return
        groups = _groups(layout, grid.separator)
        if not self._add_bulk(grid, layout, groups, file.id):
            for row in self._mapped(chain(head[index + 1 :], lines), layout, groups, grid.separator, file.id):
                self.waiting.append(row)
                if len(self.waiting) >= _BATCH_ROWS:
                    self._flush()

    def _add_bulk(self, grid: Grid, layout: Layout, groups: dict[str, list[int]], file: int) -> bool:
        if not grid.bulk:
            return False
        bulk = grid.bulk(layout.header)
        cells = {name: f"c{position}" for name, position in layout.positions.items()}
        for name, positions in groups.items():
            cells[name] = "coalesce(NULL, NULL" + "".join(f", nullif(trim(c{at}), '')" for at in positions) + ")"
        selected = ", ".join(f'{cell} AS "{name}"' for name, cell in cells.items())
        insert = f"INSERT INTO scratch.staged BY NAME SELECT {file} AS _file, _line, {selected} FROM ({bulk.query})"
        try:
            if single(self.connection, insert, bulk.parameters) == bulk.rows:
                return True
        except (duckdb.InvalidInputException, duckdb.ConversionException):
            return False
        self.connection.execute("DELETE FROM scratch.staged WHERE _file = ?", [file])
        return False

    def _mapped(
        self, lines: Iterable[Line], layout: Layout, groups: dict[str, list[int]], separator: str | None, file: int
    ) -> Iterator[list[object]]:
        width = len(layout.header[1])
        positions = [layout.positions.get(name) for name in self.cells[: -len(groups)]]
        for line, cells in lines:
            if line > limits.ROWS:
                raise Unreadable("row-count", limit=limits.ROWS)
            cells = [cell[: limits.CELL_CHARACTERS + 1].strip() for cell in cells] + [""] * (width - len(cells))
            others = {name: [cells[position] for position in group] for name, group in groups.items()}
            others[EXTRA if separator else STRAY] += cells[width:]
            known = ["" if position is None else cells[position] for position in positions]
            yield [file, line, *known, *(next(filter(None, group), "") for group in others.values())]

    def _flush(self) -> None:
        insert_rows(self.connection, "scratch.staged", self.columns, self.waiting, self.scratch)
        self.waiting.clear()

    def finish(self, files: dict[int, FileRead]) -> None:
        """Drops empty rows and closing totals rows, and reports cells that stand under no header."""
        self._flush()
        strays = f"""SELECT _file, min(_line), arg_min({STRAY}, _line) FROM scratch.staged
                     WHERE {STRAY} IS NOT NULL GROUP BY _file ORDER BY _file"""
        for file, line, value in self.connection.execute(strays).fetchall():
            files[file].report(problem("column-unnamed", line=line, value=shown(value)))
        data = ", ".join(f'"{name}"' for name in self.cells if name not in (STRAY, UNREAD))
        self.connection.execute(f"DELETE FROM scratch.staged WHERE coalesce({data}) IS NULL")
        last_rows = "SELECT _file, max(_line) AS _line FROM scratch.staged GROUP BY _file"
        for row in rows(self.connection, f"FROM scratch.staged JOIN ({last_rows}) USING (_file, _line) ORDER BY _file"):
            self._drop_if_totals(files[row.pop("_file")], row.pop("_line"), {k: v or "" for k, v in row.items()})

    def _drop_if_totals(self, file: FileRead, line: int, cells: dict[str, str]) -> None:
        def rows_added(name: str) -> int:
            """How many cells above add up to this one; 0 if they do not."""
            query = f'SELECT "{name}" FROM scratch.staged WHERE _file = ? AND "{name}" IS NOT NULL ORDER BY _line'
            numbers = [read_number(cell) for (cell,) in self.connection.execute(query, [file.id]).fetchall()]
            readings = [[n and n.point for n in numbers], [n and n.comma for n in numbers]]
            exact = [[value for value in values if isinstance(value, Decimal)] for values in readings]
            adds_up = any(len(v) == len(numbers) and v[-1] != 0 and sum(v[:-1]) == v[-1] for v in exact)
            return (len(numbers) - 1) * adds_up

        aside = {name: cells.pop(name) for name in (STRAY, UNREAD)}
        cells.update({name: cell for name, cell in aside.items() if TOTALS_LABEL.fullmatch(fold(cell))})
        if label := totals_label(cells, self.headers.table, rows_added):
            file.report(problem("totals-row", line=line, value=label))
            self.connection.execute("DELETE FROM scratch.staged WHERE _file = ? AND _line = ?", [file.id, line])


def _groups(layout: Layout, separator: str | None) -> dict[str, list[int]]:
    """The positions that hold no known column, by what a value in them would mean."""
    header = layout.header[1]
    last_named = max(position for position, cell in enumerate(header) if cell.strip())
    groups: dict[str, list[int]] = {STRAY: [], EXTRA: [], UNREAD: []}
    for position, cell in enumerate(header):
        if position not in layout.positions.values():
            # After the last name of a comma-separated header, a value is most likely half of a decimal-comma number.
            shifted = separator == "," and position > last_named
            groups[UNREAD if cell.strip() else EXTRA if shifted else STRAY].append(position)
    return groups
