"""What a run comes to for each party, by concept; and what that makes due."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from liquida.base.database import Connection
from liquida.base.language import Text
from liquida.declarations.regime import Regime
from liquida.issuing.ledger import Record
from liquida.issuing.register import Register

ZERO = Decimal("0.00")
UNITEMISED = "unitemised"
"""What no concept accounts for, as in an issue of format 1 whose run is lost."""
ByConcept = dict[str, Decimal]


@dataclass(frozen=True)
class Amounts:
    concepts: dict[str, ByConcept]
    """By party. Each party's add up to its cumulative amount."""
    spellings: dict[str, set[str]]

    @classmethod
    def joined(cls, register: Register, totals: Mapping[str, str], concepts: Mapping[str, ByConcept]) -> "Amounts":
        amounts = cls({}, {})
        for spelling, total in totals.items():
            party, own = register.party(spelling).company, concepts.get(spelling, {})
            amounts.spellings.setdefault(party, {party}).add(spelling)
            into = amounts.concepts.setdefault(party, {})
            for concept, amount in [*own.items(), (UNITEMISED, Decimal(total) - sum(own.values(), ZERO))]:
                if amount:
                    into[concept] = into.get(concept, ZERO) + amount
        return amounts

    @property
    def totals(self) -> dict[str, Decimal]:
        return {party: sum(own.values(), ZERO) for party, own in self.concepts.items()}

    @property
    def paid(self) -> dict[str, Decimal]:
        return {party: total for party, total in self.totals.items() if total}


def recorded_amounts(
    register: Register, record: Record | None, concepts: Mapping[str, ByConcept] | None = None
) -> Amounts:
    """The cumulative amounts of a record. One of format 1 has no concepts, which its run may give."""
    if record is None:
        return Amounts({}, {})
    if "concepts" in record:
        concepts = {
            party: {concept: Decimal(line["cumulative"]) for concept, line in own.items()}
            for party, own in record["concepts"].items()
        }
    totals = {party: line["cumulative"] for party, line in record["companies"].items()}
    return Amounts.joined(register, totals, concepts or {})


def concept_signs(regime: Regime) -> dict[str, int]:
    return dict(regime.spec.issued_terms) or {term.figure: term.sign for term in regime.figures.terms}


def concept_heading(regime: Regime, concept: str) -> tuple[Text, str]:
    """Its label and its article."""
    figure = regime.figures.levels["company"].figures.get(concept)
    return (figure.label, figure.article) if figure else (Text("Not itemised", "Sin desglosar"), "")


def concepts_in(connection: Connection, regime: Regime, database: str = "main") -> dict[str, ByConcept]:
    """The total's terms are read from `contributions`, since some are no published figure."""
    amounts = f"SELECT company, sum(amount) FROM {database}.contributions WHERE concept = ? GROUP BY company"
    given = f"SELECT company, value::DECIMAL(38, 2) FROM {database}.figures WHERE item = '' AND name = ?"
    found: dict[str, ByConcept] = {}
    for concept, sign in concept_signs(regime).items():
        query, factor = (given, sign) if regime.spec.issued_terms else (amounts, 1)
        for company, value in connection.execute(query, [concept]).fetchall():
            found.setdefault(company, {})[concept] = factor * value
    return found


def movement(before: Amounts, now: Amounts) -> dict[str, Any]:
    """The `companies`, `concepts` and `spellings` of a record."""
    parties, old, new = sorted({*before.concepts, *now.concepts}), before.totals, now.totals

    def by_concept(earlier: ByConcept, later: ByConcept) -> dict[str, dict[str, str]]:
        return {name: _line(earlier.get(name, ZERO), later.get(name, ZERO)) for name in {**later, **earlier}}

    spellings = {party: {*before.spellings.get(party, ()), *now.spellings.get(party, ())} for party in parties}
    return {
        "companies": {party: _line(old.get(party, ZERO), new.get(party, ZERO)) for party in parties},
        "concepts": {p: by_concept(before.concepts.get(p, {}), now.concepts.get(p, {})) for p in parties},
        "spellings": {party: sorted(names) for party, names in spellings.items() if len(names) > 1},
    }


def reversal(issue: Record) -> dict[str, Any]:
    """The same three parts for the record that cancels `issue`, under the names that it used."""

    def reversed_lines(lines: Mapping[str, Mapping[str, str]]) -> dict[str, dict[str, str]]:
        return {
            name: _line(Decimal(line["cumulative"]), Decimal(line["previously_issued"])) for name, line in lines.items()
        }

    return {
        "companies": reversed_lines(issue["companies"]),
        "concepts": {party: reversed_lines(own) for party, own in concepts_of(issue).items()},
        "spellings": issue.get("spellings", {}),
    }


def concepts_of(record: Record) -> dict[str, dict[str, dict[str, str]]]:
    return dict(record.get("concepts") or {party: {UNITEMISED: line} for party, line in record["companies"].items()})


def differences(before: Amounts, after: Amounts) -> dict[str, ByConcept]:
    """Only the parties and concepts that moved."""
    moved = {
        party: {concept: Decimal(line["due"]) for concept, line in own.items() if Decimal(line["due"])}
        for party, own in movement(before, after)["concepts"].items()
    }
    return {party: own for party, own in moved.items() if own}


def total(amounts: Iterable[Decimal | str]) -> Decimal:
    return sum(map(Decimal, amounts), ZERO)


def _line(before: Decimal, now: Decimal) -> dict[str, str]:
    return {"cumulative": f"{now:f}", "previously_issued": f"{before:f}", "due": f"{now - before:f}"}
