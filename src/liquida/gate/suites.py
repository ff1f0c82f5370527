"""Runs users' own suites, and finds the lines that fail them."""

import json
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from liquida.base.database import Row, identifier
from liquida.base.errors import PassingFailure
from liquida.base.language import Text, in_words
from liquida.base.text import plain
from liquida.declarations.problems import VALUE_SHOWN, Problem, problem
from liquida.declarations.regime import Regime
from liquida.declarations.suites import QUERY, columns_of
from liquida.gate.checks import PLACE, Check
from liquida.gate.evidence import Evidence
from liquida.gate.judge import Crash, crashes, judge, unexpected_rows_query
from liquida.gate.rules import companies_of, locate_unless_echo
from liquida.gate.sandbox import Sandbox, run_tables, sandbox_of
from liquida.gate.suite_files import Entry, UsersSuite

_VALUES_QUOTED = 6
_ONE_CELL = Text("{column} is {value}", "{column} vale {value}")
_OBSERVED = Text("observed {value}", "se observó {value}")
_EXPECTED = Text("{found}; expected: {expects}", "{found}; se esperaba: {expects}")
_BLANK = Text("empty", "vacío")


def run_suites(
    suites: Sequence[UsersSuite], regime: Regime, usable: Collection[str], evidence: Evidence, scratch: Path
) -> tuple[list[Check], list[Problem]]:
    """The checks, and what is wrong with the suites themselves. One that names a table not in `usable` is not tried."""
    tables = run_tables(regime)
    trials = [_Trial(suite, entry) for suite in suites for entry in suite.entries]
    needs = [trial.words & set(tables) for trial in trials]
    checks, invalid = [], [found for suite in suites for found in suite.problems]
    with sandbox_of(evidence.connection, sorted(set().union(*needs)), scratch) as sandbox:
        copied, out_of_time = replace(evidence, sandbox=sandbox.connection), False
        for trial, needed in zip(trials, needs, strict=True):
            checks.append(check := trial.check(copied, sandbox))
            if needed <= set(usable) and not out_of_time and (fault := trial.run(check, copied, sandbox)):
                invalid.append(fault.at(file=trial.suite.file, line=trial.entry.line))
                out_of_time = sandbox.ran_out  # The run is blocked, and a hundred such queries would take an hour.
    return checks, invalid


