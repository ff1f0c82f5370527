"""The pages across companies, `index.html` and `quality.html`, and `findings.csv`."""

import csv
from decimal import Decimal
from pathlib import Path

from liquida.base.text import inert_value, slugs
from liquida.engine.figures import company_figure
from liquida.gate.checks import failures_by_rule, interleaved
from liquida.reports.cover import cover_of, style_of
from liquida.reports.finished import FinishedRun

_PROBLEMS_ON_PAGE = 200
_FORMS = ("format", "encoding", "separator", "header_line", "decimal", "clock")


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
    files = run.files
    forms = [key for key in _FORMS if any(key in file.form for file in files)]
    strict = verdict.blocks and not verdict.has_errors
    style.page(
        "quality.html.j2",
        output / "quality.html",
        checks=verdict.checks,
        files=files,
        forms=forms,
        strict=strict,
        **shared,
    )
    _write_findings(run, output)


def _write_findings(run: FinishedRun, output: Path) -> None:
    with (output / "findings.csv").open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["rule", "severity", "count", "file", "sheet", "line", "column", "value", "message"])
        for checks in failures_by_rule(run.verdict.checks):
            about = [checks[0].rule, checks[0].severity, sum(check.count for check in checks)]
            for found in (found for check in checks for found in check.problems):
                place = (found.file, found.sheet, found.line, found.column, found.value, found.message.en)
                writer.writerow([*about, *(inert_value(str(cell or "")) for cell in place)])
