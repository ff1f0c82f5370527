"""The names by which a table's columns go, and which of them a header's cell claims."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from liquida.declarations.tables import Column, Table
from liquida.reading.grid import shown
from liquida.reading.values.units import Unit, own_unit, read_unit, spelt, units_in

TIMESTAMP = "_timestamp"
"""The field that stands for `date` and `hour`."""
QUARTER = "_quarter"
_TIMESTAMP_NAMES = ("timestamp", "datetime", "fecha y hora", "fecha hora", "instante", "marca de tiempo")
_QUARTER_NAMES = ("quarter", "quarter hour", "cuarto", "cuarto de hora", "cuarto horario", "cuartohorario", "qh")
_BRACKETS = re.compile(r"(.+?)\s*([(\[][^()\[\]]*[)\]])\s*", re.DOTALL)
_BOUNDARY = re.compile(r"[\s_,:-]+|(?<=\w\w)(?=[€%$])|(?<=[€%$])")
_FORM = re.compile(
    r"((dd?|mm?m?|aa(aa)?|yy(yy)?|hh?(24)?|ss|mi|t)[-/.: ]?){2,}|1 ?(-|a|\.\.) ?(12|2[345]|4|96|100)|s[ií]? ?/ ?no?|y/n"
    r"|true/false|yes/no|texto?|c[oó]digo|code|(hora )?local|n[uú]m(ero)?\.?|n[.]?º|obligatorio|opcional"
)
_FILLERS = ("de", "del", "la", "el", "of")
_LONGEST_NAME, _LONGEST_UNIT_WORDS = 200, 5


class Claim(NamedTuple):
    field: str
    unit: Unit | None = None
    mapped: bool = False


def time_field(column: str) -> str:
    """The field that holds the clock time of a date-and-time column, where a file keeps it apart."""
    return f"_{column}_time"


def helper_fields(table: Table) -> dict[str, list[str]]:
    """What a file may give besides the table's columns, with the names for each."""
    helpers = {TIMESTAMP: list(_TIMESTAMP_NAMES), QUARTER: list(_QUARTER_NAMES)} if table.hourly else {}
    for name, column in table.columns.items():
        if column.type == "datetime":
            spanish = [re.sub("(?i)fecha", "hora", alias) for alias in column.spanish if "fecha" in alias.lower()]
            helpers[time_field(name)] = [time_field(name), name.removesuffix("ed_at") + " time", *spanish]
    return helpers


def name_key(text: str) -> str:
    return "".join(word for word in spelt(text) if word not in _FILLERS)


def is_form(text: str) -> bool:
    """Whether it says how a cell is written, as `dd/mm/aaaa` does."""
    return bool(_FORM.fullmatch(text.strip("()[] ").lower()))


def stated_unit(text: str) -> Unit | None:
    """The unit in a name that is not ours: at its end in brackets, or else anywhere."""
    bracketed = _BRACKETS.fullmatch(text)
    return (read_unit(bracketed[2]) if bracketed else read_unit(text)) or next(iter(units_in(text)), None)


class Headers:
    def __init__(self, table: Table, mapped: Mapping[str, str] | None = None) -> None:
        self.table = table
        self.mapped = {name_key(header) or header: name for name, header in (mapped or {}).items()}
        self.names = {name_key(alias): name for name, aliases in helper_fields(table).items() for alias in aliases}
        for name, column in table.columns.items():
            self.names.update({name_key(alias): name for alias in _other_names(name, column)})
        for name, column in table.columns.items():
            self.names.update({name_key(alias): name for alias in [*column.spanish, name]})
        self.stems = {name_key(stem): name for name, column in table.columns.items() for stem in _stems(name, column)}
        self.claim = lru_cache(maxsize=4096)(self._claim)

    def column(self, cell: str) -> str | None:
        return claim.field if (claim := self.claim(cell)) else None

    def score(self, cells: Sequence[str]) -> int:
        named = {self.column(cell) for cell in cells if cell} - {None}
        return len(named) + (TIMESTAMP in named)

    def _claim(self, cell: str) -> Claim | None:
        text = shown(cell)
        if len(text) > _LONGEST_NAME or not (self.mapped or text[:1].isalpha() or re.search("[A-Za-z]{2}", text)):
            return None
        if name := self.mapped.get(name_key(text) or text):
            return Claim(name, stated_unit(text), mapped=True)
        if name := self.names.get(name_key(text)):
            return Claim(name)
        return next(filter(None, (self._qualified(name, rest) for name, rest in _splits(text))), None)

    def _qualified(self, text: str, rest: str) -> Claim | None:
        """A known name with a unit or a form. In brackets beside a number's name, anything else is a unit unknown."""
        key = name_key(text)
        name = self.mapped.get(key) or self.names.get(key)
        if not name and key not in self.stems:
            return None
        column, unit = self.table.columns.get(name or self.stems[key]), read_unit(rest)
        if name and (is_form(rest) or (column and column.type == "hour" and unit == Unit("h"))):
            return Claim(name, mapped=key in self.mapped)
        if not column or not column.holds_numbers or column.type == "hour":
            return None
        if name and not unit and rest.startswith(("(", "[")) and rest.endswith((")", "]")):
            unit = Unit(rest, 0, rest[1:-1])
        return Claim(name or self.stems[key], unit, key in self.mapped) if unit else None


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a cell into a name and what qualifies it."""
    if bracketed := _BRACKETS.fullmatch(text):
        yield bracketed[1], bracketed[2]
    boundaries = list(_BOUNDARY.finditer(text))
    for found in reversed(boundaries[-_LONGEST_UNIT_WORDS:]):
        yield text[: found.start()], text[found.end() :]
    for found in boundaries[:1]:
        if units_in(text[: found.start()]):
            yield text[found.end() :], text[: found.start()]


def _other_names(name: str, column: Column) -> Iterator[str]:
    yield from (bracketed[1] for alias in column.spanish if (bracketed := _BRACKETS.fullmatch(alias)))
    if column.type == "hour":
        yield "period" if name == "hour" else name.replace("hour", "time")
    if column.type == "datetime":
        yield name.removesuffix("ed_at") + " date"
        yield from (re.sub("(?i)fecha", "fecha y hora", alias) for alias in column.spanish)


def _stems(name: str, column: Column) -> Iterator[str]:
    """`net` for `net_mw`, so that `net_kw` is known."""
    words = name.split("_")
    for at in range(1, len(words)) if column.unit else ():
        if read_unit("_".join(words[at:])) == own_unit(column):
            yield "_".join(words[:at])
