"""What stands around a table. It must not be data, nor state a scale that the columns do not."""

from collections.abc import Iterable, Sequence

from liquida.declarations.tables import Column
from liquida.reading.grid import Line, shown
from liquida.reading.layouts.headers import Headers
from liquida.reading.layouts.layout import Layout
from liquida.reading.values.cells import read_cell
from liquida.reading.values.units import CURRENCIES, ENERGY, POWER, SCALE, Unit, own_unit, read_unit, shift, units_in

_FEWEST_CELLS = 3
"""Two cells, as `Exported; 31/12/2024`, are a caption."""


def data_above(layout: Layout, headers: Headers) -> Line | None:
    """The first row above the header that reads as data, under that header or an earlier one."""
    heading, across = layout.heading, layout.across
    above = [*heading.above, *filter(None, [heading.upper])]
    earlier = [{headers.column(cell) or "": at for at, cell in enumerate(cells)} for _, cells in heading.above]
    own = layout.positions | ({across.quantity: min(across.labels)} if across else {})
    layouts = [own, *(positions for positions in earlier if len(positions.keys() - {""}) > 1)]
    return next((line for line in above if any(_fits(line[1], each, headers) for each in layouts)), None)


def _fits(cells: Sequence[str], positions: dict[str, int], headers: Headers) -> bool:
    filled = {name: cells[at] for name, at in positions.items() if name and at < len(cells) and shown(cells[at])}
    columns = headers.table.columns
    typed = [name for name in filled if name in columns and columns[name].type not in ("text", "choice")]

    def is_read(name: str) -> bool:
        readings = (read_cell(filled[name], columns[name], mark) for mark in ("point", "comma"))
        return any(cell.value or cell.problem == "both-orders" for cell in readings)

    return len(filled) >= _FEWEST_CELLS and bool(typed) and all(map(is_read, typed))


def remarks(layout: Layout) -> list[tuple[int, str]]:
    """The text above the header, and units that stand in columns that are not read, each with its line."""
    heading = layout.heading
    found = [(line, shown(cell)) for line, cells in [*heading.above, *filter(None, [heading.upper])] for cell in cells]
    read = {*layout.positions.values(), *layout.left_out, *(layout.across.labels if layout.across else ())}
    for line, cells in [*heading.rows, *heading.below]:
        found += [
            (line, shown(cell)) for at, cell in enumerate(cells) if at not in read and cell and read_unit(shown(cell))
        ]
    return [(line, text) for line, text in found if text]


def scale_stated(texts: Iterable[tuple[int, str]], column: Column, *, wide: bool) -> tuple[int, str] | None:
    """The first text that may put `column`, which states no unit of its own, in another."""
    own = own_unit(column)

    def casts_doubt(unit: Unit, beside: list[Unit]) -> bool:
        if own is None or not column.scale:
            return bool(column.other_units) and unit.quantity == "t" and unit.exponent != 0
        if unit.quantity in (SCALE, "?"):
            return own.quantity in CURRENCIES
        # Nothing else names the quantity of a wide file, and a quarter-hour's MW are not its MWh.
        kindred = {unit.quantity, own.quantity} <= set(CURRENCIES) or (
            wide and {unit.quantity, own.quantity} <= {POWER, ENERGY}
        )
        return bool(shift(unit, column)) or (kindred and all(each.quantity != own.quantity for each in beside))

    for line, text in texts:
        units = units_in(text)
        if any(casts_doubt(unit, units) for unit in units):
            return line, text
    return None
