"""`liquida import`."""

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.ledger_views import print_record
from liquida.cli.output import print_json, say
from liquida.issuing.bundles import import_bundle, imported_ledger
from liquida.issuing.ledger import record_summary
from liquida.store.run import summary
from liquida.store.workspace import Workspace

_IMPORTED = Text(
    "Imported run {run}. To check that its inputs give its figures: liquida rerun {run}",
    "Se ha importado la ejecución {run}. Para comprobar que sus datos dan sus cifras: liquida rerun {run}",
)
_LEDGER = Text(
    "The ledger that came with it is intact. It is kept apart from this workspace's own, in {folder}\n",
    "El libro que la acompaña está íntegro. Se guarda aparte del de este espacio de trabajo, en {folder}\n",
)


def import_(path: o.Bundle, lang: o.Lang = None, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Take in an exported run, after checking every hash."""
    place = Workspace.at(workspace)
    run = import_bundle(place, path)
    folder, records = imported_ledger(place, run)
    if as_json:
        ledger = {"ledger": {"directory": str(folder), "records": list(map(record_summary, records))}}
        print_json({**summary(run), **(ledger if folder else {})})
        return
    say(_IMPORTED.fill(run=run.id))
    if folder:
        say(_LEDGER.fill(folder=folder))
    for record in records:
        print_record(record)
        say()
