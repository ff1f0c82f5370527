import json
import shutil
from decimal import Decimal

import pytest
from support import SMALL_CASE, liquida, one_unit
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


def test_a_correction_can_be_undone(issued):
    assert liquida("issue", issued[2]["run_id"], "--json").json["companies"]["SYN-A"]["due"] == "500.00"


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
