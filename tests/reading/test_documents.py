"""Workbooks, XML and Parquet."""

import tracemalloc
import zipfile
from datetime import date, datetime

import duckdb
import openpyxl
import pytest
import xlwt

HEADER = ["Grupo", "Fecha", "Hora", "Potencia disponible", "Limitación autorizada"]
ROW = {"unit_id": "007", "date": "2024-02-01", "hour": 3, "available_mw": "1.234", "limited_mw": "0"}


def xlsx(path, rows, formats=(), title="Hoja1"):
    book = openpyxl.Workbook()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats:
        book.active[cell].number_format = number_format
    book.save(path)
    return path


def ods(path, cells):
    office = "urn:oasis:names:tc:opendocument:xmlns"
    header = "".join(
        f'<table:table-cell office:value-type="string"><text:p>{h}</text:p></table:table-cell>' for h in HEADER
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"""<office:document-content xmlns:office="{office}:office:1.0" xmlns:table="{office}:table:1.0"
            xmlns:text="{office}:text:1.0" xmlns:calcext="urn:calcext"><office:body><office:spreadsheet><table:table table:name="Hoja1"
            ><table:table-row>{header}</table:table-row><table:table-row
            ><table:table-cell office:value-type="string"><text:p>007</text:p></table:table-cell
            ><table:table-cell office:value-type="date" office:date-value="2024-02-01"
            /><table:table-cell office:value-type="float" office:value="3"
            /><table:table-cell office:value-type="float" office:value="1.234"/>{cells}</table:table-row
            ></table:table></office:spreadsheet></office:body></office:document-content>""",
        )
    return path


def xls(path, error=False):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja1")
    for at, (header, cell) in enumerate(zip(HEADER, ["007", date(2024, 2, 1), 3, 1.234, None], strict=True)):
        sheet.write(0, at, header)
        if cell:
            sheet.write(1, at, cell, xlwt.easyxf(num_format_str="dd/mm/yyyy" if at == 1 else "General"))
    if error:
        sheet.row(1).set_cell_error(4, "#DIV/0!")
    book.save(path)
    return path


def test_every_workbook_format_gives_the_same_row(read, tmp_path):
    modern = xlsx(tmp_path / "a.xlsx", [HEADER, ["007", date(2024, 2, 1), 3, 1.234]])
    for path in (modern, xls(tmp_path / "a.xls"), ods(tmp_path / "a.ods", "")):
        assert read(path).rows == [ROW], path


def test_an_error_cell_or_an_unsolved_formula_never_takes_the_default(read, tmp_path):
    row = ["A", date(2024, 2, 1), 3, 7]
    found = read(xlsx(tmp_path / "a.xlsx", [["Título"], [], HEADER, [*row, "#N/A"], [], [*row, "=1+1"]]))
    assert found.faults == [("value-invalid", 4, "limited_mw"), ("value-invalid", 6, "limited_mw")]
    assert {example["sheet"] for example in found.findings[0]["examples"]} == {"Hoja1"}
    error = '<table:table-cell table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error"/>'
    for path in (xls(tmp_path / "a.xls", error=True), ods(tmp_path / "a.ods", error)):
        assert read(path).faults == [("value-invalid", 2, "limited_mw")], path


def test_a_cell_shown_as_a_percentage_is_that_percentage(read, tmp_path):
    path = xlsx(tmp_path / "a.xlsx", [["plant", "company", "share_pct"], ["teruel", "A", 0.3333]], [("C2", "0.00%")])
    assert read(path, "owners", regime="coal").column("share_pct") == ["33.33"]


def test_a_workbook_with_two_fitting_sheets_is_not_a_choice(read, tmp_path):
    book = openpyxl.load_workbook(xlsx(tmp_path / "a.xlsx", [HEADER]))
    book.copy_worksheet(book.active)
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx").faults == [("value-ambiguous", None, None)]


@pytest.mark.parametrize(("far", "stray"), [("Z1048576", " "), ("XFD1048576", "x")])
def test_a_stray_cell_far_away_costs_nothing(read, tmp_path, far, stray):
    book = openpyxl.load_workbook(xlsx(tmp_path / "a.xlsx", [HEADER, ["007", date(2024, 2, 1), 3, 1.234]]))
    book.active[far] = stray
    book.save(tmp_path / "a.xlsx")
    tracemalloc.start()
    try:
        assert read(tmp_path / "a.xlsx").rows == [ROW]
        assert tracemalloc.get_traced_memory()[1] < 50 * 2**20
    finally:
        tracemalloc.stop()


