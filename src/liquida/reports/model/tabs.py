"""A model's sheets with their rows, and what each name in a formula refers to."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from liquida.base.database import Row
from liquida.declarations.model import Sheet

_LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d*")


@dataclass(eq=False)
class Tab:
    declared: Sheet
    rows: list[Row]

    @cached_property
    def columns(self) -> list[str]:
        sheet = self.declared
        return [*sheet.keys, *sheet.inputs, *sheet.given, *sheet.formulas]


class Cell(NamedTuple):
    tab: Tab
    column: str
    row: int


class Reach(NamedTuple):
    """A column of some tab, as seen from another."""

    tab: Tab
    column: str
    spans: list[range] | None
    """The rows that belong to each row of the tab that looks. None if all do."""


@dataclass
class Tabs:
    by_name: Mapping[str, Tab]
    _spans: dict[tuple[Tab, str], list[range]] = field(default_factory=dict)

    @cached_property
    def cells(self) -> dict[str, Cell]:
        """What a formula may name from any sheet."""
        found: dict[str, Cell] = {}
        for tab in self.by_name.values():
            named = [(column, Cell(tab, column, 0)) for column in tab.columns if tab.declared.single and tab.rows]
            for at, row in enumerate(tab.rows if tab.declared.named else ()):
                filled = [column for column in tab.declared.named if row[column] is not None]
                named.append((row["name"], Cell(tab, (filled or tab.declared.named)[0], at)))
            for name, cell in named:
                if found.setdefault(name, cell) != cell:
                    raise ValueError(f"The model has two things named {name}")
        return found

    @cached_property
    def defined_names(self) -> dict[str, Cell]:
        """A spreadsheet would take a name such as `va1` for an address."""
        return {name: cell for name, cell in self.cells.items() if not _LIKE_A_CELL.fullmatch(name)}

    def reach(self, tab: Tab, node: ast.expr) -> Reach:
        match node:
            case ast.Attribute(value=ast.Name(id=name), attr=column) if link := tab.declared.links.get(name):
                target = self.by_name[link.sheet]
                if (tab, name) not in self._spans:
                    self._spans[tab, name] = _spans(tab, target, link.by)
                return Reach(target, column, self._spans[tab, name])
            case ast.Attribute(value=ast.Name(id=name), attr=column):
                return Reach(self.by_name[name], column, None)
        raise ValueError(f"Expected sheet.column, not {ast.unparse(node)}")


def _spans(tab: Tab, target: Tab, by: Mapping[str, str]) -> list[range]:
    spans: dict[tuple[object, ...], range] = {}
    for at, row in enumerate(target.rows):
        key = tuple(row[column] for column in by)
        so_far = spans.get(key, range(at, at))
        if so_far.stop != at:
            raise ValueError(f"The rows of {key} do not follow each other in: {target.declared.rows}")
        spans[key] = range(so_far.start, at + 1)
    return [spans.get(tuple(row[column] for column in by.values()), range(0)) for row in tab.rows]
