"""Reruns, bundles and workspaces of earlier releases."""

import json
import shutil
import zipfile
from pathlib import Path

import duckdb
import pytest
from support import CASES, SMALL_CASE, Inputs, case_names, liquida
from support.processes import finish, start, tree

from liquida.base.resources import regime_names
from liquida.declarations.problems import problem
from liquida.declarations.regime import Regime
from liquida.engine import steps
from liquida.gate.gate import Gate
from liquida.store.storage import file_hash, sealed

STORED = Path(__file__).with_name("stored")
NOT_REPRODUCIBLE = ("run.duckdb", "execution.json")


@pytest.mark.parametrize("regime", regime_names())
def test_the_same_bytes_in_another_folder_zone_locale_seed_and_thread_count(settled, regime, tmp_path):
    case = case_names(regime)[-1]
    shutil.copytree(CASES / case, tmp_path / "señal [1]")
    elsewhere = {"TZ": "Pacific/Auckland", "LC_ALL": "C", "PYTHONHASHSEED": "7", "LIQUIDA_THREADS": "1"}
    arguments = [*Inputs.of_case(case).arguments("señal [1]"), "--workspace", "it's [a]=b", "--direct", "--json"]
    done = finish(start("settle", *arguments, env=elsewhere, cwd=tmp_path))
    assert done.code == 0, done.err
    ours, theirs = (
        tree(settled(case).directory, NOT_REPRODUCIBLE),
        tree(tmp_path / done.json["directory"], NOT_REPRODUCIBLE),
    )
    assert [name for name in {*ours, *theirs} if ours.get(name) != theirs.get(name)] == []


def test_a_bundle_reruns_elsewhere_without_the_originals_or_the_shipped_parameters(own_copy, tmp_path, monkeypatch):
    assert liquida("export", "latest", tmp_path / "run.zip").code == 0
    monkeypatch.setattr(Regime, "shipped_parameters", None)
    auditor = ["--workspace", tmp_path / "auditor"]
    assert [liquida("import", tmp_path / "run.zip", *auditor).code for _ in range(2)] == [0, 0]
    assert tree(tmp_path / "auditor/runs" / own_copy.id) == tree(own_copy.directory)
    done = liquida("rerun", "latest", *auditor, "--json")
    assert done.json == {"run_id": own_copy.id, "same_figures": True, "same_bytes": True, "differences": []}
    assert liquida("verify", *auditor).code == 0


def test_after_a_change_of_rules_rerun_lists_the_figures_that_moved(own_copy, monkeypatch):
    step = steps.regime_steps(Regime("non-peninsular"))["months"]
    monkeypatch.setitem(step.__dict__, "query", f"FROM (\n{step.query}\n) WHERE month <> 8")
    done = liquida("rerun", "latest", "--json")
    assert (done.code, done.json["same_figures"], done.json["same_bytes"]) == (1, False, False)
    assert "weighted_available_hours" in {difference["name"] for difference in done.json["differences"]}


def reseal(path, **changes):
    document = json.loads(path.read_bytes())
    del document["seal"]
    path.write_bytes(sealed({**document, **changes}))


def plant(statement):
    def change(bundle):
        with duckdb.connect(bundle / "run/run.duckdb") as connection:
            connection.execute(statement)
        hashes = {name: file_hash(bundle / "run" / name) for name in ("manifest.json", "run.duckdb")}
        reseal(bundle / "run/execution.json", sha256=hashes)

    return change


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda bundle: (bundle / "run/figures.csv").write_bytes(b"x"), "run/figures.csv is damaged"),
        (lambda bundle: next(bundle.glob("store/*")).write_bytes(b"x"), "does not match its hash"),
        (lambda bundle: next(bundle.glob("store/*")).unlink(), "lacks store/"),
        (lambda bundle: (bundle / "run/step.sql").write_bytes(b"SELECT 1"), "no part of the run"),
        (lambda bundle: (bundle / "bundle.json").write_bytes(b'{"format": 3}'), "Upgrade liquida"),
        (lambda bundle: reseal(bundle / "run/manifest.json", outputs={"../../x.py": ""}), "no run has"),
        (lambda bundle: reseal(bundle / "run/manifest.json", year="1; SELECT 1"), "not those of any run"),
        (lambda bundle: reseal(bundle / "run/manifest.json", year=2021), "not the manifest of this run"),
        (plant("CREATE VIEW planted AS SELECT 1"), "SQL of its own"),
        (plant("CREATE MACRO round(x, n) AS 0"), "SQL of its own"),
        (plant("CREATE TABLE planted (a INTEGER, b AS (a + 1))"), "SQL of its own"),
    ],
)
def test_import_refuses_a_bundle_that_was_changed(own_copy, tmp_path, change, words):
    liquida("export", "latest", tmp_path / "run.zip")
    shutil.unpack_archive(tmp_path / "run.zip", tmp_path / "bundle")
    change(tmp_path / "bundle")
    changed = shutil.make_archive(tmp_path / "changed", "zip", tmp_path / "bundle")
    done = liquida("import", changed, "--workspace", tmp_path / "auditor")
    assert (done.code, words in done.err) == (1, True), done.err
    assert list(tree(tmp_path / "auditor")) == ["workspace.json"]


