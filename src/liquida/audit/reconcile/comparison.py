"""Compares what a file states with a run's figures."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from liquida.audit.reconcile.own_workbooks import read_own_workbook
from liquida.audit.reconcile.tables import read_table
from liquida.audit.reconcile.vocabulary import Stated, Vocabulary
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.reading.delivery import Hints
from liquida.store.run import FigureKey, Run, require_figures

_NINE_DIGITS, _LAST_DECIMAL = Decimal("1e-9"), Decimal("2e-10")
_CENT, _BINARY_NOISE = Decimal("0.01"), Decimal("0.001")
_NO_FIGURE = Text(
    "{path} lists no figure. Expected the columns company, item, name and value, or a report's workbook or a model.",
    "{path} no contiene ninguna cifra. Se esperaban las columnas Empresa, Elemento, Concepto y Valor, "
    "o el libro de un informe o un modelo.",
)
_NO_COMPANY = Text(
    "{path}, line {line}: no company is named, and several could be meant. Add a column company, or give --company.",
    "{path}, línea {line}: no se indica la empresa, y puede ser más de una. Añada la columna Empresa o use --company.",
)


def reconcile(run: Run, path: Path, tolerance: Decimal, hints: Hints, company: str | None = None) -> dict[str, Any]:
    """Money agrees to within `tolerance`; other figures also if they share nine digits. The list may be partial."""
    vocabulary = Vocabulary(require_figures(run))
    ours, theirs = vocabulary.ours, list(_read(path, vocabulary, hints, company))
    if not theirs:
        raise LiquidaError(_NO_FIGURE.fill(path=path))
    differences = []
    for key, stated in theirs:
        own, value = ours.get(key), _in_cents(stated.value)
        if own is None or abs(value - own) > _allowance(own, tolerance):
            values = {"ours": own, "theirs": value, "difference": None if own is None else value - own}
            place = {"line": stated.line, **({"sheet": stated.sheet} if stated.sheet else {})}
            differences.append({"company": key[0], "item": key[1], "name": key[2], **values, **place})
    differences.sort(key=_size, reverse=True)
    counts = {
        "compared": len(theirs),
        "agreeing": len(theirs) - len(differences),
        "not_listed": len(ours.keys() - {key for key, _ in theirs}),
    }
    return {"run_id": run.id, "agrees": not differences, **counts, "differences": differences}


def _read(path: Path, vocabulary: Vocabulary, hints: Hints, company: str | None) -> Iterator[tuple[FigureKey, Stated]]:
    own = read_own_workbook(path, vocabulary)
    for stated in read_table(path, vocabulary, hints) if own is None else own:
        if (key := vocabulary.key(replace(stated, company=stated.company or company))) is None:
            raise LiquidaError(_NO_COMPANY.fill(path=path, line=stated.line))
        if own is None:
            yield key, stated
        elif key in vocabulary.ours:
            is_noisy = _is_money(vocabulary.ours[key]) and abs(stated.value - round(stated.value, 2)) < _BINARY_NOISE
            yield key, replace(stated, value=round(stated.value, 2)) if is_noisy else stated
        elif stated.value and key[0] not in vocabulary.holders.get(key[1], ()):
            # A model has a cell for every figure, whether or not it applies. Only an item that the run lacks differs.
            yield key, stated


def _size(difference: dict[str, Any]) -> Decimal:
    return Decimal(abs(difference["theirs" if difference["ours"] is None else "difference"]))


def _in_cents(value: Decimal) -> Decimal:
    return value.quantize(_CENT) if abs(value) < 10**20 and value == round(value, 2) else value


def _is_money(own: Decimal) -> bool:
    return own.as_tuple().exponent == -2


def _allowance(own: Decimal, tolerance: Decimal) -> Decimal:
    return tolerance if _is_money(own) else max(tolerance, abs(own) * _NINE_DIGITS, _LAST_DECIMAL)
