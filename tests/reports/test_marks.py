"""What a reader learns of a run before its first figure."""

import html
import shutil
import zipfile

import openpyxl
import pytest
from support import one_unit
from support.reports import everything, folder_of, pdf_pages

import liquida
from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.declarations.regime import load_regime

MARKS = {
    "synthetic": "DATOS SINTÉTICOS",
    "filler": "TOTALES NO OFICIALES",
    "what-if": "SIMULACIÓN",
    "overridden": "VALORES LEGALES MODIFICADOS",
}


def first_sights(run):
    """The PDF's first page, the top of the workbook, and what the page and the index show above their title."""
    folder = folder_of(run, "SYN-A")
    sheet = openpyxl.load_workbook(folder / "report.xlsx").worksheets[0]
    pages = [path.read_text(encoding="utf-8") for path in (folder / "report.html", run.directory / "index.html")]
    return [
        pdf_pages(folder)[0],
        " ".join(str(cell) for row in sheet.iter_rows(max_row=8, values_only=True) for cell in row),
        *(html.unescape(page.partition("</header>")[0]) for page in pages),
    ]


def settle(tmp_path, change):
    inputs, options = one_unit(), {}
    if change == "scalar":
        inputs.parameter("financial_rate", "0.07")
    folder = inputs.write(tmp_path / "in")
    if change in (SYNTHETIC_MARK, PUBLISHED_MARK):
        (folder / change).touch()
    elif change == "what-if":
        options = {"what_ifs": {"financial_rate": "0.07"}}
    elif change == "table":
        (tmp_path / "law").mkdir()
        own = shutil.copy(load_regime(inputs.regime).shipped_parameters("seasonality"), tmp_path / "law")
        with open(own, "a", encoding="utf-8") as file:
            file.write("\n")
        options = {"parameters": tmp_path / "law"}
    return liquida.settle(inputs.regime, inputs.year, inputs=folder, **options)


@pytest.mark.parametrize(
    ("change", "mark"),
    [
        (SYNTHETIC_MARK, "synthetic"),
        (PUBLISHED_MARK, "filler"),
        ("what-if", "what-if"),
        ("scalar", "overridden"),
        ("table", "overridden"),
    ],
)
def test_each_mark_is_on_page_one_and_alone(tmp_path, change, mark):
    run = settle(tmp_path, change)
    for sight in first_sights(run):
        assert [key for key, words in MARKS.items() if words in sight] == [mark]
    if change == "scalar":
        assert "vale 0,07 en lugar de 0,0558" in everything(folder_of(run, "SYN-A"))
    if change in ("what-if", "scalar", "table"):
        assert "se aparta de los valores legales en" in first_sights(run)[0]


def test_an_ordinary_year_is_a_calculation_and_has_no_mark(tmp_path):
    run = settle(tmp_path, None)
    for sight in first_sights(run):
        assert "Cálculo del ejercicio completo; no es una orden de pago" in sight
        assert not any(words in sight for words in MARKS.values())
    assert "Definitiva" not in everything(folder_of(run, "SYN-A"))
    with zipfile.ZipFile(folder_of(run, "SYN-A") / "report.xlsx") as book:
        assert b"<calcPr" in book.read("xl/workbook.xml") and b"fullCalcOnLoad" not in book.read("xl/workbook.xml")
