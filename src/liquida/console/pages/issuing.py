"""Check before issuing. What is issued is exactly what was shown."""

from fastapi import APIRouter, Response

from liquida.base.errors import LedgerMoved
from liquida.console.access import APPROVERS, STAFF, Fields, Visit, Visiting, allow
from liquida.console.duties import answering_for, require_may_issue, why_not_issue
from liquida.console.pages.rendering import redirect, render
from liquida.console.wording import Refused, word
from liquida.console.years import entry_of
from liquida.issuing import orders
from liquida.issuing.ledger import Record
from liquida.issuing.orders import Approval, Held
from liquida.store.run import Run

router = APIRouter(prefix="/runs/{run_id}/issue")


@router.get("")
@allow(STAFF)
def check(visit: Visiting, run_id: str) -> Response:
    return _page(visit, visit.desk.find(run_id))


@router.post("")
@allow(APPROVERS)
def issue(visit: Visiting, run_id: str) -> Response:
    desk, form = visit.desk, visit.form
    require_may_issue(desk, visit.person, run := desk.find(run_id))
    accepted, reason, after = form.getlist("accept"), form.get("reason", "").strip(), form.get("after", "")[:9]
    if not after.isdecimal():
        raise Refused(400, word("stale_form"))
    if accepted and not reason:
        return _page(visit, run, Refused(400, word("give_a_reason"), "reason"))
    approval = Approval(
        visit.person.name, reason, accepted, hold_cautions=True, after=int(after), shown=form.get("shown", "")
    )
    try:
        return _to_record(orders.issue(desk.workspace, run, approval)[0])
    except LedgerMoved:
        visit.form = Fields(reason=reason)  # The ticks were for other amounts.
        return _page(visit, run, Refused(409, word("ledger_moved"), "amounts"))
    except Held as held:
        unticked = (Refused(409, word("tick_it", hold=hold.message), f"hold-{hold.rule}") for hold in held.review.holds)
        return _page(visit, run, *unticked)


def _page(visit: Visit, run: Run, *errors: Refused) -> Response:
    desk = visit.desk
    review = orders.preview(desk.workspace, run, Approval(visit.person.name, hold_cautions=True))
    if review.repeated:
        return _to_record(review.record)
    entry = entry_of(desk, run)
    return render(
        visit,
        "issue",
        errors[0].status if errors else 200,
        regime=entry.year.regime,
        errors=errors,
        entry=entry,
        review=review,
        why_not=why_not_issue(desk, visit.person, run),
        submitters=sorted(answering_for(desk, run)),
    )


def _to_record(record: Record) -> Response:
    return redirect(f"/ledger/{record['regime']}/{record['year']}/{record['sequence']}")
