"""Writes the reference pages from the declarations: `python -m liquida.reports.reference docs/reference`."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from liquida.base.resources import regime_names
from liquida.declarations.figures import Alternative
from liquida.declarations.problems import common_rules, expected
from liquida.declarations.regime import Regime, load_regime
from liquida.gate.rules import regime_rules
from liquida.regimes.samples import read_csv
from liquida.reports.style import Style
from liquida.reports.template import describe_column

_NOTE = "Generated from the declarations by `python -m liquida.reports.reference docs/reference`."
_ABOUT_READINGS = """Where the law leaves a point open, liquida takes one reading. Reports and `explain` cite it by its id, and
[`liquida readings`](../readings.md) prices the alternatives. A dagger marks what is reconstructed rather than read."""


def pages() -> dict[str, str]:
    regimes = [load_regime(name) for name in regime_names()]
    common = [[f"`{rule}`", declared.severity, declared.expects.en] for rule, declared in common_rules().items()]
    openings = {
        "inputs": ("Inputs", "[Files](../files.md) says in which forms a table may come.", _inputs),
        "figures": (
            "Figures",
            "`figures.csv` holds these. Working values, in italics, appear in `explain` and reports.",
            _figures,
        ),
        "readings": ("Readings", _ABOUT_READINGS, _readings),
        "rules": ("Gate rules", "## Every regime\n\n" + _table(["Rule", "Severity", "Expects"], common), _rules),
    }
    return {
        f"{name}.md": "\n\n".join(
            [f"# {title}", _NOTE, opening, *(p for r in regimes for p in [f"## {r.name}", *parts(r)])]
        )
        + "\n"
        for name, (title, opening, parts) in openings.items()
    }


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _inputs(regime: Regime) -> Iterator[str]:
    style = Style("en", regime.spec.currency)
    yield f"Years {regime.spec.years[0]} to {regime.spec.years[1]}. Money is in {regime.spec.currency}."
    for name, table in regime.inputs.items():
        facts = ["Required" if table.required else "Optional", f"Also named: {', '.join(table.spanish)}"]
        facts += [f"Key: {', '.join(table.key)}"] * bool(table.key) + ["May hold only its header"] * table.may_be_empty
        yield f"### `{name}`\n\n{table.about.en}. {'. '.join(facts)}."
        columns = ([f"`{header}`", *describe_column(header, column, style)] for header, column in table.columns.items())
        yield _table(["Column", "Also headed", "Meaning", "Unit", "Type", "Need"], columns)
        listed = [
            f"`{header}`: "
            + ", ".join(f"{names[0]} = `{value}`" for value, names in column.values.items() if names)
            + "."
            for header, column in table.columns.items()
            if any(column.values.values())
        ]
        if listed:
            yield "Values in Spanish. " + " ".join(listed)
    shipped = read_csv(regime.shipped_parameters("scalars"))
    yield "### Scalars"
    yield _table(
        ["Name", "Meaning", "Unit", "Type", "Shipped"],
        (
            [
                f"`{name}`", scalar.about.en if scalar.about else "", scalar.unit, expected(scalar).en,
                "; ".join(f"{r['value']} ({r['valid_from']}-{r['valid_to']})" for r in shipped if r["name"] == name) or "no",
            ]
            for name, scalar in regime.spec.scalars.items()
        ),
    )  # fmt: skip


def _figures(regime: Regime) -> Iterator[str]:
    for level in regime.figures.levels.values():
        yield f"### {level.label.en}"
        yield _table(
            ["Name", "Label", "Unit", "Formula", "Article"],
            (
                [
                    f"*{name}*" if figure.working else f"`{name}`",
                    figure.label.en + (f" ({figure.symbol})" if figure.symbol else ""),
                    figure.unit or regime.spec.currency * (figure.kind == "money"), figure.formula.en, figure.article,
                ]
                for name, figure in level.figures.items()
            ),
        )  # fmt: skip


def _readings(regime: Regime) -> Iterator[str]:
    yield _table(
        ["Id", "Question", "Article", "Taken", "Alternatives"],
        (
            [
                name + " †" * reading.reconstructed, reading.question.en, reading.article,
                reading.text.en, "<br>".join(_alternative(*each) for each in reading.numbered(name).items()),
            ]
            for name, reading in regime.figures.readings.items()
        ),
    )  # fmt: skip


def _alternative(name: str, alternative: Alternative) -> str:
    what_if = " ".join(f"`--set {scalar}={value}`" for scalar, value in alternative.set.items())
    how = f"Unpriced: {alternative.unpriced.en}" if alternative.unpriced else what_if
    return f"**{name}** {alternative.text.en} {how}"


def _rules(regime: Regime) -> Iterator[str]:
    rules = sorted((rule.expectation for rule in regime_rules(regime)), key=lambda e: (e.severity, e.meta.rule))
    yield _table(
        ["Rule", "Severity", "Expects"], ([f"`{e.meta.rule}`", e.finding_severity, e.description] for e in rules)
    )


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    for file_name, page in pages().items():
        Path(sys.argv[1], file_name).write_bytes(page.encode())
