"""The reasons for which a run is not issued unless someone accepts them, and says why."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from liquida.base.database import rows
from liquida.base.language import Text, grouped, in_words
from liquida.base.period import period_name
from liquida.base.text import fold
from liquida.gate.coverage import uncovered_months
from liquida.gate.likeness import repeats_query
from liquida.issuing.amounts import recorded_amounts
from liquida.issuing.case import Case
from liquida.issuing.history import NOW, columns_of
from liquida.issuing.ledger import Record, superseded, unvoided
from liquida.issuing.wording import Objection, listed, objection, word
from liquida.reading.values.moments import MADRID
from liquida.store.run import manifest_of

NEVER_ACCEPTED = ("synthetic-mixed",)
_FEW_ROWS = 2


def holds_of(case: Case) -> list[Objection]:
    rules = (
        _synthetic_mixed, _period_unfinished, _run_superseded, _base_superseded, _history_unreadable, _history_missing,
        _months_uncovered, _row_repeated, _company_renamed, _company_doubled,
    )  # fmt: skip
    return [hold for rule in rules for hold in rule(case)]


def today() -> date:
    return datetime.now(ZoneInfo(MADRID)).date()


def table_name(case: Case, name: str) -> Text:
    return Text(name, next(iter(case.regime.inputs[name].spanish), name))


def _synthetic_mixed(case: Case) -> Iterator[Objection]:
    if case.last:
        # A record of format 1 leaves it to its run.
        theirs = case.last.get("synthetic", (case.manifest(case.last["run_id"]) or {}).get("synthetic", False))
        if theirs != case.recipe.synthetic:
            ours, other = (word("synthetic" if flag else "real") for flag in (case.recipe.synthetic, theirs))
            yield objection("synthetic-mixed", run=ours, other=other, ledger=f"{case.regime.name} {case.period.year}")


def _period_unfinished(case: Case) -> Iterator[Objection]:
    end = case.period.end
    if end >= today() and not case.regime.spec.annual_run_looks_ahead and not case.recipe.synthetic:
        yield objection("period-unfinished", period=case.period, end=in_words(end, str(end)))


def inputs_identity(manifest: dict[str, Any] | None) -> object:
    """The same for the same files, read in the same way, under any name and any release."""
    if manifest is None:
        return object()
    own = [file for file in manifest["parameters"] if not file["shipped"]]
    files = [*manifest["inputs"], *own, *manifest.get("mappings", [])]
    options = [manifest["options"].get(name) for name in ("decimal", "dates", "periods")]
    return sorted((file.get("delivery", 0), file.get("table", ""), file["sha256"]) for file in files), options


def _fate(case: Case, record: Record) -> Text:
    return word("replaced" if record in unvoided(case.records) else "voided")


def _run_superseded(case: Case) -> Iterator[Objection]:
    if case.last and case.now.paid == case.before.paid:
        return
    ours = inputs_identity(manifest_of(case.run))
    stands = case.last and ours == inputs_identity(case.manifest(case.last["run_id"]))
    for record in reversed(list(superseded(case.records))):
        same_inputs = not stands and ours == inputs_identity(case.manifest(record["run_id"]))
        if same_inputs or (case.now.paid and case.now.paid == recorded_amounts(case.register, record).paid):
            about = {"sequence": record["sequence"], "period": period_name(record["year"], record["month"])}
            what = word("inputs" if same_inputs else "amounts")
            yield objection("run-superseded", what=what, fate=_fate(case, record), **about)
            return


def _base_superseded(case: Case) -> Iterator[Objection]:
    """Only the nearest base that was issued counts: it holds whatever became of the earlier ones."""
    issues = {record["run_id"]: record for record in case.records if record["kind"] == "issue"}
    base = next((issues[each["base"]] for each in reversed(case.recipe.additions) if each["base"] in issues), None)
    last = case.last
    if not base or base == last:
        return
    if last and inputs_identity(case.manifest(base["run_id"])) == inputs_identity(case.manifest(last["run_id"])):
        return
    later = [record for record in unvoided(case.records) if record["sequence"] > base["sequence"]]
    # Doing the last period again from the same base is a correction, unless that period corrected the base's months.
    lacked = [record for record in later if record["month"] != case.period.month or _corrects(record, base)]
    if base in superseded(case.records):
        fate = _fate(case, base)
    elif lacked:
        fate = word("overtaken", sequence=lacked[-1]["sequence"])
    else:
        return
    yield objection("base-superseded", run=base["run_id"], sequence=base["sequence"], fate=fate)


def _corrects(record: Record, base: Record) -> bool:
    restated = record.get("restated")
    return bool(restated and restated["month"] == base["month"] and restated["companies"])


def _history_unreadable(case: Case) -> Iterator[Objection]:
    if case.last and case.last_run_damage:
        about = {"run": case.last["run_id"], "sequence": case.last["sequence"]}
        yield objection("history-unreadable", cause=case.last_run_damage.text, **about)


def _history_missing(case: Case) -> Iterator[Objection]:
    lost = [
        word("rows_gone", gone=grouped(each.gone), had=grouped(each.had), table=table_name(case, each.table))
        for each in case.histories
        if each.gone > max(each.had / 2, _FEW_ROWS)
    ]
    if lost:
        yield objection("history-missing", tables=listed(lost))


# The next two are gate warnings as well. They are asked of the tables, since an older release's gate did not know them.


def _months_uncovered(case: Case) -> Iterator[Objection]:
    for name, table in case.regime.inputs.items():
        if columns_of(case.connection, NOW, name) and (months := uncovered_months(case.connection, name, table)):
            yield objection("months-uncovered", table=table_name(case, name), months=", ".join(months))


def _row_repeated(case: Case) -> Iterator[Objection]:
    places = []
    for name in (name for name, table in case.regime.inputs.items() if not table.key):
        if cells := [column for column in columns_of(case.connection, NOW, name) if column[0] != "_"]:
            query = f"""SELECT again.file, _line AS line, first.file AS first_file, first_line
                FROM ({repeats_query(name, cells)}) AS repeats JOIN files AS again USING (_file)
                JOIN files AS first ON first._file = repeats.first_file ORDER BY repeats._file, _line"""
            places += [word("same_rows", **row) for row in rows(case.connection, query)]
    if places:
        yield objection("row-repeated", places=listed(places, "; "))


def _company_renamed(case: Case) -> Iterator[Objection]:
    known = {party for record in unvoided(case.records) for party in recorded_amounts(case.register, record).concepts}
    pairs = [
        f"'{gone}' → '{new}'"
        for gone in case.parties_gone
        for new in sorted(case.now.concepts.keys() - known)
        if case.items_before.get(gone, set()) & case.items_now.get(new, set()) or fold(gone) == fold(new)
    ]
    if pairs:
        yield objection("company-renamed", pairs=listed(pairs))


def _company_doubled(case: Case) -> Iterator[Objection]:
    if pairs := case.doubled(joined=True):
        yield objection("company-doubled", pairs=listed(pairs))
