"""`figures.yaml`: what a regime computes, and what each figure rests on."""

from typing import Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration


class Link(Declaration):
    """The way from an item (`i`) to the rows (`s`) of a table, or to the same company's items of another level."""

    table: str | None = None
    level: str | None = None
    through: str | None = None
    """A table (`t`) that `match` needs to get from `i` to `s`."""
    match: str | None = None
    """A SQL condition. With none, every row."""
    lines_only: bool = False
    """The rows may be other companies', so their lines are shown and their values are not."""


class Figure(Declaration):
    label: Text
    formula: Text
    article: str
    operands: list[str]
    """`name` of the same item, `link.name` of a linked row or item, or `scalar.name`."""
    symbol: str = ""
    kind: Literal["money", "number"] = "money"
    unit: str = ""
    optional: bool = False
    """NULL means that the figure does not apply. Otherwise NULL stops the run."""
    working: bool = False
    """An intermediate value: explained and shown, but not written to `figures.csv`."""
    readings: list[str] = []


class Level(Declaration):
    """A table with a row for each company and item, and a column for each figure."""

    label: Text
    table: str
    item: str | None = None
    """The column that names the item. Only the level `company` has none."""
    links: dict[str, Link] = {}
    figures: dict[str, Figure]


class Term(Declaration):
    """A company figure that enters `total`."""

    figure: str
    sign: Literal[1, -1] = 1
    items: list[str] = []
    """The figures, as `level.name`, that make it up item by item."""


class Reading(Declaration):
    text: Text
    reconstructed: bool = False
    when: str = "true"
    """A report gives the readings that its figures cite, where this condition holds, as for a notice."""


class Figures(Declaration):
    levels: dict[str, Level]
    terms: list[Term]
    readings: dict[str, Reading] = {}
