"""Runs and ledger records, for people."""

from decimal import Decimal
from typing import Any

from liquida.base.period import period_name
from liquida.cli.output import amount, finding_lines, print_table, say
from liquida.store.run import Run, is_blocked, manifest_of


def marks_of(manifest: dict[str, Any]) -> list[str]:
    return [
        mark
        for mark, applies in (("synthetic", manifest["synthetic"]), ("what-if", manifest["options"]["set"]))
        if applies
    ]


def print_run(run: Run) -> None:
    manifest = manifest_of(run)
    facts = [
        manifest["regime"],
        period_name(manifest["year"], manifest["month"]),
        manifest["status"],
        *marks_of(manifest),
    ]
    say(f"Run {run.id}: {', '.join(facts)}\n")
    for line in finding_lines(run.findings):
        say(line)
    if run.findings:
        say()
    if is_blocked(run):
        say(f"Nothing was settled. What to mend, and where: {run.directory / 'quality.html'}")
        return
    columns = {f"Total ({manifest['currency']})": manifest["totals"]}
    if manifest["cumulative"] != manifest["totals"]:
        columns["For the ledger"] = manifest["cumulative"]
    rows = [[company, *(amount(column[company]) for column in columns.values())] for company in run.totals]
    if len(rows) > 1:
        rows.append(["All", *(amount(sum(map(Decimal, column.values()), Decimal(0))) for column in columns.values())])
    print_table(["Company", *columns], rows, right=[1, 2])
    say(f"\nReports: {run.directory / 'index.html'}")


def print_record(record: dict[str, Any]) -> None:
    say(
        f"Issue {record['sequence']}: {period_name(record['year'], record['month'])}, run {record['run_id']}, {record['issued_at']}"
    )
    rows = [[company, *map(amount, amounts.values())] for company, amounts in record["companies"].items()]
    print_table(
        ["Company", "Cumulative", "Previously issued", f"Due now ({record['currency']})"], rows, right=[1, 2, 3]
    )
