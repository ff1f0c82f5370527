"""`tables.yaml`: a regime's input tables, legal parameter tables and scalars."""

from decimal import Decimal
from typing import Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration

ColumnType = Literal["text", "choice", "boolean", "integer", "hour", "decimal", "money", "date", "datetime", "scalar"]
NUMERIC_TYPES = ("integer", "hour", "decimal", "money")
_SQL_TYPES = {"boolean": "BOOLEAN", "integer": "INTEGER", "hour": "INTEGER", "date": "DATE", "datetime": "TIMESTAMP"}
_WHOLE_DIGITS = {"integer": 9, "hour": 9, "decimal": 12, "money": 15}


class Column(Declaration):
    type: ColumnType = "text"
    about: Text | None = None
    spanish: list[str] = []
    unit: str = ""
    """`fraction` reads 5% as 0.05, and `%` reads it as 5."""
    other_units: list[str] = []
    """Units that a file may state and that are read as they stand, where the unit depends on the row."""
    mistaken_for_fraction: bool = False
    """A percentage that is hardly ever 1 or less: a file with only such values is asked about."""
    required: bool = False
    required_when: str | None = None
    """A SQL condition on the row."""
    read_when: str | None = None
    """A SQL condition on the row; where it is false the cell is passed over, whatever it holds."""
    default: bool | int | Decimal | str | None = None
    values: dict[str, list[str]] = {}
    """Each value and its aliases, the Spanish one first. A choice admits no other; text does."""
    lower_ascii: bool = False
    """A code that must be in lower-case ASCII."""
    folded: bool = False
    """Text that is a listed name rather than a code, read regardless of case and accents."""
    names_company: bool = False
    """Holds a company, as a column named `company` does, so two spellings of one are refused."""
    min: Decimal | None = None
    max: Decimal | None = None
    above: Decimal | None = None
    below: Decimal | None = None
    decimals: int = 6
    refuse_more_decimals: bool = False
    day: str = "date"
    """For an hour: the column that holds its date."""
    ends: bool = False
    """For an hour: it is the last of an interval, so a clock time in its place is the instant after it."""

    def admits(self, text: str) -> bool:
        return not self.lower_ascii or (text.isascii() and text == text.lower())

    @property
    def holds_numbers(self) -> bool:
        return self.type in (*NUMERIC_TYPES, "scalar")

    @property
    def is_month(self) -> bool:
        return self.type == "integer" and (self.min, self.max) == (Decimal(1), Decimal(12))

    @property
    def never_blank(self) -> bool:
        return self.required and not self.required_when and self.default is None

    def in_range(self, value: Decimal) -> bool:
        holds = {">=": value.__ge__, ">": value.__gt__, "<=": value.__le__, "<": value.__lt__}
        return all(holds[operator](limit) for operator, limit in self.bounds)

    @property
    def scale(self) -> int:
        return {"decimal": self.decimals, "money": 2}.get(self.type, 0)

    @property
    def whole_digits(self) -> int:
        return _WHOLE_DIGITS[self.type]

    @property
    def sql_type(self) -> str:
        if self.type in ("decimal", "money"):
            return f"DECIMAL({max(18, self.whole_digits + self.scale)}, {self.scale})"
        return _SQL_TYPES.get(self.type, "VARCHAR")

    @property
    def bounds(self) -> list[tuple[str, Decimal]]:
        """The comparisons that a value must satisfy."""
        limits = ((">=", self.min), (">", self.above), ("<=", self.max), ("<", self.below))
        return [(operator, limit) for operator, limit in limits if limit is not None]


class Reference(Declaration):
    columns: list[str]
    table: str
    to: list[str] = []
    """The columns of `table`, where their names differ."""
    when: str = "true"


class Clock(Declaration):
    """Where a row's time zone is found, for a timestamp that stands for `date` and `hour`."""

    table: str
    key: str
    column: str
    zones: dict[str, str]
    """The values of `column` that are not on Madrid's clock."""


class Dated(Declaration):
    """How a table's rows belong to months, which deliveries of a year add up."""

    by: str
    """The column, a date or a month's number, that gives a row its month."""
    item: list[str] = []
    """With no key: what a row is about. The rows delivered for an item and month replace its earlier ones."""
    start: list[str] = []
    """For events: a delivered row replaces only the one with the same item and start."""
    every_month: bool = False
    """If the table is given, each month of the period has rows."""


class Table(Declaration):
    about: Text
    spanish: list[str] = []
    required: bool = False
    may_be_empty: bool = False
    """A header alone says something. Otherwise it blocks a required table, and as a workbook's sheet is absent."""
    key: list[str] = []
    columns: dict[str, Column]
    references: list[Reference] = []
    clock: Clock | None = None
    dated: Dated | None = None
    independent_rows: bool = False
    """Of a legal table: a key that a user's copy has in no year comes from the shipped one, as a scalar does."""
    years_shipped_later: list[int] = []
    """Of a legal table: years that an earlier release left to the user, so that a copy of its table may lack them."""
    quarter_hours: bool = False
    """Also takes quarter-hours, which are merged into hours."""
    day_ahead_prices: bool = False
    """Also takes OMIE's and ESIOS's own files. Its columns are the date, the hour and the price, in that order."""

    @property
    def hourly(self) -> bool:
        return "hour" in self.key

    def month_sql(self, year: int) -> str:
        """A dated row's month, counted from January of `year` as 1. An earlier year's is 0 or less."""
        by = self.dated.by if self.dated else ""
        if self.columns[by].type == "integer":
            return f'"{by}"'
        return f'(12 * (year("{by}") - {year:d}) + month("{by}"))'

    def identity_sql(self, year: int) -> list[str]:
        """What a row shares with those that it replaces when delivered later. Empty if it replaces none."""
        if self.key or not self.dated:
            return [f'"{column}"' for column in self.key]
        quoted = [f'"{column}"' for column in (*self.dated.item, *self.dated.start)]
        return quoted if self.dated.start else [*quoted, self.month_sql(year)]


class Scalar(Column):
    type: ColumnType = "decimal"
    decimals: int = 12
    required: bool = True


class Tables(Declaration):
    title: Text
    law: Text
    initials: str
    """They open the number of a statement."""
    currency: Literal["EUR", "ESP"]
    years: tuple[int, int]
    issued_figure: str = "total"
    """The company's figure that the ledger accumulates."""
    issued_terms: dict[str, Literal[1, -1]] = {}
    """The company figures that add up to it, with their signs, if it is not the total."""
    paid_level: str
    """The level whose items, such as units, are expected to stay from one issue to the next."""
    negative_due_is_usual: bool = False
    annual_run_looks_ahead: bool = False
    """A scheduled annual run settles the coming year, not the past one."""
    parameters_file_required: bool = False
    scalar_years_shipped_later: list[int] = []
    """As a table's `years_shipped_later`."""
    inputs: dict[str, Table]
    parameters: dict[str, Table] = {}
    scalars: dict[str, Scalar] = {}
