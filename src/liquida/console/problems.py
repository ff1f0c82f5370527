"""A run's findings one by one, each with the row that it is about."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from liquida.base.database import Connection, identifier, open_stored, rows
from liquida.base.language import Text
from liquida.base.text import plain, without_apostrophe
from liquida.declarations.problems import common_rules
from liquida.declarations.regime import Regime
from liquida.declarations.tables import Column
from liquida.store.run import DATABASE, Run, findings_in

_LISTS = {"en": "findings.csv", "es": "incidencias.csv"}
_TEXTS = ("file", "sheet", "column", "value", "message")


@dataclass(frozen=True)
class Problem:
    rule: str
    severity: str
    line: int | None
    file: str
    sheet: str
    column: str
    value: str
    message: str


@dataclass(frozen=True)
class Cell:
    name: str
    column: Column
    text: str
    offends: bool


def problems_of(run: Run, language: str) -> list[Problem]:
    """Errors first. The manifest has a few of each rule, and the run's list has them all."""
    findings, path = findings_in(run, language), run.directory / _LISTS[language if _has(run, language) else "en"]
    if all(len(finding.examples) >= finding.count for finding in findings) or not path.exists():
        found = [
            {**example, **finding, "message": example["message"]}
            for finding in findings
            for example in finding.examples
        ]
        return [_problem({key: plain(value) for key, value in each.items()}) for each in found]
    return [_problem({key: without_apostrophe(text) for key, text in row.items()}) for row in _read(path)]


def expectation_of(regime: Regime, rule: str) -> Text | None:
    """What has to hold, where the rule says one thing."""
    if rule in common_rules():
        return common_rules()[rule].expects
    own = {each.expects for suite in regime.suites.values() for each in suite.expectations if each.meta.rule == rule}
    return own.pop() if len(own) == 1 else None


def offending_rows(run: Run, regime: Regime, problems: Sequence[Problem]) -> list[list[Cell]]:
    """For each problem, the filled cells of its row as it was read; none where that cannot be told."""
    with open_stored(run.directory / DATABASE) as connection:
        return [_row(connection, regime, problem) if problem.line else [] for problem in problems]


def _row(connection: Connection, regime: Regime, problem: Problem) -> list[Cell]:
    query = "SELECT _file, table_name FROM files WHERE file = ? AND coalesce(sheet, '') = ?"
    candidates = [
        (regime.tables[name].columns, row)
        for file, name in connection.execute(query, [problem.file, problem.sheet]).fetchall()
        if name in regime.tables
        for row in rows(connection, f"FROM {identifier(name)} WHERE _file = ? AND _line = ?", [file, problem.line])
    ]
    if len(candidates) > 1:  # Two deliveries may have files of one name, and a wide file has many rows to a line.
        candidates = [each for each in candidates if _holds(each[1].get(problem.column), problem.value)]
    if len(candidates) != 1:
        return []
    columns, row = candidates[0]
    texts = {name: plain(row.get(name)) for name in columns}
    if problem.column in texts and not texts[problem.column]:
        texts[problem.column] = problem.value  # What could not be read is not in the table.
    shown = (name for name in columns if texts[name] or name == problem.column)
    return [Cell(name, columns[name], texts[name], name == problem.column) for name in shown]


def _holds(cell: object, value: str) -> bool:
    return cell is None or value in (plain(cell), str(cell))


def _has(run: Run, language: str) -> bool:
    return (run.directory / _LISTS[language]).exists()


def _read(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def _problem(row: dict[str, str]) -> Problem:
    line = int(row["line"]) if row.get("line", "").isdecimal() else None
    return Problem(row["rule"], row["severity"], line, *(row.get(name, "") for name in _TEXTS))
