"""An issue is an order to pay, so the ledger looks before it writes. A void cancels one."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from liquida.base.errors import IssueHeld, LedgerMoved, LiquidaError, UsageError
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.declarations.regime import load_regime
from liquida.issuing.amounts import movement, reversal
from liquida.issuing.case import Case, open_case
from liquida.issuing.cautions import cautions_of
from liquida.issuing.holds import NEVER_ACCEPTED, holds_of
from liquida.issuing.ledger import Ledger, Record, last_standing
from liquida.issuing.recording import append, leave_evidence, ledger_lock
from liquida.issuing.statements import heading_of
from liquida.issuing.wording import Objection, word
from liquida.store.integrity import require_intact
from liquida.store.manifest import system_user
from liquida.store.run import MANIFEST, Run, is_blocked, manifest_of
from liquida.store.storage import file_hash, json_hash
from liquida.store.workspace import Workspace


@dataclass(frozen=True)
class Approval:
    """Who issues, and what they take upon themselves."""

    by: str | None = None
    reason: str | None = None
    accept: Sequence[str] = ()
    hold_cautions: bool = False
    after: int | None = None
    """The number of the ledger's last record when the run was previewed."""
    shown: str | None = None
    """The `digest` of that preview, which also changes with the register."""

    def __post_init__(self) -> None:
        if self.accept and not _stated(self.reason):
            raise UsageError(word("accept_needs_reason"))


@dataclass(frozen=True)
class Review:
    """What issuing a run would record, and what stands in its way."""

    record: Record
    """Without its number, date and statements, unless it is `repeated`."""
    holds: list[Objection]
    cautions: list[Objection]
    after: int
    last: Record | None
    """The issue that stands."""

    @property
    def repeated(self) -> bool:
        """The run is the one that stands, so issuing it changes nothing."""
        return self.record is self.last

    @property
    def can_be_accepted(self) -> bool:
        return not any(hold.rule in NEVER_ACCEPTED for hold in self.holds)

    @property
    def digest(self) -> str:
        """Of what whoever issues has to see: the amounts, the cautions and where the ledger ends."""
        return json_hash([self.after, *(self.record[key] for key in ("run_id", "companies", "cautions"))])

    def as_json(self, status: str = "preview") -> dict[str, Any]:
        """With no sequence, and if held with no amounts, so that no program takes it for an issue."""
        amounts = ("companies", "concepts", "restated") if status == "preview" else ()
        return {
            "status": status,
            "sequence": None,
            **{key: self.record.get(key) for key in ("run_id", *amounts, "by", "reason", "accepted")},
            "holds": [hold.as_json() for hold in self.holds],
            "cautions": [caution.as_json() for caution in self.cautions],
            "after": self.after,
        }


class Held(IssueHeld):
    def __init__(self, review: Review) -> None:
        reasons = Text(*(" ".join(f"{h.rule}: {h.message.to(each)}" for h in review.holds) for each in Text._fields))
        document = review.as_json("held")
        super().__init__(
            word("held", run=document["run_id"], holds=reasons),
            document["holds"],
            document["cautions"],
            document["run_id"],
        )
        self.review = review


def ledger_of(workspace: Workspace, run: Run) -> Ledger:
    return Ledger(workspace, manifest_of(run)["regime"], manifest_of(run)["year"])


def preview(workspace: Workspace, run: Run, approval: Approval) -> Review:
    """Stores nothing. Raises for a run that could not be issued whatever was accepted."""
    ledger = ledger_of(workspace, run)
    _require_issuable(workspace, run)
    records = ledger.records()
    if approval.after not in (None, len(records)):
        raise LedgerMoved(word("moved", ledger=ledger.name, count=len(records), after=approval.after))
    last, period = last_standing(records), Period(ledger.year, manifest_of(run)["month"])
    if last and last["run_id"] == run.id:
        return Review(last, [], [], len(records), last)
    if last and period.order < (issued := Period(ledger.year, last["month"])).order:
        raise LiquidaError(word("earlier", run=run.id, asked=period, issued=issued))
    with open_case(workspace, run, records) as case:
        review = _review(case, approval)
    if approval.shown not in (None, review.digest):
        raise LedgerMoved(word("not_as_shown"))
    return review


