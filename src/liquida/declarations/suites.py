"""`expectations/<regime>/<table>.yaml`: the gate rules that only one regime has."""

from typing import Any, Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration

Severity = Literal["error", "warning"]


class RuleTag(Declaration):
    rule: str
    severity: Severity
    expects: Text
    message: Text
    """Its `{placeholders}` are columns of the rule's query."""
    doubts_money: bool = False
    """The warning is a caution when the run is issued."""
    needs_clean: bool = False
    """The rule judges results, so it is tried only when the inputs have no error."""
    unless: list[str] = []
    """Rules, or `table.column`, whose errors would make this rule's findings a mere echo."""


class Expectation(Declaration):
    """`kwargs.column` names a query in `sql/<regime>/checks/`. That column holds its number of offending rows."""

    type: str
    kwargs: dict[str, Any]
    meta: RuleTag


class Suite(Declaration):
    name: str
    expectations: list[Expectation]
