"""The statement that goes to each company with an issue or a void. It is what gets paid."""

import json
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import typst

from liquida.base.text import printable, slugs
from liquida.declarations.regime import Regime, load_regime
from liquida.issuing.amounts import concept_heading, total
from liquida.issuing.ledger import Ledger, Record
from liquida.issuing.register import Party, Register, read_register
from liquida.reading.values.moments import MADRID
from liquida.reports.style import TEMPLATES, Style
from liquida.store.run import Run, manifest_of
from liquida.store.workspace import Workspace

_AMOUNTS = ("cumulative", "previously_issued", "due")


def heading_of(run: Run) -> dict[str, Any]:
    """What a record keeps of its run, so that the statement of its void needs the run no more."""
    manifest = manifest_of(run)
    overridden = any(finding.rule == "parameter-overridden" for finding in run.findings)
    return {
        "synthetic": manifest["synthetic"],
        "heading": {"language": manifest["options"]["lang"], "overridden": overridden},
    }


def write_statements(record: Record, register: Register, folder: Path) -> list[str]:
    """Returns the names of the files, relative to `folder`."""
    (folder / "statements").mkdir(parents=True)
    regime, names = load_regime(record["regime"]), []
    source = (TEMPLATES / "statement.typ").read_bytes()
    for position, (company, slug) in enumerate(slugs(record["companies"]).items(), 1):
        party = register.party(company)
        style = Style(party.language or record["heading"]["language"], record["currency"], regime.report.citations)
        number = f"{regime.spec.initials}-{record['year']}-{record['sequence']:04}-{position:02}"
        content = _content(record, regime, company, party, number, style)
        names += [page := f"statements/{slug}.html", pdf := f"statements/{slug}.pdf"]
        style.page("statement.html.j2", folder / page, **content)
        data = {"data": json.dumps(content)}
        (folder / pdf).write_bytes(typst.compile(source, sys_inputs=data, ignore_system_fonts=True, timestamp=0))
    return names


def statement_files(ledger: Ledger, record: Record, spellings: tuple[str, ...]) -> list[Path]:
    """A party's statements with one record. One of format 1 has only the page."""
    own = {slug for company, slug in slugs(record["companies"]).items() if company in spellings}
    return [ledger.folder(record["sequence"]) / name for name in record["statements"] if Path(name).stem in own]


def statements_of(workspace: Workspace, run: Run, company: str) -> list[Path]:
    """Those of the records that name the run, voids included. Their names repeat, in each record's folder."""
    ledger = Ledger(workspace, manifest_of(run)["regime"], manifest_of(run)["year"])
    spellings = read_register(workspace).party(company).spellings
    records = [record for record in ledger.records() if record["run_id"] == run.id]
    return [path for record in records for path in statement_files(ledger, record, spellings)]


def _content(record: Record, regime: Regime, company: str, party: Party, number: str, style: Style) -> dict[str, Any]:
    def say(key: str, **values: object) -> str:
        return style.say(f"statement_{key}", **values)

    def row(concept: str, line: Mapping[str, str]) -> list[str]:
        label, article = concept_heading(regime, concept)
        return [label.to(style.language), style.cite(article), *(style.money(line[key]) for key in _AMOUNTS)]

    line, is_void = record["companies"][company], record["kind"] == "void"
    due = Decimal(line["due"])
    day = datetime.fromisoformat(record["issued_at"]).astimezone(ZoneInfo(MADRID)).date().isoformat()
    addressee = [party.name or company, party.tax_id and say("tax_id", value=party.tax_id)]
    facts = {
        "period": style.period(record["year"], record["month"]),
        "nature": say("void_of", sequence=record["voids"])
        if is_void
        else say("on_account" if record["month"] else "annual"),
        "law": regime.spec.law.to(style.language),
    }
    signature = {"by": record["by"], "reason": record["reason"], "run": record["run_id"]}
    marks = {"synthetic": record["synthetic"], "overridden": record["heading"]["overridden"]}
    return {
        "language": style.language,
        "kind": say("void" if is_void else "title"),
        "title": regime.spec.title.to(style.language),
        "marks": [say(key) for key, applies in marks.items() if applies],
        "reference": [[say("number"), number], [say("date"), style.date(day)]],
        "to": say("to"),
        "addressee": [printable(text) for text in [*addressee, party.name and say("code", value=company)] if text],
        "facts": [[say(key), value] for key, value in facts.items()],
        "due": [say("to_receive" if due > 0 else "to_pay" if due < 0 else "nothing_due"), style.money(due)],
        "breakdown": say("breakdown"),
        "head": [say(key) for key in ("concept", "article", *_AMOUNTS)],
        "rows": [row(concept, own) for concept, own in record["concepts"][company].items()],
        "total": [say("total"), "", *(style.money(line[key]) for key in _AMOUNTS)],
        "signs": say("signs"),
        "changes": _changes(record, regime, company, style),
        "signature": [[say(key), printable(value)] for key, value in signature.items() if value],
        "footer": say("footer", number=number),
    }


def _changes(record: Record, regime: Regime, company: str, style: Style) -> dict[str, Any] | None:
    if not (restated := record.get("restated")):
        return None
    own = (restated["companies"] or {}).get(company, {})
    period = style.period(record["year"], restated["month"])
    key = "unknown" if restated["companies"] is None else "changed" if own else "unchanged"
    about = {"period": period[0].lower() + period[1:] if style.language == "es" else period}
    return {
        "title": style.say("statement_changes"),
        "note": style.say(f"statement_{key}", amount=style.money(total(own.values())), **about),
        "rows": [[concept_heading(regime, name)[0].to(style.language), style.money(own[name])] for name in own],
    }
