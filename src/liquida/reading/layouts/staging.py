"""The grids of one table's files, as batches of rows of text."""

from collections.abc import Hashable
from decimal import Decimal
from functools import partial
from itertools import chain, islice
from pathlib import Path

from liquida.base.database import Connection, identifier
from liquida.declarations.problems import Unreadable, problem
from liquida.declarations.tables import Table
from liquida.reading.delivery import Described
from liquida.reading.grid import SEARCHED_ROWS, Grid, shown
from liquida.reading.layouts.asides import Asides, row_text
from liquida.reading.layouts.batches import EXTRA, STRAY, Batch, Part, among
from liquida.reading.layouts.columns import lay_out
from liquida.reading.layouts.headers import Headers
from liquida.reading.layouts.heading import RULE, Heading, find_heading
from liquida.reading.layouts.layout import Layout, Listed
from liquida.reading.layouts.rows import Loaded, load_bulk, load_lines
from liquida.reading.layouts.titles import data_above
from liquida.reading.record import FileRead, PassedOver
from liquida.reading.values.numbers import read_number

_LINES_LISTED = 1000


def heading_of(grid: Grid, headers: Headers, asked_line: int | None = None) -> Heading:
    """Takes the first rows out of `grid`."""
    filled = (line for line in grid.lines if (text := "".join(line[1]).strip()) and not RULE.fullmatch(text))
    head = list(islice(filled, SEARCHED_ROWS))
    while head and asked_line and head[-1][0] < asked_line + 2 and (more := list(islice(filled, SEARCHED_ROWS))):
        head += more
    if not any(shown(cell) for _, cells in head for cell in cells):
        raise Unreadable("empty-file")
    return find_heading(head, headers, asked_line)


class Staging:
    def __init__(self, connection: Connection, scratch: Path, name: str, table: Table, listed: Listed) -> None:
        self.connection, self.scratch, self.name, self.table, self.listed = connection, scratch, name, table, listed
        self.batches: dict[Hashable, Batch] = {}
        self._loaded: dict[Part, tuple[Asides, Loaded]] = {}
        self._broken: list[tuple[Batch, Part]] = []

    def add(self, number: int, grid: Grid, file: FileRead, headers: Headers, described: Described) -> None:
        """A file that lacks a required column is still read, for its other faults."""
        heading = heading_of(grid, headers, described.header_row)
        layout = lay_out(self.name, self.table, heading, described, self.listed)
        stray = None if described.header_row else data_above(layout, headers)
        if stray:
            file.report(problem("data-above-header", line=stray[0], header=heading.line))
        file.form.update(grid.form, header_line=str(heading.rows[0][0]))
        file.headers, file.usable = layout.spelling, layout.usable and not stray
        file.passed_over += [PassedOver(line, "title", row_text(cells)[:200]) for line, cells in heading.above]
        for found in layout.problems:
            file.report(found)
        if layout.positions:
            self._load(Part(number, file, layout, described, grid.separator, grid.from_1904), grid)

    def _load(self, part: Part, grid: Grid) -> None:
        layout, below = part.layout, part.layout.heading.below
        asides, batch = Asides(layout, self.listed), Batch(self.connection, self.scratch, layout)
        loaded = None
        if grid.bulk and below and not layout.across:
            width = max(len(layout.heading.names), *(len(cells) for _, cells in below))
            loaded = load_bulk(batch, part, grid.bulk(below[0][0], width), below[0][0], asides)
        batch = self.batches.setdefault(part if loaded else _signature(layout), batch)
        batch.parts.append(part)
        try:
            loaded = loaded or load_lines(batch, part, chain(below, grid.lines), asides, grid.hidden)
        except Unreadable:
            self._broken.append((batch, part))
            raise
        self._loaded[part] = asides, loaded

    def finish(self) -> list[Batch]:
        """Leaves out the rows that are no data, and reports cells that stand under no header."""
        for batch in self.batches.values():
            if batch.rows in ("", batch.name):
                batch.flush()
        for batch, part in self._broken:
            batch.leave_out(part, "true")
        for batch in self.batches.values():
            for part in batch.parts:
                if part in self._loaded:
                    self._sort(batch, part, *self._loaded[part])
            self._report_unnamed(batch)
            batch.lengthen()
        return list(self.batches.values())

    def _sort(self, batch: Batch, part: Part, asides: Asides, loaded: Loaded) -> None:
        dropped = asides.sort(loaded.suspects, loaded.last_sound, part.file, partial(self._rows_added, batch, part))
        if dropped:
            batch.leave_out(part, among(dropped))
        hidden = sorted(set(loaded.hidden) - set(dropped))
        for line in hidden[:_LINES_LISTED]:
            part.file.report(problem("hidden-row", file=part.file.source.name, line=line, count=len(hidden)))

    def _rows_added(self, batch: Batch, part: Part, name: str, dropped: list[int]) -> int:
        """How many cells of a column add up to its last; 0 if they do not."""
        query = f"""SELECT {identifier(name)}, count(*) FROM {batch.rows} WHERE _file = {part.number}
            AND trim({identifier(name)}) <> '' AND NOT {among(dropped)} GROUP BY 1 ORDER BY max(_line)"""
        counted = [(read_number(cell), count) for cell, count in self.connection.execute(query).fetchall()]
        for mark in ("point", "comma"):
            values = [
                (value, count) for number, count in counted if number and (value := number.under(mark)) is not None
            ]
            total = sum((value * count for value, count in values), Decimal(0))
            if values and len(values) == len(counted) and total == 2 * values[-1][0] != 0:
                return int(sum(count for _, count in values) - 1)
        return 0

    def _report_unnamed(self, batch: Batch) -> None:
        query = f"""SELECT _file, _line, {STRAY}, {EXTRA} FROM {batch.rows} WHERE {STRAY} IS NOT NULL OR {EXTRA} IS NOT NULL"""
        found = f"""SELECT _file, min((_line, {STRAY})) FILTER ({STRAY} IS NOT NULL),
            min((_line, {EXTRA}), {_LINES_LISTED}) FILTER ({EXTRA} IS NOT NULL) FROM ({query}) GROUP BY _file"""
        files = {part.number: part.file for part in batch.parts}
        for number, stray, extras in self.connection.execute(found).fetchall():
            if stray:
                files[number].report(problem("column-unnamed", line=stray[0], value=shown(stray[1])))
            for line, cell in extras or ():
                files[number].report(problem("extra-cells", line=line, value=shown(cell)))


def _signature(layout: Layout) -> Hashable:
    across = layout.across
    return tuple(layout.positions), across and (across.key, tuple(across.labels.values()))
