"""What a company's user may read: its own statements, and its own part of the runs whose issue was not voided."""

from liquida.console.access import Visit
from liquida.console.wording import not_found
from liquida.issuing.ledger import unvoided
from liquida.issuing.orders import ledger_of
from liquida.issuing.register import read_register
from liquida.store.run import FORMAT, Run, manifest_of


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


def readable_files(visit: Visit, run: Run) -> list[str]:
    """The reports of a run of format 1 name every company's files, so no company is given them."""
    manifest = manifest_of(run)
    if not is_company(visit):
        return list(manifest["outputs"])
    folders = tuple(f"companies/{folder}/" for folder in readable_companies(visit, run))
    return [name for name in manifest["outputs"] if name.startswith(folders) and manifest["format"] >= FORMAT]
