"""Fields that only make sense together, such as a date and the clock time beside it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from liquida.base.database import identifier
from liquida.reading.layouts.batches import JOINER, Batch, Part
from liquida.reading.values.cells import Cell, filled_text
from liquida.reading.values.moments import Moment, read_moment

SILENT = Cell(None, "silent")
"""A cell whose fault is reported elsewhere."""


@dataclass(frozen=True)
class Joint:
    fields: tuple[str, ...]
    """Those that a batch lacks are blank."""
    columns: tuple[str, ...]
    read: Callable[..., Mapping[str, Cell]]
    """From a part, the row's time zone and the fields' cells, to each column's value."""


def joined_sql(batch: Batch, fields: tuple[str, ...], zone: str) -> str:
    cells = [f"coalesce(s.{identifier(name)}, '')" if name in batch.layout.fields else "''" for name in fields]
    return f"concat_ws(chr({ord(JOINER)}), {', '.join([zone, *cells])})"


def moment_in(part: Part, cell: str) -> Moment | None:
    return read_moment(cell, part.from_1904) if filled_text(cell) else None
