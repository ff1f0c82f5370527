"""A problem at a place in the user's files, and the catalogue of those that every regime shares."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from liquida.base.catalogues import load_yaml
from liquida.base.language import Text, in_words
from liquida.base.text import plain
from liquida.declarations.suites import Severity
from liquida.declarations.tables import Column

VALUE_SHOWN = 200


@dataclass(frozen=True)
class CommonRule:
    severity: Severity
    expects: Text
    doubts_money: bool
    """The warning is a caution when the run is issued."""


@dataclass(frozen=True)
class Problem:
    rule: str
    message: Text
    file: str | None = None
    sheet: str | None = None
    line: int | None = None
    column: str | None = None
    value: str | None = None
    header: str | None = None
    """The column as the user's file spells it, where that differs."""
    companies: tuple[str, ...] = field(default=())
    """Whose report may show it."""

    def at(self, **place: Any) -> "Problem":
        """Given a `header`, the Spanish message calls the column by it rather than by its English name."""
        moved = replace(self, **place)
        if not (place.get("header") and moved.column):
            return moved
        spanish = re.sub(
            rf"(?<![\w'/]){re.escape(moved.column)}\b(?!\.\w)", lambda _: place["header"], moved.message.es, count=1
        )
        return replace(moved, message=Text(moved.message.en, spanish))

    def as_example(self, language: str = "en") -> dict[str, Any]:
        optional = {name: value for name in ("sheet", "header") if (value := getattr(self, name))}
        where = {"file": self.file, "line": self.line, "column": self.column, "value": self.value}
        return {**where, **optional, "message": self.message.to(language)}


class Unreadable(Exception):
    """A file that cannot be read any further."""

    def __init__(self, key: str, **details: Any) -> None:
        self.problem = problem(key, **details)
        super().__init__(self.problem.message.en)


@cache
def _catalogue() -> Mapping[str, Any]:
    """The files of `rules/`, as one."""
    files = [load_yaml(path) for path in sorted(Path(__file__).with_name("rules").glob("*.yaml"))]
    return {
        part: {key: entry for file in files for key, entry in file.get(part, {}).items()} for part in ("types", "rules")
    }


@cache
def common_rules() -> dict[str, CommonRule]:
    return {
        rule: CommonRule(entry["severity"], Text(**entry["expects"]), entry.get("doubts_money", False))
        for rule, entry in _catalogue()["rules"].items()
    }


@cache
def _messages() -> dict[str, tuple[str, Text]]:
    return {
        key: (rule, Text(**wording))
        for rule, entry in _catalogue()["rules"].items()
        for key, wording in entry["messages"].items()
    }


def rule_of(key: str) -> str:
    return _messages()[key][0]


def problem(key: str, **details: Any) -> Problem:
    """The problem that the catalogue lists under `key`. `details` fill its message and give its place."""
    rule, wording = _messages()[key]
    if (value := details.get("value")) is not None:
        details["value"] = value if isinstance(value, Text) else in_words(value, plain(value)[:VALUE_SHOWN])
    place: dict[str, Any] = {name: details.get(name) for name in ("file", "sheet", "line", "column")}
    return Problem(rule, wording.fill(**details), value=None if value is None else details["value"].en, **place)


def worded(value: object, column: Column | None = None) -> Text:
    """A value for a sentence. A listed one goes by its Spanish name in Spanish."""
    text = plain(value)[:VALUE_SHOWN]
    aliases = column.values.get(text) if column else None
    return Text(text, aliases[0]) if aliases else in_words(value, text)


def expected(column: Column) -> Text:
    """What a cell of `column` must hold, in words."""
    listed = [worded(value, column) for value in column.values]
    kind = Text(**_catalogue()["types"]["code" if column.lower_ascii else column.type]).fill(
        values=Text(", ".join(each.en for each in listed), ", ".join(each.es for each in listed))
    )
    if not column.bounds:
        return kind
    limits = [Text("{sign} {limit}", "{sign} {limit}").fill(sign=sign, limit=limit) for sign, limit in column.bounds]
    return Text(
        f"{kind.en} ({', '.join(each.en for each in limits)})", f"{kind.es} ({' y '.join(each.es for each in limits)})"
    )
