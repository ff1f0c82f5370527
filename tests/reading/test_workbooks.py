"""What a workbook says besides its values: formats, formulas and hidden rows; and exports that only look like one."""

from datetime import date, datetime, time

import pytest
import xlsxwriter
import xlwt

COMPANIES, POWER = ["company", "year"], ["Grupo", "Fecha", "Hora", "Potencia disponible"]
ROW = ["A", "15/01/2024", 1]


@pytest.fixture(params=["xlsx", "xls"])
def workbook(request, tmp_path):
    """A cell is its value, or that and its number format. `hidden` and `struck` are indexes of rows."""

    def xlsx(path, cells, hidden, struck):
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for row, column, value, code in cells:
                sheet.write(row, column, value, book.add_format({"num_format": code, "font_strikeout": row == struck}))
                sheet.set_row(row, options={"hidden": row == hidden})

    def xls(path, cells, hidden, struck):
        book = xlwt.Workbook()
        sheet = book.add_sheet("Hoja1")
        for row, column, value, code in cells:
            content = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
            sheet.write(row, column, content, xlwt.easyxf(f"font: struck_out {int(row == struck)}", code))
            sheet.row(row).hidden = row == hidden
        book.save(path)

    def written(*rows, hidden=None, struck=None):
        cells = [
            (row, column, *(cell if isinstance(cell, tuple) else (cell, "General")))
            for row, line in enumerate(rows)
            for column, cell in enumerate(line)
        ]
        path = tmp_path / f"book.{request.param}"
        {"xlsx": xlsx, "xls": xls}[request.param](path, cells, hidden, struck)
        return path

    return written


def test_number_formats(read, workbook):
    def value(header, cell, column):
        found = read(workbook([*COMPANIES, header], ["A", 2024, cell]), "companies", regime="transmission")
        return found.errors or (found.column(column)[0], found.warnings)

    assert value("theta", (8, '0" %"'), "theta") == value("theta %", (0.08, "0.00%"), "theta") == ("0.08", set())
    assert value("theta", (0.08, "0.00_%"), "theta") == ("0.08", set())
    for header in ("plan_limit", "plan_limit (€)", "plan_limit (k€)"):
        assert value(header, (4200000, '#,##0," k€"'), "plan_limit") == ("4200000.00", set())
    assert value("plan_limit", (4200, '#,##0" k€"'), "plan_limit") == ("4200000.00", {"unit-converted"})
    assert value("plan_limit", (42, "_-* #,##0.00\\ [$€-C0A]_-;\\-* #,##0.00"), "plan_limit") == ("42.00", set())
    assert value("plan_limit (k€)", (4200000, "#,##0,"), "plan_limit") == {"value-ambiguous"}
    assert value("plan_limit", (42, '0" kW"'), "plan_limit") == {"value-invalid"}


def test_hidden_and_struck_rows_count_and_are_named(read, workbook):
    found = read(workbook(POWER, [*ROW, 1], [*ROW, 2], [*ROW, 3], hidden=1, struck=3))
    assert found.column("available_mw") == ["1", "2", "3"]
    assert found.faults == [("rows-hidden", 2, None), ("rows-hidden", 4, None)]


def test_a_scripts_formula_is_no_result(read, workbook):
    found = read(workbook([*POWER, "limited_mw"], [*ROW, 1, "=1+1"]))
    assert (found.faults, "formula" in found.said) == ([("value-invalid", 2, "limited_mw")], True)


def test_cells_of_times_and_months(read, workbook):
    rows = [["A", (date(2024, 1, 15), "dd/mm/yyyy"), hour, 7] for hour in [(time(8), "h:mm"), (1, "[h]:mm")]]
    assert read(workbook(POWER, *rows)).column("hour") == [8, 24]
    stamps = [(datetime(2024, 1, day, hour), "dd/mm/yyyy hh:mm") for day, hour in ((15, 8), (17, 0))]
    (row,) = read(workbook(["Grupo", "Fecha inicio", "Fecha fin"], ["A", *stamps]), "outages").rows
    assert (row["start_hour"], row["end_date"], row["end_hour"]) == (9, "2024-01-16", 24)
    month = workbook(["unit_id", "month", "dispatch_income_eur"], ["A", (date(2013, 6, 1), "mmm-yy"), 5])
    assert read(month, "accounts").column("month") == [6]


def test_a_value_merged_across_hours_is_refused(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Grupo", "Fecha", "H1", "H2"])
        sheet.write_row(1, 0, ROW[:2])
        sheet.merge_range("C2:D2", 7)
    assert read(tmp_path / "a.xlsx", "production").errors == {"value-ambiguous"}


TABLE = """<table><tr><th rowspan=2>Grupo<th colspan=2>Fecha<th rowspan=2>Potencia<br>indisponible
    <tr><th>inicio<th>fin<tr><td>Mah&oacute;n<td>15/01/2024<td>16/01/2024<td x:num="12.25">12,3</table>"""


def test_one_html_table_named_xls(read):
    (row,) = read(f"<html><style>td {{}}</style><h1>Informe</h1>{TABLE}</html>", "outages", name="a.xls").rows
    assert (row["unit_id"], row["end_date"], row["unavailable_mw"]) == ("Mahón", "2024-01-16", "12.25")
    assert read(f"<p>Potencias en kW</p>{TABLE}", "outages", name="a.xls").errors == {"value-ambiguous"}


@pytest.mark.parametrize(
    ("page", "name"),
    [(TABLE * 2, "a.xls"), (TABLE[:-8], "a.xls"), (TABLE, "a.csv"), ("<html>Sign in</html>", "a.xls")],
    ids=range(4),
)
def test_any_other_web_page(read, page, name):
    assert read(page, "outages", name=name).errors == {"file-unreadable"}


def test_xml_spreadsheet_2003(read):
    header = "".join(f'<Cell><Data ss:Type="String">{name}</Data></Cell>' for name in [*POWER[:3], "", POWER[3]])
    text = f"""<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
        xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="k"><NumberFormat ss:Format="0&quot; kW&quot;"/></Style></Styles>
        <Worksheet ss:Name="Hoja1"><Table><Row>{header}</Row><Row ss:Index="4" ss:Hidden="1">
        <Cell><Data ss:Type="String">007</Data></Cell><Cell><Data ss:Type="DateTime">2024-02-01T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="Number">3</Data></Cell><Cell ss:Index="5" ss:StyleID="k"><Data ss:Type="Number">1234</Data></Cell>
        </Row></Table></Worksheet></Workbook>"""
    found = read(text, name="a.xls")
    assert [list(row.values())[:4] for row in found.rows] == [["007", "2024-02-01", 3, "1.234"]]
    assert found.faults == [("rows-hidden", 4, None), ("unit-converted", 4, "available_mw")]
