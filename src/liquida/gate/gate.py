"""Runs the checks in an order that lets one pass report every fault, and each fault once."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from liquida.declarations.problems import Problem, problem
from liquida.declarations.regime import LAW, OVERRIDES, Regime
from liquida.engine.steps import StepFailed, Steps
from liquida.gate.cells import cell_checks
from liquida.gate.checks import Check, listed_check
from liquida.gate.coverage import coverage_checks
from liquida.gate.evidence import Evidence
from liquida.gate.judge import judge
from liquida.gate.likeness import likenesses
from liquida.gate.rows import hour_checks, key_check, reference_check
from liquida.gate.rules import Rule, locate_unless_echo, regime_rules
from liquida.gate.sandbox import run_tables
from liquida.gate.suite_files import read_suite
from liquida.gate.suites import run_suites
from liquida.gate.verdict import Verdict
from liquida.reading.grid import Source
from liquida.reading.reader import Reader

_ALWAYS_SHOWN = (
    "year-unsupported", "file-unreadable", "limit-exceeded", "table-missing", "column-missing", "parameter-unknown",
    "parameter-missing", "parameter-overridden", "file-unrecognised", "column-unrecognised",
)  # fmt: skip


class Gate:
    def __init__(self, regime: Regime, reader: Reader, steps: Steps, unusable: set[str], *, strict: bool) -> None:
        self.regime, self.steps, self.strict = regime, steps, strict
        self.evidence = Evidence(regime.tables, reader)
        self.checks: list[Check] = []
        self.unusable = unusable
        """Tables that could not be read whole. No rule that needs one is tried."""
        self._waiting = list(regime_rules(self.regime))

    @property
    def has_errors(self) -> bool:
        return Verdict(tuple(self.checks), self.strict).has_errors

    def check_cells(self, users_tables: Sequence[str]) -> None:
        """Shipped parameter tables are gated by the test suite, and here only for what the reader found."""
        checks = [
            c for name in self.regime.tables for c in cell_checks(self.evidence, name, thorough=name in users_tables)
        ]
        self._decide([*checks, *(check for name in users_tables for check in hour_checks(self.evidence, name))])

    def check_rows(self, users_tables: Sequence[str], problems: Sequence[Problem]) -> None:
        """Keys and references, and the `problems` that were met with whole files and with parameters."""
        problems = [*problems, *likenesses(self.evidence, list(users_tables))]
        rules = dict.fromkeys([*_ALWAYS_SHOWN, *(found.rule for found in problems)])
        checks = [listed_check(rule, [found for found in problems if found.rule == rule]) for rule in rules]
        for name in users_tables:
            table = self.regime.tables[name]
            if table.key:
                checks.append(key_check(self.evidence, name))
            usable = [each for each in table.references if not self._rests_on_unusable([each.table])]
            checks += [reference_check(self.evidence, name, reference) for reference in usable]
        self._decide([*checks, *coverage_checks(self.evidence, self.unusable)])

    def check_suites(self, files: Sequence[Source], scratch: Path) -> None:
        """The user's own suites. They run on a copy of the tables, from which nothing else can be reached."""
        files = [file for file in files if Path(file.name).stem.lower() != "readme"] or files
        suites = [read_suite(file.name, file.path, self.regime.inputs) for file in files]
        usable = [name for name in run_tables(self.regime) if not self._rests_on_unusable([name])]
        checks, invalid = run_suites(suites, self.regime, usable, self.evidence, scratch)
        self.checks += checks
        self._decide([listed_check("suite-invalid", invalid)])

    def pass_over_warnings(self) -> None:
        """For work that asks only whether the regime's rules block."""
        self._waiting = [rule for rule in self._waiting if rule.expectation.blocks]

    def rules_on_inputs(self) -> list[Rule]:
        return [rule for rule in self._waiting if not rule.expectation.meta.needs_clean]

    def rules_on_results(self) -> list[Rule]:
        """Those that are due now: an error as soon as its steps are built, and the warnings together at the end."""
        ready = [rule for rule in self._waiting if set(self.steps.behind(rule.query)) <= self.steps.built]
        finished = len(self.steps.built) == len(self.steps.all)
        return [rule for rule in ready if finished or rule.expectation.blocks]

    def steps_behind(self, rules: Sequence[Rule]) -> list[str]:
        """The steps, in order, that must be built for those of `rules` that can be tried."""
        triable = [rule for rule in rules if not self._rests_on_unusable(self.steps.sources(rule.query))]
        needed = {step for rule in triable for step in self.steps.behind(rule.query)}
        return [name for name in self.steps.all if name in needed]

    def refuse(self, found: Problem) -> None:
        self._decide([listed_check(found.rule, [found])])

    def close(self) -> Verdict:
        return Verdict((*self.checks, *(rule.check(self.evidence) for rule in self._waiting)), self.strict)

    def apply(self, rules: Sequence[Rule], failed_steps: Mapping[str, StepFailed]) -> None:
        self._waiting = [rule for rule in self._waiting if rule not in rules]
        checks = {rule.name: rule.check(self.evidence) for rule in rules}
        tried, failures = list[Check](), list[Problem]()
        for rule in rules:
            if self._rests_on_unusable(self.steps.sources(rule.query)):
                continue
            if failed := [failed_steps[step] for step in self.steps.behind(rule.query) if step in failed_steps]:
                failures.append(failed[0].problem or problem("crashed", check=rule.name, cause=failed[0]))
            else:
                tried.append(checks[rule.name])
        self.checks += checks.values()
        judge(self.evidence.connection, tried)
        for check in tried:
            locate_unless_echo(check, self.evidence)
            if check.verdict == "crashed":
                check.verdict = "skipped"
                failures.append(_crashed(check))
        echoes = [rule for rule in rules if checks[rule.name].verdict == "failed" and self._any_failed(rule.unless)]
        for rule in echoes:
            checks[rule.name].verdict = "skipped"
        if failures and not self.has_errors:  # With errors, bad data explains a failure, and blocks already.
            self.refuse(failures[0])

    def _decide(self, checks: list[Check]) -> None:
        self.checks += checks
        judge(self.evidence.connection, [check for check in checks if check.expectation])
        for check in checks:
            if check.verdict == "failed":
                count, check.problems = check.locate()
                check.count = max(count, 1)
        if crashes := [_crashed(check) for check in checks if check.verdict == "crashed"]:
            self._decide([listed_check("expectation-crashed", crashes)])

    def _rests_on_unusable(self, tables: Iterable[str]) -> bool:
        needed = {self.regime.stored_as(table) for table in tables}
        if needed & {"scalars", "scalar_values"}:
            needed |= {OVERRIDES, f"{LAW}scalars_all"}
        return bool(needed & self.unusable)

    def _any_failed(self, causes: Sequence[str]) -> bool:
        failed = {check.rule for check in self.checks if check.verdict == "failed"}
        cells = "SELECT DISTINCT table_name || '.' || column_name FROM faults WHERE blocking"
        return bool(causes) and not failed.union(*self.evidence.connection.execute(cells).fetchall()).isdisjoint(causes)


def _crashed(check: Check) -> Problem:
    return problem("crashed", check=check.name, cause=check.cause)
