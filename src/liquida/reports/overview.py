"""The pages across companies, `index.html` and `quality.html`, and `findings.csv`."""

import csv
from decimal import Decimal
from typing import TYPE_CHECKING

from liquida.base.text import inert_value, slugs
from liquida.engine.figures import company_figure
from liquida.gate.checks import failures_by_rule, interleaved
from liquida.reports.cover import cover_of, style_of

if TYPE_CHECKING:
    from liquida.pipeline.build import Build

_PROBLEMS_ON_PAGE = 200
_FORMS = ("format", "encoding", "separator", "header_line", "decimal", "clock")


def write_overview(build: "Build", totals: dict[str, str]) -> None:
    style, gate = style_of(build.recipe), build.gate
    failures = [
        {"check": checks[0], "count": sum(c.count for c in checks), "problems": interleaved(checks, _PROBLEMS_ON_PAGE)}
        for checks in failures_by_rule(gate.checks)
    ]
    shared = {"cover": cover_of(build.recipe, build.run_id, style), "blocked": gate.blocks, "failures": failures}
    figures = build.regime.figures.levels["company"].figures
    names = dict.fromkeys(["total", build.regime.spec.issued_figure, *build.regime.report.overview]) if totals else {}
    amounts = [(figures[name].label.to(style.language), company_figure(build.connection, name)) for name in names]
    columns = [(label, values, sum(map(Decimal, values.values()))) for label, values in amounts]
    style.page("index.html.j2", build.output / "index.html", folders=slugs(totals), columns=columns, **shared)
    files = [file for name in build.regime.inputs for file in build.reader.tables[name].files]
    forms = [key for key in _FORMS if any(key in file.form for file in files)]
    strict = gate.blocks and not gate.has_errors
    style.page(
        "quality.html.j2",
        build.output / "quality.html",
        checks=gate.checks,
        files=files,
        forms=forms,
        strict=strict,
        **shared,
    )
    _write_findings(build)


def _write_findings(build: "Build") -> None:
    with (build.output / "findings.csv").open("w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["rule", "severity", "count", "file", "sheet", "line", "column", "value", "message"])
        for checks in failures_by_rule(build.gate.checks):
            about = [checks[0].rule, checks[0].severity, sum(check.count for check in checks)]
            for found in (found for check in checks for found in check.problems):
                place = (found.file, found.sheet, found.line, found.column, found.value, found.message.en)
                writer.writerow([*about, *(inert_value(str(cell or "")) for cell in place)])
