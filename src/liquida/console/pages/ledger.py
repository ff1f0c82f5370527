"""The ledger: its records and their statements, voiding, and verifying."""

from pathlib import Path

from fastapi import APIRouter, Response

from liquida.base.resources import regime_names
from liquida.console.access import APPROVERS, SIGNED_IN, STAFF, Visit, Visiting, allow
from liquida.console.entitlement import is_company, own_spellings
from liquida.console.pages.downloads import made, stored_file
from liquida.console.pages.rendering import redirect, render
from liquida.console.wording import Refused, not_found, word
from liquida.console.years import Year, all_years
from liquida.declarations.regime import load_regime
from liquida.issuing import orders
from liquida.issuing.ledger import Record
from liquida.issuing.ledger_workbook import write_ledger_workbook
from liquida.issuing.statements import statement_files
from liquida.issuing.verify import verify

router = APIRouter(prefix="/ledger")


@router.get("")
@allow(STAFF)
def index(visit: Visiting) -> Response:
    return render(visit, "ledgers", years=[year for year in all_years(visit.desk) if year.records or year.damage])


@router.get("/verify")
@allow(STAFF)
async def verified(visit: Visiting) -> Response:
    count, damage = await visit.desk.slowly(lambda: verify(visit.desk.workspace, None))
    return render(visit, "verified", count=count, damage=damage)


@router.get("/{regime}/{number}")
@allow(STAFF)
def records(visit: Visiting, regime: str, number: int) -> Response:
    year = _year(visit, regime, number)
    return render(visit, "ledger", regime=year.regime, year=year)


@router.get("/{regime}/{number}/ledger.xlsx")
@allow(STAFF)
async def workbook(visit: Visiting, regime: str, number: int) -> Response:
    ledger = _year(visit, regime, number).ledger

    def write(folder: Path) -> Path:
        path = folder / f"{word('ledger_file').to(visit.language)}-{regime}-{number}.xlsx"
        write_ledger_workbook(ledger, path, visit.language)
        return path

    return await made(visit, write)


@router.get("/{regime}/{number}/{sequence}")
@allow(STAFF)
def one_record(visit: Visiting, regime: str, number: int, sequence: int) -> Response:
    record = _record(year := _year(visit, regime, number), sequence)
    statements = {company: statement_files(year.ledger, record, (company,)) for company in record["companies"]}
    return render(visit, "record", regime=year.regime, year=year, record=record, statements=statements)


@router.get("/{regime}/{number}/{sequence}/statements/{name}")
@allow(SIGNED_IN)
def statement(visit: Visiting, regime: str, number: int, sequence: int, name: str) -> Response:
    record = _record(year := _year(visit, regime, number), sequence)
    spellings = own_spellings(visit) if is_company(visit) else tuple(record["companies"])
    for path in statement_files(year.ledger, record, spellings):
        if path.name == name:
            return stored_file(
                path, record["statements"][f"statements/{name}"], f"{regime}-{number}-{sequence:04}-{name}"
            )
    raise not_found()


@router.get("/{regime}/{number}/{sequence}/void")
@allow(APPROVERS)
def void_form(visit: Visiting, regime: str, number: int, sequence: int) -> Response:
    return _void_page(visit, _year(visit, regime, number), sequence)


@router.post("/{regime}/{number}/{sequence}/void")
@allow(APPROVERS)
def void(visit: Visiting, regime: str, number: int, sequence: int) -> Response:
    _record(year := _year(visit, regime, number), sequence)
    if not (reason := visit.form.get("reason", "").strip()):
        return _void_page(visit, year, sequence, Refused(400, word("give_a_reason_to_void"), "reason"))
    record, _ = orders.void(visit.desk.workspace, regime, number, reason, visit.person.name, sequence)
    return redirect(f"/ledger/{year.ledger.name}/{record['sequence']}")


def _void_page(visit: Visit, year: Year, sequence: int, *errors: Refused) -> Response:
    if (record := _record(year, sequence)) is not year.last:
        raise Refused(409, word("only_the_last"))
    return render(visit, "void", 400 if errors else 200, regime=year.regime, errors=errors, year=year, record=record)


def _year(visit: Visit, regime: str, number: int) -> Year:
    if regime not in regime_names() or not 1 <= number <= 9999:
        raise not_found()
    return Year(visit.desk, load_regime(regime), number, [])


def _record(year: Year, sequence: int) -> Record:
    if not 1 <= sequence <= len(year.records):
        raise not_found()
    return year.records[sequence - 1]
