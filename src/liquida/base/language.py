"""Text in the two languages of the reports."""

import re
from datetime import date
from decimal import Decimal
from string import Formatter
from typing import Literal, NamedTuple

Language = Literal["es", "en"]
MAY_BE_A_YEAR = re.compile(r"(19|20)\d\d")
_SPANISH_MARKS = str.maketrans(",.", ".,")


class Text(NamedTuple):
    en: str
    es: str

    def to(self, language: str) -> str:
        return self.es if language == "es" else self.en

    def fill(self, **values: object) -> "Text":
        """Fills in `{placeholders}`. A `Text` gives its own wording in each language; a number or a date, its form."""
        english, spanish = (
            {name: value.to(language) if isinstance(value, Text) else value for name, value in values.items()}
            for language in ("en", "es")
        )
        return Text(self.en.format_map(english), _InSpanish().vformat(self.es, (), spanish))


class _InSpanish(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        if format_spec:
            return text.translate(_SPANISH_MARKS) if isinstance(value, Decimal | int | float) else text
        return in_words(value, text).es


def in_words(value: object, text: str) -> Text:
    """`text`, which spells `value` as a clean file does, for a sentence. Spanish has its own numbers and dates."""
    if isinstance(value, bool):
        return Text(text, "sí" if value else "no")
    if isinstance(value, date):
        return Text(text, f"{text[8:10]}/{text[5:7]}/{text[:4]} {text[11:]}".strip())
    if isinstance(value, Decimal | float) and not MAY_BE_A_YEAR.fullmatch(text):
        return Text(text, grouped(Decimal(text)).es)
    return Text(text, text)


def grouped(number: Decimal | int) -> Text:
    """With each language's thousands and decimal marks."""
    english = f"{Decimal(number):,f}"
    return Text(english, english.translate(_SPANISH_MARKS))
