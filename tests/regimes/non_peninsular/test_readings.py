"""Each what-if of a reading, as declared, against arithmetic done apart from the steps."""

from decimal import Decimal
from math import exp

from regimes.non_peninsular.islands import CYCLE, Islands, to_cents
from support import calculate

from liquida.declarations.regime import load_regime

READINGS = load_regime("non-peninsular").figures.readings
NO_ENERGY = ("production", "unit_id", "date", "hour", "energy_mwh")


def both_ways(reading, inputs, *names, company="ACME"):
    """Unit A's figures as the product reads the law, and under the reading's alternative."""
    outcomes = calculate(inputs), calculate(inputs, what_ifs=READINGS[reading].alternatives[0].set)
    return [[outcome[company, "A", name] for name in names] for outcome in outcomes]


def start_fuel(heat, cooling, hours):
    return heat * (1 - exp(-hours / cooling)) * 0.05


def test_r1_the_last_day():
    inputs = Islands(2023).unit("A", life_end="2023-01-10", fixed_annuity_eur=1000, standard_hours=8760)
    assert both_ways("R1", inputs, "fixed_remuneration", "life_hours") == [[1000, 240], [900, 240]]


def test_r2_days_of_24_hours():
    inputs = Islands(2023).unit("A", life_end="2023-03-31", om_eur_per_mw=876)
    assert both_ways("R2", inputs, "life_hours", "fixed_om") == [[2159, 2159], [2160, 2160]]


def test_r4_a_part_year():
    inputs = Islands(2023).unit("A", life_start="2023-12-01", om_eur_per_mw=876)
    assert both_ways("R4", inputs, "fixed_om") == [[744], [8760]]


def test_r5_partial_outages():
    inputs = Islands(2023).unit("A", om_eur_per_mw=876).outage("A", "2023-01-01", "2023-12-31", unavailable_mw=4)
    assert both_ways("R5", inputs, "unavailable_hours", "fixed_om") == [[0, 8760], [3504, 0]]


def test_r11_the_rate_of_2026():
    inputs = Islands(2026).unit("A").investment("A", "2026-01-01", 10_000)
    assert both_ways("R11", inputs, "financial_return") == [[658], [608]]


def test_v4_the_sale_price_alone():
    inputs = Islands(2024, 1).generator("A", emission_factor=1, co2_class="diesel", cor_e=1)
    inputs.parameter("co2_price_eur_per_t", 100).energy("A", "2024-01-10").start("A", "2024-01-10", 5)
    inputs.energy("A", "2024-01-20", 5, off_dispatch=True, sale_price_eur_per_mwh=90).start("A", "2024-01-20", 5)
    names = ("energy_mwh", "off_dispatch_sales", "variable_om", "emission_rights", "paid_starts", "start_om")
    assert both_ways("V4", inputs, *names) == [
        [15, 450, 15 * Decimal("20.47"), 15 * Decimal("105.4"), 2, Decimal("256.66")],
        [15, 450, 10 * Decimal("20.47"), 10 * Decimal("105.4"), 1, Decimal("128.33")],
    ]


def test_v5_steps_up_between_modes():
    """Up from cold at midnight, down, up again after two hours, and up across a stop, which is no change of mode."""
    inputs = Islands(2024, 1).generator("A", **CYCLE).energy("A", "2024-01-09", hour=24, mode="1TG")
    for hour, mode in {1: "2TG+1TV", 2: "1TG+1TV", 3: "1TG+1TV", 4: "2TG+1TV", 5: "1TG", 7: "2TG+1TV"}.items():
        inputs.energy("A", "2024-01-10", hour=hour, mode=mode)
    cold = start_fuel(803655.83, 23.16, 80) - start_fuel(147939.37, 12.57, 80)
    warm = start_fuel(803655.83, 23.16, 2) - start_fuel(491462.21, 23.42, 2)
    om = 2 * Decimal("16308.629") - Decimal("6523.451") - Decimal("9785.178")
    assert both_ways("V5", inputs, "start_fuel", "start_om", "paid_starts") == [
        [0, 0, 0],
        [to_cents(cold + warm), to_cents(om), 0],
    ]


def test_v8_the_longer_caps_from_august():
    inputs = Islands(2020, 8).generator("A", 7, **CYCLE).fuel("A", 8).account("A", 8).header_only(*NO_ENERGY)
    inputs.start("A", "2020-07-31", 50, mode="1TG").start("A", "2020-08-01", 50, mode="1TG")
    long, short = (start_fuel(147939.37, 12.57, hours) for hours in (50, 14))
    assert both_ways("V8", inputs, "start_fuel") == [[to_cents(2 * long)], [to_cents(short + long)]]


def capped(year):
    """Always available, at 100 EUR a weighted hour until the cap of 500,000 EUR."""
    return Islands(year).unit("A", fixed_annuity_eur=500_000, standard_hours=5000)


def taxed(year):
    return capped(year).header_only(*NO_ENERGY).parameter("compute_generation_tax", True)


def test_p1_the_tax_on_the_tax():
    assert both_ways("P1", taxed(2025), "generation_tax") == [[to_cents(Decimal(500_000 * 7) / 93)], [35_000]]


# Canary weighted hours of 2021. The second half of that year is untaxed.
FIRST_QUARTER, SECOND_QUARTER, YEAR = Decimal("2102.40"), Decimal("2125.44"), Decimal("8762.96")


def test_p2_fixed_pay_is_taxed_as_it_accrues():
    spread, accrued = both_ways("P2", taxed(2021).parameter("tax_in_own_base", False), "tax_base")
    assert spread == [to_cents(500_000 * (FIRST_QUARTER + SECOND_QUARTER) / YEAR)]
    assert accrued == [100 * (FIRST_QUARTER + SECOND_QUARTER)]


def test_p4_the_buyer_bears_the_cap():
    assert both_ways("P4", capped(2021).sale("A", "2021-04-01"), "held_fixed_remuneration", company="BUYER") == [
        [500_000 - to_cents(500_000 * FIRST_QUARTER / YEAR)],
        [500_000 - 100 * FIRST_QUARTER],
    ]


def test_every_what_if_is_tested_here():
    priced = {name.lower() for name, reading in READINGS.items() if any(each.set for each in reading.alternatives)}
    assert priced <= {name.split("_")[1] for name in globals() if name.startswith("test_")}
