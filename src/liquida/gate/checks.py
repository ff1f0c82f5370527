"""A check, its outcome, and the findings that outcomes add up to."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import chain, islice, zip_longest
from typing import Any, Literal

from liquida.base.findings import Finding
from liquida.base.language import Text
from liquida.declarations.problems import Problem, common_rules
from liquida.declarations.suites import Severity

PROBLEMS_KEPT = 10_000
"""For each check. The count is always whole."""
EXAMPLES_SHOWN = 20
_MESSAGES_JOINED = 4

Verdict = Literal["passed", "failed", "crashed", "skipped"]


@dataclass
class Check:
    name: str
    table: str
    rule: str
    severity: Severity
    expects: Text
    observed: list[Any]
    """What Great Expectations is shown: extremes, distinct values, or a number of offending rows."""
    locate: Callable[[], tuple[int, list[Problem]]]
    """Called on failure: how many offences, and where."""
    expectation: str = "expect_column_max_to_be_between"
    arguments: dict[str, Any] = field(default_factory=lambda: {"max_value": 0})
    verdict: Verdict = "skipped"
    count: int = 0
    problems: list[Problem] = field(default_factory=list)


def common_check(
    rule: str, table: str, name: str, observed: list[Any], locate: Callable[[], tuple[int, list[Problem]]], **more: Any
) -> Check:
    declared = common_rules()[rule]
    return Check(name, table, rule, declared.severity, declared.expects, observed, locate, **more)


def listed_check(rule: str, problems: list[Problem]) -> Check:
    """Expects a list of problems that were met outside SQL to be empty."""
    return common_check(rule, "", rule, [len(problems)], lambda: (len(problems), problems[:PROBLEMS_KEPT]))


def failures_by_rule(checks: Iterable[Check]) -> list[list[Check]]:
    """The failed checks of each rule, errors first."""
    grouped: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        if check.verdict == "failed":
            grouped.setdefault((check.severity, check.rule), []).append(check)
    return [grouped[key] for key in sorted(grouped)]


def interleaved(checks: list[Check], most: int) -> list[Problem]:
    """Problems of every check in turn, so that one long list hides no other."""
    in_turn = chain.from_iterable(zip_longest(*(check.problems for check in checks)))
    chosen = islice(filter(None, in_turn), max(most, len(checks)))
    return sorted(chosen, key=lambda found: (found.file or "", found.sheet or "", found.line or 0))


def as_finding(checks: list[Check], language: str = "en") -> Finding:
    examples = interleaved(checks, EXAMPLES_SHOWN)
    leading = [p for check in checks for p in check.problems[: 1 if check.table else _MESSAGES_JOINED]]
    messages = list(dict.fromkeys(found.message.to(language) for found in leading)) or [checks[0].expects.to(language)]
    return Finding(
        rule=checks[0].rule,
        severity=checks[0].severity,
        count=sum(check.count for check in checks),
        message="; ".join(messages[:_MESSAGES_JOINED]),
        examples=[found.as_example(language) for found in examples],
    )
