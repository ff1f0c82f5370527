"""The gate's warnings that concern a company. Nothing of another company's comes in."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from liquida.declarations.problems import Problem
from liquida.gate.checks import Check, failures_by_rule
from liquida.gate.verdict import Verdict
from liquida.reports.cover import OVERRIDDEN
from liquida.reports.privacy import SeenFiles
from liquida.reports.style import Style


@dataclass(frozen=True)
class Caution:
    rule: str
    place: str
    message: str
    expects: str


class _Failure:
    """One rule's problems, by whom they concern. One about a line whose company is not known is only named."""

    def __init__(self, checks: list[Check]) -> None:
        self.rule, self.expects = checks[0].rule, checks[0].expects
        self.general: list[Problem] = []
        self.own: defaultdict[str, list[Problem]] = defaultdict(list)
        self.withheld: Check | None = None
        for check in checks:
            for found in check.problems:
                for company in found.companies:
                    self.own[company].append(found)
                if not found.companies and (self.rule == OVERRIDDEN or not (found.line or found.file)):
                    self.general.append(found)
                elif not found.companies:
                    self.withheld = check
            if check.count > len(check.problems):
                self.withheld = check


class Cautions:
    def __init__(self, verdict: Verdict, style: Style) -> None:
        self.style, self._failures = style, [_Failure(checks) for checks in failures_by_rule(verdict.checks)]

    def of(self, company: str, files: SeenFiles) -> Iterator[Caution]:
        style = self.style
        for failure in self._failures:
            expects = failure.expects.to(style.language)
            for found in failure.general + failure.own[company]:
                place, message = style.place(found.file, found.sheet, found.line), found.message.to(style.language)
                yield Caution(failure.rule, files.masked(place), files.masked(message), expects)
            if failure.withheld:
                message = style.say("not_met", expects=failure.withheld.expects.to(style.language))
                yield Caution(failure.rule, "", message, expects)
