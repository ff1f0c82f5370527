"""Text in the two languages of the reports."""

from decimal import Decimal
from typing import Literal, NamedTuple

Language = Literal["es", "en"]


class Text(NamedTuple):
    en: str
    es: str

    def to(self, language: str) -> str:
        return self.es if language == "es" else self.en

    def fill(self, **values: object) -> "Text":
        """Fills in `{placeholders}`. A value that is itself a `Text` gives its own wording in each language."""

        def one(language: str) -> str:
            words = {name: v.to(language) if isinstance(v, Text) else v for name, v in values.items()}
            return self.to(language).format_map(words)

        return Text(one("en"), one("es"))


def in_words(value: object, text: str) -> Text:
    """`text`, which spells `value`, for a sentence: a number takes each language's decimal mark."""
    return Text(text, text.replace(".", ",") if isinstance(value, Decimal | float) else text)


def grouped(number: Decimal | int) -> Text:
    """With each language's thousands and decimal marks."""
    english = f"{Decimal(number):,f}"
    return Text(english, english.translate(str.maketrans(",.", ".,")))
