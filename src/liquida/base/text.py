"""Users' text: comparing it loosely, and keeping it harmless in paths, spreadsheets and terminals."""

import difflib
import hashlib
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
_PLAIN_SLUG = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")
_SLUG_LENGTH = 40


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The form in which names are compared: no case, accents, padding or punctuation."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "_".join(re.findall(r"[^\W_]+", bare.casefold()))


def nearest(name: str, known: Iterable[str]) -> str:
    """The known name that `name` most resembles."""
    wanted = fold(name)[:200]
    return max(known, key=lambda other: difflib.SequenceMatcher(None, wanted, fold(other)).ratio(), default="")


def slugs(names: Iterable[str]) -> dict[str, str]:
    """A folder name for each name, distinct even where the file system ignores case."""
    stems = {name: re.sub("[^a-z0-9]+", "-", fold(name))[:_SLUG_LENGTH].strip("-") for name in names}
    taken = list(stems.values())

    def is_safe(name: str, stem: str) -> bool:
        alone = taken.count(stem) == 1 and bool(_PLAIN_SLUG.fullmatch(name.lower()))
        return alone and not _WINDOWS_DEVICE.fullmatch(stem)

    return {
        name: stem if is_safe(name, stem) else f"{stem or 'company'}_{hashlib.sha256(name.encode()).hexdigest()[:8]}"
        for name, stem in stems.items()
    }


def inert(text: str) -> str:
    """`text` for a CSV cell: what a spreadsheet would take for a formula gets a leading apostrophe."""
    return "'" + text if text.startswith(FORMULA_STARTS) else text


def inert_value(text: str) -> str:
    """As `inert`, for a cell that may hold a number, which is left alone."""
    return text if NUMBER.fullmatch(text) else inert(text)


def without_apostrophe(text: str) -> str:
    """Undoes `inert`."""
    return text[1:] if text.startswith("'") and text[1:].startswith(FORMULA_STARTS) else text


def printable(text: str) -> str:
    """`text` with nothing that a terminal would obey."""
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)


def plain(value: object) -> str:
    """A database value as a clean CSV file writes it. Money keeps its two decimals."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        digits = f"{value:f}"
        decimals = len(digits.partition(".")[2])
        return digits if decimals in (0, 2) else digits.rstrip("0").rstrip(".")
    return str(value.isoformat() if hasattr(value, "isoformat") else value)
