"""Four eyes: whoever submitted a run does not issue it."""

from liquida.base.language import Text
from liquida.console.desk import Desk
from liquida.console.users import Person, comparable
from liquida.console.wording import Refused, word
from liquida.issuing.ledger import unvoided
from liquida.issuing.orders import ledger_of
from liquida.store.run import Run, manifest_of


def answering_for(desk: Desk, run: Run) -> set[str]:
    """Who submitted the run, or a draft that it is built on. An issued base was approved, with all that is under it."""
    jobs = desk.jobs.everyone()
    behind = [job for job in jobs if job.may_have_made(run)]
    bases = [addition["base"] for addition in manifest_of(run).get("additions", [])]
    issued = {record["run_id"] for record in unvoided(ledger_of(desk.workspace, run).read()[0])} if bases else set()
    for base in reversed(bases):
        if base in issued:
            break
        stored = desk.workspace.stored(base)
        behind += [job for job in jobs if (job.may_have_made(stored) if stored else job.run_id == base)]
    return {name for job in behind for name in (job.by, *job.builds_on)}


def why_not_issue(desk: Desk, person: Person, run: Run) -> Text | None:
    if person.role != "approver":
        return word("approvers_only")
    if not person.local and comparable(person.name) in map(comparable, answering_for(desk, run)):
        return word("own_run")
    return None


def require_may_issue(desk: Desk, person: Person, run: Run) -> None:
    if reason := why_not_issue(desk, person, run):
        raise Refused(403, reason)
