import json
import shutil
import zipfile
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from support import SMALL_CASE, liquida, one_unit
from support.issuing import pdf_text, rules, settle
from support.processes import tree

from liquida.store.storage import sealed

LEDGER = "ledger/non-peninsular/2023"


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    """Two months, the annual run, and a correction in which a company drops out."""
    root, issued = tmp_path_factory.mktemp("year"), []
    for name, annuity, month, companies in (
        ("a", 8000, 1, 2),
        ("b", 8000, 12, 2),
        ("c", 8000, None, 2),
        ("d", 7500, None, 1),
    ):
        inputs = one_unit(annuity=annuity, month=month)
        if companies == 2:
            inputs.repeat("units", 0, unit_id="U2", company="SYN-B")
        arguments = [*inputs.arguments(inputs.write(root / name)), "--workspace", root / "workspace"]
        issued.append(liquida("settle", *arguments, "--direct", "--issue", "--json").json["issued"])
    return root / "workspace", issued


@pytest.fixture
def issued(year, workspace):
    shutil.copytree(year[0], workspace)
    return year[1]


def test_what_was_due_adds_up_to_the_last_figure(issued, workspace):
    records = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    assert [record["sequence"] for record in records] == [1, 2, 3, 4]
    dues = {name: [Decimal(record["companies"][name]["due"]) for record in records] for name in ("SYN-A", "SYN-B")}
    assert dues["SYN-A"][0] > 0 and dues["SYN-A"][2:] == [0, -500]
    assert (sum(dues["SYN-A"]), sum(dues["SYN-B"])) == (7500, 0)
    assert issued[-1]["companies"]["SYN-B"] == {"cumulative": "0.00", "previously_issued": "8000.00", "due": "-8000.00"}
    assert "-8.000,00" in (workspace / LEDGER / "0004/statements/syn-b.html").read_text(encoding="utf-8")
    assert liquida("verify").code == 0


def test_issuing_the_last_run_again_changes_nothing_and_an_earlier_period_is_refused(issued, workspace):
    before = tree(workspace)
    assert liquida("issue", issued[-1]["run_id"], "--json").json == issued[-1]
    refused = liquida("issue", issued[1]["run_id"])
    assert (refused.code, "settles 2023-12, and 2023 has been issued" in refused.err) == (1, True)
    assert tree(workspace) == before


def test_a_correction_is_undone_only_on_purpose(issued):
    held = liquida("issue", issued[2]["run_id"], "--json")
    assert (held.code, held.json["status"], rules(held.json["holds"])) == (1, "held", ["run-superseded"])
    assert (held.json["sequence"], "companies" in held.json) == (None, False)
    assert liquida("issue", issued[2]["run_id"], "--accept", "run-superseded").code == 2
    done = liquida(
        "issue", issued[2]["run_id"], "--accept", "run-superseded", "--reason", "Appeal", "--by", "SYN-1", "--json"
    ).json
    assert (done["companies"]["SYN-A"]["due"], done["accepted"], done["by"]) == ("500.00", ["run-superseded"], "SYN-1")


def test_a_void_reverses_the_last_issue_and_the_one_before_stands_again(issued, workspace):
    void = ["void", "non-peninsular", "--year", 2023, "--reason", "Wrong files", "--json"]
    done = liquida(*void).json
    assert (done["kind"], done["sequence"], done["run_id"], done["month"]) == ("void", 5, issued[3]["run_id"], None)
    assert done["companies"]["SYN-B"] == {"cumulative": "8000.00", "previously_issued": "0.00", "due": "8000.00"}
    assert "Anula la emisión n.º 4" in pdf_text(workspace / LEDGER / "0005/statements/syn-b.pdf")
    before = tree(workspace)
    assert liquida(*void, "--sequence", 4).json == done
    assert "--sequence 3" in liquida(*void).json["error"]
    assert "that is 3, not 1" in liquida(*void, "--sequence", 1).json["error"]
    assert liquida("issue", issued[2]["run_id"], "--json").json == issued[2]
    assert rules(liquida("issue", issued[3]["run_id"], "--json").json["holds"]) == ["run-superseded"]
    assert tree(workspace) == before
    assert liquida(*void, "--sequence", 3).json["sequence"] == 6
    assert liquida("issue", issued[1]["run_id"], "--json").json == issued[1]
    assert [run["marks"] for run in liquida("runs", "--json").json["runs"]] == [["issued"]] * 2 + [["voided"]] * 2
    assert liquida("verify").code == 0


def test_the_workbook_has_each_record_and_the_totals_by_concept(issued, tmp_path):
    liquida("ledger", "non-peninsular", "--year", 2023, "--xlsx", tmp_path / "ledger.xlsx", "--lang", "en")
    records, concepts = (list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "ledger.xlsx"))
    due = records[0].index("Due now")
    assert (len(records), round(sum(row[due] for row in records[1:]), 2)) == (9, 7500)
    assert [row[1:3] for row in concepts[-2:]] == [("Fixed-cost remuneration", 7500), ("Total", 7500)]


def test_a_lost_ledger_shows_and_stops_issues_voids_and_prunes_until_it_is_restored(issued, workspace, tmp_path):
    for name in ("ledger", "ledger-heads.json"):
        (workspace / name).rename(tmp_path / name)
    verified = liquida("verify")
    assert (verified.code, "Restore ledger/ and ledger-heads.json" in verified.out) == (1, True)
    void = ["void", "non-peninsular", "--year", 2023, "--reason", "x"]
    for command in (["issue", issued[0]["run_id"]], void, ["prune", "--older-than", 0]):
        done = liquida(*command)
        assert (done.code, "Restore" in done.err) == (1, True), command
    for name in ("ledger", "ledger-heads.json"):
        (tmp_path / name).rename(workspace / name)
    assert liquida("verify").code == 0


