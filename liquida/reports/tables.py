"""A company's rows of a level or a step, ready to be shown."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from liquida.audit.trail import cell_text, column_types, figure_text
from liquida.database import Connection, identifier
from liquida.declarations.regime import Regime
from liquida.engine.figures import item_of
from liquida.reports.style import Style

Cells = tuple[str | None, ...]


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

    def show(self, value: str | None, style: Style) -> str:
        if value is None or value in self.values:
            return self.values.get(value or "", "")
        if self.numeric:
            return style.number(value, self.decimals)
        return style.date(value) if self.kind == "date" else value


@dataclass
class Rows:
    """Every value is exact text. A row's last cell is its item, after one for each heading."""

    level: str | None
    headings: list[Heading]
    rows: list[Cells]
    totals: list[str | None]


@dataclass
class CompanyTables:
    connection: Connection
    regime: Regime
    company: str
    style: Style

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

    def fetch(self, level: str | None, table: str | None, columns: Sequence[str], where: str = "true") -> Rows:
        """Leaves out the columns that are empty; and gives no row if the figures asked for are all empty."""
        declared = self.regime.figures.levels[level] if level else None
        source = f"FROM {declared.table if declared else table} WHERE company = ? AND ({where})"
        types = column_types(self.connection, declared.table if declared else table or "")
        headings = [self.heading(level, name) for name in columns]
        profile = self.connection.execute(
            f"SELECT {', '.join(map(_profile, headings))} {source}", [self.company]
        ).fetchall()[0]
        kept = [(heading, found) for heading, found in zip(headings, profile, strict=True) if found["filled"]]
        if not kept or (any(h.formula for h in headings) and not any(h.formula for h, _ in kept)):
            return Rows(level, [], [], [])
        for heading, found in kept:
            if heading.kind == "number" and heading.unit != self.style.sign:
                heading.decimals = min(
                    found["decimals"], 2 if found["largest"] >= 1000 else 4 if found["largest"] >= 1 else 6
                )
            elif types[heading.name] == "BOOLEAN" and not heading.values:
                heading.values = {word: self.style.words[word] for word in ("true", "false")}
        headings = [heading for heading, _ in kept]
        texts = [figure_text(h.name, h.kind) if h.numeric else cell_text(h.name, types[h.name]) for h in headings]
        item = item_of(declared) if declared else "''"
        order = ", ".join([*(identifier(heading.name) for heading in headings), str(len(texts) + 1)])
        rows = self.connection.execute(
            f"SELECT {', '.join(texts)}, {item} {source} ORDER BY {order}", [self.company]
        ).fetchall()
        return Rows(level, headings, rows, [found["total"] for _, found in kept])


def _profile(heading: Heading) -> str:
    column = identifier(heading.name)
    facts = [f"filled := count({column}) > 0"]
    facts.append(f"total := sum({column})::VARCHAR" if heading.kind == "money" else "total := NULL")
    if heading.kind == "number":
        decimals = f"length(split_part({figure_text(heading.name, 'number')}, '.', 2))"
        facts += [f"decimals := max({decimals})", f"largest := max(abs({column}::DOUBLE))"]
    return f"struct_pack({', '.join(facts)})"
