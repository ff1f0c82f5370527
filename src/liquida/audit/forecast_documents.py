"""A forecast as a page and as a workbook, each with a chart."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from markupsafe import Markup

from liquida.audit.forecast import Forecast, Line
from liquida.base.language import Language
from liquida.reports.charts import stacked_bars
from liquida.reports.cover import Cover, cover_of
from liquida.reports.excel import Book, new_book
from liquida.reports.style import Style

_TABLE_ROW, _CHART_ROWS = 4, 20
_COLOURS = ("#1f4e79", "#e08a2b", "#4d9a8a", "#8e6bb0", "#b5493f", "#7f9fc0", "#c9b458", "#6b6b6b", "#d79aa8")


def dressed(forecast: Forecast, language: Language) -> tuple[Style, Cover]:
    style = Style(language, forecast.regime.spec.currency, forecast.regime.report.citations)
    cover = cover_of(forecast.recipe, forecast.run.id, style, forecast.run.findings)
    period = (
        f"{forecast.years[1].year}-{forecast.years[-1].year}"
        if len(forecast.years) > 2
        else str(forecast.years[1].year)
    )
    if month := forecast.recipe.month:
        period += f", {style.say('forecast_to_month', month=style.month(month))}"
    return style, replace(cover, period=period, status=style.words["forecast_status"])


def year_labels(forecast: Forecast, style: Style) -> list[str]:
    base, *later = (str(year.year) for year in forecast.years)
    return [style.say("forecast_base", year=base), *later]


def write_forecast_page(forecast: Forecast, path: Path, language: Language) -> None:
    style, cover = dressed(forecast, language)
    labels, terms, total = year_labels(forecast, style), forecast.terms(), forecast.total()
    bars = [
        (label, [line.amounts[at] for line in terms], style.money(total.amounts[at])) for at, label in enumerate(labels)
    ]
    chart = Markup(stacked_bars(bars, [line.label.to(language) for line in terms])) if terms else None
    path.parent.mkdir(parents=True, exist_ok=True)
    style.page("forecast.html.j2", path, cover=cover, forecast=forecast, labels=labels, chart=chart)


def write_forecast_workbook(forecast: Forecast, path: Path, language: Language) -> None:
    style, cover = dressed(forecast, language)
    path.parent.mkdir(parents=True, exist_ok=True)
    with new_book(path) as book:
        _summary(book, forecast, style, cover)
        _by_concept(book, forecast, style)
        _long_form(book, forecast, style)
        sheet = book.table(style.words["forecast_assumptions"], [style.words["forecast_assumptions"]], [130], 0)
        for row, text in enumerate(forecast.assumptions, 1):
            sheet.write_string(row, 0, text.to(language), book.format(text_wrap=True, valign="top"))
        for sheet in book.workbook.worksheets():
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)


def _summary(book: Book, forecast: Forecast, style: Style, cover: Cover) -> None:
    """The chart, the concepts that it draws, and each company's total."""
    sheet, labels, terms = book.sheet(style.words["summary"]), year_labels(forecast, style), forecast.terms()
    sheet.set_column(0, 0, 44)
    sheet.set_column(1, len(labels), 19)
    sheet.write_string(0, 0, f"{style.words['forecast_title']}: {cover.title}", book.format(bold=True, font_size=14))
    sheet.write_string(1, 0, f"{cover.period} · {cover.status} · {style.words['run']} {cover.run_id}")
    sheet.write_string(2, 0, " · ".join(cover.marks), book.format(bold=True, font_color="#A53428"))
    top = row = _TABLE_ROW + _CHART_ROWS
    blocks = {
        style.words["concept"]: [(line.label.to(style.language), line) for line in terms],
        style.words["company"]: [(company, forecast.total(company)) for company in forecast.companies],
    }
    for heading, lines in blocks.items():
        for column, text in enumerate([f"{heading} ({style.sign})", *labels]):
            sheet.write_string(row, column, text, book.format(bold=True, bottom=1, align="right" if column else "left"))
        for label, line in lines:
            _write(book, sheet, row := row + 1, [label], line)
        _write(book, sheet, row + 1, [style.words["total"]], forecast.total(), bold=True)
        row += 3
    chart, total = (
        book.workbook.add_chart(kind) for kind in ({"type": "column", "subtype": "stacked"}, {"type": "line"})
    )

    def series(row: int) -> dict[str, Any]:
        across = {"categories": top, "values": row}
        return {"name": [sheet.name, row, 0]} | {k: [sheet.name, at, 1, at, len(labels)] for k, at in across.items()}

    for at in range(len(terms)):
        chart.add_series(series(top + 1 + at) | {"fill": {"color": _COLOURS[at % len(_COLOURS)]}, "gap": 60})
    marker = {"type": "circle", "size": 7, "fill": {"color": "#1c2430"}, "border": {"color": "#ffffff"}}
    total.add_series(series(top + 1 + len(terms)) | {"line": {"color": "#1c2430"}, "marker": marker})
    if terms:
        chart.combine(total)
        chart.set_x_axis({"label_position": "low"})
        chart.set_y_axis(
            {
                "num_format": "#,##0",
                "name": style.sign,
                "major_gridlines": {"visible": True, "line": {"color": "#dde2e8"}},
            }
        )
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": 1000, "height": 20 * (_CHART_ROWS - 1)})
        sheet.insert_chart(_TABLE_ROW, 0, chart)


def _by_concept(book: Book, forecast: Forecast, style: Style) -> None:
    words, labels = style.words, year_labels(forecast, style)
    lines = [
        (company, prefix + line.label.to(style.language), line)
        for company in forecast.companies
        for prefix, part in (
            ("", forecast.terms(company)),
            ("", [forecast.total(company)]),
            (f"{words['forecast_memo']}: ", forecast.details(company)),
        )
        for line in part
    ]
    headers = [words["company"], f"{words['concept']} ({style.sign})", words["article"], *labels]
    sheet = book.table(words["forecast_by_company"], headers, [26, 48, 30, *[19] * len(labels)], len(lines))
    for row, (company, label, line) in enumerate(lines, 1):
        _write(book, sheet, row, [company, label, style.cite(line.article)], line, bold=line.name == "total")


def _long_form(book: Book, forecast: Forecast, style: Style) -> None:
    """For a pivot table. It has the terms alone, so that any sum of its rows is a total."""
    words = style.words
    rows = [
        (company, year.year, line.label.to(style.language), line.name, line.amounts[at])
        for company in forecast.companies
        for line in forecast.terms(company)
        for at, year in enumerate(forecast.years)
        if at
    ]
    headers = [
        words["company"],
        words["forecast_year"],
        words["concept"],
        words["name"],
        f"{words['amount']} ({style.sign})",
    ]
    sheet = book.table(words["forecast_rows"], headers, [26, 10, 48, 26, 20], len(rows))
    for row, (company, year, label, name, amount) in enumerate(sorted(rows, key=lambda each: each[:2]), 1):
        for column, text in ((0, company), (2, label), (3, name)):
            sheet.write_string(row, column, text)
        sheet.write_number(row, 1, year)
        sheet.write_number(row, 4, amount, book.number_format(2))


def _write(book: Book, sheet: Any, row: int, texts: list[str], line: Line, *, bold: bool = False) -> None:
    for column, text in enumerate(texts):
        sheet.write_string(row, column, text, book.format(bold=bold))
    for column, amount in enumerate(line.amounts, len(texts)):
        sheet.write_number(row, column, amount, book.number_format(2, bold=bold))
