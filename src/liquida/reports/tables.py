"""A company's rows of a level or a step, ready to be shown."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby
from operator import itemgetter
from typing import Any

from liquida.base.database import Connection, identifier
from liquida.base.language import MAY_BE_A_YEAR
from liquida.declarations.regime import Regime
from liquida.engine.figures import item_of
from liquida.engine.tracing import cell_text, column_types, figure_text
from liquida.reports.style import Style

Cells = tuple[str | None, ...]
MOST_HELD = 2_000
"""A longer table stays in the database, and is read a batch at a time."""
FIRST_ROWS, BATCH_ROWS = 500, 20_000


@dataclass
class Heading:
    name: str
    label: str
    kind: str
    unit: str = ""
    article: str = ""
    formula: str = ""
    """Only a figure has one."""
    decimals: int = 2
    values: dict[str, str] = field(default_factory=dict)

    @property
    def numeric(self) -> bool:
        return self.kind in ("money", "number")

    @property
    def title(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    def is_year(self, value: object) -> bool:
        """Or a count that looks like one, and reads as well with no thousands mark."""
        return self.kind == "number" and not (self.unit or self.decimals) and bool(MAY_BE_A_YEAR.fullmatch(str(value)))

    def show(self, value: str | None, style: Style) -> str:
        if value is None or value in self.values:
            return self.values.get(value or "", "")
        if self.is_year(value):
            return value
        if self.numeric:
            return style.number(value, self.decimals)
        return style.date(value) if self.kind == "date" else value


@dataclass(frozen=True)
class Stored:
    """Where the rows of a long table are."""

    connection: Connection
    company: str
    select: str
    order: str

    def read(self, first_by: str = "", limit: int | None = None) -> Iterator[list[Cells]]:
        order = ", ".join(filter(None, [first_by, self.order]))
        query = f"{self.select} AND company = ? ORDER BY {order}" + (f" LIMIT {limit:d}" if limit else "")
        result = self.connection.execute(query, [self.company])
        while batch := result.fetchmany(BATCH_ROWS):
            yield batch


@dataclass
class Rows:
    """Every value is exact text. A row's last cell is its item, after one for each heading."""

    level: str | None
    headings: list[Heading]
    rows: list[Cells]
    """All of them; or, if the rest is `stored`, the first."""
    totals: list[str | None]
    count: int = 0
    stored: Stored | None = None

    def batches(self) -> Iterator[list[Cells]]:
        """Every row. No other query may be run until the last batch is taken."""
        return self.stored.read() if self.stored else iter([self.rows])

    def every_row(self) -> Iterator[Cells]:
        return (row for batch in self.batches() for row in batch)

    def shown(self, rows: Sequence[Cells], style: Style) -> list[list[tuple[bool, str]]]:
        """Each cell as it is read, and whether it is a number."""
        return [[(h.numeric, h.show(row[at], style)) for at, h in enumerate(self.headings)] for row in rows]

    def largest(self, name: str, most: int) -> list[Cells]:
        if self.stored:
            return next(self.stored.read(f"abs(coalesce({identifier(name)}, 0)) DESC", most))
        at = [heading.name for heading in self.headings].index(name)
        return sorted(self.rows, key=lambda row: -abs(Decimal(row[at] or 0)))[:most]


@dataclass
class Tables:
    connection: Connection
    regime: Regime
    style: Style
    _fetched: dict[tuple[object, ...], dict[str, Rows]] = field(default_factory=dict)

    def heading(self, level: str | None, name: str) -> Heading:
        language = self.style.language
        if level and (figure := self.regime.figures.levels[level].figures.get(name)):
            unit = self.style.unit(figure.unit, money=figure.kind == "money")
            return Heading(
                name,
                figure.label.to(language),
                figure.kind,
                unit,
                self.style.cite(figure.article),
                figure.formula.to(language),
            )
        if level and name not in self.regime.report.columns:  # The level's item.
            return Heading(name, self.regime.figures.levels[level].label.to(language), "text")
        column = self.regime.report.columns[name]
        values = {value: text.to(language) for value, text in column.values.items()}
        if column.kind == "month":
            values = {str(month): self.style.month(month, short=True) for month in range(1, 13)}
        unit = self.style.unit(column.unit, money=column.kind == "money")
        return Heading(name, column.label.to(language), column.kind, unit, values=values)

    def fetch(
        self, company: str, level: str | None, table: str | None, columns: Sequence[str], where: str = "true"
    ) -> Rows:
        """Leaves out the columns that are empty; and gives no row if the figures asked for are all empty."""
        key = (level, table, tuple(columns), where)
        if key not in self._fetched:
            self._fetched[key] = self._fetch_all(*key)
        return self._fetched[key].get(company) or Rows(level, [], [], [])

    def _fetch_all(self, level: str | None, table: str | None, columns: Sequence[str], where: str) -> dict[str, Rows]:
        """For every company at once, since planning a query costs more than running it."""
        declared = self.regime.figures.levels[level] if level else None
        table = declared.table if declared else table or ""
        types, source = column_types(self.connection, table), f"FROM {table} WHERE ({where})"
        headings = [self.heading(level, name) for name in columns]
        texts = [
            figure_text(h.name, h.kind, types[h.name]) if h.numeric else cell_text(h.name, types[h.name])
            for h in headings
        ]
        query = f"SELECT company, count(*), {', '.join(map(_profile, headings, texts))} {source} GROUP BY company"
        profiles = self.connection.execute(query).fetchall()
        texts.append((item_of(declared) if declared else "''") + " AS _item")
        order = ", ".join([*(identifier(heading.name) for heading in headings), "_item"])
        short = [company for company, count, *_ in profiles if count <= MOST_HELD]
        query = f"SELECT {', '.join(texts)}, company {source} AND list_contains(?, company) ORDER BY company, {order}"
        found = self.connection.execute(query, [short]).fetchall() if short else []
        held = {company: list(rows) for company, rows in groupby(found, key=itemgetter(-1))}
        tables = {}
        for company, count, *profile in profiles:
            kept = [at for at, facts in enumerate(profile) if facts["filled"]]
            if not kept or any(h.formula for h in headings) != any(headings[at].formula for at in kept):
                continue
            cells, stored = itemgetter(*kept, len(headings)), None
            if company not in held:
                stored = Stored(self.connection, company, f"SELECT {', '.join(cells(texts))} {source}", order)
            rows = next(stored.read(limit=FIRST_ROWS)) if stored else list(map(cells, held[company]))
            fitted = [self._fitted(headings[at], profile[at], types[headings[at].name]) for at in kept]
            tables[company] = Rows(level, fitted, rows, [profile[at]["total"] for at in kept], count, stored)
        return tables

    def _fitted(self, heading: Heading, facts: dict[str, Any], sql_type: str) -> Heading:
        if heading.kind == "number" and heading.unit != self.style.sign:
            most = 2 if facts["largest"] >= 1000 else 4 if facts["largest"] >= 1 else 6
            return replace(heading, decimals=min(facts["decimals"], most))
        if sql_type == "BOOLEAN" and not heading.values:
            return replace(heading, values={word: self.style.words[word] for word in ("true", "false")})
        return heading


def _profile(heading: Heading, text: str) -> str:
    column = identifier(heading.name)
    facts = [f"filled := count({column}) > 0"]
    facts.append(f"total := sum({column})::VARCHAR" if heading.kind == "money" else "total := NULL")
    if heading.kind == "number":
        decimals = f"length(split_part({text}, '.', 2))"
        facts += [f"decimals := max({decimals})", f"largest := max(abs({column}::DOUBLE))"]
    return f"struct_pack({', '.join(facts)})"
