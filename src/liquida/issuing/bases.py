"""The run that `--add-to` names."""

from liquida.base.errors import LiquidaError
from liquida.declarations.regime import load_regime
from liquida.issuing.ledger import Ledger, last_standing
from liquida.issuing.wording import word
from liquida.store.run import Run
from liquida.store.workspace import Workspace

ISSUED = "issued"


def find_base(workspace: Workspace, regime: str, year: int, reference: str | None) -> Run | None:
    if reference != ISSUED:
        return None if reference is None else workspace.find(reference)
    ledger = Ledger(workspace, load_regime(regime).name, year)
    if not (last := last_standing(ledger.records())):
        raise LiquidaError(word("no_base", ledger=ledger.name))
    return workspace.find(last["run_id"])