def test_a_bundle_carries_the_ledger_to_an_auditor_and_never_into_theirs(issued, tmp_path):
    auditor = ["--workspace", tmp_path / "auditor"]
    liquida("export", issued[3]["run_id"], tmp_path / "run.zip", "--ledger")
    assert f"duckdb=={duckdb.__version__}" in zipfile.ZipFile(tmp_path / "run.zip").read("requirements.txt").decode()
    assert len(liquida("import", tmp_path / "run.zip", *auditor, "--json").json["ledger"]["records"]) == 4
    assert liquida("ledger", "non-peninsular", "--year", 2023, *auditor, "--json").json["records"] == []
    assert liquida("prune", "--older-than", 0, *auditor, "--json").json["runs"] == []
    assert liquida("verify", *auditor).code == 0
    next((tmp_path / "auditor").glob("imported/*/*/0002/statements/*.pdf")).write_bytes(b"x")
    assert liquida("verify", *auditor).code == 1
    shutil.unpack_archive(tmp_path / "run.zip", tmp_path / "bundle")
    forge(tmp_path / "bundle/ledger/0004/record.json")
    refused = liquida("import", shutil.make_archive(tmp_path / "forged", "zip", tmp_path / "bundle"), *auditor)
    assert (refused.code, "ledger/0004/record.json is damaged" in refused.err) == (1, True)


def test_prune_takes_old_drafts_and_their_files_and_nothing_else(issued, workspace, tmp_path):
    kept = tree(workspace, ["latest"])
    drafts = [settle(one_unit(annuity=annuity), tmp_path / annuity)["run_id"] for annuity in ("1", "x")]
    with_drafts = tree(workspace)
    assert liquida("prune", "--json").json["runs"] == []
    planned = liquida("prune", "--older-than", 0, "--dry-run", "--json").json
    assert (planned["runs"], len(planned["files"]), tree(workspace) == with_drafts) == (drafts, 2, True)
    assert liquida("prune", "--older-than", 0, "--json").json == {**planned, "dry_run": False}
    assert (tree(workspace, ["latest"]) == kept, liquida("verify").code) == (True, 0)


def test_coal_issues_its_adjustment(settled, tmp_path):
    run = settled("coal/annual-2013")
    liquida("export", run.id, tmp_path / "run.zip", "--workspace", run.directory.parents[1])
    liquida("import", tmp_path / "run.zip")
    own = run.figures.query("item == '' and name == 'adjustment'")
    due = {
        name: Decimal(amounts["due"])
        for name, amounts in liquida("issue", "latest", "--json").json["companies"].items()
    }
    assert due == dict(zip(own.company, own.value, strict=True)) != run.totals


def swap(ledger):
    (ledger / "0001").rename(ledger / "x")
    (ledger / "0002").rename(ledger / "0001")
    (ledger / "x").rename(ledger / "0002")


def forge(path):
    record = json.loads(path.read_bytes())
    del record["seal"]
    record["companies"]["SYN-A"]["due"] = "1.00"
    path.write_bytes(sealed(record))


@pytest.mark.parametrize(
    ("damage", "named"),
    [
        (lambda ledger: shutil.rmtree(ledger / "0002"), "0002"),
        (lambda ledger: shutil.rmtree(ledger / "0004"), "0004"),
        (lambda ledger: shutil.rmtree(ledger.parents[1]), "0001"),
        (lambda ledger: (ledger.parents[2] / "ledger-heads.json").unlink(), "ledger-heads.json"),
        (lambda ledger: forge(ledger / "0002/record.json"), "0003"),
        (lambda ledger: forge(ledger / "0004/record.json"), "0004"),
        (swap, "0001"),
    ],
)
def test_a_removed_reordered_or_forged_record_shows_and_stops_issuing(issued, workspace, damage, named):
    damage(workspace / LEDGER)
    done = liquida("verify")
    assert (done.code, named in done.out) == (1, True), done.out
    assert liquida("issue", issued[2]["run_id"]).code == 1


def test_verify_finds_one_changed_byte_in_any_stored_file(own_copy, workspace):
    liquida("issue", "latest")
    manifest = json.loads((own_copy.directory / "manifest.json").read_bytes())
    originals = [workspace / "store" / file["sha256"] for file in manifest["inputs"] + manifest["parameters"]]
    paths = [
        *originals,
        *workspace.glob("ledger*.json"),
        *own_copy.directory.rglob("*.*"),
        *workspace.glob("ledger/**/*.*"),
        *workspace.glob("issued/**/*.*"),
    ]
    assert len(paths) > 20, SMALL_CASE
    for path in paths:
        content = path.read_bytes()
        path.write_bytes(content[:-1] + (b" " if content[-1:] != b" " else b"\n"))
        done = liquida("verify", "--json")
        assert (done.code, str(path) in [damage["file"] for damage in done.json["damage"]]) == (1, True), path
        path.write_bytes(content)
    assert liquida("verify", own_copy.id).code == 0


def test_a_damaged_run_or_an_issued_one_that_is_gone(own_copy):
    liquida("issue", "latest")
    (own_copy.directory / "figures.csv").write_bytes(b"company,item,name,value\n")
    assert [liquida(command, "latest").code for command in ("issue", "rerun")] == [1, 1]
    shutil.rmtree(own_copy.directory)
    assert own_copy.directory.name in liquida("verify").out
