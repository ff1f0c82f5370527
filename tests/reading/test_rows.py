"""Headers, and the rows around and among the data."""

import pytest

from liquida.declarations.regime import load_regime
from liquida.reading.discovery import assign

HEADER = "Grupo;Fecha inicio;Fecha fin;Potencia indisponible\n"
ROWS = "U1;15/01/2024;20/03/2024;4\nU2;01/02/2024;31/08/2024;12,5\n"
MW = ["4", "12.5"]


@pytest.mark.parametrize(
    "header",
    [
        "Grupo;Inicio;Fin;Potencia\n;Fecha;Fecha;indisponible\n",
        "Grupo;Fecha;;Potencia indisponible\n;inicio;fin;\n",
        ";Periodo;;Pérdida\nGrupo;Fecha de inicio;Fecha de fin;Potencia indisponible\n",
        f"{HEADER}unit_id;start_date;end_date;unavailable_mw\n",
        f"{HEADER};dd/mm/aaaa;dd/mm/aaaa;(MW)\n",
        "Grupo;Inicio;Fin;Potencia\n;Fecha;Fecha;indisponible\n-;;;MW\n",
        f"Indisponibilidades del grupo de 500 kW;;;\n{HEADER}",
    ],
)
def test_headers(read, header):
    found = read(header + ROWS, "outages")
    assert (found.column("unavailable_mw"), found.column("end_date")[0], found.warnings) == (MW, "2024-03-20", set())


@pytest.mark.parametrize("note", ["Fuente: elaboración propia", "(*) Provisional\n\nConfidencial\n", ";;;Revisado"])
def test_notes_below_the_table(read, note):
    found = read(HEADER + ROWS + note, "outages")
    assert (found.column("unavailable_mw"), found.warnings) == (MW, {"rows-passed-over"})


@pytest.mark.parametrize("body", [ROWS + "U3\n", ROWS + "Mahón\n", ROWS + "Mah", ROWS + ";;;7\n", "Revisado\n" + ROWS])
def test_a_lone_code_or_number_and_text_above_data_are_no_notes(read, write, body):
    write(
        {"units.csv": "unit_id,company,territory,net_mw,life_start,life_end\nMahón,A,ceuta,9,2000-01-01,2031-12-31\n"}
    )
    assert "value-missing" in read(HEADER + body, "outages").errors


@pytest.mark.parametrize("total", ["Total;;;4", "Total U1;;;4", "U1 Total;;;4", ";Subtotal;;4", "**;;;4"])
def test_totals_anywhere(read, total):
    first, second = ROWS.splitlines()
    found = read(f"{HEADER}{total}\n{first}\n{total}\n{second}\n", "outages")
    assert found.column("unavailable_mw") == MW
    assert found.faults == [("totals-row-dropped", 2, None), ("totals-row-dropped", 4, None)]


def test_a_row_that_is_complete_or_nearly_so_is_no_total(read):
    assert read(HEADER + ROWS.replace("U2", "Total"), "outages").column("unit_id") == ["U1", "Total"]
    assert read(HEADER + ROWS + "Total Sur;15/01/2024;;4\n", "outages").errors == {"value-missing"}


def test_a_second_block_under_another_header_is_refused(read):
    assert read(HEADER + ROWS + HEADER.replace("ible", "ible (kW)") + ROWS, "outages").code == 3


def test_a_wide_sap_list_in_kw(read):
    def page(number, row):
        rule = "-" * 50
        return f"15.01.2025  Lista  {number}\n{rule}\n|Grupo|Fecha     |H1 (kW)|H2 (kW)|\n|{rule}|\n{row}\n{rule}\n"

    found = read(page(1, "|A    |15.01.2024|1.500,5|       |") + "\f" + page(2, "|B    |15.01.2024|     10|     20|"))
    assert [(r["unit_id"], r["hour"], r["available_mw"]) for r in found.rows] == [
        ("A", 1, "1.5005"),
        ("B", 1, "0.01"),
        ("B", 2, "0.02"),
    ]
    assert [(row["line"], row["kind"]) for row in found.files[0]["passed_over"]] == [
        (1, "title"),
        (7, "title"),
        (9, "header"),
    ]


