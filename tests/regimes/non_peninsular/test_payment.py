"""The generation tax, sales of units and the financing, beyond what the worked cases show."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st
from regimes.non_peninsular.islands import Islands, hours_between, to_cents
from support import Inputs, calculate, liquida

from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv

SEASONS = read_csv(load_regime("non-peninsular").shipped_parameters("seasonality"))
FACTORS = {int(row["month"]): Decimal(row["factor"]) for row in SEASONS if row["territory"] == "canaries"}


@settings(max_examples=3)
@given(st.integers(0, 2**32))
def test_a_sale_on_any_day_shares_the_pay_by_weighted_hours_in_both_forms(seed):
    random, inputs, expected = Random(seed), Islands(2024), {}
    for name in range(6):
        first = date(2024, 1, 1) + timedelta(days=random.randrange(300))
        last, (out, back, sold) = first + timedelta(days=50), (first + timedelta(random.randint(1, 50)) for _ in "abc")
        power = {
            moment: 4 if min(out, back) <= moment[0] <= max(out, back) else 10 for moment in hours_between(first, last)
        }
        for form in ("hourly", "intervals"):
            unit_id = f"{name} {form}"
            inputs.unit(unit_id, life_start=first, life_end=last, fixed_annuity_eur=10**6).sale(unit_id, sold)
        inputs.outage(f"{name} intervals", min(out, back), max(out, back), unavailable_mw=6)
        for (day, hour), mw in power.items():
            inputs.add("availability", unit_id=f"{name} hourly", date=day, hour=hour, available_mw=mw)
        weighted = [(day < sold, mw * FACTORS[day.month]) for (day, _), mw in power.items()]
        expected[name] = [mwh for is_sellers, mwh in weighted if is_sellers], sum(mwh for _, mwh in weighted)
    outcome = calculate(inputs)
    for name, (sellers, whole) in expected.items():
        for unit_id in (f"{name} hourly", f"{name} intervals"):
            pay = outcome["ACME", unit_id, "fixed_remuneration"]
            share = to_cents(pay * sum(sellers) / whole)
            assert outcome["ACME", unit_id, "held_hours"] == len(sellers)
            assert [outcome[holder, unit_id, "held_fixed_remuneration"] for holder in ("ACME", "BUYER")] == [
                share,
                pay - share,
            ]


def busy(year, month=None):
    """A unit that runs, starts and emits in every month, at prices that round differently."""
    inputs = Islands(year, month).unit("A", fixed_annuity_eur=0, emission_factor="0.7", co2_class="diesel", cor_e="1.1")
    for each in range(1, 13):
        inputs.fuel("A", each, price=500 + each, pci=9871).account("A", each, each, other_costs_eur="0.07")
        inputs.energy("A", date(year, each, 1), "7.777").start("A", date(year, each, 1), each)
    return inputs.parameter("co2_price_eur_per_t", "81.13").parameter("compute_generation_tax", True)


def test_a_sellers_variable_share_is_what_the_monthly_run_paid_it():
    may, year = calculate(busy(2024, 5).sale("A", "2024-06-01")), calculate(busy(2024).sale("A", "2024-06-01"))
    assert {company for company, _, _ in may.figures} == {"ACME"}
    for name in ("variable_remuneration", "generation_tax", "dispatch_income"):
        assert year["ACME", "", name] == may["ACME", "", name] > 0
        assert year["ACME", "", name] + year["BUYER", "", name] == year["ACME", "A", name]


def test_a_negative_quarter_offsets_the_others_and_the_base_is_never_negative():
    inputs = Islands(2025).parameter("compute_generation_tax", True)
    inputs.header_only("production", "unit_id", "date", "hour", "energy_mwh")
    for unit_id, later in {"offset": "-93.00", "negative": "-1860.00"}.items():
        inputs.unit(unit_id, fixed_annuity_eur=0).account(unit_id, 1, other_costs_eur=930)
        inputs.account(unit_id, 12, other_costs_eur=later)
    outcome = calculate(inputs.unit("unborn", life_start="2026-01-01"))
    assert [outcome["ACME", unit_id, "tax_base"] for unit_id in ("offset", "negative")] == [900, 0]
    assert outcome["ACME", "", "generation_tax"] == 63
    assert ("ACME", "unborn", "generation_tax") not in outcome.figures


def test_a_unit_that_is_never_available_is_sold_for_nothing():
    outcome = calculate(Islands(2024).unit("A").outage("A", "2024-01-01", "2024-12-31").sale("A", "2024-12-31"))
    assert (outcome["BUYER", "A", "held_hours"], outcome["BUYER", "", "total"]) == (24, 0)


def test_each_holder_sees_its_own_share_and_not_the_others_name(tmp_path, workspace):
    inputs = Inputs.of_case("non-peninsular/transfer-tax-2021")
    run = liquida("settle", *inputs.arguments(inputs.write(tmp_path / "in")), "--direct", "--lang", "en", "--json").json
    for company, other, share in (("SYN-A", "SYN-B", "350,784.00"), ("SYN-B", "SYN-A", "525,512.00")):
        tree = liquida("explain", "latest", "--company", company).out
        (folder,) = (workspace / "runs" / run["run_id"]).glob(f"companies/{company.lower()}*")
        page = (folder / "report.html").read_text(encoding="utf-8")
        assert f"Y1: Share of the fixed-cost remuneration = {share} EUR" in tree
        assert all(source in tree for source in ("transfers.csv, line 2", "fuel.csv, line 2", "taxed_quarters.csv"))
        assert share in page
        assert other not in tree + page
    parts = liquida("sql", "latest", "SELECT count(*) FROM contributions WHERE item = ''", "--json").json["rows"]
    assert parts == [[0]]
