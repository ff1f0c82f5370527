"""Two ways to bring the rows below a header into a batch: line by line, or in bulk. Both give the same."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

import duckdb

from liquida.base.database import identifier, literal, single
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.grid import BESIDE, MERGED, Bulk, Line
from liquida.reading.layouts.asides import SUSPECT, Asides
from liquida.reading.layouts.batches import EXTRA, JOINER, STRAY, Batch, Part
from liquida.reading.layouts.layout import Across

_is_suspect = lru_cache(maxsize=2**16)(re.compile(SUSPECT).search)
_TAIL_ROWS, _LISTED_CELLS = 2000, 10
_BLANK = f" \t\xa0{MERGED}{BESIDE}"


@dataclass
class Loaded:
    suspects: list[Line] = field(default_factory=list)
    """Rows that may be no data."""
    last_sound: Line | None = None
    """The last of the others."""
    hidden: list[int] = field(default_factory=list)


def _unnamed(part: Part, width: int) -> tuple[list[int], list[int]]:
    """The positions under no header: those where a value is a stray, and those where it shows a row to have shifted."""
    names = part.layout.heading.names
    last_named = max(position for position, name in enumerate(names) if name.text)
    # After the last name of a comma-separated header, a value is most likely half of a decimal-comma number.
    shifted = last_named + 1 if part.separator == "," else len(names) if part.separator else width
    return [at for at in range(shifted) if at >= len(names) or not names[at].text], list(range(shifted, width))


def load_lines(batch: Batch, part: Part, lines: Iterable[Line], asides: Asides, hidden: Collection[int]) -> Loaded:
    loaded, across, width = Loaded(), part.layout.across, len(part.layout.heading.names)
    positions, required, echoes = list(part.layout.positions.values()), asides.required, asides.echoes
    unnamed = lru_cache(maxsize=64)(lambda cells: _unnamed(part, cells))
    has_unnamed = any(unnamed(width))
    for line, cells in lines:
        size = len("".join(cells))
        if not size:
            continue
        if line > limits.ROWS:
            raise Unreadable("row-count", limit=limits.ROWS)
        if len(cells) < width:
            cells = cells + [""] * (width - len(cells))
        if size > limits.CELL_CHARACTERS:
            cells = [cell[: limits.CELL_CHARACTERS + 1] for cell in cells]
        if any(map(_is_suspect, [cells[at] for at in required])) or cells[required[0]].strip() in echoes:
            loaded.suspects.append((line, cells))
        else:
            loaded.last_sound = line, cells
        if line in hidden:
            loaded.hidden.append(line)
        others = ["", ""]
        if has_unnamed or len(cells) > width:
            others = [next((cells[at] for at in group if cells[at].strip(_BLANK)), "") for group in unnamed(len(cells))]
        if across:
            others.append(_joined(line, cells, across))
        batch.append((part.number, line, *[cells[at] for at in positions], *others), width)
    return loaded


def _joined(line: int, cells: list[str], across: Across) -> str:
    values = [cells[at].strip() for at in across.labels]
    if across.units:
        units = (across.units.get(at) for at in across.labels)
        values = [
            f"{value} {unit.text}" if value and unit else value for value, unit in zip(values, units, strict=True)
        ]
    joined = JOINER.join(values).replace(BESIDE, MERGED)
    if joined.count(JOINER) >= len(values):
        raise Unreadable("binary", line=line)
    if len(joined.encode()) > limits.LINE_BYTES:
        raise Unreadable("line-length", line=line, limit=limits.LINE_BYTES)
    return joined


def load_bulk(batch: Batch, part: Part, ways: Iterator[Bulk], first_line: int, asides: Asides) -> Loaded | None:
    """None if DuckDB cannot read the file with one row for each line."""
    for bulk in ways:
        try:
            stored, count = batch.to_parquet(bulk.query)
        except duckdb.InterruptException:
            raise
        except duckdb.Error:  # Reading line by line says what is wrong, if anything is.
            continue
        if count == bulk.rows:
            break
    else:
        return None
    cells = [f"c{at}" for at in range(bulk.width)]
    last = _last_filled(batch, stored, cells, count)
    numbered = (
        f"(SELECT (file_row_number + {first_line})::INTEGER AS _line, * FROM {stored} WHERE file_row_number <= {last})"
    )

    def fetch(condition: str) -> list[Line]:
        found = batch.connection.execute(f"FROM {numbered} WHERE {condition} ORDER BY _line").fetchall()
        return [(line, [cell or "" for cell in row]) for line, *row in found]

    tests = _suspect_tests(batch, numbered, asides)
    suspects = fetch(" OR ".join(tests)) if tests else []
    sound = last + first_line
    for line, _ in reversed(suspects):
        sound -= line == sound
    fields = {name: f"c{at}" for name, at in part.layout.positions.items()}
    for name, group in zip((STRAY, EXTRA), _unnamed(part, bulk.width), strict=True):
        filled = [f"nullif(trim(c{at}), '')" for at in group]
        fields[name] = f"coalesce({', '.join([*filled, 'NULL::VARCHAR'])})"
    selected = ", ".join(f"{cell} AS {identifier(name)}" for name, cell in fields.items())
    batch.rows, batch.cells = f"(SELECT {part.number} AS _file, _line, {selected} FROM {numbered})", count * bulk.width
    return Loaded(suspects, next(iter(fetch(f"_line = {sound}")), None))


def _suspect_tests(batch: Batch, rows: str, asides: Asides) -> list[str]:
    """SQL conditions that find the rows which may be no data. The pattern is slow, so it sees each distinct cell once."""
    tests = []
    for at in asides.required:
        suspect = f"coalesce(regexp_matches(c{at}, {literal(SUSPECT)}), true)"
        if at == asides.required[0]:
            suspect += f" OR trim(c{at}) IN ({', '.join(map(literal, sorted(asides.echoes)))})"
        query = f"SELECT list(c{at}) FILTER ({suspect}) FROM (SELECT DISTINCT c{at} FROM {rows})"
        cells = single(batch.connection, query) or []
        if len(cells) > _LISTED_CELLS or any("\0" in cell for cell in cells if cell):
            tests.append(suspect)
        else:
            tests += [f"c{at} IS NULL" if cell is None else f"c{at} = {literal(cell)}" for cell in cells]
    return tests


def _last_filled(batch: Batch, stored: str, cells: list[str], count: int) -> int:
    """A spreadsheet may write a million empty rows below the last."""
    query = f"SELECT max(file_row_number) FROM {stored} WHERE file_row_number >= ? AND coalesce({', '.join(cells)}) IS NOT NULL"
    return int(single(batch.connection, query, [count - _TAIL_ROWS]) or single(batch.connection, query, [0]) or 0)
