"""The model as a file: what it stores, what it says, and what it refuses."""

import json
import shutil
import subprocess
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from support import SMALL_CASE, Inputs, liquida, one_unit
from support.spreadsheets import Spreadsheet, without_reports

from liquida.base.resources import regime_names
from liquida.declarations.model import load_model
from liquida.declarations.regime import LAW, load_regime
from liquida.reports.model import write_model
from liquida.reports.model.formulas import names_in
from liquida.reports.model.placeholders import placeholders
from liquida.reports.model.stored import NotReproduced
from liquida.reports.model.wording import caption_of
from liquida.reports.style import Style

FORMAT_1 = Path(__file__).parents[2] / "store/stored/workspace-format-1.zip"


@pytest.mark.parametrize("name", regime_names())
def test_a_regime_declares_its_model_whole(name):
    regime = load_regime(name)
    model, spanish = load_model(regime), Style("es", regime.spec.currency, regime.report.citations)
    assert {table for table in model.pack.tables if not table.startswith(LAW)} == set(regime.spec.inputs)
    used = {
        word for sheet in model.sheets.values() for formula in sheet.formulas.values() for word in names_in(formula)
    }
    declared = {word for sheet in model.sheets.values() for word in sheet.given_rests_on} | {*model.outside_total}
    assert declared <= regime.spec.scalars.keys()
    assert [key for key in regime.spec.scalars if key not in used | declared and not key.startswith("trf_")] == []
    for sheet in model.sheets.values():
        captions = {key: caption_of(regime, sheet, key, spanish) for key in [*sheet.keys, *sheet.inputs, *sheet.given, *sheet.formulas]}  # fmt: skip
        assert [key for key, caption in captions.items() if caption.title == key and len(key) > 1] == []
        assert [key for key in sheet.formulas if not captions[key].article or "annex" in captions[key].article] == []


@pytest.mark.parametrize(
    ("language", "summary", "heading"), [("es", "Resumen", "Amortización"), ("en", "Summary", "Amortisation")]
)
def test_the_command_stores_values_names_and_headings(own_copy, tmp_path, language, summary, heading):
    done = liquida(
        "model", "latest", "--company", "SYN-A", path := tmp_path / "model.xlsx", "--json", "--lang", language
    )
    assert Decimal(done.json["total"]) == Decimal(done.json["settled"]) == own_copy.totals["SYN-A"]
    assert b"fullCalcOnLoad" not in zipfile.ZipFile(path).read("xl/workbook.xml")
    stored, live = openpyxl.load_workbook(path, data_only=True), openpyxl.load_workbook(path)
    assert set(load_regime("non-peninsular").spec.scalars) <= set(live.defined_names)
    ((sheet, cell),) = live.defined_names["total"].destinations
    assert (live[sheet][cell].data_type, stored[sheet][cell].value) == ("f", float(own_copy.totals["SYN-A"]))
    _, article = next(c for c in live.worksheets[3].iter_cols(max_row=2, values_only=True) if c[0].startswith(heading))
    assert (live.sheetnames[0], "738/2015" in article) == (summary, True)


def test_names_are_never_formulas_nor_patterns(tmp_path):
    inputs = one_unit(company='=1+1&"<x>"', unit_id="*", annuity="1000.00")
    for unit in ("=SUM(A1)", "u1", "U1", ">0", "{=1}"):
        inputs.repeat("units", 0, unit_id=unit, fixed_annuity_eur="20.00")
    inputs.add("outages", unit_id="u1", start_date="2023-01-01", end_date="2023-12-31")
    model = Spreadsheet(without_reports(inputs, tmp_path), '=1+1&"<x>"', tmp_path)
    assert model["total"] == 1000 + 4 * 20
    cells = [cell for sheet in openpyxl.load_workbook(model.path) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ('=1+1&"<x>"', "=SUM(A1)", "{=1}")} == {"s"}


