"""The page. It works offline, and every figure on it can be unfolded."""

from dataclasses import asdict
from itertools import groupby
from typing import Any

from liquida.reports.content import Content
from liquida.reports.page_data import DataFiles, compact
from liquida.reports.sheets import MOST_ITEMS, sheets
from liquida.reports.tables import Rows

PAGE_ROWS = 50
_HEATMAP_ROWS, _WARNINGS_A_RULE = 120, 50
_SCRIPT_WORDS = """show_more sheet line lines rows blank filter previous next of loading data_missing withheld_file"""


def write_page(content: Content, definitions: str, levels: str, files: DataFiles) -> None:
    """`definitions` and `levels` are JSON from `PageData`."""
    style = content.style
    turned = {
        at: list(sheets(part, part.table.rows, style))
        for at, part in enumerate(content.parts)
        if part.declared.layout == "sheet" and 0 < part.table.count <= MOST_ITEMS
    }
    small = {
        "language": style.language,
        "words": {key: style.words[key] for key in _SCRIPT_WORDS.split()},
        "pageRows": PAGE_ROWS,
        "files": {key: file for key, file in content.trail.files.items() if file["file"] not in content.files.hidden},
        "scalars": {each.name: asdict(each) for each in content.scalars},
        "tables": {at: _table(part.table, files) for at, part in enumerate(content.parts) if at not in turned},
    }
    data = f'{{"definitions":{definitions},"levels":{levels},{compact(small)[1:]}'
    style.page(
        "report.html.j2",
        files.folder / "report.html",
        cover=content.cover,
        content=content,
        pictures=content.pictures(_HEATMAP_ROWS),
        turned=turned,
        cautions=[(rule, list(found)) for rule, found in groupby(content.cautions, key=lambda caution: caution.rule)],
        page_rows=PAGE_ROWS,
        warnings_shown=_WARNINGS_A_RULE,
        data=data.replace("<", "\\u003c"),  # So that no name can end the script element.
    )


def _table(table: Rows, files: DataFiles) -> dict[str, Any]:
    filed = [files.write(files.reserve(), compact(batch)) for batch in table.batches()] if table.stored else []
    rows = table.rows[:PAGE_ROWS] if filed else table.rows
    headings = [vars(heading) for heading in table.headings]
    return {"level": table.level, "headings": headings, "rows": rows, "count": table.count, "files": filed}
