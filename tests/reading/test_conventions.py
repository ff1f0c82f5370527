"""What holds for a whole file: its decimal mark, its order of dates, and its units."""

import pytest
from support import calculate, one_unit

ACCOUNTS = "Grupo;Mes;Liquidación del despacho{};Otros costes operativos{}\n"
OUTAGES = "unit_id,start_date,end_date\n"
UNITS = "unit_id,company,territory,net_mw,life_start,life_end\nU1,A,ceuta,9,{},{}\n"
POWER = "Grupo;Fecha;Hora;{}\nA;15/01/2024;1;{}\n"


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Potencia disponible (kW)", "12500"),
        ("Potencia disponible [GW]", "0,0125"),
        ("Potencia disponible en kW", "12500"),
        ("POTENCIA_DISPONIBLE_KW", "12500"),
        ("available_kw", "12500"),
        ("Potencia disponible", "12500 kW"),
        ("Potencia disponible (kW)", "12500kW"),
    ],
)
def test_another_scale_is_converted_once(read, header, cell):
    found = read(POWER.format(header, cell))
    assert (found.column("available_mw"), found.warnings) == (["12.5"], {"unit-converted"})


@pytest.mark.parametrize(
    ("unit", "cell"), [(" (k€)", "1,5"), (" miles de €", "1,5"), (" M€", "0,0015"), (" €", "1500")]
)
def test_money_in_any_scale(read, unit, cell):
    found = read(ACCOUNTS.format(unit, "") + f"U1;1;{cell};\n", "accounts")
    assert (found.column("dispatch_income_eur"), found.files[0]["sums"]["dispatch_income_eur"]) == (
        ["1500.00"],
        "1500.00",
    )


@pytest.mark.parametrize("unit", [" (MWh)", " USD", " (ptas)", " (m€)", " (barriles)", " %"])
def test_another_quantity_is_refused_even_in_an_optional_column(read, unit):
    assert read(ACCOUNTS.format("", unit) + "U1;1;5;5\n", "accounts").errors == {"value-invalid"}


def test_a_header_and_a_cell_that_disagree(read):
    assert read(POWER.format("Potencia disponible (kW)", "12 MW")).errors == {"value-ambiguous"}


def test_a_copy_in_another_unit_is_only_another_column(read):
    found = read(POWER.format("Potencia disponible (kW);Potencia disponible (MW)", "1;2"))
    assert (found.column("available_mw"), found.warnings) == (["2"], {"column-unrecognised"})


@pytest.mark.parametrize(
    "text",
    [
        "Cuentas (en miles de euros)\n{}",
        "Cuentas;;;M€\n\n{}",
        "Cuentas en miles de euros;;;15/01/2025\n{}",
        "Cifras en millones\n{}",
        "{}Nota: importes en k€\n",
    ],
)
def test_a_scale_in_a_title_or_a_note_does_not_say_which_columns(read, text):
    assert read(text.format(ACCOUNTS.format("", "") + "U1;1;5;5\n"), "accounts").errors == {"value-ambiguous"}
    labelled = read(text.format(ACCOUNTS.format(" (k€)", " (€)") + "U1;1;5;5\n"), "accounts")
    assert (labelled.column("dispatch_income_eur"), labelled.column("other_costs_eur")) == (["5000.00"], ["5.00"])


def test_a_column_of_units_is_not_passed_over(read):
    assert read(POWER.format("Potencia disponible;UM", "12500;kW")).errors == {"value-ambiguous"}


@pytest.mark.parametrize(
    ("header", "cell"), [("theta %", "8"), ("theta (%)", "8 %"), ("theta", "8%"), ("theta", "0,08")]
)
def test_a_percentage_over_a_fraction_is_divided_once(read, header, cell):
    assert read(f"company;year;{header}\nA;2024;{cell}\n", "companies", regime="transmission").column("theta") == [
        "0.08"
    ]


def test_an_index_that_may_be_a_fraction(read):
    def index(*cells):
        rows = "".join(f"C{at};2024;{cell}\n" for at, cell in enumerate(cells))
        return read("company;year;availability_n3 (%)\n" + rows, "companies", regime="transmission")

    assert index("0,981", "1").errors == {"value-ambiguous"}
    assert index("0,981 %").column("availability_n3") == ["0.981"]
    assert index("0,981", "98,1").column("availability_n3") == ["0.981", "98.1"]


def test_the_tables_own_files_settle_the_mark_before_the_runs(read, write):
    open_file, comma, _ = write(
        {
            "a.csv": POWER.format("Potencia disponible", "1.234"),
            "b.csv": POWER.format("Potencia disponible", "1,5"),
            "outages.csv": "unit_id;start_date;end_date;unavailable_mw\nA;2024-01-01;2024-01-01;1.5\n",
        }
    )
    assert read([open_file, comma]).column("available_mw") == ["1234", "1.5"]
    assert (read(open_file).column("available_mw"), read(open_file).warnings) == (["1.234"], {"decimal-inferred"})
    assert read(open_file, "availability", "--decimal", "comma").column("available_mw") == ["1234"]
    (point,) = write({"c.csv": POWER.format("Potencia disponible", "1.5")})
    assert "--decimal" in read([open_file, comma, point]).said
    write({"outages.csv": "unit_id|start_date|end_date|unavailable_mw\nA|2024-01-01|2024-01-01|1.5\n"})
    assert read(open_file).errors == {"value-ambiguous"}


def test_the_order_of_dates(read, write):
    def starts(*options, text=OUTAGES + "U1,02/01/2024,03/01/2024\n"):
        found = read(text, "outages", *options)
        return found.errors or (found.column("start_date")[0], found.warnings)

    assert starts(text=OUTAGES + "U1,02/01/2024,12/31/2024\n") == ("2024-02-01", {"dates-month-first"})
    assert starts(text=OUTAGES + "U1,01/01/2024,02/02/2024\n") == ("2024-01-01", set())
    assert starts(text=OUTAGES + "U1,02.01.2024,03.01.2024\n") == ("2024-01-02", set())
    assert starts(text=OUTAGES + ",mm/dd/yyyy,mm/dd/yyyy\nU1,02/01/2024,03/01/2024\n")[0] == "2024-02-01"
    assert starts("--dates", "month-first", text=OUTAGES + "U1,02/01/2024,31/12/2024\n") == ("2024-01-02", set())
    assert starts() == ("2024-01-02", {"dates-assumed"})
    assert starts("--dates", "day-first") == ("2024-01-02", set())
    write({"units.csv": UNITS.format("01/01/2000", "12/31/2031")})
    assert starts() == ("2024-02-01", {"dates-month-first"})
    write({"investments.csv": "investment_id,unit_id,start_date,gross_eur\nI1,U1,31/12/2020,5\n"})
    assert starts() == {"value-ambiguous"}
    assert starts("--dates", "month-first") == ("2024-02-01", {"dates-month-first"})


@pytest.mark.parametrize("month", ["junio", "JUN", "jun-2013", "Junio de 2013", "2013-06", "06/2013", "201306", "06"])
def test_months(read, month):
    assert read(ACCOUNTS.format("", "") + f"U1;{month};5;5\n", "accounts").column("month") == [6]


@pytest.mark.parametrize(("month", "rule"), [("jun-2022", "value-invalid"), ("jun-23", "value-ambiguous")])
def test_a_month_must_be_of_the_runs_year(month, rule):
    inputs = one_unit()
    inputs.add("accounts", unit_id="U1", month=month, dispatch_income_eur="5")
    assert calculate(inputs).errors == {rule}