def issue(workspace: Workspace, run: Run, approval: Approval) -> tuple[Record, bool]:
    """Returns the run's record, and whether that is new. Raises `Held`."""
    with ledger_lock(workspace):
        return record_review(ledger_of(workspace, run), preview(workspace, run, approval))


def record_review(ledger: Ledger, review: Review) -> tuple[Record, bool]:
    """For a review that was made under the same lock."""
    if review.repeated:
        leave_evidence(ledger, review.after)
        return review.record, False
    if review.holds:
        raise Held(review)
    return append(ledger, review.after, review.record), True


def void(
    workspace: Workspace, regime: str, year: int, reason: str, by: str | None = None, sequence: int | None = None
) -> tuple[Record, bool]:
    """Cancels the last issue that stands. Returns the void's record, and whether that is new."""
    ledger = Ledger(workspace, load_regime(regime).name, year)
    if not _stated(reason):
        raise UsageError(word("void_needs_reason"))
    if not workspace.root.exists():
        raise LiquidaError(word("nothing_stands", ledger=ledger.name))
    with ledger_lock(workspace):
        records = ledger.records()
        if done := [record for record in records if record["kind"] == "void" and record["voids"] == sequence]:
            leave_evidence(ledger, len(records))
            return done[0], False
        if not (last := last_standing(records)):
            raise LiquidaError(word("nothing_stands", ledger=ledger.name))
        if sequence is None and records[-1]["kind"] == "void":
            raise LiquidaError(word("void_after_void", ledger=ledger.name, sequence=last["sequence"]))
        if sequence not in (None, last["sequence"]):
            raise LiquidaError(word("void_not_last", ledger=ledger.name, sequence=last["sequence"], asked=sequence))
        about: Record = {key: last[key] for key in ("run_id", "manifest_sha256", "month", "currency")}
        heading: Record = {key: last[key] for key in ("synthetic", "heading") if key in last}
        heading = heading or heading_of(Run(workspace.root / "runs" / last["run_id"]))
        content = {"kind": "void", "voids": last["sequence"], **about, **heading, **reversal(last)}
        return append(ledger, len(records), {**content, **_signed(by, reason), "accepted": [], "cautions": []}), True


def _require_issuable(workspace: Workspace, run: Run) -> None:
    manifest = manifest_of(run)
    refusals = {
        "blocked": is_blocked(run),
        "what_if": manifest["options"]["set"],
        "published": manifest.get("published"),
    }
    for key, applies in refusals.items():
        if applies:
            raise LiquidaError(word(key, run=run.id))
    require_intact(run, workspace.store, database=True)


def _review(case: Case, approval: Approval) -> Review:
    cautions = cautions_of(case)
    holding = [*holds_of(case), *(cautions if approval.hold_cautions else [])]
    lifted = {each.rule for each in [*holding, *cautions]}.intersection(approval.accept).difference(NEVER_ACCEPTED)
    changes = {
        party: {name: f"{change:f}" for name, change in own.items()} for party, own in (case.restatement or {}).items()
    }
    record = {
        "kind": "issue",
        "run_id": case.run.id,
        "manifest_sha256": file_hash(case.run.directory / MANIFEST),
        "month": case.period.month,
        "currency": case.currency,
        **heading_of(case.run),
        **movement(case.before, case.now),
        "restated": case.last
        and {"month": case.last["month"], "companies": None if case.restatement is None else changes},
        **_signed(approval.by, approval.reason),
        "accepted": sorted(lifted),
        "cautions": [{**caution.as_json(), "message_es": caution.message.es} for caution in cautions],
    }
    return Review(record, [each for each in holding if each.rule not in lifted], cautions, len(case.records), case.last)


def _signed(by: str | None, reason: str | None) -> dict[str, str | None]:
    return {"by": _stated(by) or system_user(), "reason": _stated(reason)}


def _stated(text: str | None) -> str | None:
    return (text or "").strip() or None
