"""A sheet of any kind of workbook. Only the rows that hold something cost anything."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.grid import BESIDE, MERGED, Grid


@dataclass
class Sheet:
    """Lines count from 1 and columns from 0."""

    format: str
    from_1904: bool = False
    rows: dict[int, list[str]] = field(default_factory=dict)
    hidden: set[int] = field(default_factory=set)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    """The first line and column, and the last line and column."""
    _cells: int = 0

    def put(self, line: int, column: int, text: str) -> None:
        if text and not text.isspace():
            row = self.rows.setdefault(line, [])
            if column >= len(row):
                self.count(line, column + 1, column + 1 - len(row))
                row.extend([""] * (column + 1 - len(row)))
            row[column] = text

    def count(self, line: int, width: int, cells: int) -> None:
        """Notes that `cells` are about to be added to a row, which will then be `width` wide."""
        self._cells += cells
        if width > limits.COLUMNS:
            raise Unreadable("column-count", limit=limits.COLUMNS, line=line)
        if self._cells > limits.SHEET_CELLS:
            raise Unreadable("sheet-size", limit=limits.SHEET_CELLS)

    def grid(self, name: str | None) -> Grid:
        lines = sorted(self.rows)
        width = max(map(len, self.rows.values()), default=0) if self.merges else 0
        while self.merges:
            top, left, bottom, right = self.merges.pop()
            if any(self.rows.get(top, [])[left : left + 1]):
                for line in lines[bisect_left(lines, top) : bisect_right(lines, bottom)]:
                    self._cover(line, left, min(right + 1, width))
        rows = ((line, self.rows[line]) for line in lines)
        return Grid(rows, {"format": self.format}, name, hidden=self.hidden, from_1904=self.from_1904)

    def _cover(self, line: int, left: int, end: int) -> None:
        self.count(line, end, end - left)
        for column in range(left, end):
            if not any(self.rows[line][column : column + 1]):
                self.put(line, column, MERGED if column == left else BESIDE)
