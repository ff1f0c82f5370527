"""CSV and TXT files."""

import csv
import io
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.spanish import spanish_number

from liquida.reading.layouts import staging

HEADER = "Grupo;Fecha;Hora;Potencia disponible\r\n"
CLEAN = "unit_id,date,hour,available_mw\n"

tables = st.lists(
    st.tuples(
        st.sampled_from(["Jinámar 1", "Mahón", "007", 'say "A"', "a;b,c|d", "two\nlines", "NA", "null"]),
        st.dates(date(1990, 1, 1), date(2040, 1, 1)),
        st.integers(1, 23),
        st.decimals(0, 10**7, places=3),
    ),
    max_size=12,
).map(lambda rows: [*rows, ("Último", date(2024, 1, 13), 1, Decimal("1234.5"))])


@settings(max_examples=40)
@given(
    rows=tables,
    separator=st.sampled_from(";,|\t"),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    order=st.permutations(range(4)),
    dress=st.sets(
        st.sampled_from(["spanish", "comma", "day first", "title", "sep", "blank", "trailing", "totals", "quoted"])
    ),
)
def test_any_ordinary_form_reads_back_equal(read, rows, separator, line_end, encoding, order, dress):
    header = (
        [" GRUPO", "fecha ", "Hora", "POTENCIA DISPONIBLE (MW)"] if "spanish" in dress else CLEAN.strip().split(",")
    )
    number = spanish_number if "comma" in dress else str
    body = [[u, f"{d:%d/%m/%Y}" if "day first" in dress else d, h, number(mw)] for u, d, h, mw in rows]
    body += [["TOTAL", "", "", number(sum(row[3] for row in rows))]] * ("totals" in dress)
    lines = [[line[at] for at in order] + [""] * ("trailing" in dress) for line in [header, *body]]
    lines[1:1] = [[], [""] * 4] * ("blank" in dress)
    lines[:0] = [["Disponibilidad; año 2024"], []] * ("title" in dress)
    text = io.StringIO(f"sep={separator}{line_end}" * ("sep" in dress), newline="")
    text.seek(0, io.SEEK_END)
    for line in lines:
        text.write(written(line, separator, "quoted" in dress) + line_end)
    found = read(text.getvalue().encode(encoding))
    assert found.code == 0, found.findings
    assert [
        (r["unit_id"], date.fromisoformat(r["date"]), r["hour"], Decimal(r["available_mw"])) for r in found.rows
    ] == rows
    assert [rule for rule, _, _ in found.faults] == ["totals-row-dropped"] * ("totals" in dress)


def written(cells, separator, quote_all):
    line = io.StringIO()
    csv.writer(line, delimiter=separator, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL).writerow(cells)
    return line.getvalue().removesuffix("\r\n")


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_excels_other_code_pages(read, encoding):
    text = HEADER + "Jinámar;1/1/2024;1;5\r\nMahón;1/1/2024;1;5\r\n"
    assert read(text.encode(encoding)).column("unit_id") == ["Jinámar", "Mahón"]


def test_a_decimal_comma_after_thousands_of_whole_numbers(read):
    found = read(HEADER + "A;1/1/2024;1;7\r\n" * 14_000 + "A;1/1/2024;1;7,5\r\n")
    assert found.column("available_mw")[-2:] == ["7", "7.5"]


def test_a_point_among_decimal_commas_is_an_error_and_never_fifteen(read):
    found = read(HEADER + "A;1/1/2024;1;1.234,56\r\nA;1/1/2024;2;1.5\r\n")
    assert (found.code, found.rows, found.faults) == (3, [], [("value-invalid", 3, "available_mw")])


def test_a_file_that_leaves_the_decimal_mark_open(read):
    text = HEADER + "A;1/1/2024;1;1.234\r\n"
    assert read(text).faults == [("value-ambiguous", 2, "available_mw")]
    assert read(text, "availability", "--decimal", "comma").column("available_mw") == ["1234"]
    assert read(text, "availability", "--decimal", "point").column("available_mw") == ["1.234"]
    assert read(CLEAN + "A,2024-01-01,1,1.234\n", "availability", "--decimal", "comma").column("available_mw") == [
        "1.234"
    ]
    assert read(CLEAN + 'A,2024-01-01,1,"1,234"\n').faults == [("value-ambiguous", 2, "available_mw")]


