"""A company's own page."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from fastapi import APIRouter, Response

from liquida.console.access import COMPANIES, Visit, Visiting, allow
from liquida.console.entitlement import own_spellings, readable_companies
from liquida.console.pages.rendering import render
from liquida.console.years import Year, all_years
from liquida.issuing.register import read_register
from liquida.issuing.statements import statement_files

router = APIRouter()


@dataclass(frozen=True)
class Notice:
    """A record, with nothing but the company's own part."""

    sequence: int
    state: str
    month: int | None
    issued_at: str
    run_id: str
    lines: list[dict[str, str]]
    statements: list[Path]
    folders: dict[str, str]


@router.get("/company")
@allow(COMPANIES)
def company(visit: Visiting) -> Response:
    party = read_register(visit.desk.workspace).party(visit.person.company or "")
    years = [(year, notices) for year in all_years(visit.desk) if (notices := list(_notices(visit, year)))]
    years.sort(key=lambda each: each[1][0].issued_at, reverse=True)
    return render(visit, "company", party=party, years=years)


def _notices(visit: Visit, year: Year) -> Iterator[Notice]:
    spellings, runs = own_spellings(visit), {entry.id: entry.run for entry in year.entries}
    for record in reversed(year.records):
        if lines := [line for name, line in record["companies"].items() if name in spellings]:
            state = year.state_of(record)
            run = runs.get(record["run_id"]) if state in ("issued", "replaced") else None
            yield Notice(
                record["sequence"],
                state,
                record["month"],
                record["issued_at"],
                record["run_id"],
                lines,
                statement_files(year.ledger, record, spellings),
                readable_companies(visit, run) if run else {},
            )
