"""A regime's own rules: a query for offending rows, and a suite that expects none."""

import re
from dataclasses import dataclass
from functools import cache

from liquida.base.database import Row, literal, tables_read
from liquida.base.language import in_words
from liquida.base.text import plain
from liquida.declarations.problems import VALUE_SHOWN, Problem, common_rules
from liquida.declarations.regime import OVERRIDES, Regime
from liquida.declarations.suites import Expectation
from liquida.gate.checks import Check
from liquida.gate.evidence import Evidence


@dataclass(frozen=True)
class Rule:
    table: str
    expectation: Expectation
    query: str

    @property
    def name(self) -> str:
        return str(self.expectation.kwargs["column"])

    @property
    def reads(self) -> frozenset[str]:
        return tables_read(self.query)

    @property
    def unless(self) -> list[str]:
        """A parameter whose value was refused is not missing as well."""
        tag = self.expectation.meta
        return [*tag.unless, *([f"{OVERRIDES}.value"] if tag.rule == "parameter-missing" else [])]

    def untried(self) -> Check:
        tag, arguments = self.expectation.meta, self.expectation.kwargs
        return Check(
            self.name,
            self.table,
            tag.rule,
            tag.severity,
            tag.expects,
            [],
            lambda: (0, []),
            self.expectation.type,
            {name: value for name, value in arguments.items() if name != "column"},
        )

    def gather(self, check: Check, evidence: Evidence) -> None:
        query = self._without_echoes(evidence)
        count = evidence.count(query)
        check.observed, check.locate = [count], lambda: evidence.locate(query, self._describe, count)

    def _without_echoes(self, evidence: Evidence) -> str:
        """Leaves out rows in which a cell that the query reads has been reported already."""
        if "_line" not in evidence.connection.sql(self.query).columns:
            return self.query
        words = ", ".join(map(literal, sorted(set(re.findall(r"\w+", re.sub("--.*", "", self.query))))))
        faulty = f"(FROM faults WHERE blocking AND column_name IN ({words}))"
        return f"FROM (\n{self.query}\n) ANTI JOIN {faulty} USING (_file, _line)"

    def _describe(self, row: Row) -> Problem:
        tag, owners = self.expectation.meta, row.get("company") or ()
        words = {name: plain(value)[:VALUE_SHOWN] for name, value in row.items()}
        return Problem(
            tag.rule,
            tag.message.fill(**{name: in_words(row[name], text) for name, text in words.items()}),
            column=row.get("column_name"),
            value=words.get("value"),
            companies=(owners,) if isinstance(owners, str) else tuple(sorted(owners)),
        )


@cache
def regime_rules(regime: Regime) -> list[Rule]:
    def query(expectation: Expectation) -> str:
        path = regime.sql_folder / "checks" / f"{expectation.kwargs['column']}.sql"
        return path.read_text(encoding="utf-8").strip().removesuffix(";")

    return [Rule(table, each, query(each)) for table, suite in regime.suites.items() for each in suite.expectations]


def rules_doubting_money(regime: Regime) -> set[str]:
    own = {rule.expectation.meta.rule for rule in regime_rules(regime) if rule.expectation.meta.doubts_money}
    return own | {rule for rule, declared in common_rules().items() if declared.doubts_money}
