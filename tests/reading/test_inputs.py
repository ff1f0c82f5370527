"""Whole sets of inputs: folders, ZIPs, workbooks, frames and the template."""

import shutil
import unicodedata
import zipfile
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from support import CASES, SMALL_CASE, Inputs, calculate, case_names, differences, expected_figures, liquida, one_unit
from support.spanish import write_spanish_csvs, write_spanish_workbook

from liquida.base.resources import regime_names
from liquida.reading import limits


@pytest.mark.parametrize("case", case_names())
@pytest.mark.parametrize("write", [write_spanish_csvs, write_spanish_workbook])
def test_every_case_as_spanish_excel_saves_it(case, write, tmp_path):
    inputs = Inputs.of_case(case)
    if write is write_spanish_workbook and inputs.tables.get("production") == []:  # An empty sheet is no statement.
        assert calculate(inputs, write(inputs, tmp_path / "datos.xlsx")).errors == {"table-missing"}
        return
    path = write(inputs, tmp_path / ("datos.xlsx" if write is write_spanish_workbook else "datos"))
    outcome = calculate(inputs, path, decimal="comma")
    assert not outcome.errors | outcome.warnings & {"file-unrecognised", "column-unrecognised"}, outcome.findings
    assert differences(outcome.figures, expected_figures(case)) == []


def test_a_zip_of_a_folder_with_a_table_in_parts_and_litter(tmp_path):
    inputs = Inputs.of_case(SMALL_CASE)
    folder = inputs.write(tmp_path / "it's [a] folder=1")
    header, *lines = (folder / "availability.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    (folder / "availability.csv").unlink()
    (folder / "Disponibilidad").mkdir()
    for name, part in (("'); DROP TABLE units; --.csv", lines[:50]), ("[2].txt", lines[50:])):
        (folder / "Disponibilidad" / name).write_text(header + "".join(part), encoding="utf-8")
    for litter in ("~$units.xlsx", ".DS_Store", "Disponibilidad/.hidden.csv", "case.json"):
        (folder / litter).write_bytes(b"\0")
    shutil.make_archive(tmp_path / "all", "zip", tmp_path, folder.name)
    outcome = calculate(inputs, tmp_path / "all.zip")
    assert differences(outcome.figures, expected_figures(SMALL_CASE)) == []
    assert "file-unrecognised" not in outcome.warnings


def test_two_files_for_one_table_are_an_error(tmp_path):
    folder = one_unit().write(tmp_path / "in")
    shutil.copy(folder / "units.csv", folder / "Grupos.txt")
    outcome = calculate(one_unit(), folder)
    assert outcome.errors == {"value-ambiguous"}
    assert "'Grupos.txt', 'units.csv'" in outcome.finding("value-ambiguous").message


def test_one_name_in_two_encodings_and_two_normal_forms(tmp_path):
    inputs = one_unit(unit_id="Jinámar")
    inputs.add(
        "outages", unit_id=unicodedata.normalize("NFD", "Jinámar"), start_date="2023-01-01", end_date="2023-01-01"
    )
    units = inputs.write(tmp_path / "in") / "units.csv"
    units.write_bytes(units.read_text(encoding="utf-8").encode("cp1252"))
    assert calculate(inputs, tmp_path / "in")["SYN-A", "Jinámar", "unavailable_hours"] == 24


@pytest.mark.parametrize(
    ("member", "size", "rule"), [("../units.csv", 1, "file-unreadable"), ("units.csv", 70 * 2**20, "limit-exceeded")]
)
def test_a_hostile_zip_is_refused_whole(tmp_path, member, size, rule):
    with zipfile.ZipFile(tmp_path / "in.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(member, b"0" * size)
    assert calculate(one_unit(), tmp_path / "in.zip").errors == {rule}
    assert not list(tmp_path.parent.glob("units.csv"))


@pytest.mark.parametrize("limit", ["FILE_BYTES", "ROWS", "FILES"])
def test_limits(read, monkeypatch, tmp_path, limit):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        for name in "abc":
            archive.write(CASES / SMALL_CASE / "availability.csv", f"{name}.csv")
    monkeypatch.setattr(limits, limit, 2)
    assert {rule for rule, _, _ in read(tmp_path / "in.zip").faults} == {"limit-exceeded"}


@pytest.mark.parametrize("options", [{}, {"dtype": str, "keep_default_na": False}], ids=["typed", "text"])
def test_frames(options):
    inputs = Inputs.of_case(SMALL_CASE)
    frames = {name: pd.read_csv(CASES / SMALL_CASE / f"{name}.csv", **options) for name in inputs.tables}
    assert differences(calculate(inputs, frames).figures, expected_figures(SMALL_CASE)) == []


def test_frames_of_python_objects_and_instants():
    cells = {"net_mw": Decimal("1.234"), "life_start": date(2023, 12, 31), "life_end": pd.Timestamp("2023-12-31")}
    units = pd.DataFrame(one_unit(territory="Canarias", **cells).tables["units"]).set_index("unit_id")
    hours = pd.date_range("2023-12-31", periods=24, freq="h", tz="Atlantic/Canary").tz_convert("Europe/Madrid")
    availability = pd.DataFrame({"unit_id": "U1", "timestamp": hours, "available_mw": [0.0] + [1.234] * 23})
    outcome = calculate(one_unit(), {"Grupos": units, "availability": availability})
    assert (outcome["SYN-A", "U1", "life_hours"], outcome["SYN-A", "U1", "unavailable_hours"]) == (24, 1)


@pytest.mark.parametrize("regime", regime_names())
def test_the_template_settles_once_it_is_filled_in(regime, tmp_path):
    case, path = case_names(regime)[0], tmp_path / "plantilla.xlsx"
    assert liquida("template", regime, path, "--lang", "en").code == 0
    inputs, book = Inputs.of_case(case), openpyxl.load_workbook(path)
    assert all(cell.comment for sheet in book.worksheets[1:] for cell in sheet[1])
    for name, rows in inputs.tables.items():
        for row in rows:
            book[name].append([row.get(cell.value) or None for cell in book[name][1]])
    book.save(path)
    outcome = calculate(inputs, path, decimal="point")
    assert differences(outcome.figures, expected_figures(case)) == [], outcome.findings
    assert not outcome.warnings & {"file-unrecognised", "column-unrecognised", "variable-tables-ignored"}
    assert liquida("template", regime, path).code == 1


def test_inspect_prints_clean_csv_and_says_how_it_read(tmp_path):
    (tmp_path / "a.txt").write_bytes(
        "Grupo;Fecha;Hora;Potencia disponible\nMahón;1/2/2024;3;1.234,5\n".encode("cp1252")
    )
    done = liquida("inspect", "non-peninsular", "availability", tmp_path / "a.txt")
    assert done.out == "unit_id,date,hour,available_mw,limited_mw\nMahón,2024-02-01,3,1234.5,0\n"
    assert all(fact in done.err for fact in ("windows-1252", "separator ;", "Potencia disponible -> available_mw"))


def test_a_zip_with_notes_beside_the_folder(tmp_path):
    one_unit().write(tmp_path / "sent/datos")
    (tmp_path / "sent/LEEME.txt").write_text("Hola", encoding="utf-8")
    outcome = calculate(one_unit(), Path(shutil.make_archive(tmp_path / "sent", "zip", tmp_path / "sent")))
    assert (outcome["SYN-A", "", "total"], outcome.place("file-unrecognised")[0]) == (876000, "LEEME.txt")
