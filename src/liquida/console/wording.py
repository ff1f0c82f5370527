"""What the console says, in both languages."""

from pathlib import Path

from liquida.base.catalogues import catalogue
from liquida.base.errors import LiquidaError
from liquida.base.language import Text

WORDS = Path(__file__).with_name("words")


def word(key: str, /, **values: object) -> Text:
    return catalogue(WORDS)[key].fill(**values)


class Refused(LiquidaError):
    """A request that is answered with `status`. `field` is the part of a form that it is about."""

    def __init__(self, status: int, message: Text, field: str = "") -> None:
        super().__init__(message)
        self.status, self.field = status, field


def not_found() -> Refused:
    """The same for what does not exist and for what is not theirs to see."""
    return Refused(404, word("not_found"))
