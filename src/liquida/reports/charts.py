"""Charts as SVG text, the same in the page and in the PDF. Floats here only place the ink."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from html import escape

from liquida.base.text import printable
from liquida.reports.style import Style
from liquida.reports.tables import Rows

_WIDTH, _BAR_ROW, _HEAT_ROW, _CHARACTER = 720, 22, 16, 6.3
_LONGEST_LABEL = 44
_BARS_SHOWN = 16
_COLOURS = ("#1f4e79", "#e08a2b", "#4d9a8a", "#8e6bb0", "#b5493f", "#7f9fc0", "#c9b458", "#6b6b6b", "#d79aa8")
_INK, _FAINT = "#1c2430", "#b9c1cc"


@dataclass(frozen=True)
class Picture:
    svg: str
    note: str = ""
    rows: int = 0
    rows_wanted: int = 0
    """Of a heatmap: how many it shows, and how many there are."""


def _text(x: float, y: float, words: str, anchor: str = "start", fill: str = _INK, size: int = 12) -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}" font-size="{size}">{_safe(words)}</text>'
    )


@lru_cache(maxsize=1024)
def _safe(words: str) -> str:
    words = printable(words if len(words) <= _LONGEST_LABEL else words[: _LONGEST_LABEL - 1] + "…")
    return escape(words.replace("\ufffe", "?").replace("\uffff", "?"))


@lru_cache(maxsize=1024)
def _shade(depth: float) -> str:
    return "#" + "".join(f"{round(a + (b - a) * depth**0.7):02x}" for a, b in ((238, 165), (242, 52), (247, 40)))


def _box(x: float, y: float, width: float, height: float, fill: str, hint: str = "") -> str:
    title = f"<title>{escape(hint)}</title>" if hint else ""
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}">{title}</rect>'


def _svg(height: float, parts: Sequence[str]) -> str:
    size = f'viewBox="0 0 {_WIDTH} {height:.0f}" width="{_WIDTH}" height="{height:.0f}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="Libertinus Serif">{"".join(parts)}</svg>'


def _margin(labels: Sequence[str]) -> float:
    widths = (sum(1.35 if letter.isupper() else 1.1 for letter in label[:_LONGEST_LABEL]) for label in labels)
    return max(widths) * _CHARACTER + 14


def stacked_bars(bars: Sequence[tuple[str, Sequence[Decimal], str]], series: Sequence[str]) -> str:
    """A bar is its label, its parts and its caption. Negative parts stack to the left."""
    left, right = _margin([label for label, _, _ in bars]), _WIDTH - _margin([caption for _, _, caption in bars])
    low = min(sum(part for part in parts if part < 0) for _, parts, _ in bars)
    high = max(sum(part for part in parts if part > 0) for _, parts, _ in bars)
    scale = (right - left) / float(high - low or 1)
    zero = left - float(low) * scale
    drawn, x, top = [], left, 4.0
    for index, name in enumerate(series if len(series) > 1 else ()):
        width = min(len(name), _LONGEST_LABEL) * _CHARACTER + 28
        if x + width > _WIDTH:
            x, top = left, top + 18
        drawn += [_box(x, top, 10, 10, _COLOURS[index % len(_COLOURS)]), _text(x + 14, top + 9, name, size=11)]
        x += width
    top += 20 if len(series) > 1 else 0
    for row, (label, parts, caption) in enumerate(bars):
        y, ends = top + row * _BAR_ROW, [zero, zero]
        for index, part in enumerate(parts):
            width, negative = abs(float(part)) * scale, part < 0
            colour = _COLOURS[(index if len(series) > 1 else int(negative)) % len(_COLOURS)]
            drawn.append(_box(ends[negative] - width * negative, y + 3, width, _BAR_ROW - 6, colour, series[index]))
            ends[negative] += -width if negative else width
        drawn += [_text(left - 8, y + 15, label, "end"), _text(_WIDTH - 2, y + 15, caption, "end")]
    bottom = top + len(bars) * _BAR_ROW
    return _svg(bottom + 4, [*drawn, _box(zero - 0.5, top, 1, bottom - top, _FAINT)])


def bars(table: Rows, style: Style) -> Picture | None:
    """The first column labels the bars, and the others are stacked."""
    label, *headings = table.headings
    values = [(label.show(row[0], style), [Decimal(cell or 0) for cell in row[1:-1]]) for row in table.every_row()]
    ranked = sorted((bar for bar in values if any(bar[1])), key=lambda bar: -sum(map(abs, bar[1])))
    if not ranked:
        return None
    used = [index for index in range(len(headings)) if any(parts[index] for _, parts in ranked)]
    shown = [
        (name, [parts[index] for index in used], f"{style.number(sum(parts), 2)} {headings[0].unit}")
        for name, parts in ranked[:_BARS_SHOWN]
    ]
    note = style.say("chart_largest", shown=len(shown), count=len(ranked)) if len(shown) < len(ranked) else ""
    return Picture(stacked_bars(shown, [headings[index].label for index in used]), note)


def heatmap(table: Rows, style: Style, most: int) -> Picture:
    """The columns are the label, what goes across, and the value. The further below the highest, the darker."""
    label, across, heading = table.headings
    cells: dict[str, dict[str, Decimal]] = {}
    for down, along, cell, _ in table.every_row():
        cells.setdefault(label.show(down, style), {})[along or ""] = Decimal(cell or 0)
    names = sorted(cells, key=lambda name: sum(cells[name].values()) / len(cells[name]))[:most]
    columns = sorted({column for row in cells.values() for column in row}, key=lambda column: (len(column), column))
    highest = max(value for row in cells.values() for value in row.values()) or 1
    left = _margin(names)
    width = min((_WIDTH - left) / len(columns), 70)
    drawn = [
        _text(left + (at + 0.5) * width, 12, across.show(c, style), "middle", size=11) for at, c in enumerate(columns)
    ]
    for row, name in enumerate(names):
        y = 18 + row * _HEAT_ROW
        drawn.append(_text(left - 8, y + 12, name, "end", size=11))
        for column, value in cells[name].items():
            depth, x = min(max(1 - float(value / highest), 0), 1), left + columns.index(column) * width
            drawn.append(
                _box(x, y, width - 1, _HEAT_ROW - 1, _shade(round(depth, 3)), f"{style.number(value)} {heading.unit}")
            )
            drawn.append(
                _text(x + width / 2, y + 11.5, style.number(value, 0), "middle", "#fff" if depth > 0.5 else _INK, 10)
            )
    note = style.say("chart_lowest", shown=len(names), count=len(cells)) if len(names) < len(cells) else ""
    return Picture(_svg(20 + len(names) * _HEAT_ROW, drawn), f"{heading.title}. {note}".strip(), len(names), len(cells))
