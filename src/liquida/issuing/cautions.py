"""What whoever issues a run should know first. It holds the run only where they ask for that."""

from collections.abc import Iterator

from liquida.base.language import Text, grouped, in_words
from liquida.base.period import period_name
from liquida.gate.rules import rules_doubting_money
from liquida.issuing.amounts import ZERO, total
from liquida.issuing.case import Case
from liquida.issuing.history import is_of_other_years
from liquida.issuing.holds import table_name, today
from liquida.issuing.slips import early_ends, overlapping_files
from liquida.issuing.wording import Objection, by_company, listed, money, objection, word
from liquida.store.run import finding_texts


def cautions_of(case: Case) -> list[Objection]:
    rules = (
        _parties,
        _items,
        _history_changed,
        _due_negative,
        _nothing_new,
        _cut_short,
        _files_overlap,
        _months_skipped,
        _other_year,
        _gate_warnings,
    )
    return [caution for rule in rules for caution in rule(case)]


def _parties(case: Case) -> Iterator[Objection]:
    if case.parties_gone:
        yield objection("company-missing", companies=by_company(case.parties_gone, case.currency))
    # A company that dropped out stays in the record at zero, and its return is news too.
    known = case.before.paid.keys() | {case.register.party(company).company for company in case.companies_before}
    if case.last and (new := {party: paid for party, paid in case.now.totals.items() if party not in known}):
        yield objection("company-new", companies=by_company(new, case.currency))
    if pairs := case.doubled(joined=False):
        yield objection("company-copied", pairs=listed(pairs))


def _items(case: Case) -> Iterator[Objection]:
    gone = [
        f"{item} ({party})"
        for party, items in sorted(case.items_before.items())
        if party in case.now.concepts
        for item in sorted(items - case.items_now.get(party, set()))
    ]
    if gone:
        yield objection("item-missing", items=listed(gone))


def _history_changed(case: Case) -> Iterator[Objection]:
    tables = [
        word("with_rows_gone", table=name, gone=grouped(each.gone)) if each.gone else name
        for each in case.histories
        if each.differs and (name := table_name(case, each.table))
    ]
    moved = {party: change for party, own in (case.restatement or {}).items() if (change := total(own.values()))}
    if case.last and (tables or moved or case.restatement is None):
        yield objection(
            "history-changed",
            period=case.issued_period,
            amount=word("unknown_amount") if case.restatement is None else money(total(moved.values()), case.currency),
            companies=word("changed_for", companies=by_company(moved, case.currency)) if moved else "",
            tables=word("changed_in", tables=listed(tables)) if tables else "",
            before=case.last["run_id"],
            after=case.run.id,
        )


def _due_negative(case: Case) -> Iterator[Objection]:
    before, now = case.before.totals, case.now.totals
    dues = {party: now.get(party, ZERO) - before.get(party, ZERO) for party in sorted({*before, *now})}
    negative = {party: due for party, due in dues.items() if due < 0}
    if negative and not case.regime.spec.negative_due_is_usual:
        yield objection("due-negative", companies=by_company(negative, case.currency))


def _nothing_new(case: Case) -> Iterator[Objection]:
    """Hourly data goes on every month, and so should a table that has so far. Outages and the like need not."""
    hourly = [each for each in case.histories if case.regime.inputs[each.table].hourly and each.had]
    all_stopped = not any(each.months_since for each in hourly)
    stopped = [e for e in case.histories if not e.months_since and (e.is_monthly or (all_stopped and e in hourly))]
    if stopped and case.period.last_month > case.issued_period.last_month:
        tables = listed(table_name(case, each.table) for each in stopped)
        yield objection("nothing-new", period=case.issued_period, tables=tables)


def _cut_short(case: Case) -> Iterator[Objection]:
    ends = [
        word("ends_on", table=table_name(case, name), day=in_words(last, str(last)))
        for name, last in early_ends(case.connection, case.regime, case.period)
    ]
    if ends:
        yield objection("month-cut-short", tables=listed(ends))


def _files_overlap(case: Case) -> Iterator[Objection]:
    if pairs := [word("both_files", **pair) for pair in overlapping_files(case.connection, case.regime)]:
        yield objection("files-overlap", files=listed(pairs, "; "))


def _months_skipped(case: Case) -> Iterator[Objection]:
    """April's files added to February's issue leave no trace of March's."""
    bases = [addition["base"] for addition in case.recipe.additions]
    if not case.last or case.last["run_id"] not in bases or case.regime.spec.annual_run_looks_ahead:
        return
    added = range(case.issued_period.last_month + 1, case.period.last_month + 1)
    empty = [month for month in added[:-1] if not any(month in each.months_since for each in case.histories)]
    if empty and len(bases) - bases.index(case.last["run_id"]) < len(added):
        yield objection("months-skipped", months=listed(period_name(case.period.year, month) for month in empty))


def _other_year(case: Case) -> Iterator[Objection]:
    year = case.period.year
    if case.regime.spec.annual_run_looks_ahead:  # Its data is of earlier years by law.
        if year > today().year + 1 and not case.recipe.synthetic:
            yield objection("period-distant", year=year)
        return
    inputs = case.regime.inputs.items()
    if tables := [table_name(case, name) for name, t in inputs if is_of_other_years(case.connection, name, t, year)]:
        yield objection("rows-other-year", year=year, tables=listed(tables))


def _gate_warnings(case: Case) -> Iterator[Objection]:
    doubting, texts = rules_doubting_money(case.regime), finding_texts(case.run)
    for finding in case.run.findings:
        if finding.rule in doubting:
            message = Text(*(text if text.endswith((".", "?")) else f"{text}." for text in texts[finding.rule]))
            yield Objection(finding.rule, word("gate_warning", message=message))
