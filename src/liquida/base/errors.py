"""The errors that a user can cause or mend. The command line prints them without a traceback."""

from collections.abc import Sequence
from typing import Any

from liquida.base.findings import Finding
from liquida.base.language import Text


class LiquidaError(Exception):
    """The work was refused or failed. It reads in English; `text` has both languages."""

    exit_code = 1

    def __init__(self, message: str | Text = "", *more: object) -> None:
        self.text = message if isinstance(message, Text) else Text(str(message), str(message))
        super().__init__(self.text.en, *more)


class UsageError(LiquidaError, ValueError):
    """An argument is wrong."""

    exit_code = 2


class InputsNotReady(LiquidaError):
    """The inputs have not arrived, or are still being written. Trying again later may succeed."""


class PassingFailure(LiquidaError):
    """Something of ours failed, such as memory or an import. It says nothing of the data, so nothing is stored."""


class LedgerMoved(LiquidaError):
    """What would be issued is no longer what was shown."""


class IssueHeld(LiquidaError):
    """The run was not issued. `holds` and `cautions` are lists of `{rule, message}`."""

    def __init__(
        self, message: Text, holds: Sequence[dict[str, str]], cautions: Sequence[dict[str, str]], run_id: str
    ) -> None:
        super().__init__(message)
        self.holds, self.cautions, self.run_id = list(holds), list(cautions), run_id

    def __reduce__(self) -> tuple[Any, ...]:
        return IssueHeld, (self.text, self.holds, self.cautions, self.run_id)


class GateBlocked(LiquidaError):
    """The gate found errors in the inputs, so nothing was settled."""

    exit_code = 3

    def __init__(self, findings: Sequence[Finding], run_id: str | None = None) -> None:
        self.findings = list(findings)
        self.run_id = run_id
        blocking = [finding for finding in findings if finding.severity == "error"] or findings
        super().__init__("Blocked by the gate: " + "; ".join(f"{f.rule}: {f.message}" for f in blocking))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.findings, self.run_id)
