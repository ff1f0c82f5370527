"""Great Expectations inside the run's database: the shipped suites, crashes, and failures that are no verdict."""

from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest
from support import calculate, liquida, one_unit

from liquida.base.catalogues import load_yaml
from liquida.base.database import open_memory
from liquida.base.errors import PassingFailure
from liquida.base.language import Text
from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.engine.steps import regime_steps
from liquida.gate import gate, judge
from liquida.gate.checks import Check, no_rows
from liquida.gate.rules import Rule, regime_rules

BETWEEN = "expect_column_values_to_be_between"


def check(expectation, kwargs):
    return Check("name", "t", "rule", "warning", Text("", ""), expectation=expectation, kwargs=kwargs)


def table(*values):
    connection = open_memory()
    connection.execute("CREATE TABLE t AS SELECT unnest(?)::DECIMAL(30, 18) AS x", [list(values)])
    return connection


@pytest.mark.parametrize("name", regime_names())
def test_great_expectations_loads_every_shipped_suite_whole(name, capsys):
    import great_expectations as gx

    regime = load_regime(name)
    paths = sorted(regime.suites_folder.glob("*.yaml"))
    loaded = [gx.ExpectationSuite(**load_yaml(path)) for path in paths]
    expectations = [each for suite in loaded for each in suite.expectations]
    assert len(expectations) == sum(path.read_text(encoding="utf-8").count("\n  - type: ") for path in paths) > 0
    assert [(each.meta["rule"], each.severity.value) for each in expectations] == [
        (rule.expectation.meta.rule, rule.expectation.severity) for rule in regime_rules(regime)
    ]
    assert capsys.readouterr().out == ""  # It complains of a query that has no {batch}.
    assert [suite.name for suite in loaded] == [f"{name}.{path.stem}" for path in paths]
    assert {path.stem for path in paths} <= {*regime.inputs, *regime_steps(regime)}


@pytest.mark.parametrize("name", regime_names())
def test_each_shipped_expectation_has_a_name_of_its_own(name):
    names = [rule.name for rule in regime_rules(load_regime(name))]
    assert len(names) == len(set(names))


def test_a_bound_is_compared_as_a_decimal():
    at, above = (check(BETWEEN, {"column": "x", "max_value": 0.1}) for _ in range(2))
    judge.judge(table("0.1"), [at])
    judge.judge(table("0.1", "0.100000000000000001"), [above])
    assert (at.verdict, above.verdict, above.result["unexpected_count"]) == ("passed", "failed", 1)


def test_plain_sql_is_not_taken_for_a_template(capsys):
    found = check(**no_rows("SELECT {'a': x} FROM t WHERE ' :b {c}' = ' :' || 'b ' || chr(123) || 'c}' -- A comment."))
    judge.judge(table("1", "2"), [found])
    assert (found.verdict, found.result, capsys.readouterr().out) == ("failed", {"observed_value": 2}, "")


@pytest.mark.parametrize(
    "broken", [check(BETWEEN, {"column": "y", "max_value": 1}), check("expect_nothing", {}), check(**no_rows("FROM u"))]
)
def test_an_expectation_that_crashes_is_no_pass_and_spares_the_others(broken):
    sound = check(BETWEEN, {"column": "x", "max_value": 1})
    judge.judge(table("1"), [broken, sound])
    assert (broken.verdict, bool(broken.cause), sound.verdict) == ("crashed", True, "passed")


def test_runs_side_by_side_get_their_own_verdicts():
    def verdict(value):
        judge.judge(table(str(value)), [found := check(BETWEEN, {"column": "x", "max_value": 9})])
        return found.verdict

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(verdict, range(20))) == ["passed"] * 10 + ["failed"] * 10


@pytest.mark.parametrize(
    "error", [MemoryError(), duckdb.OutOfMemoryException(), duckdb.IOException(), duckdb.InterruptException()]
)
def test_a_passing_failure_is_no_verdict_even_if_great_expectations_swallows_it(error):
    failures = [error]

    def fail_once(query):  # After a query for several counts fails, the library asks for each alone.
        if "sum(" in query and failures:
            raise failures.pop()

    with pytest.raises(PassingFailure, match=type(error).__name__):
        judge.judge(table("1"), [check(BETWEEN, {"column": "x", "max_value": 1})], fail_once)


def test_a_passing_failure_stores_nothing(tmp_path, monkeypatch, workspace):
    settle = ["settle", *one_unit().arguments(one_unit().write(tmp_path / "in")), "--direct", "--json"]
    with monkeypatch.context() as patch:
        patch.setattr(judge.load(), "validate", lambda *_: bytearray(2**62))
        done = liquida(*settle)
    assert (done.code, "MemoryError" in done.json["error"], list(workspace.glob("runs/*"))) == (1, True, [])
    assert liquida(*settle).json["status"] == "settled"


def test_a_shipped_warning_whose_query_crashes_blocks(monkeypatch):
    rules = regime_rules(load_regime("non-peninsular"))
    warning = next(rule.expectation for rule in rules if not rule.expectation.blocks)
    broken = warning.model_copy(update=no_rows("SELECT nothing FROM units") | {"type": "unexpected_rows_expectation"})
    monkeypatch.setattr(gate, "regime_rules", lambda _: [Rule("units", broken)])
    outcome = calculate(one_unit())
    assert (outcome.errors, "nothing" in outcome.finding("expectation-crashed").message) == (
        {"expectation-crashed"},
        True,
    )
