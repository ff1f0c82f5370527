"""Runs, for people."""

from decimal import Decimal
from typing import Any

from liquida.base.language import Text
from liquida.base.period import period_name
from liquida.cli.output import amount, finding_lines, language, print_table, say, spoken
from liquida.issuing.listing import marks_of
from liquida.store.run import Run, findings_in, is_blocked, manifest_of

_IN_SPANISH = {
    "settled": "liquidada", "blocked": "bloqueada", "failed": "fallida", "synthetic": "sintética",
    "what-if": "simulación", "published": "comparación", "issued": "emitida", "voided": "anulada",
}  # fmt: skip
_ADDED = Text(
    "{table}: {added} rows added, {replaced} replaced", "{table}: filas añadidas, {added}; sustituidas, {replaced}"
)
_WHOLE = Text("{table}: replaced whole, by {added} rows", "{table}: sustituida entera, por {added} filas")
FILLER_NOTE = Text(
    "This run's inputs are partly filler, so its totals are not official.",
    "Los datos de esta ejecución son en parte de relleno, por lo que sus totales no son oficiales.",
)


def state(name: str) -> str:
    """A run's status or mark."""
    return spoken(Text(name, _IN_SPANISH[name]))


def print_run(run: Run) -> None:
    manifest = manifest_of(run)
    period = period_name(manifest["year"], manifest["month"])
    facts = [manifest["regime"], period, *map(state, [manifest["status"], *marks_of(manifest)])]
    say(Text("Run {run}: {facts}\n", "Ejecución {run}: {facts}\n").fill(run=run.id, facts=", ".join(facts)))
    if "added_to" in manifest:
        _print_addition(manifest["added_to"])
    for line in finding_lines(findings_in(run, language())):
        say(line)
    if run.findings:
        say()
    if is_blocked(run):
        text = Text(
            "Nothing was settled. What to mend, and where: {page}",
            "No se ha liquidado nada. Qué corregir, y dónde: {page}",
        )
        say(text.fill(page=run.directory / "quality.html"))
        return
    columns: dict[str | Text, dict[str, str]] = {f"Total ({manifest['currency']})": manifest["totals"]}
    if manifest["cumulative"] != manifest["totals"]:
        columns[Text("For the ledger", "Para el libro")] = manifest["cumulative"]
    rows = [[company, *(amount(column[company]) for column in columns.values())] for company in run.totals]
    if len(rows) > 1:
        sums = (amount(sum(map(Decimal, column.values()), Decimal(0))) for column in columns.values())
        rows.append([spoken(Text("All", "Todas")), *sums])
    print_table([Text("Company", "Empresa"), *columns], rows, right=[1, 2])
    if manifest.get("published"):
        say(FILLER_NOTE)
    say(Text("\nReports: {page}", "\nInformes: {page}").fill(page=run.directory / "index.html"))


def _print_addition(addition: dict[str, Any]) -> None:
    say(Text("Added to run {run_id}:", "Añadido a la ejecución {run_id}:").fill(**addition))
    for table in addition["tables"]:
        counts = {key: amount(table[key]) for key in ("added", "replaced")}
        say("  " + spoken((_WHOLE if table["whole"] else _ADDED).fill(table=table["table"], **counts)))
    if not addition["tables"]:
        say(Text("  No table was delivered.", "  No se ha entregado ninguna tabla."))
    say()