def test_xml_fields_are_children_or_attributes(read):
    text = """<?xml version="1.0" encoding="windows-1252"?>
        <datos xmlns="urn:x"><cabecera><titulo>Año</titulo></cabecera><filas>
        <fila grupo="Mahón" fecha="01/02/2024" hora="3"><potencia_disponible>7,5</potencia_disponible></fila>
        <fila><grupo>007</grupo><fecha>2024-02-01</fecha><hora>HOUR</hora><potencia_disponible>1,234</potencia_disponible></fila>
        </filas></datos>"""
    assert read(text.replace("HOUR", "3").encode("cp1252")).rows == [
        {**ROW, "unit_id": "Mahón", "available_mw": "7.5"},
        ROW,
    ]
    assert read(text.encode("cp1252")).faults == [("value-invalid", 4, "hour")]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ('<!DOCTYPE a [<!ENTITY x "y"><!ENTITY z "&x;&x;">]><a><b unit_id="&z;"/></a>', "file-unreadable"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "private.txt">]><a><b><unit_id>&x;</unit_id></b></a>', "file-unreadable"),
        ("<a><b></a>", "file-unreadable"),
        ("<a>" * 40 + "</a>" * 40, "limit-exceeded"),
    ],
)
def test_xml_refused(read, tmp_path, text, rule):
    (tmp_path / "private.txt").write_text("private", encoding="utf-8")
    assert [finding["rule"] for finding in read(text).findings] == [rule]


OUTAGE = 'unit_id="U1" start_date="2023-07-01" end_date="2023-08-31"'


@pytest.mark.parametrize(
    ("text", "rows", "rules"),
    [
        ('<outages year="2023"><list/></outages>', 0, set()),
        (f"<outage {OUTAGE}/>", 1, set()),
        (f'<r cause="planned"><o {OUTAGE} cause="forced"/></r>', 1, set()),
        ("<error><message>Service unavailable</message></error>", 0, {"column-missing", "column-unrecognised"}),
        ("<error>Service unavailable</error>", 0, {"column-missing", "column-unrecognised"}),
        (f"<r><o {OUTAGE}><more><unavailable_mw>2</unavailable_mw></more></o></r>", 1, {"column-unrecognised"}),
        (f'<r><o {OUTAGE}><unavailable_mw value="2"/></o></r>', 1, {"column-unrecognised"}),
        (f'<r><g cause="authorised_limit"><o {OUTAGE}/></g></r>', 1, {"column-unrecognised"}),
    ],
)
def test_no_xml_field_is_lost_in_silence(read, text, rows, rules):
    found = read(text, "outages")
    assert (len(found.rows), {finding["rule"] for finding in found.findings}) == (rows, rules)


def test_a_merged_cell_never_takes_the_default(read, tmp_path):
    rows = [["Título"], [], HEADER, ["A", date(2024, 2, 1), 3, 7, 2], ["A", date(2024, 2, 1), 4, 7]]
    book = openpyxl.load_workbook(xlsx(tmp_path / "a.xlsx", rows))
    for cells in ("A1:E2", "E4:E5"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx").faults == [("value-ambiguous", 5, "limited_mw")]
    second_row = """<table:table-cell office:value-type="float" office:value="2" table:number-rows-spanned="2"
        /></table:table-row><table:table-row><table:table-cell office:value-type="float" office:value="8"/>"""
    assert ("value-ambiguous", 3, "limited_mw") in read(ods(tmp_path / "a.ods", second_row)).faults


def test_a_vast_merge_costs_nothing_and_a_vast_repeat_is_refused(read, tmp_path):
    cell = '<table:table-cell office:value-type="float" office:value="2" table:number-rows-spanned="99999999"/>'
    assert read(ods(tmp_path / "a.ods", cell)).column("limited_mw") == ["2"]
    repeated = cell.replace("rows-spanned", "columns-repeated")
    assert read(ods(tmp_path / "a.ods", repeated)).faults == [("limit-exceeded", 2, None)]


def test_a_timestamp_that_drifted_by_a_millisecond(read, tmp_path):
    rows = [["Grupo", "Fecha y hora", "available_mw"], ["A", datetime(2024, 2, 1, 1, 59, 59, 999_000), 7]]
    assert read(xlsx(tmp_path / "a.xlsx", rows)).column("hour") == [3]


def test_parquet_keeps_its_types(read, tmp_path):
    query = "SELECT '007' AS Grupo, DATE '2024-02-01' AS date, 3 AS hour, 1.234::DOUBLE AS available_mw FROM range(100)"
    duckdb.sql(query).write_parquet(str(tmp_path / "a.parquet"))
    assert read(tmp_path / "a.parquet").rows == [ROW] * 100
