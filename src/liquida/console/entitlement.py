"""What a company's user may read: its own statements, and its own part of the runs whose issue was not voided."""

from contextlib import suppress
from pathlib import Path

from liquida.console.access import Visit
from liquida.console.users import console_folder
from liquida.console.wording import Refused, not_found, word
from liquida.issuing.ledger import unvoided
from liquida.issuing.orders import ledger_of
from liquida.issuing.pack.documents import write_reports
from liquida.issuing.register import read_register
from liquida.reports.model.stored import open_company
from liquida.store.integrity import require_intact
from liquida.store.run import Run, manifest_of
from liquida.store.workspace import Workspace

REPORTS = "reports"
"""In the console's folder, until it next starts."""


def is_company(visit: Visit) -> bool:
    return visit.person.role == "company"


def own_spellings(visit: Visit) -> tuple[str, ...]:
    return read_register(visit.desk.workspace).party(visit.person.company or "").spellings


def readable_run(visit: Visit, run_id: str) -> Run:
    """A company gives the whole id, since trying the starts of ids would tell it which runs there are."""
    run = visit.desk.find(run_id)
    if is_company(visit):
        issued = {record["run_id"] for record in unvoided(ledger_of(visit.desk.workspace, run).read()[0])}
        if run_id not in issued or not readable_companies(visit, run):
            raise not_found()
    return run


def readable_companies(visit: Visit, run: Run) -> dict[str, str]:
    """By their folder in the run."""
    own = own_spellings(visit) if is_company(visit) else run.totals
    return {folder: name for name, folder in manifest_of(run)["companies"].items() if name in own}


def own_reports(workspace: Workspace, run: Run, slug: str, company: str) -> list[Path]:
    """The reports that its pack holds, since the stored ones may name another company or its files."""
    kept = console_folder(workspace) / REPORTS / run.id / slug
    if not kept.exists():
        require_intact(run, workspace.store, database=True)
        with open_company(run, company) as opened, workspace.private_folder() as scratch:
            write_reports(workspace, opened, built := scratch / "reports", scratch)
            if not built.exists():
                raise Refused(409, word("reports_withheld"))
            kept.parent.mkdir(parents=True, exist_ok=True)
            with suppress(OSError):  # Another request was quicker.
                built.rename(kept)
    return list(kept.iterdir())
