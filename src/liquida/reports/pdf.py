"""The PDF. Everything reaches Typst as JSON data, so no name is ever markup."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Any

import typst

from liquida.base.text import printable
from liquida.reports.content import Content, Part
from liquida.reports.sheets import MOST_ITEMS, sheets
from liquida.reports.style import TEMPLATES, Style
from liquida.reports.tables import Cells

_ROWS_IN_FULL, _ROWS_IN_SUMMARY, _HEATMAP_ROWS = 130, 40, 40
_LEGAL_ROWS, _WARNINGS_A_RULE, _FILES = 12, 6, 40
_TEXT_WIDTH_PT, _PADDING_PT, _EM_A_CHARACTER, _LARGEST_PT = 493, 7, 0.5, 8.5
_WIDEST_TEXT = 34
_LEGAL_PT, _LEGAL_WIDTHS = 8, (26, 44, 30)
_WORDS = ("calculation", "company", "period", "status", "law", "breakdown", "run", "no_legal_force", "page", "of")
_LONG_WORD = re.compile(r"\S{12,25}_(?=\S{8})|\S{26}(?=\S)")

Block = dict[str, Any]


def pdf_data(content: Content) -> str:
    style, words = content.style, content.style.words
    terms = [[line.heading.label, line.heading.article, style.money(line.value)] for line in content.terms]
    total = content.own["total"]
    data = {
        **asdict(content.cover),
        "language": style.language,
        "words": {key: words[key] for key in _WORDS},
        "company": _breakable(content.company),
        "headlines": [{"label": line.heading.label, "amount": style.money(line.value)} for line in content.headlines],
        "breakdown": _grid(
            [words["concept"], words["article"], words["amount"]], terms, [2],
            total=[total.heading.label, total.heading.article, style.money(total.value)], size=10,
        ),
        "notices": content.notices,
        "pictures": content.pictures(_HEATMAP_ROWS),
        "blocks": [*(_section(part, style) for part in content.parts), *_provenance(content)],
    }  # fmt: skip
    return json.dumps(data)


def compile_pdf(data: str) -> bytes:
    source = (TEMPLATES / "report.typ").read_bytes()
    return typst.compile(source, sys_inputs={"data": data}, ignore_system_fonts=True, timestamp=0)


def _breakable(text: str) -> str:
    """A long code may break across lines rather than run out of its cell."""
    return _LONG_WORD.sub(lambda word: word[0] + "\N{ZERO WIDTH SPACE}", printable(text))


def _grid(
    head: Sequence[str],
    rows: Sequence[Sequence[str]],
    numeric: Sequence[int],
    *,
    total: Sequence[str] = (),
    articles: Sequence[str] = (),
    marked: Sequence[int] = (),
    size: float = _LARGEST_PT,
) -> Block:
    """Shares the width by what each column needs, and shrinks the type until every number fits whole."""
    body = [[cell if at in numeric else _breakable(cell) for at, cell in enumerate(row)] for row in rows]
    needs = []
    for at, title in enumerate(head):
        cells = [row[at] for row in [*body, *([total] if total else [])]]
        words = re.split("[ \N{ZERO WIDTH SPACE}]", " ".join([_breakable(title), *cells]))
        longest_word = max(len(word) * (1.3 if word.isupper() else 1.05) for word in words)
        whole = max(map(len, cells), default=0)
        needs.append(max(longest_word, whole if at in numeric else min(whole, _WIDEST_TEXT), 9 if any(articles) else 0))
    fitting = (_TEXT_WIDTH_PT - _PADDING_PT * len(head)) / (_EM_A_CHARACTER * sum(needs))
    size = round(min(size, fitting), 1)
    return {
        "head": [_breakable(title) for title in head], "articles": list(articles), "rows": body, "total": list(total),
        "numeric": list(numeric), "marked": list(marked), "size": size,
        "widths": [round(need * size * _EM_A_CHARACTER + _PADDING_PT, 1) for need in needs],
    }  # fmt: skip


def _block(
    title: str, grids: Sequence[Block] = (), notes: Sequence[str] = (), points: Sequence[Sequence[str]] = ()
) -> Block:
    listed = [[_breakable(text) for text in point] for point in points]
    return {"title": title, "notes": [note for note in notes if note], "grids": list(grids), "points": listed}


def _shortened(part: Part, style: Style) -> tuple[list[Cells], str]:
    table, sheet, by = part.table, part.declared.layout == "sheet", part.declared.largest_by
    if table.count <= (MOST_ITEMS if sheet else _ROWS_IN_FULL):
        return table.rows, ""
    most = MOST_ITEMS if sheet else _ROWS_IN_SUMMARY
    if by and any(heading.name == by for heading in table.headings):
        rows, which = table.largest(by, most), "largest_rows"
    else:
        rows, which = table.rows[:most], "first_rows"
    added_up = part.declared.totals and not sheet and any(table.totals)
    return rows, f"{style.say(which, shown=most, count=table.count)} {style.words['total_of_all'] * added_up}".strip()


def _section(part: Part, style: Style) -> Block:
    rows, cut = _shortened(part, style)
    headings, words = part.table.headings, style.words
    grids = []
    if rows and part.declared.layout == "sheet":
        for sheet in sheets(part, rows, style):
            lines = [[heading.title, heading.article, *cells] for heading, cells in sheet.lines]
            grids.append(
                _grid([words["concept"], words["article"], *sheet.titles], lines, range(2, 2 + len(sheet.titles)))
            )
    elif rows:
        total = [h.show(value, style) for h, value in zip(headings, part.table.totals, strict=True)]
        with_total = part.declared.totals and any(total) and len(rows) > 1
        grids.append(
            _grid(
                [heading.title for heading in headings],
                [[heading.show(row[at], style) for at, heading in enumerate(headings)] for row in rows],
                [at for at, heading in enumerate(headings) if heading.numeric],
                total=[total[0] or words["total"], *total[1:]] if with_total else (),
                articles=[heading.article for heading in headings],
            )
        )
    return _block(part.title, grids, [part.note, cut])


def _parameters(content: Content) -> Iterator[Block]:
    """A grid for the scalars, and one for each legal table."""
    style, words = content.style, content.style.words
    if scalars := [[f"{each.label} [{each.name}]", each.value, each.source] for each in content.scalars]:
        changed = [at for at, each in enumerate(content.scalars) if each.overridden]
        yield _grid([words["parameter"], words["value"], words["source"]], scalars, [1], marked=changed)
    for label, group in groupby(content.legal_rows, key=lambda each: each.label):
        used = list(group)
        rows = [[each.name, each.value, each.source] for each in used]
        if len(used) > _LEGAL_ROWS:
            sources = dict.fromkeys(source for each in used for source in each.source.split("; "))
            rows = [["", style.say("rows_used", count=len(used)), "; ".join(sources)]]
        replaced = range(len(rows) if used[0].overridden else 0)
        grid = _grid([label, words["value"], words["source"]], rows, [], marked=replaced)
        yield {**grid, "size": _LEGAL_PT, "widths": _LEGAL_WIDTHS}


def _provenance(content: Content) -> Iterator[Block]:
    style, words = content.style, content.style.words
    yield _block(words["parameters"], list(_parameters(content)))

    points = []
    for rule, group_of_rule in groupby(content.cautions, key=lambda caution: caution.rule):
        found = list(group_of_rule)
        told = [f"{c.message} ({c.place})" if c.place else c.message for c in found[:_WARNINGS_A_RULE]]
        if len(found) > _WARNINGS_A_RULE:
            told.append(style.say("and_more", count=len(found) - _WARNINGS_A_RULE))
        points += [[words["warning"], f"{text} [{rule}]"] for text in told]
    yield _block(words["warnings"], notes=[] if points else [words["no_warnings"]], points=points)

    readings = [
        [f"{r['name']} ({words['reconstructed'].lower()})" if r["reconstructed"] else r["name"], r["text"]]
        for r in content.readings
    ]
    if readings:
        yield _block(words["readings"], points=[[str(text) for text in reading] for reading in readings])

    files = content.files.listed
    hashes = _grid([words["file"], "SHA-256"], [[file["name"], file["sha256"]] for file in files[:_FILES]], [1])
    more = style.say("and_more", count=len(files) - _FILES) if len(files) > _FILES else ""
    yield _block(words["inputs"], [hashes], [f"{words['run']} {content.cover.run_id}.", more])
