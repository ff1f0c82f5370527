"""Exact arithmetic on fractions, for SQL's `cents_of` and for the few steps written in Python."""

from decimal import Decimal
from fractions import Fraction


def rounded(value: Fraction | int, places: int) -> Fraction:
    """`value` to `places` decimals, half away from zero."""
    return Fraction(_units(value.numerator, value.denominator, places), 10**places)


def cents(value: Fraction | int) -> Fraction:
    return rounded(value, 2)


def as_decimal(value: Fraction | int, places: int) -> Decimal:
    """`value` rounded to `places` decimals, whatever the precision of the decimal context."""
    return Decimal(f"{_units(value.numerator, value.denominator, places)}E-{places}")


def quotient_text(above: str, below: str, places: int) -> str:
    """The product of the space-separated decimals in `above` over that of `below`, rounded."""
    (top, top_scale), (bottom, bottom_scale) = _product(above), _product(below)
    return f"{as_decimal(Fraction(top * 10**bottom_scale, bottom * 10**top_scale), places):f}"


def _product(factors: str) -> tuple[int, int]:
    product, scale = 1, 0
    for factor in factors.split():
        whole, _, decimals = factor.partition(".")
        product *= int(whole + decimals)
        scale += len(decimals)
    return product, scale


def _units(top: int, bottom: int, places: int) -> int:
    magnitude: int = (2 * abs(top) * 10**places + bottom) // (2 * bottom)
    return magnitude if top >= 0 else -magnitude
