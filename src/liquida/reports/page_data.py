"""What a page's script works from: the company's trail, its tables' rows, and the words for both.

A small company's page carries it all. For a large one the bulk goes into `data-N.js` beside the page, which loads each
when it is first needed: a script is the one thing that a page opened from disk may load.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import cached_property, partial
from itertools import count
from pathlib import Path
from typing import Any

from liquida.base.database import identifier
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Column
from liquida.engine.tracing import AllBut, Stretch, Trail, item_column
from liquida.reports.content import Shared
from liquida.reports.provenance import label_of

MOST_TRAIL_ROWS = 20_000
"""In a page. Each takes about 80 bytes."""
ITEMS_A_FILE = 10_000
_LONGEST_LABEL = 45

_LARGE = """SELECT company FROM (SELECT company FROM trail_lines UNION ALL SELECT company FROM trail_items)
            GROUP BY company HAVING count(*) > ? ORDER BY company"""


def compact(document: Any) -> str:
    return json.dumps(document, ensure_ascii=False, separators=(",", ":"))


class DataFiles:
    """Numbers the files beside a page."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._numbers = folder, count(1)

    def reserve(self) -> int:
        return next(self._numbers)

    def write(self, number: int, document: str) -> int:
        """As JSON in a raw string, which is parsed quicker than code, and in which no key is special."""
        inert = document.replace("`", "\\u0060").replace("$", "\\u0024")
        (self.folder / f"data-{number}.js").write_bytes(f"arrived({number}, String.raw`{inert}`);\n".encode())
        return number


class PageData:
    """The part that is read once for all of a run's companies."""

    def __init__(self, shared: Shared) -> None:
        self.shared, self.trail = shared, shared.trail
        self.large = [company for (company,) in self.trail.connection.execute(_LARGE, [MOST_TRAIL_ROWS]).fetchall()]

    def carried_levels(self, company: str) -> str:
        """JSON: for each level, one stretch that holds its `values` and `grounds`."""
        stretches = (
            f'{compact(name)}:[{{"first":"","values":{values(company)},"grounds":{grounds(company)}}}]'
            for name, (values, grounds) in self._carried.items()
        )
        return f"{{{','.join(stretches)}}}"

    @cached_property
    def _carried(self) -> dict[str, tuple[Callable[[str], str], Callable[[str], str]]]:
        small = AllBut(self.large)
        levels = self.trail.definitions["levels"]
        return {name: (self.trail.values(name, small), self.trail.grounds(name, small)) for name in levels}

    def filed_levels(self, company: str, files: DataFiles) -> tuple[str, list[Callable[[], None]]]:
        """The same with the numbers of files instead, and the jobs that write those, which any thread may do."""
        levels: dict[str, list[dict[str, Any]]] = {}
        jobs: list[Callable[[], None]] = []
        for name in self.trail.definitions["levels"]:
            levels[name] = []
            for stretch in self._stretches(name, company):
                filed = {"first": stretch.first, "values": files.reserve(), "grounds": files.reserve()}
                levels[name].append(filed)
                jobs.append(partial(self._write, name, stretch, filed, files))
        return compact(levels), jobs

    def _stretches(self, name: str, company: str) -> Iterator[Stretch]:
        level = self.trail.definitions["levels"][name]
        query = f"""SELECT min(_item), max(_item) FROM (
                        SELECT {item_column(level)} AS _item, (row_number() OVER (ORDER BY _item) - 1) // ? AS _stretch
                        FROM {identifier(level["table"])} WHERE company = ?) GROUP BY _stretch ORDER BY _stretch"""
        for first, last in self.trail.connection.execute(query, [ITEMS_A_FILE, company]).fetchall():
            yield Stretch(company, first, last)

    def _write(self, name: str, stretch: Stretch, filed: dict[str, Any], files: DataFiles) -> None:
        with self.trail.connection.cursor() as cursor:
            trail = Trail(cursor, self.trail.definitions)
            files.write(filed["values"], trail.values(name, stretch)(stretch.company))
            files.write(filed["grounds"], trail.grounds(name, stretch)(stretch.company))

    @cached_property
    def definitions(self) -> str:
        """JSON: each level's figures and links, and the columns that they cite, in the report's language."""
        regime, declared = self.shared.run.regime, self.trail.definitions["levels"]
        levels, tables = {}, dict[str, dict[str, Any]]()
        for name, level in declared.items():
            figures = {key: self._figure(name, key, figure) for key, figure in level["figures"].items()}
            items = self.shared.tables.heading(name, level["item"]).values if level["item"] else {}
            levels[name] = {"links": level["links"], "columns": level["columns"], "figures": figures, "items": items}
            for link in (link for link in level["links"].values() if "table" in link):
                table = regime.tables[link["table"]]
                columns = tables.setdefault(link["table"], {"key": table.key, "columns": {}})["columns"]
                for key in (key for key in [*table.key, *link["columns"]] if key in table.columns):
                    columns[key] = self._column(key, table.columns[key], legal=link["legal"])
        sources = {source: self.shared.style.cite(source) for source in self._legal_sources()}
        return compact({"levels": levels, "tables": tables, "sources": {a: b for a, b in sources.items() if a != b}})

    def _figure(self, level: str, name: str, declared: dict[str, Any]) -> dict[str, Any]:
        heading = asdict(self.shared.tables.heading(level, name))
        wording = {key: heading[key] for key in ("label", "unit", "article", "formula")}
        return {**wording, **{key: declared[key] for key in ("symbol", "operands", "readings")}}

    def _column(self, name: str, column: Column, *, legal: bool) -> dict[str, Any]:
        """In English an input's column goes by its name. So does any, if its description is too long for a label."""
        style = self.shared.style
        label = label_of(name, column, style)
        if not legal and (style.language == "en" or len(label) > _LONGEST_LABEL):
            label = style.header(name, column)
        return {"label": label, "type": column.type, "values": style.listed(column)}

    def _legal_sources(self) -> list[str]:
        tables = [f"SELECT source FROM {LAW}{name}_all" for name in self.shared.run.regime.parameters]
        query = f"SELECT DISTINCT source FROM ({' UNION ALL '.join(tables)}) WHERE source IS NOT NULL ORDER BY source"
        return [source for (source,) in self.trail.connection.execute(query).fetchall()]
