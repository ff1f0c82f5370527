"""Numbers, dates and words, as people write them."""

import pytest

from liquida.declarations.tables import Column
from liquida.reading.grid import cell_text
from liquida.reading.values.cells import read_cell

MONEY, MW, WHOLE = Column(type="money", unit="EUR"), Column(type="decimal", unit="MW"), Column(type="integer")
FRACTION, PERCENT = Column(type="decimal", unit="fraction"), Column(type="decimal", unit="%")
DATE, CLOCK, FLAG, CODE = Column(type="date"), Column(type="datetime"), Column(type="boolean"), Column()


@pytest.mark.parametrize(
    ("cell", "column", "mark", "value"),
    [
        ("1.234,56 €", MONEY, "comma", "1234.56"),
        ("-1.234.567", MONEY, "comma", "-1234567.00"),
        ("€ 1,234.50", MONEY, "point", "1234.50"),
        ("−1\xa0234,5", MONEY, "comma", "-1234.50"),
        ("0.30000000000000004", MONEY, "point", "0.30"),
        ("68212208,00999999", MONEY, "comma", "68212208.01"),
        (cell_text(0.1 + 0.7), MONEY, "comma", "0.80"),
        (cell_text(12345678901234.56), MONEY, None, "12345678901234.56"),
        ("5,58%", FRACTION, "comma", "0.055800"),
        ("33,33 %", PERCENT, "comma", "33.330000"),
        ("1e-05", MW, "point", "0.000010"),
        ("3,55E+01", MW, "comma", "35.500000"),
        ("6.600E+03", MONEY, "point", "6600.00"),
        ("7,0", WHOLE, "comma", "7"),
        ("01/02/2024", DATE, None, "2024-02-01"),
        ("1-ene-2024", DATE, None, "2024-01-01"),
        ("45292", DATE, None, "2024-01-01"),
        ("2024-01-01 00:00:00", DATE, None, "2024-01-01"),
        ("31/03/2024 2:30", CLOCK, None, "2024-03-31T02:30:00"),
        ("45292,83333", CLOCK, None, "2024-01-01T20:00:00"),
        ("45292.25", CLOCK, None, "2024-01-01T06:00:00"),
        (" Sí ", FLAG, None, "true"),
        ("FALSO", FLAG, None, "false"),
        ("007", CODE, None, "007"),
        (cell_text(7.0), CODE, None, "7"),
        ("Jina\u0301mar", CODE, None, "Jinámar"),
        ("  ", MW, None, None),
        ("1.234,56-", MONEY, "comma", "-1234.56"),
        ("1.234,56- €", MONEY, "comma", "-1234.56"),
        ("(1.234,56 €)", MONEY, "comma", "-1234.56"),
        ("(1,234.56)", MONEY, "point", "-1234.56"),
        ("'-1234,56", MONEY, "comma", "-1234.56"),
        (" -   € ", MONEY, None, "0.00"),
        ("12,5 MW", MW, "comma", "12.500000"),
        ("80,5 €", Column(type="decimal", unit="EUR/MWh"), "comma", "80.500000"),
        ("X", FLAG, None, "true"),
        ("VERDADERO", FLAG, None, "true"),
        ("31.12.2024", DATE, None, "2024-12-31"),
        ("20241231", DATE, None, "2024-12-31"),
        (cell_text(20241231), DATE, None, "2024-12-31"),
        ("00.00.0000", DATE, None, None),
        ("31/12/2024 24:00", CLOCK, None, "2025-01-01T00:00:00"),
        ("31/12/2024 1:30 p. m.", CLOCK, None, "2024-12-31T13:30:00"),
    ],
)
def test_understood(cell, column, mark, value):
    assert read_cell(cell, column, mark) == (value, None)


@pytest.mark.parametrize(
    ("cell", "column", "mark", "problem"),
    [
        ("1.5", MW, "comma", "not-decimal-comma"),
        ("1,5", MW, "point", "not-decimal-point"),
        ("1.234", MW, None, "either-mark"),
        ("1.23.4", MW, "comma", "invalid"),
        ("1_000", MW, "point", "invalid"),
        ("1e3", MW, "point", "invalid"),
        ("-", MONEY, "comma", "invalid"),
        ("n/a", MONEY, "comma", "invalid"),
        ("11,5 (*)", MW, "comma", "invalid"),
        ("-5-", MW, "comma", "invalid"),
        ("(-5)", MW, "comma", "invalid"),
        ("5 MWh", MW, "comma", "other-quantity"),
        ("5 €", MW, "comma", "other-quantity"),
        ("$5", MONEY, "point", "other-quantity"),
        ("5 m€", MONEY, "comma", "other-quantity"),
        ("NaN", MW, "point", "invalid"),
        ("١٢", MW, "point", "invalid"),
        (cell_text(float("inf")), MW, "point", "invalid"),
        ("5%", MW, "point", "invalid"),
        ("1.5", WHOLE, "point", "invalid"),
        ("10.005", MONEY, "point", "too-many-decimals"),
        ("9" * 30, MONEY, "point", "too-large"),
        ("999999999999.9999999", MW, "point", "too-large"),
        ("1,23E+15", CODE, "comma", "shortened"),
        ("1,23457E+11", MONEY, "comma", "shortened"),
        ("1,23457E+11 €", MONEY, "comma", "invalid"),
        ("12,3E+10", MONEY, "comma", "invalid"),
        ("3,55E+01", CODE, "comma", "shortened"),
        ("#¡REF!", CODE, None, "error-cell"),
        ("JinÃ¡mar", CODE, None, "garbled"),
        ("12/31/2024", DATE, None, "both-orders"),
        ("01/02/24", DATE, None, "short-year"),
        ("2023-02-29", DATE, None, "invalid"),
        ("2024-01-01T05:00:00", DATE, None, "invalid"),
        ("2024-01-01T05:00:00+01:00", CLOCK, None, "invalid"),
        ("45292,83", CLOCK, None, "invalid"),
        ("-1", FLAG, None, "invalid"),
        ("x" * 10_001, CODE, None, "cell-length"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refused(cell, column, mark, problem):
    assert read_cell(cell, column, mark) == (None, problem)


def test_a_seventh_decimal_is_rounded_half_away_from_zero_with_a_warning():
    assert read_cell("-1.0000005", MW, "point") == ("-1.000001", "rounded")
