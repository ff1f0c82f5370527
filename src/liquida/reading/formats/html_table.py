"""The one HTML table that a web application exports under the name `.xls`. Its lines are the rows that Excel shows."""

import re
from html.parser import HTMLParser

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.encoding import Decoded
from liquida.reading.formats.number_formats import Look
from liquida.reading.formats.sheets import Sheet
from liquida.reading.grid import Grid

_UNSEEN = ("script", "style", "title", "xml")
_BREAKS = ("p", "div", "br", "caption", "table", "h1", "h2", "h3", "h4", "h5", "h6")
_OUT_OF_SIGHT = re.compile(r"display:\s*none|line-through", re.IGNORECASE)


class _Table(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheet = Sheet("HTML table")
        self.tables = self.closed = self.line = self.column = 0
        self.unseen = False
        self.words: list[str] = []
        self.cell: dict[str, str | None] | None = None
        self.covered: dict[int, int] = {}
        """For each column, the last line that a cell from above spans."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        said = dict(attrs)
        if tag in ("tr", "td", "th") or (tag in _BREAKS and self.cell is None):
            self.flush()
        self.tables += tag == "table"
        self.unseen |= tag in _UNSEEN
        if tag == "tr":
            self.line, self.column = self.line + 1, 0
        elif tag in ("td", "th"):
            self.cell = said
        elif tag in _BREAKS:
            self.words.append(" ")
        if tag in ("s", "del", "strike") or "hidden" in said or _OUT_OF_SIGHT.search(said.get("style") or ""):
            self.sheet.hidden.add(self.line)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "td", "th", "table"):
            self.flush()
        self.closed += tag == "table"
        self.unseen &= tag not in _UNSEEN

    def handle_data(self, data: str) -> None:
        if not self.unseen:
            self.words.append(data)

    def flush(self) -> None:
        """Ends a cell; or text outside the table, which is a title or a note."""
        text, cell, self.words, self.cell = " ".join("".join(self.words).split()), self.cell, [], None
        if cell is None:
            self.line += bool(text)
            self.sheet.put(self.line, 0, text)
            return
        while self.covered.get(self.column, 0) >= self.line:
            self.column += 1
        down, across = (min(_span(cell.get(way)), limits.COLUMNS) - 1 for way in ("rowspan", "colspan"))
        self.sheet.put(self.line, self.column, _stored(cell.get("x:num"), text))
        if down or across:
            self.sheet.count(self.line, self.column + across + 1, across)
            self.sheet.merges.append((self.line, self.column, self.line + down, self.column + across))
            self.covered.update(dict.fromkeys(range(self.column, self.column + across + 1), self.line + down))
        self.column += across + 1


def _span(text: str | None) -> int:
    return max(1, int(text)) if text and re.fullmatch(r"[0-9]{1,7}", text) else 1


def _stored(number: str | None, text: str) -> str:
    """Excel keeps a number's full value beside the rounded one that it shows."""
    if number and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?(E[+-]?[0-9]{1,2})?", number):
        shown = re.fullmatch(r"[-(]?[\d.,\s]+\)?\s*(€|%)?", text)
        if shown and not re.fullmatch(r"\d\d?\.\d\d?\.\d+", text):
            return Look(shown[1] == "%", shown[1] or "").cell(float(number))
    return text


def read_html_table(text: Decoded) -> Grid | None:
    """None for any other web page."""
    table = _Table()
    table.feed(text.path.read_text(encoding="utf-8-sig"))
    table.close()
    table.flush()
    if table.tables != 1:
        return None
    if not table.closed:
        raise Unreadable("damaged", format="HTML", cause="</table>", line=table.line)
    grid = table.sheet.grid(None)
    grid.form["encoding"] = text.encoding
    return grid
