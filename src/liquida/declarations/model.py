"""`model.yaml`: a regime's law as spreadsheet formulas, and which rows of its tables are a company's own."""

from functools import cache
from typing import Literal, NamedTuple

from liquida.base.catalogues import load_yaml
from liquida.base.language import Text
from liquida.declarations.base import Declaration
from liquida.declarations.regime import Regime


class Label(NamedTuple):
    en: str
    es: str
    article: str = ""
    kind: Literal["number", "money", "date"] = "number"


class Link(Declaration):
    """The way from a row to those of `sheet` that belong to it. They must follow each other there."""

    sheet: str
    by: dict[str, str]
    """Each column of `sheet`, and this row's column that it must equal. Neither need be shown."""


class Sheet(Declaration):
    """Values from the run, then formulas. A sheet with no rows is left out."""

    rows: str
    """A SQL query on the run, in which `$company` is the company."""
    title: Text | None = None
    """By default, the label of `level`."""
    level: str | None = None
    """Labels the columns that are its figures. Its item comes first among the `keys`."""
    table: str | None = None
    """An input or legal table, which labels the columns that are its own."""
    single: bool = False
    """One row at most, shown downwards. Each of its columns is a defined name."""
    whole_items: bool = False
    """Its figures are the whole item's, which the run may keep under another holder."""
    only_with: str | None = None
    """A step's table that runs of earlier releases lack. Without it the sheet has no rows."""
    named: list[str] = []
    """Each row's `name` is a defined name, for the first of these columns that has a value."""
    links: dict[str, Link] = {}
    keys: list[str] = []
    """Columns that say what a row is. No change to them is followed."""
    holders: list[str] = []
    """The keys that may name another company, which gets a placeholder."""
    inputs: list[str] = []
    given: list[str] = []
    """Values that the run worked out from hourly data, or from other companies' data."""
    given_rests_on: list[str] = []
    """The scalars behind those values. The model cannot follow a change to them."""
    formulas: dict[str, str] = {}
    checked: list[str] = []
    """The figures beside which the settled value is set. On a single sheet, all are."""
    labels: dict[str, Label] = {}


class Extract(Declaration):
    """A company's part of a table."""

    own: str
    """A SQL condition on the row, in which `$company` is the company."""
    holders: list[str] = []
    """The columns that name companies."""
    filler: str | None = None
    """A query for a row that counts for nothing, where the table needs one and the company has none."""


class Pack(Declaration):
    tables: dict[str, Extract]
    """Every input table, and each legal table that has rows about companies."""
    own_names: str | None = None
    """A query for the names that are the company's too, such as those of a group's members."""
    settles_alone: bool = True
    """Its own rows give its own total."""


class Model(Declaration):
    given: list[Text] = []
    """What the model takes as given, in words."""
    legal_defaults: str | None = None
    """A query for `name`, `value` and `source` of the scalars that stand in for a value of a legal table."""
    outside_total: list[str] = []
    """The scalars that change no total."""
    common: dict[str, str] = {}
    """Queries that every other one may read as a table."""
    sheets: dict[str, Sheet]
    pack: Pack


@cache
def load_model(regime: Regime) -> Model:
    return Model(**load_yaml(regime.folder / "model.yaml"))
