"""Variable costs at their boundaries. Expected values are worked out here from the published parameters.

IT-0055 from 2020 burns 1496.53 + 2092.45 p - 8.62 p² thermies an hour: 21,559.03 at 10 MW, or 1077.9515 EUR at 0.05 EUR/th.
"""

from decimal import Decimal
from functools import cache

import pytest
from regimes.non_peninsular.islands import CYCLE, Islands, to_cents
from support import calculate

EMITTER = {"emission_factor": "0.5", "co2_class": "diesel", "cor_e": "1.1"}
STEAM = {"type_code": "IT-0063", "net_mw": 50}


def start_fuel(start_a, start_b, hours, price="0.05"):
    return to_cents(Decimal(start_a) * (1 - (-Decimal(hours) / Decimal(start_b)).exp()) * Decimal(price))


def year_2023():
    inputs = Islands(2023).parameter("co2_price_eur_per_t", 80)
    inputs.generator("30 June", 6, **EMITTER).energy("30 June", "2023-06-30", hour=24)
    inputs.generator("1 July", 7, **EMITTER | {"co2_class": "Motor diésel"}).energy("1 July", "2023-07-01")
    inputs.generator("cheap fuel", invoice=0).energy("cheap fuel", "2023-01-01")
    for hours in ("13.5", "14", "500"):
        inputs.generator(f"stopped {hours}").start(f"stopped {hours}", "2023-01-05", hours)
    inputs.generator("steam", **STEAM).start("steam", "2023-01-05", 500)
    inputs.generator("cycle", **CYCLE).start("cycle", "2023-01-05", 500, mode="2TG+1TV")
    inputs.energy("cycle", "2023-01-05", 100, mode="1TG").energy("cycle", "2023-01-05", 200, 2, mode="2TG+1TV")
    inputs.unit("tripped").start("tripped", "2023-01-05", 5, after_trip=True)
    inputs.generator("start mix").fuel("start mix", 1, 900, use="start").start("start mix", "2023-01-05", 5)
    inputs.generator("mixed").fuel("mixed", 1, 100, 5000, fuel="coal", tonnes=2).energy("mixed", "2023-01-05")
    inputs.generator("off").energy("off", "2023-01-05", 5, off_dispatch=True, sale_price_eur_per_mwh="-0.001")
    inputs.unit("thirds", emission_factor=0)
    for month, price in ((1, 5000), (2, 10000)):
        inputs.fuel("thirds", month, price, 30000).account("thirds", month).energy("thirds", f"2023-0{month}-01")
    inputs.unit("idle").account("idle", 12, "-7.50", other_costs_eur="2.25").energy("idle", "2024-01-01")
    inputs.unit("overpaid", fixed_annuity_eur=100).account("overpaid", 1, 250)
    return inputs.unit("retired", company="GONE", life_end="2022-12-31")


def year_2022(month=None):
    """F is 1077.95 + 10.78 = 1088.73."""
    inputs = Islands(2022, month)
    for name, invoice in {"below": "1000.00", "level": "1088.73", "above": "2000.00", "stocked": "0.00"}.items():
        inputs.generator(name, 12, invoice).energy(name, "2022-12-31", hour=24)
    return inputs.account("stocked", 3, fuel_invoice_eur="88.73")


def december_2022():
    return year_2022(12).without("accounts", "fuel_invoice_eur")


def year_2019():
    inputs = Islands(2019).header_only("production", "unit_id", "date", "hour", "energy_mwh")
    return inputs.generator("steam", invoice=10**6, **STEAM).start("steam", "2019-01-05", 500)


def very_large():
    """A whole January of a 1 GW unit, in a mix given in kilograms."""
    inputs = Islands(2024, 1).unit("giant", emission_factor=0, **STEAM | {"net_mw": 1000}).account("giant", 1)
    inputs.fuel("giant", 1, "2500.123456789", tonnes="987654321.123456789")
    for hour in range(744):
        inputs.energy("giant", f"2024-01-{hour // 24 + 1:02}", 1000, hour % 24 + 1)
    return inputs


