"""What the gate found, and mending it."""

from pathlib import Path

from anyio import to_thread
from fastapi import APIRouter, Response

from liquida.console.access import STAFF, Visit, Visiting, allow
from liquida.console.pages.downloads import made
from liquida.console.pages.rendering import Paged, redirect, render
from liquida.console.problems import expectation_of, offending_rows, problems_of
from liquida.console.resubmitting import last_delivery, mend, recipe_of
from liquida.console.submitting import HINTS
from liquida.console.uploads import received
from liquida.console.voice import Voice
from liquida.console.wording import Refused, word
from liquida.console.years import Entry, entry_of
from liquida.reports.excel import new_book
from liquida.store.run import findings_in

router = APIRouter(prefix="/runs/{run_id}")
_WIDTHS = {"severity": 10, "file": 26, "sheet": 16, "line": 9, "column": 20, "value": 20, "problem": 80, "expected": 60, "rule": 26}  # fmt: skip


@router.get("/findings")
@allow(STAFF)
def findings(visit: Visiting, run_id: str) -> Response:
    return _page(visit, entry_of(visit.desk, visit.desk.find(run_id)))


@router.post("/findings")
@allow(STAFF, uploads=True)
async def mended(visit: Visiting, run_id: str) -> Response:
    entry = await to_thread.run_sync(lambda: entry_of(visit.desk, visit.desk.find(run_id)))
    try:
        async with received(visit) as upload:
            if not _can_be_mended(entry):
                raise Refused(409, word("cannot_mend"))
            job = await to_thread.run_sync(mend, visit, entry.run, upload)
    except Refused as refused:
        if not refused.field:
            raise
        return await to_thread.run_sync(_page, visit, entry, refused)
    return redirect(f"/jobs/{job.id}")


@router.get("/findings.xlsx")
@allow(STAFF)
async def workbook(visit: Visiting, run_id: str) -> Response:
    def write(folder: Path) -> Path:
        entry = entry_of(visit.desk, visit.desk.find(run_id))
        regime = entry.year.regime
        t, problems = Voice(visit.language, regime), problems_of(entry.run, visit.language)
        expected = {rule: expectation_of(regime, rule) for rule in {problem.rule for problem in problems}}
        with new_book(path := folder / f"{t('findings').lower()}-{entry.id}.xlsx") as book:
            sheet = book.table(t("findings"), list(map(t, _WIDTHS)), list(_WIDTHS.values()), len(problems))
            for row, each in enumerate(problems, 1):
                where = [t.place(each.file), each.sheet, each.line, t.header(each.column), each.value]
                expects = expected[each.rule]
                what = [t.message(each.message), expects and t.text(expects), each.rule]
                for at, cell in enumerate([t(each.severity), *where, *what]):
                    if cell:
                        (sheet.write_string if isinstance(cell, str) else sheet.write_number)(row, at, cell)
        return path

    return await made(visit, write)


def _can_be_mended(entry: Entry) -> bool:
    return not entry.is_what_if and not entry.record


def _page(visit: Visit, entry: Entry, *errors: Refused) -> Response:
    regime, recipe = entry.year.regime, recipe_of(entry.run)
    found, only = findings_in(entry.run, visit.language), visit.request.query_params.get("rule")
    problems = [problem for problem in problems_of(entry.run, visit.language) if only in (None, problem.rule)]
    shown = problems[(paged := Paged.of(visit, len(problems))).rows]
    return render(
        visit,
        "findings",
        errors[0].status if errors else 200,
        regime=regime,
        errors=errors,
        entry=entry,
        findings=found,
        expected={finding.rule: expectation_of(regime, finding.rule) for finding in found},
        counted=sum(finding.count for finding in found if only in (None, finding.rule)),
        problems=list(zip(shown, offending_rows(entry.run, regime, shown), strict=True)),
        paged=paged,
        can_be_mended=_can_be_mended(entry),
        delivered=[file["name"] for file in last_delivery(recipe, recipe.inputs)],
        hints=HINTS,
    )
