"""The distinct cells of a batch. Each is understood once, in Python.

Where a column has very many, DuckDB reads those that need no understanding, such as `1.234,56` once the mark is known.
"""

from collections import defaultdict

from liquida.base.database import identifier, literal
from liquida.declarations.tables import Column
from liquida.reading.layouts.batches import Batch, Part
from liquida.reading.values.units import shift

Counted = list[tuple[str, int]]
_MANY = 1000
_LETTER = "A-Za-z0-9ÁÉÍÑÓÚÜáéíñóúü"
_DATE = r"(?:19|2\d)\d\d-\d\d-\d\d"


class Survey:
    def __init__(self, batch: Batch) -> None:
        self.batch, self.connection, self.table = batch, batch.connection, f"{batch.name}_seen"
        self._cells: dict[tuple[int, str], Counted] = defaultdict(list)
        self._many: set[tuple[int, str]] = set()
        file = "_file" if batch.is_shared else f"{batch.parts[0].number}::INTEGER"
        distinct = " UNION ALL ".join(
            f"""SELECT {file} AS _file, {literal(name)} AS name, {identifier(name)} AS cell, count(*) AS times
                FROM {batch.rows} GROUP BY ALL HAVING cell IS NOT NULL"""
            for name in batch.layout.fields
        )
        if batch.cells > _MANY * len(batch.layout.fields):
            self.connection.execute(f"CREATE TEMP TABLE {self.table} AS {distinct}")
            many = f"SELECT _file, name FROM {self.table} GROUP BY ALL HAVING count(*) > {_MANY}"
            self._many = set(self.connection.execute(many).fetchall())
            distinct = f"FROM {self.table} ANTI JOIN ({many}) USING (_file, name)"
        for number, name, cell, times in sorted(self.connection.execute(distinct).fetchall()):
            self._cells[number, name].append((cell, times))

    def _of(self, part: Part, name: str) -> str:
        return f"(FROM {self.table} WHERE _file = {part.number} AND name = {literal(name)})"

    def evidence(self, part: Part, name: str) -> Counted:
        """Cells that show all that the column shows. Of very many numbers, the least and greatest of each shape."""
        key, column = (part.number, name), part.layout.table.columns.get(name)
        if key in self._many and key not in self._cells:
            query = f"SELECT cell, times FROM {self._of(part, name)}"
            if column and column.holds_numbers and column.type != "hour":
                query = f"""SELECT unnest([min(cell), max(cell)]), unnest([sum(times), 0]) FROM {self._of(part, name)}
                    GROUP BY regexp_replace(cell, '[0-9]', '9', 'g'), regexp_matches(cell, '^[^0-9]*0')"""
            elif column and column.type in ("date", "datetime"):
                query += f" WHERE NOT regexp_full_match(cell, '{_DATE}(T[0-9:]+)?') OR {column.type == 'date'} AND len(cell) > 10"
            self._cells[key] = self.connection.execute(f"{query} ORDER BY 1").fetchall()
        return self._cells[key]

    def all(self, part: Part, name: str) -> list[str]:
        if (part.number, name) in self._many:
            return [cell for (cell,) in self.connection.execute(f"SELECT cell FROM {self._of(part, name)}").fetchall()]
        return [cell for cell, _ in self._cells[part.number, name]]

    def split(self, part: Part, name: str) -> tuple[list[str], str | None]:
        """The cells that Python must read, and a query for the others' `cell` and `value`."""
        if (part.number, name) not in self._many:
            return self.all(part, name), None
        column, cells = part.layout.table.columns[name], self._of(part, name)
        evident, value = ("false", "cell") if name in part.described.values else _evident(part, name, column)
        others = self.connection.execute(f"SELECT cell FROM {cells} WHERE NOT ({evident})").fetchall()
        return [cell for (cell,) in others], f"SELECT cell, {value} AS value FROM {cells} WHERE {evident}"


def _evident(part: Part, name: str, column: Column) -> tuple[str, str]:
    """SQL for whether `cell` is one that `read_cell` would take with no remark, and for its value."""
    if column.type in ("decimal", "money"):
        return _evident_number(part, name, column)
    if column.type in ("date", "datetime"):
        shape = _DATE + (r"T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d" if column.type == "datetime" else "")
        return f"regexp_full_match(cell, '{shape}') AND try_cast(cell AS {column.sql_type}) IS NOT NULL", "cell"
    if column.type != "text" or column.values or column.folded:
        return "false", "cell"
    letter = "a-z0-9" if column.lower_ascii else _LETTER
    return f"regexp_full_match(cell, '[{letter}]([{letter} _./:()-]{{0,78}}[{letter}.)])?')", "cell"


def _evident_number(part: Part, name: str, column: Column) -> tuple[str, str]:
    unit = part.layout.units.get(name)
    power = (shift(unit, column) or 0) if unit else 0
    decimals, whole = column.scale + power, column.whole_digits - max(power, 0)
    if decimals < 1 or whole < 3:
        return "false", "cell"
    mark, thousands = (",", ".") if part.mark == "comma" else (".", ",")
    shapes = [rf"\x01-?\d{{1,{whole}}}(\.\d{{1,{decimals}}})?", rf"-?\d{{1,{whole}}}"]
    if part.mark:
        grouped = rf"[1-9]\d{{0,2}}([{thousands}]\d{{3}}){{0,{whole // 3 - 1}}}"
        currency = "( €)?" if column.unit == "EUR" and not power else ""
        shapes.append(rf"-?(\d{{1,{whole}}}|{grouped})([{mark}]\d{{1,{decimals}}})?{currency}")
    digits = f"if(cell[1] = chr(1), cell[2:], replace(replace(rtrim(cell, ' €'), '{thousands}', ''), ',', '.'))"
    return f"regexp_full_match(cell, '{'|'.join(shapes)}')", f"{digits} || 'e{power}'" if power else digits
