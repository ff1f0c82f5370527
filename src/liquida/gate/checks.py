"""A check, its outcome, and the findings that outcomes add up to."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import chain, islice, zip_longest
from string import Formatter
from typing import Any, Literal

from liquida.base.findings import Finding
from liquida.base.language import Text
from liquida.declarations.problems import Problem, common_rules
from liquida.declarations.suites import QUERY, UNEXPECTED_ROWS, Severity

PROBLEMS_KEPT = 10_000
"""For each check. The count is always whole."""
EXAMPLES_SHOWN = 20
_MESSAGES_JOINED = 4
BATCH_COMMENT = "\n/* {batch} */"
PLACE = ("_file", "_line")
"""The columns that say where a row was read."""

Verdict = Literal["passed", "failed", "crashed", "skipped"]
Locate = Callable[[], tuple[int, list[Problem]]]


@dataclass
class Check:
    name: str
    table: str
    rule: str
    severity: Severity
    expects: Text
    locate: Locate = lambda: (0, [])
    """Called on failure: how many offences, and where."""
    expectation: str = ""
    """Its type in Great Expectations. A check of whole files has none, since there is no table to show it."""
    kwargs: dict[str, Any] = field(default_factory=dict)
    where: str = ""
    """A SQL condition that narrows `table` to the rows that the expectation is shown."""
    suite: str = ""
    """The user's file that it comes from."""
    verdict: Verdict = "skipped"
    result: dict[str, Any] = field(default_factory=dict)
    """What Great Expectations observed."""
    cause: str = ""
    """Of a crash."""
    count: int = 0
    problems: list[Problem] = field(default_factory=list)

    @property
    def arguments(self) -> dict[str, Any]:
        """Those worth showing beside its name."""
        return {name: value for name, value in self.kwargs.items() if name not in ("column", QUERY)}


def common_check(rule: str, table: str, name: str, locate: Locate, **more: Any) -> Check:
    declared = common_rules()[rule]
    return Check(name, table, rule, declared.severity, declared.expects, locate, **more)


def listed_check(rule: str, problems: list[Problem]) -> Check:
    """Expects a list of problems that were met outside SQL to be empty."""
    check = common_check(rule, "", rule, lambda: (len(problems), problems[:PROBLEMS_KEPT]))
    check.verdict = "failed" if problems else "passed"
    return check


def no_rows(query: str) -> dict[str, Any]:
    """The fields of a check that expects `query`, which is plain SQL, to give no row."""
    template = re.sub(r"(?<![:\w]):(?=\w)", r"\\:", query).replace("{", "{{").replace("}", "}}")
    return {"expectation": UNEXPECTED_ROWS, "kwargs": {QUERY: as_template(template)}}


def as_template(query: str) -> str:
    """Great Expectations prints to standard output unless a query names its batch, and fails on a closing comment."""
    named = any(name == "batch" for _, name, _, _ in Formatter().parse(query))
    query = query.strip().rstrip("; \n")
    return query + BATCH_COMMENT if not named or "--" in query.rpartition("\n")[2] else query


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