def test_changing_what_is_not_followed_shows_a_warning(settled, tmp_path):
    model = Spreadsheet(settled(SMALL_CASE), "SYN-A", tmp_path)
    warning = (0, 7, 1)
    assert (model.book.get_cell_value(*warning), model.not_followed) == ("", ["pay_last_day", "pay_mode_changes"])
    model.set({"pay_last_day": False})
    assert "does not follow" in model.book.get_cell_value(*warning)


def test_a_what_if_that_the_formulas_lack_is_refused(tmp_path, monkeypatch):
    inputs = one_unit(annuity="", life_start="2023-07-01", om_eur_per_mw=50_000)
    run = without_reports(inputs, tmp_path, what_ifs={"prorate_fixed_om": "false"})
    formulas = load_model(load_regime(inputs.regime)).sheets["units"].formulas
    monkeypatch.setitem(formulas, "standard_om", formulas["standard_om"].replace("prorate_fixed_om", "1"))
    with pytest.raises(NotReproduced, match="prorate_fixed_om"):
        write_model(run, "SYN-A", tmp_path / "model.xlsx")
    assert not (tmp_path / "model.xlsx").exists()


def test_refusals(own_copy, tmp_path):
    def model(company, name):
        done = liquida("model", "latest", "--company", company, tmp_path / name)
        return done.code, done.err

    assert model("SYN-Z", "m.xlsx") == (2, f"Error: Run {own_copy.id} has no company 'SYN-Z'. List them with: liquida show {own_copy.id}\n")  # fmt: skip
    assert (model("SYN-A", "m.csv")[0], model("SYN-A", "m.xlsx")[0], model("SYN-A", "m.xlsx")[0]) == (2, 0, 0)
    openpyxl.load_workbook(tmp_path / "m.xlsx").save(tmp_path / "m.xlsx")
    saved = (tmp_path / "m.xlsx").read_bytes()
    assert (model("SYN-A", "m.xlsx")[0], (tmp_path / "m.xlsx").read_bytes()) == (1, saved)


def test_a_run_of_format_1_has_a_model(workspace, tmp_path):
    zipfile.ZipFile(FORMAT_1).extractall(workspace)
    for run in liquida("runs", "--json").json["runs"]:
        done = liquida("model", run["run_id"], "--company", "SYN-A", tmp_path / "model.xlsx", "--json")
        assert done.json["total"] == run["totals"]["SYN-A"] if run["totals"] else "blocked" in json.dumps(done.json)


@pytest.mark.parametrize("company", ["ACME", "other", "m", "zz", "0", "Éléctrica", "(x)"])
def test_placeholders_keep_the_order_of_names(company):
    names = sorted({"#", "1", "AAA", "b", "Zeta", "n", "zzz", "Ñu", "otherwise", "x", "y", "é", company})
    aliases = placeholders(company, set(names) - {company})
    renamed = [aliases.get(name, name) for name in names]
    assert renamed == sorted(set(renamed))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_follows_a_rate_and_its_file_reconciles(settled, tmp_path):
    case, rate = "transmission/worked-2024", {"trf_2024": "0.07"}
    write_model(settled(case), "SYN-A", tmp_path / "model.xlsx")
    book = openpyxl.load_workbook(tmp_path / "model.xlsx")  # It drops the stored values, so all must be recalculated.
    ((sheet, cell),) = book.defined_names["trf_2024"].destinations
    book[sheet][cell] = 0.07
    book.save(tmp_path / "changed.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "changed.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    what_if = without_reports(Inputs.of_case(case), tmp_path, what_ifs=rate)
    done = liquida("reconcile", what_if.id, tmp_path / "saved/changed.xlsx", "--json", "--workspace", tmp_path / "runs")
    assert (done.json["differences"], done.json["compared"] > 50) == ([], True)
    assert what_if.totals["SYN-A"] != settled(case).totals["SYN-A"]
