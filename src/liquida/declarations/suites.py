"""`expectations/<regime>/<table>.yaml`: a regime's own rules, as suites in Great Expectations' serialised form."""

from collections.abc import Mapping
from typing import Any, Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration

Severity = Literal["error", "warning"]
UNEXPECTED_ROWS, QUERY = "unexpected_rows_expectation", "unexpected_rows_query"


def columns_of(kwargs: Mapping[str, Any]) -> list[str]:
    """The columns that an expectation is about. Findings send the user to the first."""
    return [
        *(kwargs[key] for key in ("column", "column_A", "column_B") if key in kwargs),
        *kwargs.get("column_list", ()),
    ]


class RuleTag(Declaration):
    """An expectation's `meta`."""

    rule: str
    check: str | None = None
    """Its own name, where several expectations share a rule."""
    description_es: str
    message: Text
    """Its `{placeholders}` are columns of the offending row, or `value`."""
    column: str | None = None
    """The column to cite, where that is not the expectation's first."""
    needs_clean: bool = False
    """The rule judges results, so it is tried only when the inputs have no error."""
    unless: list[str] = []
    """Rules, or `table.column`, whose errors would make this rule's findings a mere echo."""
    doubts_money: bool = False
    """A warning that is repeated as a caution when the run is issued."""


class Expectation(Declaration):
    type: str
    description: str
    severity: Literal["critical", "warning"]
    kwargs: dict[str, Any]
    meta: RuleTag

    @property
    def blocks(self) -> bool:
        return self.severity == "critical"

    @property
    def finding_severity(self) -> Severity:
        return "error" if self.blocks else "warning"

    @property
    def expects(self) -> Text:
        return Text(self.description, self.meta.description_es)


class Suite(Declaration):
    name: str
    notes: str | None = None
    expectations: list[Expectation]
