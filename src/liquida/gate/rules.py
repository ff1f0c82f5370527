"""A regime's own rules: the expectations of its suites."""

import re
from dataclasses import dataclass
from functools import cache, cached_property, partial
from string import Formatter

from liquida.base.database import Row, identifier, literal, tables_read
from liquida.declarations.problems import Problem, common_rules, worded
from liquida.declarations.regime import OVERRIDES, Regime
from liquida.declarations.suites import QUERY, Expectation, columns_of
from liquida.gate.checks import Check, as_template
from liquida.gate.evidence import Evidence
from liquida.gate.judge import Crash, crashes, unexpected_rows_query


@dataclass(frozen=True)
class Rule:
    table: str
    expectation: Expectation

    @property
    def name(self) -> str:
        return self.expectation.meta.check or self.expectation.meta.rule

    @cached_property
    def query(self) -> str:
        """Its own query; or, for an expectation on columns, the rows that it judges."""
        template = self.expectation.kwargs.get(QUERY)
        return str(template.format(batch=self.table)).strip() if template else self._citing(f"FROM {self.table}")

    @property
    def reads(self) -> frozenset[str]:
        return tables_read(self.query)

    @property
    def unless(self) -> list[str]:
        """A parameter whose value was refused is not missing as well."""
        tag = self.expectation.meta
        return [*tag.unless, *([f"{OVERRIDES}.value"] if tag.rule == "parameter-missing" else [])]

    def check(self, evidence: Evidence) -> Check:
        declared = self.expectation
        kwargs = {name: as_template(value) if name == QUERY else value for name, value in declared.kwargs.items()}

        def locate() -> tuple[int, list[Problem]]:
            query = (
                self.query if QUERY in kwargs else self._citing(str(unexpected_rows_query(evidence.connection, check)))
            )
            return evidence.locate(evidence.without_echoes(query, self._words()), partial(self._describe, evidence))

        rule, severity = declared.meta.rule, declared.finding_severity
        check = Check(self.name, self.table, rule, severity, declared.expects, locate, declared.type, kwargs)
        return check

    def _citing(self, rows: str) -> str:
        column = self.expectation.meta.column or columns_of(self.expectation.kwargs)[0]
        return f"SELECT *, {literal(column)} AS column_name, {identifier(column)} AS value FROM (\n{rows}\n)"

    def _words(self) -> list[str]:
        """Among them, every column that the rule reads or quotes."""
        if QUERY in self.expectation.kwargs:
            return _words_in(self.query)
        quoted = [name for _, name, _, _ in Formatter().parse(self.expectation.meta.message.en) if name]
        return [*_words_in(str(list(self.expectation.kwargs.values()))), *quoted]

    def _describe(self, evidence: Evidence, row: Row) -> Problem:
        tag, table = self.expectation.meta, evidence.tables.get(self.table)
        columns, cited = table.columns if table else {}, {"value": row.get("column_name") or ""}
        words = {name: worded(value, columns.get(cited.get(name, name))) for name, value in row.items()}
        return Problem(
            tag.rule,
            tag.message.fill(**words),
            column=row.get("column_name"),
            value=words["value"].en if "value" in words else None,
            companies=companies_of(row),
        )


def _words_in(query: str) -> list[str]:
    return re.findall(r"\w+", re.sub("--.*", "", query))


def companies_of(row: Row) -> tuple[str, ...]:
    """Whose reports may quote a warning about this row."""
    owners = row.get("company") or ()
    return tuple(sorted(map(str, owners))) if isinstance(owners, list | tuple) else (str(owners),)


def locate_unless_echo(check: Check, evidence: Evidence) -> None:
    """Finds the lines of a failed check. If they have all been reported already, the run is blocked without it."""
    if check.verdict != "failed":
        return
    try:
        with crashes():
            count, check.problems = check.locate()
    except Crash as crash:
        check.verdict, check.cause = "crashed", str(crash)
        return
    if not count and evidence.count("FROM faults WHERE blocking LIMIT 1"):
        check.verdict = "skipped"
    else:
        check.count = max(count, 1)


@cache
def regime_rules(regime: Regime) -> list[Rule]:
    return [Rule(table, each) for table, suite in regime.suites.items() for each in suite.expectations]


def rules_doubting_money(regime: Regime) -> set[str]:
    own = {rule.expectation.meta.rule for rule in regime_rules(regime) if rule.expectation.meta.doubts_money}
    return own | {rule for rule, declared in common_rules().items() if declared.doubts_money}
