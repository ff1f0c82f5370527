"""Which of a run's companies is meant."""

from liquida.issuing.register import read_register
from liquida.store.run import Run
from liquida.store.workspace import Workspace


def spelling_in(workspace: Workspace, run: Run, company: str) -> str:
    """As the run spells it, if that is another of its spellings in the register."""
    if company in run.totals:
        return company
    in_run = [name for name in read_register(workspace).party(company).spellings if name in run.totals]
    return in_run[0] if len(in_run) == 1 else company
