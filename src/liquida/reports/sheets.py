"""A section turned round: a row for each figure, and a column for each item."""

from collections.abc import Iterator
from dataclasses import dataclass

from liquida.reports.content import Part
from liquida.reports.style import Style
from liquida.reports.tables import Cells, Heading

ITEMS_ACROSS = 4
MOST_ITEMS = 24
"""With more items than this, the page shows the section as rows, and the PDF keeps the largest."""


@dataclass
class Sheet:
    titles: list[str]
    items: list[str]
    lines: list[tuple[Heading, list[str]]]


def sheets(part: Part, rows: list[Cells], style: Style) -> Iterator[Sheet]:
    headings = part.table.headings
    named = not headings[0].formula
    for start in range(0, len(rows), ITEMS_ACROSS):
        across = rows[start : start + ITEMS_ACROSS]
        titles = [headings[0].show(row[0], style) if named else style.words["value"] for row in across]
        lines = [(h, [h.show(row[at], style) for row in across]) for at, h in enumerate(headings) if at or not named]
        yield Sheet(titles, [row[-1] or "" for row in across], [line for line in lines if any(line[1])])
