"""What issuing says, in both languages."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from liquida.base.catalogues import catalogue
from liquida.base.language import Text, grouped

_MOST_LISTED = 8


def word(key: str, /, **values: object) -> Text:
    return catalogue(Path(__file__).with_name("words"))[key].fill(**values)


def listed(names: Iterable[str | Text], separator: str = ", ") -> Text:
    texts = [name if isinstance(name, Text) else Text(name, name) for name in names]
    if len(texts) > _MOST_LISTED:
        texts = [*texts[:_MOST_LISTED], word("and_more", count=grouped(len(texts) - _MOST_LISTED))]
    return Text(separator.join(text.en for text in texts), separator.join(text.es for text in texts))


def money(amount: Decimal, currency: str) -> Text:
    return Text("{amount} {currency}", "{amount} {currency}").fill(amount=grouped(amount), currency=currency)


def by_company(amounts: dict[str, Decimal], currency: str) -> Text:
    one = Text("{company} ({amount})", "{company} ({amount})")
    return listed(one.fill(company=name, amount=money(amount, currency)) for name, amount in amounts.items())


@dataclass(frozen=True)
class Objection:
    """A hold or a caution."""

    rule: str
    message: Text

    def as_json(self) -> dict[str, str]:
        return {"rule": self.rule, "message": self.message.en}


def objection(rule: str, /, **values: object) -> Objection:
    return Objection(rule, word(rule, **values))
