"""The SQL macros against arithmetic on fractions."""

from decimal import Decimal
from fractions import Fraction
from math import floor
from random import Random

import duckdb
import pytest

from liquida.base.database import open_for_work


@pytest.fixture
def connection(tmp_path):
    with open_for_work(None, tmp_path) as opened:
        yield opened


def test_division_rounds_half_away_from_zero_at_any_size(connection):
    random, cases = Random(1), []
    for _ in range(3000):
        divisor = Decimal(random.choice([-1, 1]) * random.randrange(1, 10**9)).scaleb(-3)
        tie = Decimal(random.randrange(-(10**10), 10**10) * 10 + 5).scaleb(-3)
        cases.append((tie * divisor + random.choice([-1, 0, 0, 1]) * Decimal("1e-12"), divisor))
    query = "SELECT cents_of(factors(unnest(?)::DECIMAL(38, 12), 7.0), factors(unnest(?)::DECIMAL(18, 6), 7))"
    found = connection.execute(query, [[f"{case[side]:f}" for case in cases] for side in (0, 1)]).fetchall()
    for (above, below), (cents,) in zip(cases, found, strict=True):
        exact = Fraction(above) / Fraction(below)
        assert cents * 100 == floor(abs(exact) * 100 + Fraction(1, 2)) * (1 if exact > 0 else -1)


@pytest.mark.parametrize("expression", ["cents(1 / 3)", "cents_of(factors(1 / 3))", "cents_of(factors(1), factors(0))"])
def test_a_double_or_a_zero_divisor_is_an_error(connection, expression):
    with pytest.raises(duckdb.Error):
        connection.execute(f"SELECT {expression}").fetchall()
