"""A company's pack: enough to check its settlement, and nothing of anyone else."""

import html
import io
import re
import shlex
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import Inputs, liquida, one_unit
from support.issuing import settle

from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv, write_csv

FORMAT_1 = Path(__file__).parents[1] / "store/stored/workspace-format-1.zip"


def pack(run_id, company, folder, *more):
    done = liquida("export", run_id, folder.with_suffix(".zip"), "--company", company, *more)
    assert done.code == 0, done.err
    zipfile.ZipFile(folder.with_suffix(".zip")).extractall(folder)
    return folder


def all_text(content, name="pack.zip"):
    """Names and contents, inside workbooks and PDFs too."""
    if name.endswith((".zip", ".xlsx")):
        archive = zipfile.ZipFile(io.BytesIO(content))
        return "\n".join(f"{member}\n{all_text(archive.read(member), member)}" for member in archive.namelist())
    if name.endswith(".pdf"):
        pdf = PdfReader(io.BytesIO(content))
        return str(pdf.metadata) + "\n".join(page.extract_text() for page in pdf.pages)
    return content.decode()


def found_in(folder, words):
    text = all_text(folder.with_suffix(".zip").read_bytes()).lower()
    return [word for word in words if word.lower() in text]


def settled_as_its_page_says(folder, monkeypatch):
    command = re.search("<code>liquida (settle .*?)</code>", (folder / "index.html").read_text(encoding="utf-8"))[1]
    monkeypatch.chdir(folder)
    done = liquida(*shlex.split(html.unescape(command)), "--direct", "--json", "--workspace", folder / "own")
    assert done.code == 0, done.out
    return done.json


def rows_of(folder, table):
    return [
        {key.lstrip("\ufeff"): cell for key, cell in row.items()} for row in read_csv(folder / f"inputs/{table}.csv")
    ]


def test_a_seller_and_a_buyer(tmp_path, monkeypatch):
    """Each table comes in a file for each company, and the reason for issuing names a third."""
    inputs = Inputs.of_case("non-peninsular/transfer-tax-2021").set("units", 0, company="Vendedora")
    inputs.set("transfers", 0, company="Compradora")
    source = inputs.write(tmp_path / "inputs")
    for table, rows in inputs.tables.items():
        if rows and table not in ("parameters", "transfers"):
            (source / f"{table}.csv").unlink()
            (source / table).mkdir()
            write_csv(source / table / "de_vendedora.csv", rows)
            theirs = [{**row, "unit_id": "ZQ7"} | ({"company": "Tercera"} if "company" in row else {}) for row in rows]
            write_csv(source / table / "entrega-secreta.csv", theirs)
    run = liquida("settle", *inputs.arguments(source), "--direct", "--json").json
    assert (
        liquida("issue", run["run_id"], "--reason", "TERCERA mended its files", "--accept", "months-uncovered").code
        == 0
    )
    for company, other in (("Vendedora", "Compradora"), ("Compradora", "Vendedora")):
        folder = pack(run["run_id"], company, tmp_path / company)
        assert found_in(folder, [other, "Tercera", "ZQ7", "secreta", "mended its files", "Y1"]) == [
            "mended its files",
            "Y1",
        ]
        parts = {path.relative_to(folder).as_posix() for path in folder.rglob("*.*")}
        assert {"model.xlsx", "reports/report.pdf", f"statements/0001/{company.lower()}.pdf"} <= parts
        assert settled_as_its_page_says(folder, monkeypatch)["totals"][company] == run["totals"][company]


def test_equal_co_owners_keep_their_order_and_the_what_ifs(tmp_path, monkeypatch):
    """The first by name takes the remainder of each split."""
    inputs = Inputs.of_case("coal/annual-2013").drop("owners", {"plant": "anllares"})
    for company, share in (
        ("Aurora", "33.333333"),
        ("Boreal", "33.333333"),
        ("Cierzo", "33.333333"),
        ("Duna", "0.000001"),
    ):
        inputs.add("owners", plant="anllares", company=company, share_pct=share)
    source, law = inputs.parameter("generation_toll_eur_mwh", "0.7").write(tmp_path / "inputs"), tmp_path / "law"
    (source / "SYNTHETIC.txt").write_text("Made for synthetic-zeta", encoding="utf-8")
    law.mkdir()
    values = read_csv(load_regime("coal").shipped_parameters("plant_values"))
    write_csv(law / "plant_values.csv", [{**row, "coal_price_eur_t": "50"} for row in values])
    more = ["--set", "return_spread=0.05", "--parameters", law]
    run = liquida("settle", *inputs.arguments(source), *more, "--direct", "--json").json
    for company, other in (("Aurora", "Boreal"), ("Boreal", "Aurora")):
        folder = pack(run["run_id"], company, tmp_path / company, "--lang", "en")
        assert (
            found_in(folder, [other, "Cierzo", "Duna", "synthetic-alfa", "synthetic-zeta", "teruel-g", "elcogas-g"])
            == []
        )
        again = settled_as_its_page_says(folder, monkeypatch)
        assert again["totals"][company] == run["totals"][company]
        assert sorted(again["totals"]).index(company) == sorted(run["totals"]).index(company)
        assert (folder / "inputs/SYNTHETIC.txt").exists()
        assert liquida("reconcile", "latest", "model.xlsx", "--workspace", folder / "own").code == 0