WIDE = [("G1", 1, "10"), ("G1", 2, "8.4"), ("G2", 2, "7")]


@pytest.mark.parametrize(
    "text",
    [
        "Grupo;Fecha;1;2;Total\nG1;14/10/2024;10;8,4;18,4\nG2;14/10/2024;;7;7\nTotal;;10;15,4;25,4\n",
        "Grupo;Fecha;00-01;01-02\nG1;14/10/2024;10;8,4\nG2;14/10/2024; ;7\n",
        "Grupo;Fecha;Energía (kWh);\n;;H1;H2\nG1;14/10/2024;10000;8400\nG2;14/10/2024;;7000\n",
        "Fecha;Hora;G1;G2;TOTAL\n14/10/2024;1;10;;10\n14/10/2024;2;8,4;7;15,4\n",
        "Fecha;Hora;G1;G2\n;;MWh;kWh\n14/10/2024;1;10;\n14/10/2024;2;8,4;7000\n",
        "Fecha y hora;G1 (MWh);G2 (GWh)\n14/10/2024 00:00;10;\n14/10/2024 01:00;8,4;0,007\n",
    ],
)
def test_a_column_an_hour_or_a_unit(read, text):
    found = read(text, "production")
    assert sorted((r["unit_id"], r["hour"], r["energy_mwh"]) for r in found.rows) == WIDE, found.findings
    assert "column-unrecognised" not in found.warnings


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("Grupo;Fecha;H24;H25\nG1;14/10/2024;1;1\n", "hour-invalid"),
        ("Grupo;Fecha;H1;H2\nG1;14/10/2024;1;n/d\n", "value-invalid"),
        ("Grupo;Fecha;H1 (MWh);H2 (MWh)\nG1;14/10/2024;1;1\n", "value-invalid"),
        ("Potencias en kW\nGrupo;Fecha;H1;H2\nG1;14/10/2024;1;1\n", "value-ambiguous"),
        ("Grupo;Fecha;Limitación autorizada;H1;H2\nG1;14/10/2024;1;1;1\n", "value-ambiguous"),
        ("Fecha;Hora;Central;Valor\n14/10/2024;1;Sur;1\n", "column-missing"),
    ],
)
def test_wide_files_refused(read, text, rule):
    assert read(text).errors == {rule}


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("Inversiones 2024.csv", "investments"),
        ("CUENTAS_2013-06.xlsx", "accounts"),
        ("producción junio de 2024.txt", "production"),
        ("outages202406/a.csv", "outages"),
        ("Inversiones antiguas.csv", None),
        ("Inversiones 2024 (2).csv", None),
    ],
)
def test_a_name_may_end_in_its_period(name, table):
    assert assign([name], load_regime("non-peninsular").inputs).tables.get(name) == table


def test_two_periods_of_a_table_need_a_folder():
    assert assign(["cobros_2013-06.csv", "cobros_2013-07.csv"], load_regime("coal").inputs).contested == {"receipts"}


@pytest.mark.parametrize(
    ("regime", "table", "text"),
    [
        ("transmission", "companies", "company;year;plan_limit;availability_n3\nC0;2024;50;90\n"),
        ("transmission", "companies", "company,year\nEmpresa,2024\n"),
        ("non-peninsular", "accounts", "Grupo;Mes;Liquidación del despacho;Otros costes operativos\nU1;1;2;3\n"),
        ("coal", "owners", "plant,company,share_pct\nteruel,Central,100\n"),
    ],
)
def test_a_first_row_is_not_taken_for_a_second_header(read, regime, table, text):
    assert len(read(text, table, regime=regime).rows) == 1


@pytest.mark.parametrize("name", ["financial_rate", "alpha", "Financial rate"])
def test_a_parameter_with_no_value_is_no_note(read, name):
    assert read(f"name,value\n{name},\n", "parameters").errors == {"value-missing"}