@cache
def settled(inputs):
    return calculate(inputs())


@pytest.mark.parametrize(
    ("inputs", "unit", "figure", "expected"),
    [
        (year_2023, "30 June", "emission_rights", "400.00"),  # 80 x 0.5 x 10
        (year_2023, "1 July", "emission_rights", "463.76"),  # and x 1.054 x 1.1
        (year_2023, "cheap fuel", "running_fuel", "1077.95"),
        (year_2023, "cheap fuel", "regulation_band", "10.78"),
        (year_2023, "cheap fuel", "invoice_correction", "0"),
        (year_2023, "cheap fuel", "variable_remuneration", "1293.43"),  # with 10 x 20.47 of O&M
        (year_2022, "below", "invoice_correction", "-44.37"),  # -44.365
        (year_2022, "level", "invoice_correction", "0"),
        (year_2022, "above", "invoice_correction", "0"),
        (year_2022, "stocked", "invoice_correction", "-500.00"),  # An idle month's invoice counts.
        (december_2022, "below", "invoice_correction", "0"),
        (year_2023, "stopped 13.5", "start_fuel", start_fuel("9222.32", "8.24", "13.5")),
        (year_2023, "stopped 14", "start_fuel", start_fuel("9222.32", "8.24", 14)),
        (year_2023, "stopped 500", "start_fuel", start_fuel("9222.32", "8.24", 14)),
        (year_2023, "steam", "start_fuel", start_fuel("1071276.97", "108.75", 150)),
        (year_2019, "steam", "start_fuel", start_fuel("269052.81", "17.4368", 14)),
        (year_2023, "cycle", "start_fuel", start_fuel("803655.83", "23.16", 80)),
        (year_2023, "cycle", "start_om", "16308.63"),
        (year_2023, "cycle", "running_fuel", "31016.91"),  # (256,622.35 + 363,715.77) x 0.05
        (year_2023, "tripped", "paid_starts", "0"),
        (year_2023, "tripped", "variable_remuneration", "0"),
        (year_2023, "start mix", "start_fuel", start_fuel("9222.32", "8.24", 5, "0.09")),
        (year_2023, "mixed", "running_fuel", "754.57"),  # 700 EUR for 20,000 th
        (year_2023, "off", "off_dispatch_sales", "-0.01"),  # -0.005
        (year_2023, "off", "regulation_band", "0"),
        (year_2023, "off", "variable_om", "102.35"),
        (year_2023, "thirds", "running_fuel", "10779.52"),  # 21,559.03 x (1/6 + 1/3) = 10,779.515
        (year_2023, "idle", "energy_mwh", "0"),
        (year_2023, "idle", "variable_remuneration", "2.25"),
        (year_2023, "idle", "dispatch_income", "-7.50"),
        (year_2023, "overpaid", "extra_cost", "-150.00"),
        (very_large, "giant", "running_fuel", to_cents(744 * Decimal("6878787.02") * Decimal("0.2500123456789"))),
    ],
)
def test_figure(inputs, unit, figure, expected):
    assert settled(inputs)["ACME", unit, figure] == Decimal(expected)


def test_a_retired_unit_adds_nothing_but_its_owner_is_settled():
    figures = {key[1:]: value for key, value in settled(year_2023).figures.items() if key[0] == "GONE"}
    company = [("", name) for name in ("fixed_remuneration", "variable_remuneration", "dispatch_income", "total")]
    assert figures == dict.fromkeys([("retired", "life_hours"), ("retired", "fixed_remuneration"), *company], 0)


def test_production_changes_no_fixed_figure_of_a_unit():
    alone = calculate(year_2023().without("production")).figures
    changed = {key for key, value in alone.items() if settled(year_2023).figures[key] != value}
    assert changed == {("ACME", "", "total")}
