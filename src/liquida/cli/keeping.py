"""`issue`, `ledger`, `verify`, `rerun`, `export` and `import`: keeping runs for years."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from liquida.base.errors import LiquidaError
from liquida.cli import options as o
from liquida.cli.output import print_json, print_table, say, showing_progress

Bundle = Annotated[Path, Argument(metavar="FILE.zip", help="The bundle.", show_default=False)]


def issue(run: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Make a run official, and show what each company is due now.

    Refused for a blocked run, a what-if, and a period earlier than the last one issued.
    """
    from liquida.cli.views import print_record
    from liquida.issuing import ledger as books
    from liquida.store.workspace import Workspace

    place = Workspace.at(workspace)
    record, is_new = books.issue(place, place.find(run))
    if as_json:
        print_json(books.issue_summary(record))
        return
    if not is_new:
        say("This run is the one issued last, so nothing has changed.\n")
    print_record(record)
    folder = books.Ledger(place, record["regime"], record["year"]).folder(record["sequence"])
    say(f"\nStatements: {folder / 'statements'}")


def ledger(regime: o.RegimeName, year: o.Year, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show what was issued for a regime and year."""
    from liquida.cli.views import print_record
    from liquida.declarations.regime import load_regime
    from liquida.issuing.ledger import Ledger
    from liquida.store.workspace import Workspace

    records = Ledger(Workspace.at(workspace), load_regime(regime).name, year).records()
    if as_json:
        keys = ("sequence", "run_id", "month", "currency", "issued_at", "companies")
        print_json(
            {"regime": regime, "year": year, "records": [{key: record[key] for key in keys} for record in records]}
        )
        return
    if not records:
        say(f"Nothing has been issued for {regime} {year}.")
    for record in records:
        print_record(record)
        say()


def verify(
    run: Annotated[str | None, Argument(metavar="[RUN]", help="With none, every run.")] = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Check every stored hash and the ledger's chain.

    Exit 1, naming the file, on damage.
    """
    from liquida.issuing import verify as checks
    from liquida.store.workspace import Workspace

    place = Workspace.at(workspace)
    if not place.root.exists():
        raise LiquidaError(f"There is no workspace at {place.root}.")
    count, damage = checks.verify(place, place.find(run) if run else None)
    if as_json:
        print_json(
            {"intact": not damage, "runs": count, "damage": [{"file": str(d.path), "cause": d.cause} for d in damage]}
        )
    else:
        say(
            "\n".join(map(str, damage))
            or f"Intact: {count:,} {'run' if count == 1 else 'runs'}, the stored inputs and the ledger."
        )
    raise Exit(int(bool(damage)))


def rerun(run: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Recompute a run from its stored inputs and parameters alone.

    Exit 1 unless the figures are the same.
    """
    from liquida.audit import rerun as again
    from liquida.store.workspace import Workspace

    place = Workspace.at(workspace)
    with showing_progress():
        result = again.rerun(place, place.find(run))
    if as_json:
        print_json(result)
    elif result["differences"]:
        say(f"Run {result['run_id']} does not give the same figures with this release:\n")
        rows = [list(difference.values()) for difference in result["differences"]]
        print_table(["Company", "Item", "Figure", "Stored", "Recomputed"], rows, right=[3, 4])
    else:
        files = "the same bytes" if result["same_bytes"] else "other bytes, as expected of other versions"
        say(f"Run {result['run_id']} gives the same figures, and {files}.")
    raise Exit(0 if result["same_figures"] else 1)


def export(run: o.RunName, path: Bundle, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Write a run, with its inputs and parameters, to a ZIP for another machine."""
    from liquida.store.bundle import export_run
    from liquida.store.storage import file_hash
    from liquida.store.workspace import Workspace

    place = Workspace.at(workspace)
    export_run(place, found := place.find(run), path)
    if as_json:
        print_json({"run_id": found.id, "file": str(path), "sha256": file_hash(path)})
    else:
        say(f"Wrote run {found.id} to {path}. It holds every company's data.\nSHA-256: {file_hash(path)}")


def import_(path: Bundle, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Take in an exported run, after checking every hash."""
    from liquida.store.bundle import import_run
    from liquida.store.run import summary
    from liquida.store.workspace import Workspace

    run = import_run(Workspace.at(workspace), path)
    if as_json:
        print_json(summary(run))
    else:
        say(f"Imported run {run.id}. To check that its inputs give its figures: liquida rerun {run.id}")
