"""`figures.yaml`: what a regime computes, and what each figure rests on."""

from typing import Literal, Self

from pydantic import model_validator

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
    counted: str = "true"
    """A SQL condition. A row that fails it is settled here, but enters the total through another level."""
    links: dict[str, Link] = {}
    figures: dict[str, Figure]


class Term(Declaration):
    """A company figure that enters `total`."""

    figure: str
    sign: Literal[1, -1] = 1
    items: list[str] = []
    """The figures, as `level.name`, that make it up item by item."""


class Alternative(Declaration):
    """Another way to read the law: either the what-if that gives it, or why none can."""

    text: Text
    set: dict[str, str] = {}
    """Scalars and their values, as typed after `--set`."""
    unpriced: Text | None = None
    years: tuple[int, int] | None = None
    """The first and last year in which the question arises, if not in all."""

    @model_validator(mode="after")
    def _is_priced_or_says_why(self) -> Self:
        if bool(self.set) == bool(self.unpriced):
            raise ValueError("an alternative has either `set` or `unpriced`")
        return self


class Reading(Declaration):
    """A point that the law leaves open. With no alternative, it is a convention that nothing competes with."""

    question: Text
    article: str
    text: Text
    """The answer taken, and why."""
    alternatives: list[Alternative] = []
    """Those with a what-if come first."""
    reconstructed: bool = False
    when: str = "true"
    """A report gives the readings that its figures cite, where this condition holds, as for a notice."""

    def numbered(self, reading_id: str) -> dict[str, Alternative]:
        """The first alternative goes by the reading's id, and the next by `<id>.2` and so on."""
        return {f"{reading_id}.{n}" if n > 1 else reading_id: each for n, each in enumerate(self.alternatives, 1)}


class Figures(Declaration):
    levels: dict[str, Level]
    terms: list[Term]
    readings: dict[str, Reading] = {}

    @property
    def switches(self) -> set[str]:
        """The scalars that some reading's what-if sets."""
        return {name for reading in self.readings.values() for other in reading.alternatives for name in other.set}
