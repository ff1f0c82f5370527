"""`mapping.toml`, and what `inspect` and the quality page say was understood."""

import shutil

import openpyxl
import pytest
from support import calculate, liquida, one_unit

import liquida as api

MAPPING = """[outages]
file = "Paradas*.csv"
dates = "month-first"
columns = { unit_id = "Máquina", start_date = "Desde", end_date = "Hasta", unavailable_mw = "kW perdidos", cause = "Motivo" }
units = { unavailable_mw = "kW" }
values = { cause = { "Revisión" = "planned", "Avería" = "forced" } }
ignore = ["Notas"]
"""
THEIRS = "Máquina;Desde;Hasta;kW perdidos;Motivo;Notas\nU1;02/01/2023;02/03/2023;2500;REVISION;x\n"
OURS = {"unit_id": "U1", "start_date": "2023-02-01", "end_date": "2023-02-03", "unavailable_mw": "2.5"}


@pytest.fixture
def folder(tmp_path):
    path = one_unit().write(tmp_path / "in")
    (path / "outages.csv").unlink(missing_ok=True)
    (path / "paradas 2023-02.csv").write_text(THEIRS, encoding="cp1252")
    return path


@pytest.fixture(scope="module")
def figures():
    inputs = one_unit()
    inputs.add("outages", **OURS, cause="planned")
    return calculate(inputs).figures


def test_a_mapping_among_the_inputs_is_used_unasked_and_outranks_flags(folder, figures, tmp_path):
    (folder / "mapping.toml").write_text(MAPPING, encoding="utf-8-sig")
    packed = shutil.make_archive(tmp_path / "in", "zip", tmp_path, "in")
    outcome = calculate(one_unit(), tmp_path / packed, dates="day-first")
    assert outcome.figures == figures
    assert not outcome.warnings & {"file-unrecognised", "column-unrecognised"}


def test_a_file_under_our_own_name_is_not_what_the_pattern_describes(read, write):
    write({"mapping.toml": MAPPING})
    ours = ",".join(OURS) + "\n" + ",".join(OURS.values())
    assert read(ours, "outages", name="outages.csv").column("unavailable_mw") == ["2.5"]
    assert read(THEIRS, "outages").column("unavailable_mw") == ["2.5"]


def test_sheets_of_one_workbook_and_a_header_row(folder, figures, tmp_path):
    book = openpyxl.Workbook()
    for title, name, encoding in (("Parque", "units.csv", "utf-8"), ("Hoja2", "paradas 2023-02.csv", "cp1252")):
        sheet = book.create_sheet(title)
        sheet.append(["Informe"])
        for line in (folder / name).read_text(encoding=encoding).splitlines():
            sheet.append(line.replace(";", ",").split(","))
        (folder / name).unlink()
    book.save(folder / "Paradas.xlsx")
    mapping = (
        MAPPING.replace("csv", "xlsx") + 'sheet = "Hoja2"\nheader_row = 2\n[units]\nfile = "P*"\nsheet = "Parque"\n'
    )
    (tmp_path / "m.toml").write_text(mapping, encoding="utf-8")
    for inputs in (folder, folder / "Paradas.xlsx"):
        assert calculate(one_unit(), inputs, mapping=tmp_path / "m.toml").figures == figures


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("[outages]", "[outage]", "outage: 'outage' is not known; the nearest valid name is outages"),
        ("dates =", "date =", "outages.date: 'date' is not known; the nearest valid name is dates"),
        (
            "month-first",
            "monthfirst",
            "outages.dates: 'monthfirst' is not known; the nearest valid name is month-first",
        ),
        ("unit_id", "unit", "outages.columns.unit: 'unit' is not known; the nearest valid name is unit_id"),
        (
            '= "kW" }',
            '= "kWh" }',
            "outages.units.unavailable_mw: 'kWh' is no unit of this column; the nearest valid one is kW",
        ),
        (
            '"planned"',
            '"planed"',
            "outages.values.cause.Revisión: 'planed' is not known; the nearest valid name is planned",
        ),
        ('"Hasta"', '"Desde"', "outages.columns.end_date: 'Desde' is given to two columns"),
        ('"Paradas*.csv"', "7", "outages.file: expected text"),
        ("[outages]", "[outages", "not valid TOML"),
    ],
    ids=range(9),
)
def test_a_bad_mapping_names_its_key(write, right, wrong, said):
    data, mapping = write({"a.csv": THEIRS, "m.toml": MAPPING.replace(right, wrong)})
    done = liquida("inspect", "non-peninsular", "outages", data, "--mapping", mapping)
    assert (done.code, said in done.err) == (2, True), done.err


def test_a_mapped_column_that_the_file_has_lost_is_an_error(read, write):
    write({"mapping.toml": MAPPING})
    found = read(THEIRS.replace("kW perdidos", "MW perdidos"), "outages")
    assert (found.errors, "'MW perdidos'" in found.said) == ({"column-missing"}, True)


def test_the_lines_that_an_error_suggests_read_the_file(read, write):
    text = THEIRS.replace("02/03", "25/03")
    write({"mapping.toml": read(text, "outages").findings[0]["examples"][0]["message"].partition("mapping.toml:")[2]})
    (row,) = read(text, "outages").rows
    assert [row[name] for name in OURS] == ["U1", "2023-01-02", "2023-03-25", "2.5"]


def test_a_file_under_another_name_is_guessed_at(folder):
    (folder / "units.csv").rename(folder / "Parque 2023.csv")
    outcome = calculate(one_unit(), folder)
    assert '[units]\nfile = "Parque*.csv"' in outcome.finding("table-missing").message
    assert (
        '[outages]\nfile = "paradas*.csv"\ncolumns = { unit_id = "Máquina"'
        in outcome.finding("file-unrecognised").message
    )


INVESTMENTS = """Inversiones
Inversión;Grupo;Inicio vida útil regulatoria;Valor de la inversión reconocida (k€)
I1;U1;01/01/2020;1.200,5
Total;;;1.200,5
"""
SAID = {
    "en": ["multiplied by 1000", "(totals)", "Total | 1.200,5", "1,200,500.00"],
    "es": ["multiplicado por 1.000", "(totales)", "Total | 1.200,5", "1.200.500,00", "signo decimal coma"],
}


@pytest.mark.parametrize("language", SAID)
def test_inspect_says_what_was_understood(write, language):
    done = liquida("inspect", "non-peninsular", "investments", *write({"a.csv": INVESTMENTS}), "--lang", language)
    assert [words for words in SAID[language] if words not in done.err] == []


def test_a_delivery_that_adds_inherits_the_mapping_and_its_page_says_what_was_understood(folder, write, tmp_path):
    write(
        {
            "in/mapping.toml": MAPPING,
            "in/Inversiones.csv": INVESTMENTS,
            "more/Paradas 3.csv": THEIRS.replace("02/", "03/"),
        }
    )
    inputs = one_unit()
    base = api.settle(inputs.regime, inputs.year, inputs=folder)
    page = (base.directory / "quality.html").read_text(encoding="utf-8")
    assert [words for words in SAID["es"] if words not in page] == []
    assert "multiplicado" in (base.directory / "incidencias.csv").read_text(encoding="utf-8")
    assert (
        calculate(inputs, tmp_path / "more", add_to=base)["SYN-A", "U1", "weighted_available_hours"]
        < calculate(inputs, folder)["SYN-A", "U1", "weighted_available_hours"]
    )
