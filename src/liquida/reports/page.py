"""The page: one file that works offline. It carries the company's trail, so that every figure can be unfolded."""

import json
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import Any

from liquida.reports.content import Content, Part
from liquida.reports.sheets import MOST_ITEMS, sheets

PAGE_ROWS = 50
_HEATMAP_ROWS, _WARNINGS_A_RULE = 120, 50


def write_page(content: Content, path: Path) -> None:
    style, trail = content.style, content.trail
    turned = {
        at: list(sheets(part, part.table.rows, style))
        for at, part in enumerate(content.parts)
        if part.declared.layout == "sheet" and 0 < len(part.table.rows) <= MOST_ITEMS
    }
    small = {
        "language": style.language,
        "words": style.words,
        "pageRows": PAGE_ROWS,
        "definitions": {"levels": {name: _level(content, name) for name in trail.definitions["levels"]}},
        "files": trail.files,
        "scalars": {each.name: asdict(each) for each in content.scalars},
        "tables": {at: _table(part) for at, part in enumerate(content.parts) if at not in turned},
    }
    levels = ",".join(f"{json.dumps(name)}:{of(content.company)}" for name, of in content.shared.levels.items())
    data = f'{{"levels":{{{levels}}},{json.dumps(small, ensure_ascii=False, separators=(",", ":"))[1:]}'
    style.page(
        "report.html.j2",
        path,
        cover=content.cover,
        content=content,
        pictures=content.pictures(_HEATMAP_ROWS),
        turned=turned,
        cautions=[(rule, list(found)) for rule, found in groupby(content.cautions, key=lambda caution: caution.rule)],
        page_rows=PAGE_ROWS,
        warnings_shown=_WARNINGS_A_RULE,
        data=data.replace("<", "\\u003c"),  # So that no name can end the script element.
    )


def _level(content: Content, name: str) -> dict[str, Any]:
    level = content.trail.definitions["levels"][name]
    figures = {key: {**figure, **asdict(content.tables.heading(name, key))} for key, figure in level["figures"].items()}
    return {"links": level["links"], "columns": level["columns"], "figures": figures}


def _table(part: Part) -> dict[str, Any]:
    return {"level": part.table.level, "headings": [asdict(h) for h in part.table.headings], "rows": part.table.rows}