@pytest.mark.parametrize("rows", [3, 14_000], ids=["small", "large"])
@pytest.mark.parametrize("above", ["", "\r\n", ";;;\r\n", '"two\r\nlines";1/1/2024;1;7\r\n'])
def test_findings_give_the_line_that_the_user_sees(read, rows, above):
    text = "Título\r\n\r\n" + HEADER + above + "A;1/1/2024;1;7\r\n" * rows + "A;1/1/2024;1;n/d\r\n"
    found = read(text)
    assert found.faults == [("value-invalid", text.count("\n"), "available_mw")]
    assert found.findings[0]["examples"][0]["header"] == "Potencia disponible"


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (CLEAN + "A,2024-01-01,1,7,5\n", ("value-invalid", 2, None)),
        (CLEAN + 'A,2024-01-01,1,7\n"B,2024-01-01,1,7\nC,2024-01-01,1,7\n', ("file-unreadable", 3, None)),
        (CLEAN + "A,2024-01-01,1,7\nA,2024-01-01", ("file-unreadable", 3, None)),
        (
            (CLEAN + "Mahón,2024-01-01,1,7\n").encode() + "Mahón,2024-01-01,2,7\n".encode("cp1252"),
            ("file-unreadable", 3, None),
        ),
        ("<!DOCTYPE html><html><body>Sign in</body></html>", ("file-unreadable", 1, None)),
        ("", ("file-unreadable", None, None)),
        (b"%PDF-1.4\0\0\xff", ("file-unreadable", None, None)),
        (b"PK\x03\x04 cut short", ("file-unreadable", None, None)),
        (b"PAR1 cut short", ("file-unreadable", None, None)),
        ("unit_id,Grupo,date,hour,available_mw\n", ("value-ambiguous", 1, "unit_id")),
        (CLEAN + "A,13/02/2024,1,7\nA,01/13/2024,1,7\n", ("value-ambiguous", 3, "date")),
        (";" * 60_000 + "x\n", ("limit-exceeded", 1, None)),
        (CLEAN + "A,2024-01-01,1,7" + ",x" * 16_381 + "\n", ("limit-exceeded", 2, None)),
        (CLEAN + "A" * 200_000 + ",2024-01-01,1,7\n", ("limit-exceeded", 2, None)),
        (CLEAN + "A" * 3_000_000, ("limit-exceeded", 2, None)),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_refused(read, content, fault):
    found = read(content)
    assert (found.code, found.faults) == (3, [fault])


def test_a_company_called_total_is_data_and_a_row_that_adds_up_is_not(read):
    rows = "company,investment_cost_pta,operating_cost_pta\na,10,1\nb,20,2\n"
    assert read(rows + "total,5,7\n", "distribution", regime="subsystems").column("company") == ["a", "b", "total"]
    assert read(rows + "Total,30,3\n", "distribution", regime="subsystems").column("company") == ["a", "b"]
    assert read(rows + "Total,0,0\n", "distribution", regime="subsystems").column("company") == ["a", "b"]  # No id.


@pytest.mark.parametrize("below", ["", "\n;;;\nTotal;;;1\n\nFuente: datos sintéticos"], ids=["bare", "notes"])
def test_a_large_file_is_read_in_bulk_and_to_the_same_rows(read, monkeypatch, below):
    rows = [(f"Jinámar {n}", date(2024, 2, n % 28 + 1), n % 24 + 1, Decimal(n * 997) / 4) for n in range(6000)]
    text = "Título\n\nGrupo;Fecha;Hora;Potencia disponible (kW)\n" + "".join(
        f"{unit};{day:%d/%m/%Y};{hour};{spanish_number(kw)}\n" + "\n" * (hour == 7 and bool(below))
        for unit, day, hour, kw in rows
    )
    monkeypatch.setattr(staging, "load_lines", None)
    found = read((text + below).replace("\n", "\r\n").encode("cp1252"))
    assert [
        (r["unit_id"], date.fromisoformat(r["date"]), r["hour"], Decimal(r["available_mw"]) * 1000) for r in found.rows
    ] == rows
    last = (text + below).count("\n") + 1
    assert [row["line"] for row in found.files[0]["passed_over"]] == ([1, last - 2, last] if below else [1])


@pytest.mark.parametrize("bad", ["A,2023-02-29,1,7", "A,2024-01-01,1.5,7", "A,2024-01-01,1,1e3", "A,2024-01-01,1,"])
def test_one_bad_cell_in_a_large_clean_file(read, bad):
    rows = "A,2024-01-01,1,7\n" * 15_000
    assert [line for _, line, _ in read(f"{CLEAN}{rows}{bad}\n{rows}").faults] == [15_002]


@pytest.mark.parametrize(
    "above",
    ["U1;01/07/2023;31/07/2023\n", "start_date;end_date;unit_id\n01/07/2023;31/07/2023;U1\n"],
    ids=["sorted below", "two blocks"],
)
def test_data_above_the_header_is_no_title(read, above):
    table = "unit_id;start_date;end_date;cause\nU1;01/08/2023;31/08/2023;forced\n"
    assert read(above + table, "outages").faults == [("value-ambiguous", above.count("\n"), None)]
    assert read("Exportado;01/09/2023\n" + table, "outages").column("unit_id") == ["U1"]


RECEIPTS = "Grupo;Mes;Concepto;Importe\ng1;1;other_aid;10,5\ng1;2;other_aid;10,5\n"


def test_a_closing_sum_needs_no_label(read):
    assert read(RECEIPTS + ";;;21\n", "receipts", regime="coal").faults == [("totals-row-dropped", 4, None)]
    assert read(RECEIPTS + ";;;22\n", "receipts", regime="coal").code == 3


def test_a_copy_of_a_file_does_not_count_twice(read, tmp_path):
    paths = [tmp_path / "enero.csv", tmp_path / "enero - copia.csv"]
    for path in paths:
        path.write_text(RECEIPTS, encoding="utf-8")
    assert read(paths, "receipts", regime="coal").faults[0] == ("value-ambiguous", None, None)


def test_a_euro_sign_is_not_plain_comma_separated(read):
    text = "unit,month,concept,amount_eur\ng1,1,other_aid,320.000 €\n"
    assert read(text, "receipts", regime="coal").faults == [("value-ambiguous", 2, "amount_eur")]
    assert read(text, "receipts", "--decimal", "comma", regime="coal").column("amount_eur") == ["320000"]


def test_a_lower_case_code_may_hold_any_sign(read):
    text = 'company;investment_cost_pta;operating_cost_pta\n=1+1;1;1\n"<l\'a, b>";1;1\nAb;1;1\n'
    assert read(text, "distribution", regime="subsystems").faults == [("value-invalid", 4, "company")]
