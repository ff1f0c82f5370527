"""Words, numbers and dates in a report's language."""

import re
from dataclasses import dataclass, field
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from babel.dates import format_date, get_month_names
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from liquida.base.catalogues import catalogue, load_yaml
from liquida.base.language import MAY_BE_A_YEAR, grouped
from liquida.base.text import NUMBER
from liquida.declarations.tables import Column, Table

TEMPLATES = Path(__file__).with_name("templates")
_CURRENCY_SIGNS = {"EUR": "€", "ESP": "pta"}
_ISO_DATE = re.compile(r"(?<![\w-])(\d{4})-(\d\d)-(\d\d)\b")
_DECIMAL_POINT = re.compile(r"(?<=(?<![\w.])0)\.(?=\d)|(?<=\d)\.(?=\d+ ?%)")
"""Where it cannot be the point of an article's number."""
_WIDE = Context(prec=60)


@dataclass(frozen=True)
class Style:
    language: str
    currency: str
    citations: dict[str, str] = field(default_factory=dict)
    """The Spanish for a regime's own remarks."""

    @cached_property
    def words(self) -> dict[str, str]:
        return {key: text.to(self.language) for key, text in catalogue(Path(__file__).with_name("words")).items()}

    @property
    def sign(self) -> str:
        return _CURRENCY_SIGNS[self.currency]

    def say(self, key: str, **values: object) -> str:
        return self.words[key].format(
            **{k: self.number(v, 0) if k in ("count", "shown") else v for k, v in values.items()}
        )

    def number(self, value: Any, decimals: int | None = None) -> str:
        """With no `decimals`, as many as the value has."""
        return _number(str(value), decimals, self.language)

    def money(self, value: Any) -> str:
        return f"{self.number(value, 2)}\N{NO-BREAK SPACE}{self.sign}"

    def date(self, iso: str) -> str:
        return format_date(
            date.fromisoformat(iso[:10]), "dd/MM/y" if self.language == "es" else "d MMM y", self.language
        )

    def header(self, name: str, declared: Column | Table) -> str:
        """A table or a column, as a file in this language would name it."""
        return declared.spanish[0] if self.language == "es" and declared.spanish else name

    def listed(self, column: Column) -> dict[str, str]:
        """A column's listed values, as a file in this language would write them."""
        if column.type == "boolean":
            return {value: self.words[value] for value in ("true", "false")}
        return {value: names[0] if names and self.language == "es" else value for value, names in column.values.items()}

    def cell(self, text: str | None, column: Column) -> str:
        """A value of an input or legal table, given as a clean CSV file writes it."""
        if not text or column.type in ("text", "choice", "boolean"):
            return self.listed(column).get(text or "", text or "")
        if column.type in ("date", "datetime"):
            return f"{self.date(text)} {text[11:]}".strip()
        return self.number(text) if NUMBER.fullmatch(text) and not MAY_BE_A_YEAR.fullmatch(text) else text

    def month(self, number: int, *, short: bool = False) -> str:
        return str(get_month_names("abbreviated" if short else "wide", locale=self.language)[number])

    def period(self, year: int, month: int | None) -> str:
        key = "whole_year" if month is None else "january" if month == 1 else "months"
        return self.say(key, year=year, month=self.month(month or 1))

    @cached_property
    def _citation_terms(self) -> tuple[re.Pattern[str], dict[str, str]]:
        terms = load_yaml(Path(__file__).with_name("citations.yaml")) | self.citations
        longest_first = "|".join(map(re.escape, sorted(terms, key=len, reverse=True)))
        return re.compile(rf"\b({longest_first})\b"), terms

    def cite(self, citation: str) -> str:
        """A citation with its few English words translated. One that holds other prose stays as it is."""
        pattern, terms = self._citation_terms
        if self.language == "en" or re.search(r"\b(?!arts?\b|bis\b)[a-z]{3,}", pattern.sub("", citation)):
            return citation
        spanish = pattern.sub(lambda found: terms[found[0]], citation)
        return _DECIMAL_POINT.sub(",", _ISO_DATE.sub(r"\3/\2/\1", re.sub(r"\bno\. (?=\d)", "n.º ", spanish)))

    def unit(self, unit: str, *, money: bool = False) -> str:
        return self.words.get(f"unit_{unit}") or unit.replace("EUR", "€") or self.sign * money

    def place(self, file: str | None, sheet: str | None, line: int | None) -> str:
        parts = [file, sheet and f"{self.words['sheet']} {sheet}", line and f"{self.words['line']} {line}"]
        return ", ".join(str(part) for part in parts if part)

    def page(self, template: str, path: Path, **values: Any) -> None:
        html = _templates().get_template(template).render(style=self, words=self.words, **values)
        path.write_bytes(html.encode("utf-8", "replace"))


@lru_cache(maxsize=8192)  # A company's page and its PDF show the same numbers.
def _number(text: str, decimals: int | None, language: str) -> str:
    exact = Decimal(text)
    if decimals is not None:
        exact = exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP, _WIDE)
    return grouped(exact or abs(exact)).to(language)


@cache
def _templates() -> Environment:
    loader = FileSystemLoader(TEMPLATES)
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