@dataclass(frozen=True)
class _Trial:
    suite: UsersSuite
    entry: Entry

    @property
    def words(self) -> set[str]:
        """Among them, every table and column that it reads."""
        texts = [value if isinstance(value, str) else json.dumps(value) for value in self.entry.kwargs.values()]
        return {self.suite.table, *(word for text in texts for word in re.findall(r"\w+", text.lower()))}

    def check(self, evidence: Evidence, sandbox: Sandbox) -> Check:
        entry, table = self.entry, self.suite.table
        name = ".".join([table, *columns_of(entry.kwargs)[:1]])
        arguments = [f"{key}={_shown(value)}" for key, value in entry.kwargs.items() if key not in ("column", QUERY)]
        spelt_out = f"{entry.type}({', '.join(arguments)})" if arguments else entry.type
        expects = entry.description or Text(spelt_out, spelt_out)
        check = Check(name, table, entry.rule, entry.severity, expects, expectation=entry.type, kwargs=entry.kwargs)
        check.suite, check.locate = self.suite.file, lambda: self._locate(check, evidence, sandbox)
        return check

    def run(self, check: Check, evidence: Evidence, sandbox: Sandbox) -> Problem | None:
        """Returns what is wrong with the expectation, if anything is."""
        with sandbox.time_limit(self.entry.seconds):
            try:
                with crashes():
                    if QUERY in check.kwargs:  # By itself too, since it could close the brackets that it is put in.
                        sandbox.vet(str(unexpected_rows_query(sandbox.connection, check)))
                judge(sandbox.connection, [check], sandbox.vet)
                locate_unless_echo(check, evidence)
            except Crash as crash:
                check.verdict, check.cause = "crashed", str(crash)
            except PassingFailure as failure:
                if not sandbox.ran_out:
                    place = f"{self.suite.file}, {self.entry.rule}: "
                    raise PassingFailure(Text(*(place + words for words in failure.text))) from failure
                check.verdict = "crashed"
        if check.verdict != "crashed":
            return None
        fault = sandbox.refusal.problem if sandbox.refusal else self._crash(check.cause)
        check.cause = fault.message.en
        return fault

    def _crash(self, cause: str) -> Problem:
        if "No provider found" in cause:
            return problem("suite-unsupported", value=self.entry.type)
        return problem("suite-crashed", number=self.entry.number, value=self.entry.type, cause=cause)

    def _locate(self, check: Check, evidence: Evidence, sandbox: Sandbox) -> tuple[int, list[Problem]]:
        query = unexpected_rows_query(sandbox.connection, check, sandbox.vet)
        if query is None:
            observed = _observed(check)
            about: dict[str, Any] = {"value": observed, "column": next(iter(columns_of(check.kwargs)), None)}
            found = Problem(check.rule, self._message(check, _OBSERVED.fill(value=observed), about), **about)
            return 1, [self._in_some_file(found, evidence)]
        sandbox.vet(query)
        query = evidence.without_echoes(self._with_places(query, evidence), self.words)
        count, problems = evidence.locate(query, lambda row: self._describe(check, row, evidence))
        return count, [found if found.file else self._in_some_file(found, evidence) for found in problems]

    def _with_places(self, query: str, evidence: Evidence) -> str:
        """Rows that come without `_file` and `_line` get those of the one row of the table that has their values."""
        columns = evidence.columns(query)
        if set(PLACE) <= set(columns):
            return query
        own = [identifier(name) for name in columns if name not in PLACE]
        shared = [identifier(name) for name in columns if name in (*evidence.tables[self.suite.table].columns, "_line")]
        if not shared:
            return f"SELECT {', '.join(own) or 'NULL AS value'} FROM (\n{query}\n)"
        values = "[" + ", ".join(f"t.{name}::VARCHAR" for name in shared) + "]"
        places = f"""SELECT {values} AS _values, min(_file) AS _file, min(_line) AS _line
                     FROM {self.suite.table} AS t GROUP BY 1 HAVING count(*) = 1"""
        selected = ", ".join([*(f"t.{name}" for name in own), "places._file", "places._line"])
        return f"SELECT {selected} FROM (\n{query}\n) AS t LEFT JOIN ({places}) AS places ON _values = {values}"

    def _describe(self, check: Check, row: Row, evidence: Evidence) -> Problem:
        table = evidence.tables[self.suite.table]
        cells = {name: value for name, value in row.items() if not name.startswith(PLACE)}
        column: str | None
        if about := columns_of(check.kwargs):
            column, value = about[0], row[about[0]]
        else:  # A query's row is shown by its key, and by the columns that the query names.
            named = self.words | set(table.key)
            about = [name for name in cells if name in named and name != "column_name"] or list(cells)
            column, value = row.get("column_name"), row.get("value")
        found = [_ONE_CELL.fill(column=name, value=_quoted(row[name])) for name in about[:_VALUES_QUOTED]]
        joined = Text(", ".join(each.en for each in found), ", ".join(each.es for each in found))
        return Problem(
            check.rule,
            self._message(check, joined, {**cells, "column": column, "value": value}),
            column=None if column is None else plain(column),
            value=None if column is None and value is None else plain(value)[:VALUE_SHOWN],
            companies=companies_of(row),
        )

    def _message(self, check: Check, found: Text, row: Row) -> Text:
        if self.entry.message is None:
            return _EXPECTED.fill(found=found, expects=check.expects)

        def fill(language: str, template: str) -> str:  # Not `format`, which would follow attributes.
            return re.sub(r"{(\w+)}", lambda m: _quoted(row[m[1]]).to(language) if m[1] in row else m[0], template)

        return Text(fill("en", self.entry.message.en), fill("es", self.entry.message.es))

    def _in_some_file(self, found: Problem, evidence: Evidence) -> Problem:
        """With no file, a warning would be quoted in every company's report."""
        files = evidence.reader.tables[self.suite.table].files
        if len(files) == 1:
            return evidence.placed(found, files[0].id, None)
        return found.at(file=self.suite.file, line=self.entry.line)


def _quoted(value: Any) -> Text:
    return _BLANK if value is None else in_words(value, plain(value)[:VALUE_SHOWN])


def _observed(check: Check) -> str:
    """Nothing that depends on the order in which the database met the rows."""
    observed, result = check.result.get("observed_value"), check.result
    if isinstance(observed, list) and "ordered" not in check.expectation:
        return _shown(set(observed))
    if observed is not None:
        return _shown(observed)
    parts = {}
    for part in ("unexpected", "missing"):
        if count := result.get(f"{part}_count"):
            sample = set(result.get(f"partial_{part}_list") or ())
            parts[part] = sample if len(sample) == count else count
    return _shown(parts or None)


def _shown(value: Any) -> str:
    """The same on every run: a sum of doubles varies in its last digits."""
    if isinstance(value, float):
        return plain(Decimal(f"{value:.12g}"))
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_shown(each)}" for key, each in value.items())[:VALUE_SHOWN] + "}"
    if isinstance(value, list | tuple | set):
        shown = sorted(map(_shown, value)) if isinstance(value, set) else map(_shown, value)
        return f"[{', '.join(shown)[:VALUE_SHOWN]}]"
    return "null" if value is None else plain(value)[:VALUE_SHOWN]
