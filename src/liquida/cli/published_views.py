"""A comparison with the BOE, for people. No total is printed: a total rests on filler."""

from decimal import Decimal

from liquida.audit.published import Compared, Comparison
from liquida.cli.output import language, print_table, say, spoken
from liquida.reports.style import Style

_ROWS_PRINTED = 10


def print_comparison(comparison: Comparison) -> None:
    case, style = comparison.case, Style(language(), comparison.case.regime.spec.currency)
    words = style.words
    score = style.say("published_score", shown=comparison.within, count=len(comparison.figures))
    say(f"{spoken(case.declared.title)}: {score} {words['published_within']}")
    say(f"{words['published_source']}: {spoken(case.declared.source)}. {words['run']} {comparison.run.id}.\n")

    def cells(row: Compared) -> list[str]:
        decimals = comparison.decimals(row.name)
        ours, gap = (style.number(value, decimals) for value in (row.ours, row.gap))
        return [row.title, style.number(row.printed, 2), ours, "+" * (round(row.gap, decimals) > Decimal(0)) + gap]

    headers = [words[f"published_{key}"] for key in ("name", "printed", "ours", "gap")]
    for name, rows in comparison.by_name.items():
        figure = case.figure(name)
        met = sorted((row for row in rows if row.within), key=lambda row: -row.printed)
        title = f"{spoken(figure.label)} ({style.unit(figure.unit, money=figure.kind == 'money')})"
        print_table([title, *headers[1:]], map(cells, met[:_ROWS_PRINTED]), right=[1, 2, 3])
        if len(met) > _ROWS_PRINTED:
            say(style.say("published_more", count=len(met) - _ROWS_PRINTED))
        say()
    if comparison.missed:
        rows_missed = ([*cells(row), row.why_missed or words["published_unexplained"]] for row in comparison.missed)
        print_table([words["published_missed"], *headers[1:], words["published_why"]], rows_missed, right=[1, 2, 3])
        say()
    say(spoken(case.declared.limits) + "\n")
