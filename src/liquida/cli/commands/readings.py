"""`liquida readings`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from liquida.audit.readings import TOTAL, Appraisal, Priced, appraise
from liquida.audit.readings_page import write_readings_page
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import amount, language, print_json, print_table, say, spoken
from liquida.reports.style import Style
from liquida.store.workspace import Workspace


def readings(
    run: o.RunName,
    company: Annotated[str | None, Option(metavar="C", help="Only this company, so that it can be sent to it.")] = None,
    html: Annotated[Path | None, Option(metavar="FILE", help="Also write a page with a chart.")] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Price each disputed reading of the law: what its alternative would change."""
    place = Workspace.at(workspace)
    appraisal = appraise(place, place.find(run), company)
    if html:
        write_readings_page(appraisal, html, lang or "es")
    if as_json:
        print_json({**appraisal.as_json(), **({"file": str(html)} if html else {})})
        return
    _print(appraisal)
    if html:
        say(Text("\nWrote {file}.", "\nSe ha escrito {file}.").fill(file=html))


def _print(appraisal: Appraisal) -> None:
    regime = appraisal.regime
    words = Style(language(), regime.spec.currency).words
    labels = {name: figure.label for name, figure in regime.figures.levels["company"].figures.items()}
    if not appraisal.same_totals:
        say(words["readings_corrected"] + "\n")
    if moving := [each for each in appraisal.priced if each.companies]:
        say(f"{words['readings_moving']} ({spoken(labels[TOTAL])}, {regime.spec.currency}):")
        headers = [words[f"readings_{key}"] for key in ("id", "gained", "lost", "alternative")]
        rows = ([each.id, amount(each.gained()), amount(each.lost()), _described(each, labels)] for each in moving)
        print_table(headers, rows, right=[1, 2])
    else:
        say(words["readings_none_moves"])
    if idle := [each.id for each in appraisal.priced if not each.companies]:
        say(f"\n{words['readings_idle']}: {', '.join(idle)}.")
    if appraisal.unpriced:
        say(f"\n{words['readings_unpriced']}:")
        print_table([words["readings_id"], words["readings_why"]], ([each.id, each.why] for each in appraisal.unpriced))


def _described(priced: Priced, labels: dict[str, Text]) -> str:
    """Where the total stays as it is, it names the first figure that does not."""
    text = spoken(priced.alternative.text)
    moved = priced.moved[0]
    net = amount(priced.gained(moved) + priced.lost(moved))
    return text if moved == TOTAL else f"{text} {spoken(labels[moved])}: {net}"
