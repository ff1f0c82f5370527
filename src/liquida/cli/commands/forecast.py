"""`liquida forecast`."""

from itertools import pairwise
from pathlib import Path
from textwrap import fill
from typing import Annotated

from typer import Option

from liquida.audit.forecast import Forecast
from liquida.audit.forecast import forecast as make_forecast
from liquida.audit.forecast_documents import dressed, write_forecast_page, write_forecast_workbook, year_labels
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import amount, language, print_json, print_table, say, spoken
from liquida.cli.progress import showing_progress
from liquida.store.workspace import Workspace

_BAR_WIDTH, _TEXT_WIDTH = 40, 110


def forecast(
    run: o.RunName,
    to: Annotated[int, Option("--to", metavar="YEAR", help="The last year to forecast.", show_default=False)],
    what_ifs: Annotated[
        list[str] | None,
        Option("--set", metavar="NAME=VALUE", help="Change a scalar in the later years. May be repeated."),
    ] = None,
    xlsx: Annotated[Path | None, Option(metavar="FILE", help="Also write a workbook with a chart.")] = None,
    html: Annotated[Path | None, Option(metavar="FILE", help="Also write a page with a chart.")] = None,
    company: Annotated[str | None, Option(metavar="C", help="Only this company, so that it can be sent to it.")] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Age a run's assets year by year, with its operating data held as it is."""
    place = Workspace.at(workspace)
    with showing_progress():
        result = make_forecast(place, place.find(run), to, o.parse_what_ifs(what_ifs), company)
    if xlsx:
        write_forecast_workbook(result, xlsx, lang or "es")
    if html:
        write_forecast_page(result, html, lang or "es")
    written = {key: str(path) for key, path in (("file", xlsx), ("page", html)) if path}
    if as_json:
        print_json(result.as_json() | written)
        return
    _print(result)
    for file in written.values():
        say(Text("\nWrote {file}.", "\nSe ha escrito {file}.").fill(file=file))


def _print(result: Forecast) -> None:
    style, cover = dressed(result, language())
    words, labels, totals = style.words, year_labels(result, style), result.total().amounts
    say(" · ".join([cover.title, cover.period, cover.status, *cover.marks]) + "\n")
    widest = max(map(abs, totals)) or 1
    changes = ["", *("+" * (now > before) + amount(now - before) for before, now in pairwise(totals))]
    bars = [("█" if total >= 0 else "░") * round(_BAR_WIDTH * abs(total) / widest) for total in totals]
    headers = [words["forecast_year"], f"{words['total']} ({style.currency})", words["forecast_change"], ""]
    print_table(headers, zip(labels, map(amount, totals), changes, bars, strict=True), right=[1, 2])
    say()
    rows = ([company, *map(amount, result.total(company).amounts)] for company in result.companies)
    print_table([words["company"], *labels], rows, right=range(1, len(labels) + 1))
    say(f"\n{words['forecast_assumptions']}:")
    for text in result.assumptions:
        say(fill(spoken(text), _TEXT_WIDTH, initial_indent="- ", subsequent_indent="  "))
