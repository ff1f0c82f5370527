"""Reads a user's suite. Great Expectations' own loader drops what it does not know; here nothing is passed over."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from liquida.base.language import Text
from liquida.base.text import fold, nearest
from liquida.declarations.problems import Problem, Unreadable
from liquida.declarations.suites import QUERY, Severity, columns_of
from liquida.declarations.tables import Table
from liquida.gate import judge
from liquida.gate.checks import as_template

SECONDS, MOST_SECONDS = 30, 600
"""The time that an expectation is given, and the most that its `meta.time_limit_seconds` may ask for."""
_MOST_BYTES, _MOST_NODES = 1_000_000, 200_000
_SUITE_KEYS = ("name", "id", "expectations", "suite_parameters", "meta", "notes")
_ENTRY_KEYS = ("type", "kwargs", "meta", "notes", "description", "severity", "id", "rendered_content")
_NEEDS_ANOTHER_DATABASE = "expect_query_results_to_match_comparison"


@dataclass(frozen=True)
class Entry:
    """One expectation of a user's suite."""

    number: int
    line: int | None
    type: str
    kwargs: dict[str, Any]
    rule: str
    severity: Severity
    description: Text | None
    message: Text | None
    seconds: float


@dataclass
class UsersSuite:
    file: str
    table: str = ""
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def read_suite(name: str, path: Path, tables: Mapping[str, Table]) -> UsersSuite:
    suite = UsersSuite(name)
    try:
        suite.table = _table_of(PurePosixPath(name), tables)
        document, lines = _parse(name, path)
        parameters = _require_suite(document)
    except Unreadable as unreadable:
        suite.problems.append(unreadable.problem.at(file=name))
        return suite
    for number, written in enumerate(document["expectations"], 1):
        line = lines.get(number)
        try:
            suite.entries.append(_entry(number, line, written, parameters, suite.table, tables[suite.table]))
        except Unreadable as unreadable:
            suite.problems.append(unreadable.problem.at(file=name, line=line))
    return suite


def _table_of(name: PurePosixPath, tables: Mapping[str, Table]) -> str:
    if name.suffix.lower() not in (".json", ".yaml", ".yml"):
        raise Unreadable("suite-extension")
    if name.stem.lower() not in tables:
        raise Unreadable("suite-table", value=name.stem, nearest=_meant(name.stem, tables))
    return name.stem.lower()


def _meant(name: str, declared: Mapping[str, Any]) -> str:
    """The English name of what the user may have called by its Spanish one."""
    return next((own for own in declared if fold(name) in map(fold, declared[own].spanish)), nearest(name, declared))


def _parse(name: str, path: Path) -> tuple[Any, dict[int, int]]:
    """The document, in JSON's types alone, and the line of each expectation."""
    if path.stat().st_size > _MOST_BYTES:
        raise Unreadable("suite-size", limit=_MOST_BYTES)
    try:
        data = path.read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        if name.lower().endswith(".json"):
            document = json.loads(text)
            return document, _survey(yaml.compose(text.replace("\t", " "), yaml.SafeLoader))
        lines = _survey(yaml.compose(text, yaml.SafeLoader))
        return json.loads(json.dumps(yaml.safe_load(text), default=_iso)), lines
    except json.JSONDecodeError as error:
        raise Unreadable("suite-syntax", cause=error.msg, line=error.lineno) from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise Unreadable("suite-syntax", cause=error.problem, line=line) from error
    except (yaml.YAMLError, ValueError, TypeError, RecursionError) as error:
        raise Unreadable("suite-syntax", cause=str(error).partition("\n")[0]) from error


def _iso(value: Any) -> str:
    if not hasattr(value, "isoformat"):
        raise TypeError(f"a value of type {type(value).__name__}")
    return str(value.isoformat())


