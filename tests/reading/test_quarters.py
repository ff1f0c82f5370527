"""Quarter-hours."""

import pytest

POWER, ENERGY = "Grupo;Fecha;{};Potencia disponible\n", "Grupo;Fecha;Periodo;Energía;Modo;Precio horario de venta\n"
TIMES = ["00:00", "00:15", "00:30", "00:45"]


def periods(numbers, day="14/10/2025", header="Periodo"):
    return POWER.format(header) + "".join(f"A;{day};{n};{at + 1}\n" for at, n in enumerate(numbers))


@pytest.mark.parametrize(
    ("text", "hour"),
    [
        (periods(range(93, 97)), 24),
        (periods(range(97, 101), "26/10/2025"), 25),
        (periods(["H3Q1", "H3Q2", "H3Q3", "H3Q4"], header="Hora"), 3),
        (periods(["3;1", "3;2", "3;3", "3;4"], header="Hora;Cuarto"), 3),
        (periods(range(5, 9), header="Cuarto"), 2),
        (periods(TIMES, header="Hora"), 1),
        (periods(["23:15", "23:30", "23:45", "24:00"], header="Hora"), 24),
        (periods(["00:00-00:15", "00:15-00:30", "00:30-00:45", "00:45-01:00"], header="Hora"), 1),
        (periods(TIMES).replace("2025;", "2025 ").replace("Fecha;Periodo", "Fecha y hora"), 1),
        ("Grupo;Fecha;H2Q1;H2Q2;H2Q3;H2Q4\nA;14/10/2025;1;2;3;4\n", 2),
    ],
)
def test_power_is_averaged(read, text, hour):
    found = read(text)
    assert (found.column("hour"), found.column("available_mw")) == ([hour], ["2.5"])
    assert found.warnings == {"quarter-hours-merged"}


def quarters(*rows):
    return ENERGY + "".join(f"A;14/10/2025;{89 + at};{row}\n" for at, row in enumerate(rows))


def test_energy_and_amounts_are_summed_and_prices_take_the_simple_mean(read):
    (row,) = read(quarters("1;m;10", "2;m;20", "3;m;30", "4,5;m;41"), "production").rows
    assert (row["energy_mwh"], row["mode"], row["sale_price_eur_per_mwh"]) == ("10.5", "m", "25.25")
    text = "unit;date;Periodo;net_mwh;provisional_eur\n" + "".join(f"g;14/10/2013;{n};1;2\n" for n in range(29, 33))
    assert read(text, "production", regime="coal").column("provisional_eur") == ["8"]


@pytest.mark.parametrize(
    ("last", "rule"),
    [("1;n;5", "value-ambiguous"), ("1;;5", "value-ambiguous"), ("1;m;", "value-ambiguous"), (";m;5", "value-missing")],
)
def test_quarters_that_disagree(read, last, rule):
    assert read(quarters(*["1;m;5"] * 3, last), "production").errors == {rule}


def test_a_negative_quarter_is_not_hidden_in_its_hour(read):
    assert read(quarters("5;;", "5;;", "-1;;", "5;;"), "production").column("energy_mwh") == ["-1"]


def test_an_incomplete_hour_is_named(read):
    found = read(periods([93, 94, 96]))
    assert (found.errors, "A, 2025-10-14, hour 24" in found.said) == ({"hour-incomplete"}, True)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (periods([93, 94, 95, 96, 96]), "duplicate-key"),
        (periods(range(97, 101)), "hour-invalid"),
        (periods(range(1, 97), header="Hora"), "hour-invalid"),
        (periods(range(1, 49)), "resolution-unsupported"),
        (periods(range(1, 145)), "resolution-unsupported"),
        (periods(range(1, 9)), "value-ambiguous"),
    ],
    ids=range(6),
)
def test_refused(read, text, rule):
    assert read(text).errors == {rule}


def test_other_tables_take_no_quarters(read):
    text = periods(["H1Q1"]).replace("Potencia disponible", "Tiempo de parada")
    assert read(text, "starts").errors == {"resolution-unsupported"}


def test_periods_that_never_pass_25(read, write):
    def hours(content, *options):
        return len(read(content, "availability", *options).column("hour"))

    short = periods(range(1, 9))
    assert hours(periods(range(1, 9), "30/09/2025")) == hours(periods(range(1, 9), header="Hora")) == 8
    assert hours(periods(range(1, 25)), "--periods", "quarters") == 24
    assert (hours(short, "--periods", "hours"), hours(short, "--periods", "quarters")) == (8, 2)
    files = {"a.csv": short, "b.csv": periods(range(1, 97), "15/10/2025"), "c.csv": periods(range(1, 25), "30/09/2025")}
    assert hours(write(files)) == 2 + 24 + 24
    assert hours(write({"a.csv": short, "b.csv": periods(range(1, 25), "15/10/2025")})) == 8 + 24


def test_one_file_may_change_its_step_when_the_market_did(read):
    text = periods(range(1, 25), "30/09/2025") + periods(range(1, 97), "01/10/2025").partition("\n")[2]
    assert read(text).column("hour") == [*range(1, 25)] * 2
