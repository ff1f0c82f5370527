"""The command line's and the Python API's contract."""

import pickle
from decimal import Decimal

import duckdb
import pytest
from support import CASES, SMALL_CASE, expected_figures, one_unit
from support import liquida as cli
from support.processes import tree

import liquida

SETTLE = ["settle", "non-peninsular", "--year", 2020, "--inputs", CASES / SMALL_CASE, "--direct"]


def test_asking_twice_changes_nothing(own_copy, workspace):
    first = cli(*SETTLE, "--json")
    before = tree(workspace)
    assert cli(*SETTLE, "--json").json == first.json == cli("show", own_copy.id[:6], "--json").json
    assert tree(workspace) == before
    assert list(first.json) == [
        "run_id",
        "status",
        "regime",
        "year",
        "month",
        "currency",
        "totals",
        "directory",
        "findings",
    ]
    assert first.json["totals"] == {
        key[0]: value for key, value in expected_figures(SMALL_CASE).items() if key[2] == "total"
    }
    assert [run["run_id"] for run in cli("runs", "--json").json["runs"]] == [own_copy.id]


def test_people_get_totals_and_the_report_to_open(own_copy):
    done = cli(*SETTLE)
    assert f"{own_copy.totals['SYN-A']:,}" in done.out
    assert str(own_copy.directory / "index.html") in done.out


def test_figures_are_sorted_exact_and_the_same_in_every_form(own_copy):
    lines = (own_copy.directory / "figures.csv").read_text(encoding="utf-8").splitlines()
    rows = [tuple(line.split(",")) for line in lines[1:]]
    assert lines[0] == "company,item,name,value"
    assert rows == sorted((*key, value) for key, value in expected_figures(SMALL_CASE).items())
    exact = [(*row[:3], Decimal(row[3])) for row in rows]
    assert duckdb.read_parquet(str(own_copy.directory / "figures.parquet")).fetchall() == exact
    assert list(own_copy.figures.itertuples(index=False, name=None)) == exact


def test_a_blocked_run_raises_with_its_findings(tmp_path):
    with pytest.raises(liquida.GateBlocked, match="net_mw is 'ten'") as raised:
        liquida.settle("non-peninsular", year=2023, inputs=str(one_unit(net_mw="ten").write(tmp_path / "in")))
    (finding,) = pickle.loads(pickle.dumps(raised.value)).findings
    assert finding.rule == finding["rule"] == "value-invalid"
    for command in (["issue", "latest"], ["explain", "latest", "--company", "SYN-A"], ["diff", "latest", "latest"]):
        refused = cli(*command)
        assert (refused.code, "blocked" in refused.err) == (1, True)


def test_sql_reads_inputs_with_their_lines(own_copy):
    done = cli("sql", "latest", "SELECT file, min(_line) FROM units JOIN files USING (_file) GROUP BY file", "--json")
    assert done.json["rows"] == [["units.csv", 2]]


@pytest.mark.parametrize(
    "query", ["DELETE FROM units", "SELECT 1; DROP TABLE units", "COPY units TO '{}'", "FROM read_text('{}')"]
)
def test_sql_neither_writes_nor_reaches_other_files(own_copy, tmp_path, query):
    (tmp_path / "private.txt").write_text("private", encoding="utf-8")
    before = tree(tmp_path)
    assert cli("sql", "latest", query.format(tmp_path / "private.txt")).code == 1
    assert tree(tmp_path) == before


@pytest.mark.parametrize(
    ("command", "code", "words"),
    [
        (["settle", "wind", "--year", 2020, "--inputs", "."], 2, "Choose one of"),
        ([*SETTLE, "--month", 13], 2, "--month"),
        ([*SETTLE, "--set", "rate"], 2, "NAME=VALUE"),
        ([*SETTLE, "--inputs", "nowhere"], 2, "nowhere"),
        ([*SETTLE, "--inputs", CASES / SMALL_CASE / "units.csv"], 2, "a folder, a ZIP or a workbook"),
        ([*SETTLE, "--set", "financial_rate=0.1", "--issue"], 1, "what-if"),
        (["sample", "coal", CASES], 2, "holds other files"),
        (["inspect", "coal", "nothing", "."], 2, "Its tables are"),
        (["show", "zzz"], 1, "no run 'zzz'"),
        (["sql", "latest", "SELEC"], 1, "SELEC"),
        (["backfill", "coal", "--from", "2013-05", "--to", "2013", "--inputs", "x"], 2, "two years or two months"),
        (["backfill", "coal", "--from", "2013", "--to", "2013", "--inputs", "{month}"], 2, "pattern"),
        (["serve", "--config", "nowhere.toml"], 2, "--example"),
    ],
)
def test_a_mistake_gets_a_message(own_copy, command, code, words):
    done = cli(*command)
    assert (done.code, words in done.err, "Traceback" in done.err) == (code, True, False), done.err


@pytest.mark.parametrize("wrong", [{"inputs": None}, {"parameters": {"a": 1}}, {"workspace": 3}, {"what_ifs": ["a=1"]}])
def test_an_argument_of_the_wrong_type_is_a_usage_error(wrong, tmp_path):
    with pytest.raises(liquida.UsageError, match=next(iter(wrong))):
        liquida.settle("coal", year=2013, **{"inputs": tmp_path, **wrong})


def test_json_is_one_object_even_if_the_arguments_cannot_be_parsed():
    done = cli("settle", "coal", "--year", "abc", "--inputs", ".", "--json")
    assert (done.code, done.json["status"], "--year" in done.err) == (2, "failed", True)


def test_an_empty_path_is_an_option_not_given(own_copy, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = liquida.settle("non-peninsular", year=2020, inputs=CASES / SMALL_CASE, parameters="", workspace="")
    assert run.directory == own_copy.directory
