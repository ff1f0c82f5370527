"""Every regime's declaration holds together, and every worked case gives its figures."""

import json
import re
from string import Formatter

import pytest
from support import Inputs, calculate, case_names, differences, expected_figures
from support.inputs import tolerances
from support.running import built, doubts

from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.engine.figures import collect_figures
from liquida.engine.steps import regime_steps
from liquida.engine.trail import record_trail
from liquida.gate.rules import regime_rules
from liquida.regimes.samples import has_variable_part, write_sample

each_regime = pytest.mark.parametrize(
    "regime", [load_regime(name) for name in regime_names()], ids=lambda regime: regime.name
)


@pytest.mark.parametrize("case", case_names())
def test_worked_case(case):
    outcome = calculate(inputs := Inputs.of_case(case))
    assert not outcome.errors, outcome.findings
    assert doubts(inputs.regime, outcome.findings) == []
    assert differences(outcome.figures, expected_figures(case), tolerances(case)) == []


@each_regime
def test_operands_and_readings_exist(regime):
    levels = regime.figures.levels
    for level in levels.values():
        known = {*level.figures, *(f"scalar.{name}" for name in regime.spec.scalars)}
        for name, link in level.links.items():
            target = levels[link.level].figures if link.level else regime.tables[regime.stored_as(link.table)].columns
            known |= {f"{name}.{part}" for part in target}
        for name, figure in level.figures.items():
            assert figure.operands, name
            assert set(figure.operands) - known == set(), name
            assert set(figure.readings) <= regime.figures.readings.keys(), name


@each_regime
def test_every_input_column_is_described_in_both_languages(regime):
    columns = {f"{name}.{c}": column for name, table in regime.inputs.items() for c, column in table.columns.items()}
    assert [name for name, column in columns.items() if not column.about or not column.spanish] == []


@each_regime
def test_steps_read_only_earlier_steps_and_say_what_they_are(regime):
    later = set(regime_steps(regime))
    for name, step in regime_steps(regime).items():
        assert not step.reads & (later - {name}), name
        assert step.path.read_text(encoding="utf-8").startswith(("-- ", '"""')), name
        later.remove(name)


@each_regime
def test_shipped_parameters_pass_the_gate(regime, tmp_path):
    for name in regime.parameters:  # The extra line makes them the user's own, which are gated in full.
        (tmp_path / f"{name}.csv").write_bytes(regime.shipped_parameters(name).read_bytes() + b"\n")
    case = case_names(regime.name)[0]
    outcome = calculate(Inputs.of_case(case), parameters=tmp_path)
    assert differences(outcome.figures, expected_figures(case), tolerances(case)) == []
    assert "parameter-overridden" in outcome.warnings
    assert not outcome.warnings & {"value-rounded", "column-unrecognised"}


def lossy_casts(connection, query):
    """DuckDB drops decimals without a word where CASE, coalesce or least meets DECIMAL(38) with a larger scale."""
    found = []

    def note(node):
        if node.get("type") == "OPERATOR_CAST":
            source, target = node["arguments"][0], node["return_type"]
            if source.get("id") == target["id"] == "DECIMAL":
                scales = source["type_info"]["scale"], target["type_info"]["scale"]
                if scales[0] > scales[1]:
                    found.append(f"at character {node['query_location']}: scale {scales[0]} to {scales[1]}")
        return node

    plan = connection.execute("SELECT json_serialize_plan(?::VARCHAR)", [query]).fetchall()[0][0]
    assert not json.loads(plan, object_hook=note)["error"], plan
    return found


@each_regime
def test_sample_settles_with_sound_queries(regime, tmp_path):
    year = write_sample(regime, tmp_path / "a", "small", 7, variable=has_variable_part(regime))
    write_sample(regime, tmp_path / "b", "small", 7, variable=has_variable_part(regime))
    write_sample(regime, tmp_path / "c", "small", 8, variable=has_variable_part(regime))
    a, b, c = ({path.name: path.read_bytes() for path in (tmp_path / name).glob("*.csv")} for name in "abc")
    assert a == b != c
    with built(Inputs(regime.name, year), tmp_path / "a") as build:
        assert not build.verdict.has_errors, build.verdict.findings
        assert doubts(regime.name, build.verdict.findings) == []
        connection = build.connection
        collect_figures(connection, regime.figures)
        record_trail(connection, regime)
        assert lossy_casts(connection, "SELECT coalesce(x::DECIMAL(38, 2), x) FROM (SELECT 0.125) AS t (x)")
        queries = {name: step.query for name, step in regime_steps(regime).items() if step.path.suffix == ".sql"}
        for name, query in {**queries, **{rule.name: rule.query for rule in regime_rules(regime)}}.items():
            assert lossy_casts(connection, query) == [], name
        for rule in regime_rules(regime):
            wanted = {field for text in rule.expectation.meta.message for _, field, _, _ in Formatter().parse(text)}
            assert wanted - {None} <= set(connection.sql(rule.query).columns), rule.name
        report = regime.report
        for part in [*report.sections, *(chart for chart in report.charts if chart.kind != "terms")]:
            level = regime.figures.levels.get(part.level)
            shown = getattr(part, "columns", None) or [*filter(None, [part.label, part.across]), *part.values]
            assert set(shown) <= {*report.columns, *(level.figures if level else ())}, part.title
            selected = ", ".join(f'"{column}"' for column in shown)
            connection.execute(f"SELECT company, {selected} FROM {part.table or level.table} WHERE {part.where}")


@each_regime
def test_figures_cite_an_article(regime):
    figures = [figure for level in regime.figures.levels.values() for figure in level.figures.values()]
    assert [figure.label.en for figure in figures if not re.search(r"\d", figure.article)] == []
