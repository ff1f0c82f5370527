"""The pages across companies, `index.html` and `quality.html`, and the findings as CSV in both languages."""

import csv
from decimal import Decimal
from pathlib import Path
from typing import Any

from liquida.base.text import inert_value, plain, slugs
from liquida.engine.figures import company_figure
from liquida.gate.checks import failures_by_rule, interleaved
from liquida.reading.record import ASIDES, FileRead
from liquida.reading.summary import form_in_words
from liquida.reports.cover import cover_of, style_of
from liquida.reports.finished import FinishedRun
from liquida.reports.style import Style

_PROBLEMS_ON_PAGE = 200


def write_overview(run: FinishedRun, totals: dict[str, str], output: Path) -> None:
    style, verdict = style_of(run.recipe), run.verdict
    failures = [
        {"check": checks[0], "count": sum(c.count for c in checks), "problems": interleaved(checks, _PROBLEMS_ON_PAGE)}
        for checks in failures_by_rule(verdict.checks)
    ]
    cover = cover_of(run.recipe, run.id, style, verdict.findings)
    shared = {"cover": cover, "blocked": verdict.blocks, "failures": failures}
    figures = run.regime.figures.levels["company"].figures
    names = dict.fromkeys(["total", run.regime.spec.issued_figure, *run.regime.report.overview]) if totals else {}
    amounts = [(figures[name].label.to(style.language), company_figure(run.connection, name)) for name in names]
    columns = [(label, values, sum(map(Decimal, values.values()))) for label, values in amounts]
    style.page("index.html.j2", output / "index.html", folders=slugs(totals), columns=columns, **shared)
    strict = verdict.blocks and not verdict.has_errors
    style.page(
        "quality.html.j2",
        output / "quality.html",
        checks=verdict.checks,
        files=[_account(file, style) for file in run.files],
        strict=strict,
        **shared,
    )
    _write_findings(run, output / "findings.csv", "en")
    _write_findings(run, output / "incidencias.csv", "es")


def _account(file: FileRead, style: Style) -> dict[str, Any]:
    """How a file was understood, in the page's language."""
    passed = file.passed_over[:_PROBLEMS_ON_PAGE]
    return {
        "place": style.place(file.source.name, file.sheet, None),
        "form": form_in_words(file).to(style.language),
        "conversions": [conversion.to(style.language) for conversion in file.conversions],
        "passed_over": [(row.line, ASIDES[row.kind].to(style.language), row.text) for row in passed],
        "more": len(file.passed_over) - len(passed),
        "rows": style.number(file.rows),
        "sums": [
            (name if "…" in file.headers[name] else file.headers[name], style.number(plain(total.value)), total.unit)
            for name, total in file.sums.items()
        ],
    }


def _write_findings(run: FinishedRun, path: Path, language: str) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["rule", "severity", "count", "file", "sheet", "line", "column", "value", "message"])
        for checks in failures_by_rule(run.verdict.checks):
            about = [checks[0].rule, checks[0].severity, sum(check.count for check in checks)]
            for found in (found for check in checks for found in check.problems):
                place = (found.file, found.sheet, found.line, found.column, found.value, found.message.to(language))
                writer.writerow([*about, *(inert_value(str(cell or "")) for cell in place)])
