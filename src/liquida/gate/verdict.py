"""What the gate concluded."""

from dataclasses import dataclass

from liquida.base.findings import Finding
from liquida.gate.checks import Check, as_finding, failures_by_rule


@dataclass(frozen=True)
class Verdict:
    checks: tuple[Check, ...]
    strict: bool

    @property
    def has_errors(self) -> bool:
        return any(check.verdict in ("failed", "crashed") and check.severity == "error" for check in self.checks)

    @property
    def blocks(self) -> bool:
        return self.has_errors or (self.strict and any(check.verdict == "failed" for check in self.checks))

    @property
    def findings(self) -> list[Finding]:
        return self.findings_in("en")

    def findings_in(self, language: str) -> list[Finding]:
        return [as_finding(checks, language) for checks in failures_by_rule(self.checks)]