def test_a_company_with_no_output_still_gets_inputs_that_settle(tmp_path, monkeypatch):
    inputs = Inputs.of_case("coal/annual-2013")
    for table in ("production", "fuel_consumption"):
        inputs.drop(table, {"unit": "elcogas-g1"})
    run = settle(inputs, tmp_path / "inputs")
    folder = pack(run["run_id"], "synthetic-zeta", tmp_path / "zeta")
    assert settled_as_its_page_says(folder, monkeypatch)["totals"] == {
        "synthetic-zeta": run["totals"]["synthetic-zeta"]
    }


def test_a_company_of_the_grid(tmp_path, monkeypatch):
    run = settle(Inputs.of_case("transmission/worked-2024").set("assets", 6, asset_id="ZQ7"), tmp_path / "inputs")
    folder = pack(run["run_id"], "SYN-A", tmp_path / "a")
    assert found_in(folder, ["SYN-B", "ZQ7"]) == []
    assert settled_as_its_page_says(folder, monkeypatch)["totals"] == {"SYN-A": run["totals"]["SYN-A"]}
    assert (
        pack(run["run_id"], "SYN-A", tmp_path / "b").with_suffix(".zip").read_bytes()
        == (tmp_path / "a.zip").read_bytes()
    )


def test_counterparties_are_placeholders_in_the_reports_too(tmp_path):
    inputs = Inputs.of_case("subsystems/synthetic-two-producers-1996-03")
    names = {"east": "levante", "north": "tramontana", "south": "mediodia", "west": "poniente"}
    for rows in inputs.tables.values():
        rows[:] = [{key: names.get(cell, cell) for key, cell in row.items()} for row in rows]
    run = settle(inputs, tmp_path / "inputs")
    folder = pack(run["run_id"], "tramontana", tmp_path / "pack", "--lang", "en")
    others = ["levante", "mediodia", "poniente", "coal_gen", "state_gen", "state_mines", "half_co", "syn_hydro_0001"]
    assert found_in(folder, [*others, "joint_co"]) == ["joint_co"]
    assert {row["subsystem"] for row in rows_of(folder, "demand")} == {"tramontana"}
    assert "taken as given" in (folder / "index.html").read_text(encoding="utf-8")
    for workbook in ("reports/report.xlsx", "model.xlsx"):
        assert liquida("reconcile", run["run_id"], folder / workbook, "--json").json["differences"] == []


def test_a_run_built_by_deliveries_and_a_spelling_of_the_register(tmp_path, monkeypatch):
    first = one_unit(company="=Norte").repeat("units", 0, unit_id="U2", company="Sur")
    base = settle(first, tmp_path / "first")
    later = Inputs(
        first.regime, first.year, None, {"units": [{**first.tables["units"][0], "fixed_annuity_eur": "5.00"}]}
    )
    run = settle(later, tmp_path / "later", "--add-to", base["run_id"])
    write_csv(tmp_path / "register.csv", [{"company": "Norte SA", "also_known_as": "=Norte"}])
    assert liquida("register", tmp_path / "register.csv").code == 0
    folder = pack(run["run_id"], "Norte SA", tmp_path / "pack")
    assert (folder / "inputs/units.xlsx").exists()  # In a CSV file a spreadsheet would run the name.
    assert settled_as_its_page_says(folder, monkeypatch)["totals"] == {"=Norte": "5.00"}


def test_a_run_of_format_1_gets_its_reports_afresh(workspace, tmp_path, monkeypatch):
    zipfile.ZipFile(FORMAT_1).extractall(workspace)
    run = liquida("runs", "--json").json["runs"][0]
    folder, stored = pack(run["run_id"], "SYN-A", tmp_path / "pack"), workspace / "runs" / run["run_id"]
    assert (folder / "reports/report.html").read_bytes() != (stored / "companies/syn-a/report.html").read_bytes()
    assert (folder / "statements/0001/syn-a.html").exists()
    assert Decimal(settled_as_its_page_says(folder, monkeypatch)["totals"]["SYN-A"]) == Decimal("773.76")


@pytest.mark.parametrize(
    ("more", "code"),
    [(["--company", "SYN-Z"], 2), (["--company", "SYN-A", "--ledger"], 2), (["--company", "SYN-A"], 1)],
)
def test_refusals_leave_a_bundle_as_it_was(own_copy, tmp_path, more, code):
    path = tmp_path / "bundle.zip"
    assert liquida("export", "latest", path).code == 0
    before = path.read_bytes()
    assert (liquida("export", "latest", path, *more).code, path.read_bytes()) == (code, before)
