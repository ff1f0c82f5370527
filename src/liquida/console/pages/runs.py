"""A run: its totals, what changed, its figures, its readings and a what-if."""

from functools import lru_cache
from typing import Any

from fastapi import APIRouter, Response

from liquida.audit.diff import compare
from liquida.audit.explain import Explainer
from liquida.audit.readings import appraise
from liquida.base.database import Connection, open_stored, rows, single
from liquida.console.access import STAFF, Visit, Visiting, allow
from liquida.console.duties import why_not_issue
from liquida.console.pages.rendering import PAGE_ROWS, Paged, redirect, render
from liquida.console.resubmitting import what_if
from liquida.console.wording import Refused, not_found, word
from liquida.console.years import Entry, entry_of
from liquida.declarations.regime import Regime
from liquida.engine.figures import FIGURE_TEXT
from liquida.engine.tracing import Trail
from liquida.store.run import DATABASE, Run, definitions_of, is_blocked

router = APIRouter(prefix="/runs/{run_id}")
_ITEMS_SHOWN = 10
_SCALAR = "set."
_appraised = lru_cache(maxsize=16)(appraise)


@router.get("")
@allow(STAFF)
def summary(visit: Visiting, run_id: str) -> Response:
    desk, entry = visit.desk, entry_of(visit.desk, visit.desk.find(run_id))
    if is_blocked(entry.run):
        return redirect(f"/runs/{entry.id}/findings")
    jobs = [job for job in desk.jobs.everyone() if job.run_id == entry.id]
    return _page(
        visit,
        "run",
        entry,
        submitters=sorted({name for job in jobs for name in (job.by, *job.builds_on)}),
        flow_run=desk.jobs.flow_run_link(jobs[0]) if jobs else None,
        why_not=why_not_issue(desk, visit.person, entry.run),
    )


@router.get("/changes")
@allow(STAFF)
async def changes(visit: Visiting, run_id: str) -> Response:
    def work() -> Response:
        entry = _settled(visit, run_id)
        return _page(visit, "changes", entry, changes=entry.compared_with and _changes(entry.compared_with, entry.run))

    return await visit.desk.slowly(work)


@router.get("/readings")
@allow(STAFF)
async def readings(visit: Visiting, run_id: str) -> Response:
    def work() -> Response:
        entry = _settled(visit, run_id)
        return _page(visit, "readings", entry, appraisal=_appraised(visit.desk.workspace, entry.run))

    return await visit.desk.slowly(work)


@router.get("/figures")
@allow(STAFF)
def figures(visit: Visiting, run_id: str, company: str = "", item: str = "", figure: str = "") -> Response:
    entry, asked = _settled(visit, run_id), visit.request.query_params
    company = company or min(entry.run.totals, default="")
    if company not in entry.run.totals:
        raise not_found()
    with open_stored(entry.run.directory / DATABASE) as connection:
        explainer = Explainer(Trail(connection, definitions_of(entry.run)), company, visit.language)
        about: dict[str, Any] = {"company": company, "item": item, "trees": explainer.explain(item, figure or None, 1)}
        if "part" in asked:
            return _page(visit, "figure_part", entry, **about)
        return _page(visit, "figures", entry, **about, **_index(visit, entry.year.regime, connection, company, item))


@router.get("/what-if")
@allow(STAFF)
def what_if_form(visit: Visiting, run_id: str) -> Response:
    entry = _settled(visit, run_id)
    if entry.is_what_if and entry.base:
        return redirect(f"/runs/{entry.base.id}/what-if")
    return _what_if_page(visit, entry)


@router.post("/what-if")
@allow(STAFF)
def simulate(visit: Visiting, run_id: str) -> Response:
    entry = _settled(visit, run_id)
    typed = {name: visit.form.get(_SCALAR + name, "").strip() for name in entry.year.regime.spec.scalars}
    if not any(typed.values()):
        return _what_if_page(visit, entry, Refused(400, word("change_a_value"), "scalars"))
    return redirect(f"/jobs/{what_if(visit, entry.run, {name: text for name, text in typed.items() if text}).id}")


def _settled(visit: Visit, run_id: str) -> Entry:
    if is_blocked(run := visit.desk.find(run_id)):
        raise Refused(409, word("no_figures"))
    return entry_of(visit.desk, run)


def _page(visit: Visit, template: str, entry: Entry, status: int = 200, **values: Any) -> Response:
    return render(visit, template, status, regime=entry.year.regime, entry=entry, **values)


def _what_if_page(visit: Visit, entry: Entry, *errors: Refused) -> Response:
    with open_stored(entry.run.directory / DATABASE) as connection:
        stated = Trail(connection, definitions_of(entry.run)).scalars
    return _page(visit, "what_if", entry, 400 if errors else 200, errors=errors, stated=stated, prefix=_SCALAR)


def _index(visit: Visit, regime: Regime, connection: Connection, company: str, item: str) -> dict[str, Any]:
    """The ways on: the other figures of the company or item, and a page of the company's items."""
    query = f"SELECT name, {FIGURE_TEXT} FROM figures WHERE company = ? AND item = ?"
    values = dict(connection.execute(query, [company, item]).fetchall())
    levels = [level for level in regime.figures.levels.values() if bool(level.item) == bool(item)]
    own = {name: (each, values[name]) for level in levels for name, each in level.figures.items() if name in values}
    items = "SELECT DISTINCT item FROM figures WHERE company = ? AND item <> '' AND contains(lower(item), lower(?))"
    sought = [company, visit.request.query_params.get("search", "").strip()]
    paged = Paged.of(visit, single(connection, f"SELECT count(*) FROM ({items})", sought))
    listed = rows(connection, f"{items} ORDER BY 1 LIMIT {PAGE_ROWS} OFFSET {paged.rows.start}", sought)
    return {"own": own, "items": [row["item"] for row in listed], "paged": paged}


@lru_cache(maxsize=32)
def _changes(before: Run, after: Run) -> dict[str, Any]:
    """No more is kept than the page shows."""
    found = compare(before, after)
    for concept in (concept for company in found["companies"] for concept in company["concepts"]):
        concept["items"], rest = concept["items"][:_ITEMS_SHOWN], concept["items"][_ITEMS_SHOWN:]
        concept["rest"] = {"count": len(rest), "change": sum(item["change"] for item in rest)}
    return {**found, "figures": len(found["figures"])}
