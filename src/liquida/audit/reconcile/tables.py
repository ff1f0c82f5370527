"""Figures in a table: a row for each figure, or a row for each item and a column for each figure."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from pathlib import Path

from liquida.audit.reconcile.vocabulary import Stated, Vocabulary
from liquida.base.database import Row, rows
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.tables import Column, Table
from liquida.pipeline.inspection import read_alone
from liquida.reading.delivery import Hints

_COMPANY = ["Empresa", "Titular"]
_ITEM = ["Elemento", "Partida", "Grupo", "Activo"]
_NAME = Column(required=True, spanish=["Concepto", "Nombre", "Cifra", "Concept", "Figure"])
_VALUE = Column(type="scalar", required=True, spanish=["Valor", "Importe", "Amount"])
_NO_NUMBER = Text(
    "{path}, line {line}: value is {value!r}; expected a number",
    "{path}, línea {line}: el valor es {value!r}; se esperaba un número",
)


def read_table(path: Path, vocabulary: Vocabulary, hints: Hints) -> list[Stated]:
    """A file that is neither kind of table is refused as the first."""
    company = Column(spanish=list(dict.fromkeys([*_COMPANY, *vocabulary.levels["company"]["label"][1:]])))
    items = [heading for level in vocabulary.levels for heading in vocabulary.item_headings(level)]
    columns = {"name": _NAME, "value": _VALUE, "company": company, "item": Column(spanish=[*_ITEM, *items])}
    try:
        listed = _read(path, _distinct(columns), hints)
    except LiquidaError:
        by_level = [list(_read_across(path, vocabulary, level, company, hints)) for level in vocabulary.levels]
        best = max(by_level, key=lambda found: sum(vocabulary.key(stated) in vocabulary.ours for stated in found))
        if not best:
            raise
        return best
    return [_stated(path, row, row["name"], row["value"]) for row in listed]


def _read_across(path: Path, vocabulary: Vocabulary, level: str, company: Column, hints: Hints) -> Iterator[Stated]:
    figures = {name: Column(type="scalar", spanish=labels) for name, labels in vocabulary.headings(level).items()}
    items = vocabulary.item_headings(level)
    keys = {"company": company, "item": Column(required=bool(items), spanish=[*items, *_ITEM])}
    listed: list[Row] = []
    with suppress(LiquidaError):
        listed = _read(path, _distinct(keys | figures), hints) if figures else []
    for row in listed:
        yield from (_stated(path, row, name, row[name]) for name in figures if row[name] is not None)


def _distinct(columns: dict[str, Column]) -> dict[str, Column]:
    """A heading that two columns could have goes to the first."""
    owners = {fold(name): name for name in columns}
    return {
        name: column.model_copy(
            update={"spanish": [h for h in column.spanish if owners.setdefault(fold(h), name) == name]}
        )
        for name, column in columns.items()
    }


def _read(path: Path, columns: dict[str, Column], hints: Hints) -> list[Row]:
    declared = Table(about=Text("Figures to reconcile", "Cifras que conciliar"), spanish=["Cifras"], columns=columns)
    with read_alone("figures", {"figures": declared}, [path], hints) as table:
        table.require_understood(path)
        return rows(table.reader.connection, "FROM figures ORDER BY _line")


def _stated(path: Path, row: Row, name: str, text: str) -> Stated:
    try:
        value = Decimal(text)
    except InvalidOperation:
        value = Decimal("NaN")
    if not value.is_finite():
        raise LiquidaError(_NO_NUMBER.fill(path=path, line=row["_line"], value=text))
    return Stated(row["company"], row["item"] or "", name, value, row["_line"])
