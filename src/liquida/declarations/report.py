"""`report.yaml`: what a company's report says, tabulates and draws."""

from typing import Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration


class Notice(Declaration):
    text: Text
    when: str = "true"
    """A SQL condition on the company's row, `run`, `given` and `scalars`."""


class ReportColumn(Declaration):
    """A column that is no figure of the section's level."""

    label: Text
    kind: Literal["text", "money", "number", "date", "month"] = "text"
    unit: str = ""
    values: dict[str, Text] = {}
    """Wording for listed values."""


class Section(Declaration):
    """A table of the company's rows. It is left out where there are none."""

    title: Text
    note: Text | None = None
    level: str | None = None
    table: str | None = None
    """Instead of a level: any step's table with a column `company`."""
    columns: list[str]
    """The first names the row. Each is a figure of the level, or one of the report's `columns`."""
    where: str = "true"
    layout: Literal["rows", "sheet"] = "rows"
    """`sheet` turns the table round: a row for each figure, with its article, and a column for each item."""
    totals: bool = True
    """Adds up the money columns."""
    largest_by: str | None = None
    """Where the PDF has no room for every row, it keeps those with the most in this column."""
    empty: Text | None = None
    """What to say instead of leaving the section out."""


class Chart(Declaration):
    """`bars` stacks the `values` columns for each `label`. `heatmap` sets one value by `label` and `across`."""

    title: Text
    note: Text | None = None
    kind: Literal["bars", "heatmap", "terms"]
    level: str | None = None
    table: str | None = None
    label: str = ""
    across: str = ""
    values: list[str] = []
    where: str = "true"


class Report(Declaration):
    overview: list[str] = []
    """Company figures that `index.html` adds up across companies, besides the total and the issued one."""
    notices: list[Notice] = []
    citations: dict[str, str] = {}
    """The Spanish for each English remark in the sources of the regime's legal tables."""
    columns: dict[str, ReportColumn] = {}
    charts: list[Chart] = []
    sections: list[Section]
