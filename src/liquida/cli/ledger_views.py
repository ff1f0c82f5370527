"""Records of the ledger, and a run that is about to enter it, for people."""

import textwrap
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from liquida.base.language import Text
from liquida.base.period import period_name
from liquida.cli.output import amount, print_table, say, spoken
from liquida.issuing.ledger import Record
from liquida.issuing.orders import Review
from liquida.issuing.wording import Objection, word

_PARAGRAPH = textwrap.TextWrapper(110, "  ", "  ", break_long_words=False, break_on_hyphens=False)
_RECORD = Text(
    "{kind} {sequence}: {period}, run {run_id}, {issued_at}",
    "{kind} {sequence}: {period}, ejecución {run_id}, {issued_at}",
)
_CAUTION, _HOLD = Text("Caution", "Advertencia"), Text("Hold", "Retención")


def print_record(record: Record) -> None:
    period = period_name(record["year"], record["month"])
    say(_RECORD.fill(**{**record, "kind": word(f"kind_{record['kind']}")}, period=period))
    if "voids" in record:
        say(Text("Cancels issue {voids}.", "Anula la emisión {voids}.").fill(**record))
    for key, value in (("by", record["by"]), ("reason", record["reason"]), ("accepted", ", ".join(record["accepted"]))):
        if value:
            say(f"{spoken(word(f'column_{key}'))}: {value}")
    _print_amounts(record)
    _print_objections(_CAUTION, [Objection(c["rule"], Text(c["message"], c["message_es"])) for c in record["cautions"]])


def print_statements(folder: Path) -> None:
    say(Text("\nStatements: {folder}", "\nEstados de liquidación: {folder}").fill(folder=folder / "statements"))


def print_review(review: Review, year: int) -> None:
    record, last = review.record, review.last
    about = {"run": record["run_id"], "period": period_name(year, record["month"])}
    say(Text("Run {run}, for {period}", "Ejecución {run}, de {period}").fill(**about))
    if last:
        text = Text("Last issue: {sequence}, for {period}", "Última emisión: la {sequence}, de {period}")
        say(text.fill(sequence=last["sequence"], period=period_name(year, last["month"])))
    say()
    _print_amounts(record)
    _print_objections(_CAUTION, [caution for caution in review.cautions if caution not in review.holds])
    _print_objections(_HOLD, review.holds)


def print_how_to_accept(review: Review) -> None:
    text = Text("\nHeld: nothing is issued.", "\nRetenida: no se emite nada.")
    say(text)
    if review.can_be_accepted:
        flags = " ".join(f"--accept {hold.rule}" for hold in review.holds)
        text = Text(
            'If all this is as it should be: liquida issue {run} {flags} --reason "why"',
            'Si todo ello es correcto: liquida issue {run} {flags} --reason "motivo"',
        )
        say(text.fill(run=review.record["run_id"], flags=flags))


def _print_amounts(record: Record) -> None:
    columns = {
        key: {company: Decimal(line[key]) for company, line in record["companies"].items()}
        for key in ("cumulative", "previously_issued", "due")
    }
    if restated := (record.get("restated") or {}).get("companies"):
        columns["restated"] = {
            c: sum(map(Decimal, restated.get(c, {}).values()), Decimal("0.00")) for c in columns["due"]
        }
    headers = [spoken(word(f"column_{key}")) + f" ({record['currency']})" * (key == "due") for key in columns]
    rows = [[company, *(amount(column[company]) for column in columns.values())] for company in record["companies"]]
    if len(rows) > 1:
        rows.append([spoken(word("column_total")), *(amount(sum(c.values(), Decimal(0))) for c in columns.values())])
    print_table([word("column_company"), *headers], rows, right=range(1, 5))


def _print_objections(kind: Text, objections: Sequence[Objection]) -> None:
    for each in objections:
        say(f"\n{spoken(kind)}: {each.rule}")
        say(_PARAGRAPH.fill(spoken(each.message)))
