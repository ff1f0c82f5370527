"""Rounding, the calendar, the blend and late interest."""

from decimal import Decimal
from fractions import Fraction

import pytest
from regimes.subsystems.system import SUBSYSTEMS, System, to_cents
from support import calculate
from support.running import built

# Kind, month, creditor, established, paid, and days late. Each is 36,500 at 8 + 2 %, so a day costs 10.
PAYMENTS = {
    "on-the-last-day": ("on_account", 1, "b", "1990-02-10", "1990-02-25", 0),
    "a-day-late": ("on_account", 1, "b", "1990-02-10", "1990-02-26", 1),
    "established-on-the-14th": ("producer", 1, "p", None, "1990-03-04", 3),
    "of-december": ("on_account", 12, "c", None, "1991-02-02", 4),
    "annual-early": ("annual", None, "c", None, "1991-03-30", 0),
    "annual-on-the-day": ("annual", None, "b", None, "1991-03-31", 0),
    "annual-late": ("annual", 2, "c", "1991-04-20", "1991-04-10", 10),
    "annual-later": ("annual", None, "c", None, "1991-04-11", 11),
}


def of_each(outcome, name):
    return [str(outcome[party, "", name]) for party in SUBSYSTEMS]


def year(month):
    system = System(month).with_market(a=300).completed().set("producers", 0, non_standard_cost_pta=100)
    for payment_id, (kind, of_month, creditor, established, paid, _) in PAYMENTS.items():
        dates = {"month": of_month, "established_date": established, "paid_date": paid}
        terms = {"debtor": "a", "creditor": creditor, "amount_pta": 36_500, "preferential_rate_pct": 8}
        system.add("payments", payment_id=payment_id, kind=kind, **dates, **terms)
    return system


@pytest.fixture(scope="module")
def annual():
    return calculate(year(None))


@pytest.fixture(scope="module")
def december():
    """Blended, with the earlier method's figures a cent apart so that half cents appear."""
    system = year(12).parameter("new_method_weight", "0.5")
    for month, generation, market in ((8, (9, 0, -9), (20, -10, -10)), (12, ("0.01", "0.01", "-0.02"), (7, 7, 7))):
        for name, one, other in zip(SUBSYSTEMS, generation, market, strict=True):
            system.add("legacy", subsystem=name, month=month, generation_pta=one, market_pta=other)
    return calculate(system)


@pytest.mark.parametrize("payment_id", PAYMENTS)
def test_late_interest(annual, payment_id):
    days = PAYMENTS[payment_id][-1]
    assert (annual["a", payment_id, "late_days"], annual["a", payment_id, "late_interest"]) == (days, 10 * days)


def test_annual_interest_is_pooled_among_those_unpaid_on_the_due_date(annual):
    assert of_each(annual, "late_interest_receivable") == ["0.00", "80.00", "180.00"]
    assert annual["p", "", "late_interest_receivable"] == 30
    assert annual["a", "", "late_interest_payable"] == 290


def test_a_monthly_run_takes_no_annual_payment(december):
    assert december["a", "", "late_interest_payable"] == 80
    assert ("a", "annual-late", "late_days") not in december.figures


def test_the_lowest_id_takes_the_residue_among_equals(annual):
    assert of_each(annual, "producer_fixed_charge") == ["33.34", "33.33", "33.33"]


def test_the_annual_run_takes_the_whole_market(annual):
    assert of_each(annual, "market_compensation") == ["-2400.00", "1200.00", "1200.00"]


def test_december_takes_the_market_to_august_and_blends_that_month(december):
    assert of_each(december, "market_compensation_new") == ["-1600.00", "800.00", "800.00"]
    assert of_each(december, "market_compensation") == ["-790.00", "395.00", "395.00"]


def test_the_blend_is_closed_again(december):
    """Halved and rounded, the earlier method's cents are 0.01, 0.01 and -0.01."""
    assert of_each(december, "generation_compensation_new") == ["0.00", "0.00", "0.00"]
    assert of_each(december, "generation_compensation") == ["0.00", "0.01", "-0.01"]


def test_may_has_no_market_and_passes_over_later_months():
    system = year(None).period(1990, 5).without("market").drop("demand", {"date": "1990-07-01"})
    outcome = calculate(system.set("dispatch", {"date": "1990-06-01"}, energy_mwh=7))
    assert of_each(outcome, "market_compensation") == ["0.00"] * 3
    assert outcome["a", "", "fuel_cost"] == 3623 * 100_000
    assert outcome["p", "", "total"] == Decimal("41.67")
    assert ("a", "of-december", "late_days") not in outcome.figures


def test_a_producer_is_due_with_december_and_the_balance_in_march():
    with built(year(None)) as build:
        dates = build.connection.execute("SELECT DISTINCT concept, due_date::VARCHAR FROM counterparties").fetchall()
    assert dict(dates) == {"balance": "1991-03-31", "producer_pay": "1991-01-29"}


def test_ten_trillion_pesetas_with_six_decimals_are_exact():
    cells = {
        "installed_mw": "99999.999999", "technical_minimum_mw": "123.456789", "investment_cost_pta": "99999999999999.99",
        "fixed_om_pta_kw": "987654.321987", "coef_j": "0.123457", "availability": "0.987653",
        "variable_om_pta_kwh": "123.456789", "coef_a": "0.333333", "coef_b": "0.666667", "coef_r": "7.000003",
    }  # fmt: skip
    p, m, cfg, kf, j, kd, kv, a, b, r = map(Fraction, cells.values())
    held, owned, hourly = "87.654321", "76.543219", ("91234.567891", "456.789123", "98765.432109")
    s, (g, e, pda) = Fraction(held) * Fraction(owned) / 10_000, map(Fraction, hourly)
    system = (
        System()
        .plant("j1", owned, **cells)
        .add("composition", party="a", role="subsystem", company="j", share_pct=held)
    )
    system.block(744, ("20404.123457", "20404.123456", to_cents(s * g - Fraction("40808.25"))), j1=hourly)
    outcome = calculate(system)
    om, fuel = 744_000 * s * kv * (a * (pda + (pda - m) / r) + b * g), 744_000 * s * e * g
    assert fuel > 10**13
    assert outcome["a", "j1", "investment_cost"] == to_cents(s * cfg / 12)
    assert outcome["a", "j1", "fixed_om_cost"] == to_cents(s * 1000 * kf * (j * p + (1 - j) * p * kd) / 12)
    assert outcome["a", "j1", "variable_om_cost"] == to_cents(om)
    assert outcome["a", "j1", "fuel_cost"] == to_cents(fuel)
    assert outcome["a", "", "exchange_sales"] == to_cents(om + fuel)
