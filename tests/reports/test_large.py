"""The ways of writing that only long tables take."""

from datetime import datetime
from decimal import Decimal

import openpyxl
import pytest
from python_calamine import CalamineWorkbook
from support import expected_figures
from support import liquida as cli
from support.reports import folder_of, pdf_pages
from support.spanish import spanish_number

from liquida.base.database import open_for_work
from liquida.engine.figures import write_figures
from liquida.engine.tracing import figure_text
from liquida.reports.excel import new_book
from liquida.reports.sheet_rows import SheetColumn

CASE = "transmission/worked-2024"


def sheets(folder):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(folder / "report.xlsx", read_only=True)}


def test_a_workbook_is_the_same_in_batches(settled, as_if_large):
    for company in as_if_large.totals:
        assert sheets(folder_of(as_if_large, company)) == sheets(folder_of(settled(CASE), company))


def test_the_pdf_keeps_the_largest_of_a_stored_table(as_if_large):
    company, figures = "SYN-A", expected_figures(CASE)
    terms = ("depreciation", "financial_return", "om", "life_extension")
    assets = [item for owner, item, name in figures if (owner, name) == (company, "om")]
    pay = {asset: sum(Decimal(figures[company, asset, term]) for term in terms) for asset in assets}
    text = " ".join(pdf_pages(folder_of(as_if_large, company))).partition("Retribución por instalación")[2]
    first, second, third = sorted(pay.values(), reverse=True)[:3]
    assert f"Las 2 filas mayores de {len(pay)}" in text
    assert text.index(spanish_number(first)) < text.index(spanish_number(second))
    assert spanish_number(third) not in text.partition(spanish_number(sum(pay.values())))[0]


def test_the_files_beside_a_page_are_part_of_the_run(as_if_large, tmp_path):
    source = as_if_large.directory.parents[1]
    assert cli("export", as_if_large.id, tmp_path / "run.zip", "--workspace", source).code == 0
    assert cli("import", tmp_path / "run.zip").code == cli("verify").code == 0
    next((tmp_path / "workspace").rglob("data-1.js")).write_text("", encoding="utf-8")
    assert cli("verify").code == 1


def test_rows_written_as_xml_read_back(tmp_path):
    texts = ["a&b <c>", " =1+1 ", "bell\x07", "_x0041_", "listed"]
    rows = [(text, "-1234.50", "2024-02-29T06:00:00") for text in texts] + [(None, None, "1900-01-01")]
    with new_book(tmp_path / "a.xlsx") as book:
        columns = [
            SheetColumn("text", wording={"listed": "de la lista"}),
            SheetColumn("number", book.number_format(2)),
            SheetColumn("date", book.format(num_format="dd/mm/yyyy")),
        ]
        sheet = book.table("Rows", ["a", "b", "c"], [9] * 3, len(rows), [column.format for column in columns])
        book.fill(sheet, columns, len(rows), [rows[:2], rows[2:]])
    found = CalamineWorkbook.from_path(tmp_path / "a.xlsx").get_sheet_by_index(0).to_python()
    assert found[1:-1] == [[text, -1234.5, datetime(2024, 2, 29, 6)] for text in [*texts[:-1], "de la lista"]]
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert (sheet["B2"].number_format, sheet["B7"].value, sheet["C7"].value) == ("#,##0.00", None, datetime(1900, 1, 1))


def test_a_long_figures_file_is_in_order_and_inert(tmp_path):
    with open_for_work(None, tmp_path) as connection:
        connection.execute(
            """CREATE TABLE figures AS SELECT '=a, "b"' AS company, printf('%06d', n) AS item, 'pay' AS name,
               n::DECIMAL(38, 10) AS value, true AS is_money FROM range(130000) AS numbers (n)"""
        )
        write_figures(connection, tmp_path)
    lines = (tmp_path / "figures.csv").read_text(encoding="utf-8").splitlines()
    assert lines[1:] == [f'''"'=a, ""b""",{n:06},pay,{n}.00''' for n in range(130000)]


@pytest.mark.parametrize(
    ("value", "sql_type", "number", "money"),
    [
        ("100", "INTEGER", "100", "100.00"),
        ("100", "DECIMAL(9,0)", "100", "100.00"),
        ("-100.50", "DECIMAL(18,2)", "-100.5", "-100.50"),
        ("0", "DECIMAL(18,6)", "0", "0.00"),
        ("10.00000000005", "DECIMAL(38,14)", "10.0000000001", "10.0000000001"),
        ("-0.00000000004", "DECIMAL(38,18)", "0", "0.00"),
    ],
)
def test_a_figure_reads_the_same_whether_or_not_its_type_is_known(tmp_path, value, sql_type, number, money):
    texts = ", ".join(figure_text("x", kind, known) for kind in ("number", "money") for known in (sql_type, ""))
    with open_for_work(None, tmp_path) as connection:
        found = connection.execute(f"SELECT {texts} FROM (SELECT '{value}'::{sql_type} AS x)").fetchall()
    assert found == [(number, number, money, money)]