def test_a_newer_workspace_is_refused_and_left_alone(own_copy, workspace):
    (workspace / "workspace.json").write_bytes(b'{"format": 3}')
    before = tree(workspace)
    for command in (["runs"], ["verify"], ["settle", *Inputs.of_case(SMALL_CASE).arguments(CASES / SMALL_CASE)]):
        done = liquida(*command)
        assert (done.code, "has format 3" in done.err) == (1, True)
    assert tree(workspace) == before


def test_a_workspace_of_format_1_opens_whole(workspace, tmp_path):
    """The first release wrote these synthetic runs, which are never rewritten. January earns 744 hours at 1.04."""
    with zipfile.ZipFile(STORED / "workspace-format-1.zip") as archive:
        archive.extractall(workspace)
    runs = liquida("runs", "--json").json["runs"]
    month, annual, blocked = (run["run_id"] for run in runs)
    assert [run["totals"] for run in runs] == [{"SYN-A": "773.76"}, {"SYN-A": "8000.00"}, {}]
    assert [
        record["run_id"] for record in liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    ] == [month]
    assert "units.csv, line 2" in liquida("explain", annual, "--company", "SYN-A").out
    assert liquida("diff", month, annual, "--json").json["change"] == "7226.24"
    assert liquida("sql", annual, "SELECT unit_id FROM units", "--json").json["rows"] == [["U1"]]
    assert liquida("show", blocked, "--json").json["findings"][0]["rule"] == "value-invalid"
    assert liquida("rerun", annual, "--json").json["same_figures"]
    assert liquida("issue", annual, "--json").json["companies"]["SYN-A"]["due"] == "7226.24"
    assert liquida("verify").code == 0
    assert (
        liquida("import", STORED / "bundle-format-1.zip", "--workspace", tmp_path / "auditor", "--json").json["run_id"]
        == annual
    )


def test_a_stored_run_reruns_though_its_files_would_now_be_refused(workspace, monkeypatch):
    with zipfile.ZipFile(STORED / "workspace-format-1.zip") as archive:
        archive.extractall(workspace)
    annual, check = liquida("runs", "--json").json["runs"][1]["run_id"], Gate.check_cells
    monkeypatch.setattr(
        Gate, "check_cells", lambda gate, tables: gate.refuse(problem("empty-file")) or check(gate, tables)
    )
    done = liquida("rerun", annual, "--json").json
    assert (done["same_figures"], len(done["refused_today"]), "liquida==0.1.0" in done["install"]) == (True, 1, True)
    assert ("engine" in done["changed"]["rules"], done["changed"]["versions"][0]["stored"]) == (True, "0.1.0")


def test_a_workspace_and_a_bundle_of_format_2_open_whole(workspace, tmp_path):
    """Synthetic, with a suite, a mapping and a register. At 109.50 an hour, February adds 648 hours, and was voided."""
    with zipfile.ZipFile(STORED / "workspace-format-2.zip") as archive:
        archive.extractall(workspace)
    records = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    assert [record["companies"]["SYN-A"]["due"] for record in records] == ["84726.72", "70956.00", "-70956.00"]
    assert "Paradas.csv, line 2" in liquida("explain", "latest", "--company", "SYN-A", "--depth", 9).out
    assert "Synthetic A" in liquida("register").out
    assert [hold["rule"] for hold in liquida("issue", "latest", "--json").json["holds"]] == ["run-superseded"]
    assert liquida("verify").code == 0
    auditor = ["--workspace", tmp_path / "auditor", "--json"]
    assert liquida("import", STORED / "bundle-format-2.zip", *auditor).json["totals"] == {"SYN-A": "155682.72"}
    assert liquida("rerun", "latest", *auditor).json["same_figures"]
    assert liquida("verify", *auditor).json["intact"]
