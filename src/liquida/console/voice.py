"""Words, numbers and dates in the language of a page."""

import re
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from liquida.base.catalogues import catalogue, load_yaml
from liquida.base.language import Language, Text
from liquida.base.text import NUMBER
from liquida.console.wording import WORDS
from liquida.declarations.regime import Regime
from liquida.declarations.tables import Column
from liquida.issuing.amounts import concept_heading
from liquida.reading.values.moments import MADRID
from liquida.reports.style import Style

_MINUS = "\N{MINUS SIGN}"
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d([T ][\d:]+)?")


@dataclass(frozen=True)
class Voice:
    language: Language
    regime: Regime | None = None

    def of(self, regime: Regime) -> "Voice":
        return _voice(self.language, regime)

    @cached_property
    def style(self) -> Style:
        if not self.regime:
            return Style(self.language, "EUR")
        return Style(self.language, self.regime.spec.currency, self.regime.report.citations)

    def __call__(self, key: str, /, **values: object) -> str:
        """A `count` is written as a number, and with 1 takes the key's `_one` form if there is one."""
        words = catalogue(WORDS)
        if "count" in values:
            key = f"{key}_one" if values["count"] == 1 and f"{key}_one" in words else key
            values["count"] = self.number(values["count"])
        return words[key].fill(**values).to(self.language)

    def either(self, key: str, otherwise: str) -> str:
        return self(key) if key in catalogue(WORDS) else otherwise

    def text(self, text: Text) -> str:
        return text.to(self.language)

    def message(self, message: str | Text) -> str:
        """One that the command line prints too, with its advice put in the console's terms."""
        said = message.to(self.language) if isinstance(message, Text) else message
        for pattern, instead in _jargon(self.language):
            said = pattern.sub(instead, said)
        return said

    def number(self, value: Any) -> str:
        return self.style.number(value).replace("-", _MINUS)

    def money(self, value: Any) -> str:
        return self.style.money(value).replace("-", _MINUS)

    def change(self, value: Any) -> str:
        return "+" * (Decimal(value) > 0) + self.money(value)

    def figure(self, value: str, unit: str, *, money: bool) -> str:
        if not money and "." in value:
            value = value.rstrip("0").rstrip(".")
        return f"{self.number(value)}\N{NO-BREAK SPACE}{self.style.unit(unit, money=money)}".strip()

    def period(self, year: int, month: int | None) -> str:
        return self.style.period(year, month)

    def moment(self, iso: str) -> str:
        """On Madrid's clock, like the statements."""
        if not iso:
            return ""
        local = datetime.fromisoformat(iso).astimezone(ZoneInfo(MADRID))
        return f"{self.style.date(local.isoformat())}, {local:%H:%M}"

    def place(self, file: str | None, sheet: str | None = None, line: int | None = None) -> str:
        return self.message(self.style.place(file, sheet, line))

    def concept(self, name: str) -> str:
        return self.text(concept_heading(self.regime, name)[0]) if self.regime else name

    def scalar(self, name: str) -> str:
        about = self._scalar(name).about
        return self.text(about) if about else name

    def scalar_value(self, name: str, value: str | None) -> str:
        scalar = self._scalar(name)
        return f"{self.cell(value, scalar)} {self.style.unit(scalar.unit)}".strip() if value else self("not_given")

    def table(self, name: str) -> str:
        table = self.regime and {**self.regime.parameters, **self.regime.inputs}.get(name)
        return table.spanish[0] if table and table.spanish and self.language == "es" else name

    def column(self, name: str, table: str = "") -> Column:
        """As `table` declares it, or else the first table that has one of that name."""
        tables = {**self.regime.parameters, **self.regime.inputs} if self.regime else {}
        return next(
            (t.columns[name] for t in (tables.get(table), *tables.values()) if t and name in t.columns), Column()
        )

    def header(self, name: str, table: str = "") -> str:
        return self.style.header(name, self.column(name, table))

    def cell(self, text: str | None, column: Column) -> str:
        """What is no value of the column's type stays as it was typed."""
        if column.type in ("date", "datetime") and not _ISO_DATE.fullmatch(text or ""):
            return text or ""
        if column.type == "scalar" and not NUMBER.fullmatch(text or ""):
            column = Column(type="boolean")
        try:
            return self.style.cell(text, column)
        except ValueError:
            return text or ""

    def _scalar(self, name: str) -> Column:
        return (self.regime and self.regime.spec.scalars.get(name)) or Column(type="scalar")


@cache
def _voice(language: Language, regime: Regime) -> Voice:
    return Voice(language, regime)


@cache
def _jargon(language: Language) -> list[tuple[re.Pattern[str], str]]:
    rewordings = load_yaml(Path(__file__).with_name("jargon.yaml"))["spanish" if language == "es" else "english"]
    return [(re.compile(pattern), instead) for pattern, instead in rewordings.items()]
