"""Where a regime's year stands: its runs, its ledger and its jobs, put side by side."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from liquida.base.period import Period
from liquida.console.desk import Desk
from liquida.console.jobs import Job
from liquida.console.resubmitting import recipe_of
from liquida.declarations.regime import Regime, load_regime
from liquida.issuing.amounts import ZERO, Amounts, recorded_amounts, total
from liquida.issuing.ledger import Ledger, Record, last_standing, ledgers, standing, unvoided
from liquida.issuing.register import Register, read_register
from liquida.reports.cover import cover_of, style_of
from liquida.store.run import Run, is_blocked, manifest_of
from liquida.store.storage import Damaged
from liquida.store.workspace import finished_at

MONTHS = (*range(1, 13), None)
"""None is the annual settlement."""


@dataclass(frozen=True)
class Entry:
    """A run in its year."""

    run: Run
    finished: str
    year: "Year"

    @property
    def id(self) -> str:
        return self.run.id

    @property
    def manifest(self) -> dict[str, Any]:
        return manifest_of(self.run)

    @property
    def period(self) -> Period:
        return Period(self.manifest["year"], self.manifest["month"])

    @property
    def is_what_if(self) -> bool:
        return bool(self.manifest["options"]["set"])

    @property
    def overrides_the_law(self) -> bool:
        style = style_of(recipe := recipe_of(self.run))
        return style.words["law_overridden"] in cover_of(recipe, self.id, style, self.run.findings).marks

    @property
    def total(self) -> Decimal:
        return sum(self.run.totals.values(), ZERO)

    @property
    def record(self) -> Record | None:
        """Its last issue."""
        issues = (each for each in reversed(self.year.records) if each["kind"] == "issue")
        return next((each for each in issues if each["run_id"] == self.id), None)

    @cached_property
    def state(self) -> str:
        if record := self.record:
            return self.year.state_of(record)
        if is_blocked(self.run):
            return "blocked"
        return "what_if" if self.is_what_if else "comparison" if self.manifest.get("published") else "draft"

    @property
    def issue_before(self) -> Record | None:
        """The issue that stood when this one was issued; for any other run, the one that stands now."""
        return last_standing(self.year.records[: self.record["sequence"] - 1] if self.record else self.year.records)

    @property
    def base(self) -> Run | None:
        additions = self.manifest.get("additions")
        return self.year.desk.workspace.stored(additions[-1]["base"]) if additions else None

    @property
    def compared_with(self) -> Run | None:
        if self.is_what_if and self.base:
            return self.base
        return self.year.desk.workspace.stored(self.issue_before["run_id"]) if self.issue_before else None


@dataclass(frozen=True)
class Cell:
    month: int | None
    state: str
    link: str = ""


@dataclass(frozen=True)
class Pay:
    company: str
    issued: Decimal
    drafted: Decimal
    """Cumulative too: what the furthest draft would make of it."""


@dataclass(frozen=True, eq=False)
class Year:
    desk: Desk
    regime: Regime
    number: int
    stored: list[tuple[Run, str]]
    """The whole workspace's, newest first."""

    @property
    def ledger(self) -> Ledger:
        return Ledger(self.desk.workspace, self.regime.name, self.number)

    @cached_property
    def _chain(self) -> tuple[list[Record], list[Damaged]]:
        try:
            return self.ledger.read()
        except Damaged as damage:
            return [], [damage]

    @property
    def records(self) -> list[Record]:
        return self._chain[0]

    @property
    def damage(self) -> list[Damaged]:
        return self._chain[1]

    @property
    def last(self) -> Record | None:
        return last_standing(self.records)

    @property
    def issued(self) -> Decimal:
        return total(line["cumulative"] for line in self.last["companies"].values()) if self.last else ZERO

    @cached_property
    def register(self) -> Register:
        return read_register(self.desk.workspace)

    @cached_property
    def entries(self) -> list[Entry]:
        return [Entry(run, at, self) for run, at in self.stored if _key(run) == (self.regime.name, self.number)]

    @cached_property
    def jobs(self) -> list[Job]:
        own = (job for job in self.desk.jobs.everyone() if (job.regime, job.year) == (self.regime.name, self.number))
        return [job for job in own if not job.what_if]

    @cached_property
    def pending(self) -> list[Entry]:
        """For each period that can still be issued, the last run submitted, if that is a draft or blocked."""
        resubmitted = {job.run_id: job.ended for job in self.jobs if job.run_id}
        real = (entry for entry in self.entries if not entry.is_what_if and entry.state != "comparison")
        in_order = sorted(real, key=lambda entry: max(entry.finished, resubmitted.get(entry.id) or ""))
        latest = {entry.period: entry for entry in in_order}
        reached = Period(self.number, self.last["month"]).order if self.last else (0, 0)
        still_open = (e for e in latest.values() if e.state in ("draft", "blocked") and e.period.order >= reached)
        return sorted(still_open, key=lambda entry: entry.period.order)

    @property
    def furthest_draft(self) -> Entry | None:
        return next((entry for entry in reversed(self.pending) if entry.state == "draft"), None)

    def state_of(self, record: Record) -> str:
        if record["kind"] == "void":
            return "void"
        if standing(self.records).get(record["month"]) is record:
            return "issued"
        return "replaced" if record in unvoided(self.records) else "voided"

    def cells(self) -> Iterator[Cell]:
        """A run is cumulative, so it also covers the months before its own."""
        stands, pending = standing(self.records), {entry.period.month: entry for entry in self.pending}
        under_way = {job.month: job for job in self.jobs if not job.ended}
        voided = {record["month"]: record for record in self.records if record["kind"] == "void"}
        draft = self.furthest_draft
        for month in MONTHS:
            order = Period(self.number, month).order
            if month in stands:
                yield Cell(month, "issued", f"/runs/{stands[month]['run_id']}")
            elif month in under_way:
                yield Cell(month, "under_way", f"/jobs/{under_way[month].id}")
            elif month in pending:
                yield Cell(month, pending[month].state, f"/runs/{pending[month].id}")
            elif self.last and order < Period(self.number, self.last["month"]).order:
                yield Cell(month, "covered")
            elif month in voided:
                yield Cell(month, "voided", f"/ledger/{self.ledger.name}/{voided[month]['sequence']}")
            else:
                yield Cell(month, "delivered" if draft and order < draft.period.order else "empty")

    def pay(self) -> list[Pay]:
        """The largest first."""
        issued, draft = recorded_amounts(self.register, self.last).totals, self.furthest_draft
        drafted = Amounts.joined(self.register, draft.manifest["cumulative"], {}).totals if draft else issued
        rows = [Pay(name, issued.get(name, ZERO), drafted.get(name, ZERO)) for name in {**issued, **drafted}]
        return sorted(rows, key=lambda row: (-max(abs(row.issued), abs(row.drafted)), row.company))


def all_years(desk: Desk) -> list[Year]:
    """Those of which there is any trace, by regime, the latest first."""
    stored = desk.runs()
    keys = {_key(run) for run, _ in stored} | {(job.regime, job.year) for job in desk.jobs.everyone() if not job.ended}
    with suppress(Damaged):  # Each year then shows the damage.
        keys |= {(ledger.regime, ledger.year) for ledger in ledgers(desk.workspace)}
    return [Year(desk, load_regime(name), number, stored) for name, number in sorted(keys, key=lambda k: (k[0], -k[1]))]


def entry_of(desk: Desk, run: Run) -> Entry:
    name, number = _key(run)
    return Entry(run, finished_at(run), Year(desk, load_regime(name), number, desk.runs()))


def _key(run: Run) -> tuple[str, int]:
    return manifest_of(run)["regime"], manifest_of(run)["year"]
