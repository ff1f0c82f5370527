"""A run against someone else's figures."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from liquida.base.database import rows
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import fold, without_apostrophe
from liquida.declarations.tables import Column, Table
from liquida.pipeline.inspection import read_alone
from liquida.reading.delivery import Hints
from liquida.store.run import Run, definitions_of, figure_values, require_figures

_THEIRS = Table(
    about=Text("Figures to reconcile", "Cifras que conciliar"),
    spanish=["Cifras"],
    columns={
        "company": Column(required=True, spanish=["Empresa", "Titular"]),
        "item": Column(spanish=["Elemento", "Partida", "Grupo", "Activo"]),
        "name": Column(required=True, spanish=["Concepto", "Nombre", "Cifra"]),
        "value": Column(type="scalar", required=True, spanish=["Valor", "Importe"]),
    },
)
_NINE_DIGITS, _LAST_DECIMAL = Decimal("1e-9"), Decimal("2e-10")


def reconcile(run: Run, path: Path, tolerance: Decimal, hints: Hints) -> dict[str, Any]:
    """Money agrees to within `tolerance`; other figures also if they share nine digits. The list may be partial."""
    ours = figure_values(require_figures(run))
    labelled: dict[str, list[str]] = {}
    for level in definitions_of(run)["levels"].values():
        for name, figure in level["figures"].items():
            for label in (name, *figure["label"]):
                labelled.setdefault(fold(label), []).append(name)
    names = {text for company, item, _ in ours for text in (company, item)}
    compared, differences = set(), []
    theirs = _read(path, hints)
    for row in theirs:
        company, item = (
            text if text in names else without_apostrophe(text) for text in (row["company"], row["item"] or "")
        )
        named = [name for name in dict.fromkeys(labelled.get(fold(row["name"]), [])) if (company, item, name) in ours]
        key = (company, item, named[0] if len(named) == 1 else row["name"])
        compared.add(key)
        own = ours.get(key)
        if own is None or abs(row["value"] - own) > _allowance(own, tolerance):
            gap = None if own is None else row["value"] - own
            values = {"ours": own, "theirs": row["value"], "difference": gap, "line": row["_line"]}
            differences.append({"company": company, "item": item, "name": key[2], **values})
    differences.sort(key=lambda found: -abs(found["theirs" if found["ours"] is None else "difference"]))
    counts = {
        "compared": len(theirs),
        "agreeing": len(theirs) - len(differences),
        "not_listed": len(ours.keys() - compared),
    }
    return {"run_id": run.id, "agrees": not differences, **counts, "differences": differences}


def _allowance(own: Decimal, tolerance: Decimal) -> Decimal:
    is_money = own.as_tuple().exponent == -2
    return tolerance if is_money else max(tolerance, abs(own) * _NINE_DIGITS, _LAST_DECIMAL)


def _read(path: Path, hints: Hints) -> list[dict[str, Any]]:
    with read_alone("figures", {"figures": _THEIRS}, [path], hints) as table:
        examples = [e for finding in table.findings if finding.severity == "error" for e in finding.examples]
        if examples:
            raise LiquidaError("\n".join(f"{path}, line {e['line'] or 1}: {e['message']}" for e in examples))
        theirs = rows(table.reader.connection, "FROM figures ORDER BY _line")
    if not theirs:
        raise LiquidaError(f"{path} lists no figure. Expected the columns company, item, name and value.")
    for row in theirs:
        try:
            value = Decimal(row["value"])
        except InvalidOperation:
            value = Decimal("NaN")
        if not value.is_finite():
            raise LiquidaError(f"{path}, line {row['_line']}: value is {row['value']!r}; expected a number")
        row["value"] = value.quantize(Decimal("0.01")) if abs(value) < 10**20 and value == round(value, 2) else value
    return theirs
