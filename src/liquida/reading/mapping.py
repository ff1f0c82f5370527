"""`mapping.toml`, in which a user describes a layout once."""

import tomllib
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import fields
from fnmatch import fnmatchcase
from typing import Any, NoReturn, get_args

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.text import fold, nearest
from liquida.declarations.tables import Table
from liquida.reading.delivery import DateOrder, Described, PeriodLength
from liquida.reading.grid import Source
from liquida.reading.layouts.headers import helper_fields
from liquida.reading.values.cells import read_cell
from liquida.reading.values.numbers import Mark
from liquida.reading.values.units import Unit, read_unit, shift

MAPPING_FILE = "mapping.toml"
_CHOICES = {"decimal": get_args(Mark), "dates": get_args(DateOrder), "periods": get_args(PeriodLength)}
_USUAL_UNITS = ("kW", "MW", "GW", "kWh", "MWh", "GWh", "EUR", "kEUR", "MEUR", "EUR/MWh", "EUR/kWh", "%", "kg", "m")
_LARGEST_BYTES = 2**22
_UNKNOWN = Text(
    "'{value}' is not known; the nearest valid name is {nearest}",
    "'{value}' no existe; el nombre válido más parecido es {nearest}",
)
_TEXT = Text("expected text in quotes", "se esperaba un texto entre comillas")
_PAIRS = Text('expected pairs, as {{ name = "text" }}', 'se esperaban pares, como {{ nombre = "texto" }}')
_ROW = Text("expected the number of a row, from 1", "se esperaba el número de una fila, desde 1")
_LIST = Text('expected a list, as ["Notes"]', 'se esperaba una lista, como ["Observaciones"]')
_TWICE = Text("'{value}' is given to two columns", "'{value}' se asigna a dos columnas")
_NO_UNIT = Text("this column takes no unit", "esta columna no admite unidad")
_OTHER_UNIT = Text(
    "'{value}' is no unit of this column; the nearest valid one is {nearest}",
    "'{value}' no es una unidad de esta columna; la válida más parecida es {nearest}",
)


def matches(name: str, pattern: str) -> bool:
    """With `*` and `?`, whatever the case and accents."""

    def bare(text: str) -> str:
        return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c)).casefold()

    return bare(name) == bare(pattern) or fnmatchcase(bare(name), bare(pattern))


def read_mapping(source: Source | None, tables: Mapping[str, Table]) -> dict[str, Described]:
    """By table. A fault is a `UsageError` that gives its key."""
    if source is None:
        return {}
    with source.path.open("rb") as file:
        raw = file.read(_LARGEST_BYTES)
    try:
        document = tomllib.loads(_decoded(raw))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError, RecursionError) as error:
        unparsed = Text("{name} is not valid TOML: {cause}", "{name} no es un TOML válido: {cause}")
        raise UsageError(unparsed.fill(name=source.name, cause=error)) from None
    known = {fold(alias): name for name, table in tables.items() for alias in [name, *table.spanish]}
    sections = {}
    for key, section in document.items():
        reader = _Section(source.name, key)
        name = reader.one_of("", known.get(fold(key), key), tables)
        sections[name] = reader.read(section, tables[name])
    return sections


def _decoded(raw: bytes) -> str:
    """As Notepad may have saved it."""
    try:
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("windows-1252")


class _Section:
    def __init__(self, file: str, name: str) -> None:
        self.file, self.name = file, name

    def fail(self, key: str, cause: Text, **details: object) -> NoReturn:
        place = f"{self.file}, {'.'.join(filter(None, [self.name, key]))}"
        raise UsageError(Text(*(f"{place}: {words}." for words in cause.fill(**details))))

    def one_of(self, key: str, value: str, valid: Collection[str]) -> str:
        if value not in valid:
            self.fail(key, _UNKNOWN, value=value, nearest=nearest(value, valid))
        return value

    def text(self, key: str, value: Any) -> str:
        if not isinstance(value, str) or not value.strip():
            self.fail(key, _TEXT)
        return value.strip()

    def pairs(self, key: str, value: Any, valid: Collection[str] | None = None) -> dict[str, Any]:
        if not isinstance(value, dict):
            self.fail(key, _PAIRS)
        for name in value if valid is not None else ():
            self.one_of(f"{key}.{name}".lstrip("."), name, valid or ())
        return value

    def read(self, section: Any, table: Table) -> Described:
        said = dict(self.pairs("", section, [each.name for each in fields(Described)]))
        for key in said.keys() & {"file", "sheet", *_CHOICES}:
            said[key] = self.text(key, said[key])
            self.one_of(key, said[key], _CHOICES.get(key, [said[key]]))
        if type(row := said.get("header_row", 1)) is not int or row < 1:
            self.fail("header_row", _ROW)
        if not isinstance(said.setdefault("ignore", []), list):
            self.fail("ignore", _LIST)
        said["ignore"] = [self.text("ignore", header) for header in said["ignore"]]
        said["columns"] = self._columns(said.get("columns", {}), table)
        units, values = (self.pairs(key, said.get(key, {}), table.columns) for key in ("units", "values"))
        said["units"] = {name: self._unit(name, text, table) for name, text in units.items()}
        said["values"] = {name: self._values(name, listed, table) for name, listed in values.items()}
        return Described(**said)

    def _columns(self, said: Any, table: Table) -> dict[str, str]:
        known = {name.removeprefix("_"): name for name in [*table.columns, *helper_fields(table)]}
        columns: dict[str, str] = {}
        for name, header in self.pairs("columns", said, known).items():
            if self.text(f"columns.{name}", header) in columns.values():
                self.fail(f"columns.{name}", _TWICE, value=header)
            columns[known[name]] = header.strip()
        return columns

    def _unit(self, name: str, written: Any, table: Table) -> Unit:
        key, column = f"units.{name}", table.columns[name]
        unit = read_unit(self.text(key, written))
        if unit and (shift(unit, column) is not None or column.type == "scalar"):
            return unit
        usual = [text for text in _USUAL_UNITS if (each := read_unit(text)) and shift(each, column) is not None]
        if not (valid := list(filter(None, [column.unit, *column.other_units, *usual]))):
            self.fail(key, _NO_UNIT)
        self.fail(key, _OTHER_UNIT, value=written, nearest=nearest(written, valid))

    def _values(self, name: str, listed: Any, table: Table) -> dict[str, str]:
        column, values = table.columns[name], {}
        for theirs, ours in self.pairs(f"values.{name}", listed).items():
            key = f"values.{name}.{theirs}"
            text = str(ours).lower() if isinstance(ours, int) else "" if ours == "" else self.text(key, ours)
            if text and column.type in ("choice", "boolean"):
                self.one_of(key, read_cell(text, column, None).value or text, column.values or ("true", "false"))
            values[theirs.strip()] = text
        return values
