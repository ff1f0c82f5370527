"""A year's ledger as a workbook, for whoever keeps the accounts."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.period import period_name
from liquida.declarations.regime import load_regime
from liquida.issuing.amounts import ZERO, concept_heading, concepts_of, total
from liquida.issuing.ledger import Ledger, Record, last_standing
from liquida.issuing.register import Register, read_register
from liquida.issuing.wording import word
from liquida.reading.values.moments import MADRID
from liquida.reports.excel import Book, new_book

Cell = str | Text | int | Decimal | datetime | None
_RECORD_COLUMNS = {
    "sequence": 9, "kind": 11, "date": 17, "period": 10, "company": 26, "name": 30, "tax_id": 13, "cumulative": 20,
    "previously_issued": 20, "due": 20, "currency": 10, "by": 16, "reason": 40, "accepted": 24, "cautions": 24, "run": 18,
}  # fmt: skip
_CONCEPT_COLUMNS = {"company": 26, "concept": 48, "issued": 22, "currency": 10}


def write_ledger_workbook(ledger: Ledger, path: Path, language: str) -> None:
    if path.suffix.lower() != ".xlsx":
        raise UsageError(word("not_xlsx", file=path))
    records, register = ledger.records(), read_register(ledger.workspace)
    path.parent.mkdir(parents=True, exist_ok=True)
    with new_book(path) as book:
        _sheet(book, "records", _RECORD_COLUMNS, list(_record_rows(records, register)), language)
        _sheet(book, "concepts", _CONCEPT_COLUMNS, list(_concept_rows(ledger, records, register)), language)


def _record_rows(records: Sequence[Record], register: Register) -> Iterator[list[Cell]]:
    for record in records:
        when = datetime.fromisoformat(record["issued_at"]).astimezone(ZoneInfo(MADRID)).replace(tzinfo=None)
        about = [record["sequence"], word(f"kind_{record['kind']}"), when, period_name(record["year"], record["month"])]
        cautions = ", ".join(caution["rule"] for caution in record["cautions"])
        signed = [record["by"], record["reason"], ", ".join(record["accepted"]), cautions, record["run_id"]]
        for company, line in record["companies"].items():
            party = register.party(company)
            amounts = [Decimal(line[key]) for key in ("cumulative", "previously_issued", "due")]
            yield [*about, company, party.name, party.tax_id, *amounts, record["currency"], *signed]


def _concept_rows(ledger: Ledger, records: Sequence[Record], register: Register) -> Iterator[list[Cell]]:
    """What stands, which is also the sum of all that fell due."""
    if not (last := last_standing(records)):
        return
    regime, overall = load_regime(ledger.regime), dict[str, Decimal]()
    for company, own in concepts_of(last).items():
        for concept, line in own.items():
            overall[concept] = overall.get(concept, ZERO) + Decimal(line["cumulative"])
            label = concept_heading(regime, concept)[0]
            yield [register.party(company).company, label, Decimal(line["cumulative"]), last["currency"]]
    for concept, amount in overall.items():
        yield [word("all_companies"), concept_heading(regime, concept)[0], amount, last["currency"]]
    yield [word("all_companies"), word("column_total"), total(overall.values()), last["currency"]]


def _sheet(book: Book, name: str, columns: dict[str, int], rows: Sequence[Sequence[Cell]], language: str) -> None:
    headers = [word(f"column_{column}").to(language) for column in columns]
    sheet = book.table(word(f"sheet_{name}").to(language), headers, list(columns.values()), len(rows))
    for row, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, datetime):
                sheet.write_datetime(row, column, cell, book.format(num_format="dd/mm/yyyy hh:mm"))
            elif isinstance(cell, Decimal | int):
                sheet.write_number(row, column, cell, book.number_format(2 * isinstance(cell, Decimal)))
            elif cell:
                sheet.write_string(row, column, cell.to(language) if isinstance(cell, Text) else cell)
