"""A figure unfolded into its formula, operands, articles, legal values and input lines."""

import json
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from liquida.base.database import identifier
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import nearest
from liquida.engine.tracing import Selection, Trail, figure_text, item_column

Node = dict[str, Any]
WIDEST = 25
"""Of the items that a figure adds up, the largest that are unfolded. The rest are given as one sum."""
_NO_ITEM = Text("{company} has no item {item}.{hint}", "{company} no tiene el elemento {item}.{hint}")
_NEAREST = Text(" The nearest is {item}.", " El más parecido es {item}.")
_NO_FIGURE = Text(
    "{owner} has no figure {figure}. It has: {names}.", "{owner} no tiene la cifra {figure}. Tiene: {names}."
)


class Explainer:
    def __init__(self, trail: Trail, company: str, language: str = "en", widest: int | None = WIDEST) -> None:
        self.trail, self.company, self.widest, self.side = trail, company, widest, int(language == "es")
        self.levels = trail.definitions["levels"]
        self.files, self.scalars = trail.files, trail.scalars
        self._loaded: dict[tuple[str, str], dict[str, Any]] = {}
        self._unfolded: set[tuple[str, str, str]] = set()

    def explain(self, item: str, figure: str | None, depth: int | None = None) -> list[Node]:
        """One tree; or, for an item with no figure named, one for each figure that no other of its own rests on."""
        self._unfolded.clear()
        known = {
            (level, name): about
            for level, declared in self.levels.items()
            if bool(declared["item"]) == bool(item)
            for name, about in declared["figures"].items()
            if self._value(level, item, name) is not None
        }
        if not known:
            raise LiquidaError(_NO_ITEM.fill(company=self.company, item=repr(item), hint=self._suggest_item(item)))
        if figure or not item:
            roots = [key for key in known if key[1] == (figure or "total")]
        else:
            used = {(level, operand) for (level, _), about in known.items() for operand in about["operands"]}
            written = {
                (level, o) for (level, _), about in known.items() if not about["working"] for o in about["operands"]
            }
            roots = [key for key, about in known.items() if key not in (used if about["working"] else written)]
        if not roots:
            names = ", ".join(sorted({name for _, name in known}))
            raise LiquidaError(_NO_FIGURE.fill(owner=item or self.company, figure=repr(figure), names=names))
        return [self._figure(level, item, name, depth) for level, name in roots]

    def _suggest_item(self, item: str) -> Text | str:
        query = "SELECT DISTINCT item FROM figures WHERE company = ? AND item <> '' ORDER BY levenshtein(item, ?), 1 LIMIT 20"
        found = self.trail.connection.execute(query, [self.company, item]).fetchall()
        return _NEAREST.fill(item=repr(nearest(item, [name for (name,) in found]))) if found else ""

    def _load(self, level: str, items: Sequence[str]) -> None:
        if wanted := [item for item in items if (level, item) not in self._loaded]:
            self._loaded.update(
                dict.fromkeys(
                    ((level, item) for item in wanted),
                    json.loads(self.trail.level(level, Selection(self.company, wanted))(self.company)),
                )
            )

    def _data(self, level: str, item: str) -> dict[str, Any]:
        self._load(level, [item])
        return self._loaded[level, item]

    def _value(self, level: str, item: str, name: str) -> str | None:
        values = self._data(level, item)["values"].get(item)
        return values[list(self.levels[level]["figures"]).index(name)] if values else None

    def _figure(self, level: str, item: str, name: str, depth: int | None) -> Node:
        about = self.levels[level]["figures"][name]
        node = {
            "kind": "figure", "item": item, "name": name, "label": about["label"][self.side], "symbol": about["symbol"],
            "value": self._value(level, item, name), "money": about["kind"] == "money", "unit": about["unit"],
            "formula": about["formula"][self.side], "article": about["article"], "readings": about["readings"],
        }  # fmt: skip
        if (level, item, name) in self._unfolded:
            return {**node, "shown_above": True, "operands": []}
        if depth == 0:
            return {**node, "folded": True, "operands": []}
        self._unfolded.add((level, item, name))
        return {**node, "operands": list(self._operands(level, item, about["operands"], depth and depth - 1))}

    def _operands(self, level: str, item: str, operands: list[str], depth: int | None) -> Iterator[Node]:
        links = self.levels[level]["links"]
        parts = [operand.rpartition(".")[::2] for operand in operands]
        tables_seen = set()
        for head, name in parts:
            if not head:
                if self._value(level, item, name) is not None:
                    yield self._figure(level, item, name, depth)
            elif head == "scalar":
                yield from self._scalar(name)
            elif "level" in links[head]:
                targets = self._data(level, item)["links"][head].get(item, [])
                yield from self._linked_figures(links[head]["level"], targets, name, depth)
            elif head not in tables_seen:
                tables_seen.add(head)
                yield from self._rows(level, item, head, [column for link, column in parts if link == head])

    def _scalar(self, name: str) -> Iterator[Node]:
        if name in self.scalars:
            about = self.trail.definitions["scalars"][name]
            label = about["about"][self.side] if about["about"] else name
            yield {"kind": "parameter", "label": label, "unit": about["unit"], **self.scalars[name]}

    def _linked_figures(self, level: str, targets: list[str], name: str, depth: int | None) -> Iterator[Node]:
        rest: list[tuple[str, str]] = []
        declared = self.levels[level]
        if self.widest and len(targets) > self.widest:
            query = f"""SELECT {item_column(declared)} AS _item, {figure_text(name, declared["figures"][name]["kind"])}
                FROM {identifier(declared["table"])} WHERE company = ? AND {identifier(name)} IS NOT NULL
                AND _item IN (SELECT unnest(?::JSON::VARCHAR[])) ORDER BY abs({identifier(name)}) DESC, 1"""
            ranked = self.trail.connection.execute(query, [self.company, json.dumps(targets)]).fetchall()
            targets, rest = [item for item, _ in ranked[: self.widest]], ranked[self.widest :]
        self._load(level, targets)
        for target in targets:
            if self._value(level, target, name) is not None:
                yield self._figure(level, target, name, depth)
        if rest:
            yield {"kind": "others", "name": name, "count": len(rest), "value": f"{sum(Decimal(v) for _, v in rest):f}"}

    def _rows(self, level: str, item: str, link_name: str, columns: list[str]) -> Iterator[Node]:
        link, data = self.levels[level]["links"][link_name], self._data(level, item)
        for file, first, last, count, lines in data["links"][link_name].get(item, []):
            node = {"kind": "legal" if link["legal"] else "input", "table": link["table"], **self.files[str(file)]}
            if not lines:
                yield {**node, "first_line": first, "last_line": last, "rows": count, "columns": columns}
            for line in lines or []:
                key, *cells = data["cells"][link["table"]][f"{file}:{line}"]
                row = dict(zip(self.levels[level]["columns"][link["table"]], cells, strict=False))
                values = {column: row[column] for column in columns if row[column] is not None}
                if values or not link["legal"]:
                    yield {
                        **node,
                        "line": line,
                        "key": key,
                        "values": values,
                        **({"source": cells[-1]} if link["legal"] else {}),
                    }