def _survey(root: yaml.Node | None) -> dict[int, int]:
    """Refuses a repeated key, which would silently replace the first, and aliases that unfold without end."""
    waiting, lines = [root], dict[int, int]()
    for _ in range(_MOST_NODES):
        if not waiting:
            return lines
        node = waiting.pop()
        if isinstance(node, yaml.SequenceNode):
            waiting += node.value
        elif isinstance(node, yaml.MappingNode):
            seen = set()
            for key, value in node.value:
                if not isinstance(key, yaml.ScalarNode) or key.value in seen:
                    shown = key.value if isinstance(key, yaml.ScalarNode) else "?"
                    raise Unreadable("suite-key-repeated", value=shown, line=key.start_mark.line + 1)
                seen.add(key.value)
                waiting.append(value)
                if node is root and key.value == "expectations" and isinstance(value, yaml.SequenceNode):
                    lines = {number: each.start_mark.line + 1 for number, each in enumerate(value.value, 1)}
        if len(waiting) > _MOST_NODES:
            break
    raise Unreadable("suite-size", limit=_MOST_BYTES)


def _require_suite(document: Any) -> dict[str, Any]:
    """Returns its `suite_parameters`."""
    if not isinstance(document, dict):
        raise Unreadable("suite-empty")
    _require_known(document, _SUITE_KEYS)
    if not isinstance(document.get("expectations"), list) or not document["expectations"]:
        raise Unreadable("suite-empty")
    parameters = document.get("suite_parameters")
    return parameters if isinstance(parameters, dict) else {}


def _require_known(keys: Iterable[str], known: tuple[str, ...]) -> None:
    for key in keys:
        if key not in known:
            raise Unreadable("suite-key", value=key, known=", ".join(known))


def _entry(number: int, line: int | None, written: Any, parameters: dict[str, Any], name: str, table: Table) -> Entry:
    if isinstance(written, dict):
        _require_known(written, _ENTRY_KEYS)
    if not isinstance(written, dict) or not isinstance(written.get("type"), str):
        raise Unreadable("suite-entry", number=number)
    kind, understood = written["type"], _understood(number, written, parameters)
    kwargs, meta = understood["kwargs"], understood.get("meta") or {}
    for column in columns_of(kwargs):
        if column not in table.columns:
            raise Unreadable("suite-column", value=column, table=name, nearest=_meant(column, table.columns))
    rule, seconds = meta.get("rule", kind), meta.get("time_limit_seconds", SECONDS)
    if not isinstance(rule, str) or not rule.strip():
        raise Unreadable("suite-rule", number=number)
    if type(seconds) not in (int, float) or not 0 < seconds <= MOST_SECONDS:
        raise Unreadable("suite-seconds", value=seconds, limit=MOST_SECONDS)
    severity: Severity = "error" if understood["severity"] == "critical" else "warning"
    english = understood.get("description")
    description = _text({"en": english, "es": meta.get("description_es")})
    return Entry(number, line, kind, kwargs, rule, severity, description, _text(meta.get("message")), seconds)


def _understood(number: int, written: dict[str, Any], parameters: dict[str, Any]) -> dict[str, Any]:
    kind = written["type"]
    if kind not in (known := judge.expectation_types()):
        raise Unreadable("suite-type", value=kind, nearest=nearest(kind, known))
    if kind == _NEEDS_ANOTHER_DATABASE:
        raise Unreadable("suite-unsupported", value=kind)
    entry = {
        key: value for key, value in written.items() if value is not None and key not in ("id", "rendered_content")
    }
    entry.setdefault("kwargs", {})
    try:
        with judge.crashes():
            if isinstance(query := entry["kwargs"].get(QUERY), dict):
                query = parameters.get(query.get("$PARAMETER", ""))
            if isinstance(query, str):
                entry["kwargs"] = {**entry["kwargs"], QUERY: as_template(query)}
            understood = judge.configured(entry, parameters)
    except judge.Crash as crash:
        raise Unreadable("suite-crashed", number=number, value=kind, cause=crash) from crash
    for ours_to_set in ("batch_id", "result_format", "catch_exceptions"):
        understood["kwargs"].pop(ours_to_set, None)
    return understood


def _text(written: Any) -> Text | None:
    """One wording for both languages, or `{en, es}`."""
    both = [written.get("en"), written.get("es")] if isinstance(written, dict) else [written]
    given = [words for words in both if isinstance(words, str) and words]
    return Text(given[0], given[-1]) if given else None
