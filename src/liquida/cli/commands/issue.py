"""`liquida issue`."""

import sys
from dataclasses import replace
from typing import Annotated

from typer import Exit, Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.ledger_views import print_how_to_accept, print_record, print_review, print_statements
from liquida.cli.output import print_json, say, spoken
from liquida.issuing import orders
from liquida.issuing.ledger import issue_summary
from liquida.issuing.orders import Approval, Held, Review, ledger_of
from liquida.store.run import Run
from liquida.store.workspace import Workspace

_REPEATED = Text(
    "This run is the one issued last, so nothing changes.\n", "Esta ejecución es la última emitida, y nada cambia.\n"
)


def issue(
    run: o.RunName,
    preview: Annotated[bool, Option("--preview", help="Store nothing: show what would be due, and why not.")] = False,
    by: o.By = None,
    reason: o.Reason = None,
    accept: o.Accept = None,
    hold_cautions: o.HoldCautions = False,
    after: Annotated[
        int | None, Option(min=0, metavar="N", help="Refuse unless the ledger's last record is still N.")
    ] = None,
    yes: Annotated[bool, Option("--yes", help="Do not ask before going past a caution.")] = False,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Make a run official, and show what each company is due now.

    Exit 1 if it is held. Refused for a blocked run, a what-if, and a period earlier than the last one issued.
    """
    approval, place = Approval(by, reason, accept or (), hold_cautions, after), Workspace.at(workspace)
    found = place.find(run)
    ledger = ledger_of(place, found)
    if preview:
        review = orders.preview(place, found, approval)
        print_json(review.as_json()) if as_json else _print_preview(review, ledger.year)
        raise Exit(int(bool(review.holds)))
    if not (yes or as_json) and sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        approval = _confirmed(place, found, approval)
    try:
        record, is_new = orders.issue(place, found, approval)
    except Held as held:
        if as_json:
            print_json({**held.review.as_json("held"), "error": str(held)})
        else:
            _print_preview(held.review, ledger.year)
        raise Exit(held.exit_code) from None
    if as_json:
        print_json(issue_summary(record))
        return
    if not is_new:
        say(_REPEATED)
    print_record(record)
    print_statements(ledger.folder(record["sequence"]))


def _print_preview(review: Review, year: int) -> None:
    if review.repeated:
        say(_REPEATED)
        print_record(review.record)
        return
    print_review(review, year)
    if review.holds:
        print_how_to_accept(review)
    else:
        text = Text(
            "\nThis is only a preview. To issue exactly this: liquida issue {run} --after {after}",
            "\nEsto es solo una vista previa. Para emitir exactamente esto: liquida issue {run} --after {after}",
        )
        say(text.fill(run=review.record["run_id"], after=review.after))


def _confirmed(workspace: Workspace, run: Run, approval: Approval) -> Approval:
    """Asks before going past a caution. What is then issued is what was shown."""
    review = orders.preview(workspace, run, approval)
    if not review.holds and any(caution.rule not in approval.accept for caution in review.cautions):
        print_review(review, ledger_of(workspace, run).year)
        print(spoken(Text("\nIssue it all the same? [y/N] ", "\n¿Emitirla de todos modos? [s/N] ")), end="", flush=True)
        if sys.stdin.readline().strip().lower() not in ("y", "yes", "s", "si", "sí"):
            say(Text("Nothing was issued.", "No se ha emitido nada."))
            raise Exit(1)
        say()
    return replace(approval, after=review.after, shown=review.digest)
