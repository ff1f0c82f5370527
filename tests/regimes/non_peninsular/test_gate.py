"""A failing input for each gate rule: it gives that rule and no other, at the right cells."""

from functools import cache

import pytest
from regimes.non_peninsular.islands import CYCLE, Islands, places
from support import Inputs, calculate

from liquida.declarations.regime import load_regime
from liquida.gate.rules import regime_rules

ONE_DAY = {"life_start": "2024-03-31", "life_end": "2024-03-31", "fixed_annuity_eur": 1000}
RETIRED = {"life_end": "2010-12-31"}
# These inputs produce in one month at most, and have amounts of a few euros.
TOY_INPUTS = {"months-uncovered", "annuity-implausible", "investment-implausible"}


def fixed(year=2024):
    return Islands(year).unit("A")


def by_the_hour():
    """A's life is the 23-hour day, on lines 2 to 24."""
    return Islands(2024).unit("A", **ONE_DAY).hourly("A", "2024-03-31", "2024-03-31")


def running(year=2024, **unit):
    return Islands(year).generator("A", **unit).energy("A", f"{year}-01-10")


def at(table, column, *lines):
    return {(f"{table}.csv", line, column) for line in lines}


ERRORS = {
    "year-unsupported": (fixed(2032), {(None, None, None)}),
    "table-missing": (fixed().without("units"), at("units", None, None)),
    "column-missing": (fixed().without("units", "net_mw"), at("units", "net_mw", 1)),
    "value-missing": (
        running().set("units", 0, life_start="").set("production", 0, energy_mwh="").parameter("financial_rate", ""),
        at("units", "life_start", 2) | at("production", "energy_mwh", 2) | at("parameters", "value", 2),
    ),
    "value-invalid": (
        running(emission_factor=-1)
        .unit("B", territory="madeira")
        .unit("C", fixed_annuity_eur="0.0001")
        .unit("D", type_code="", standard_hours=8785, om_eur_per_mw=1)
        .set("fuel", 0, month=13)
        .parameter("regulation_band_share", 2),
        at("units", "emission_factor", 2)
        | at("units", "territory", 3)
        | at("units", "fixed_annuity_eur", 4)
        | at("units", "standard_hours", 5)
        | at("fuel", "month", 2)
        | at("parameters", "value", 2),
    ),
    "parameter-unknown": (fixed().parameter("finance_rate", "0.05"), at("parameters", "name", 2)),
    "duplicate-key": (
        running().repeat("units", 0).repeat("fuel", 0, use="running"),
        at("units", "unit_id", 3) | at("fuel", "unit_id, month, use, fuel", 3),
    ),
    "reference-unknown": (
        running(type_code="IT-9999", co2_class="peat").outage("Z", "2024-01-01", "2024-01-01"),
        at("units", "type_code", 2) | at("units", "co2_class", 2) | at("outages", "unit_id", 2),
    ),
    "type-wrong-territory": (
        fixed().unit("B", territory="ceuta").unit("C", territory="melilla", type_code="IT-0103"),
        at("units", "type_code", 3),
    ),
    "type-values-missing": (
        Islands(2024)
        .unit("A", type_code="", om_eur_per_mw=1)
        .unit("B", type_code="", standard_hours=8000)
        .unit("C", type_code="", standard_hours=8000, fixed_annuity_eur=1)
        .unit("D", type_code="", **RETIRED)
        .unit("gas engine", type_code="IT-0072", fixed_annuity_eur=1),
        at("units", "type_code", 2, 3) | at("units", "standard_hours", 6),
    ),
    "dates-reversed": (
        running(life_end="1979-12-31")
        .unit("B")
        .outage("B", "2024-02-02", "2024-02-01")
        .outage("B", "2024-02-02", "2024-02-02", start_hour=5, end_hour=4),
        at("units", "life_end", 2) | at("outages", "end_date", 2) | at("outages", "end_hour", 3),
    ),
    "hour-invalid": (
        by_the_hour().set("availability", 22, hour=24).unit("B").outage("B", "2024-10-27", "2024-10-28", end_hour=25),
        at("availability", "hour", 24) | at("outages", "end_hour", 2),
    ),
    "power-out-of-range": (
        by_the_hour()
        .set("availability", 1, available_mw=6, limited_mw="4.01")
        .unit("B")
        .outage("B", "2024-02-01", "2024-02-01", unavailable_mw="10.01"),
        at("availability", "available_mw", 3) | at("outages", "unavailable_mw", 2),
    ),
    "availability-missing": (fixed().unit("B", **RETIRED).without("outages"), at("units", "unit_id", 2)),
    "availability-gap": (by_the_hour().drop("availability", 5), at("availability", "unit_id", 2)),
    "availability-both-forms": (by_the_hour().outage("A", "2024-03-31", "2024-03-31"), at("outages", "unit_id", 2)),
    "annuity-conflict": (
        Islands(2024)
        .unit("A", fixed_annuity_eur=1, investment_annuity_eur=0)
        .unit("B", fixed_annuity_eur=1, om_forfeited=False),
        at("units", "fixed_annuity_eur", 2, 3),
    ),
    "investment-start-invalid": (
        fixed()
        .investment("A", "2015-01-01", 1, legacy=True)
        .investment("A", "2020-01-02", 1)
        .investment("A", "2014-12-31", 1, legacy=True),
        at("investments", "start_date", 2, 3),
    ),
    "investment-outside-life": (
        Islands(2024)
        .unit("A", life_start="2000-01-01", life_end="2024-12-31")
        .investment("A", "1999-12-01", 1)
        .investment("A", "2000-02-01", 1)
        .investment("A", "2000-01-01", 1),
        at("investments", "start_date", 2, 3),
    ),
    "activity-outside-life": (
        running(life_end="2024-01-31")
        .energy("A", "2024-02-01")
        .energy("A", "2024-02-02", 0)
        .energy("A", "2025-01-01")
        .start("A", "2024-02-01", 5, after_trip=True)
        .unit("B", **RETIRED)
        .account("B", 1),
        at("production", "date", 3) | at("starts", "date", 2) | at("accounts", "unit_id", 3),
    ),
    "variable-parameter-missing": (
        Islands(2019, 1)
        .generator("moded")
        .energy("moded", "2019-01-10", mode="1TG")
        .generator("modeless", **CYCLE)
        .energy("modeless", "2019-01-10")
        .generator("typeless", type_code="", standard_hours=8000, om_eur_per_mw=1)
        .energy("typeless", "2019-01-10")
        .generator("no O&M", territory="balearics", type_code="IT-0002")
        .energy("no O&M", "2019-01-10")
        .generator("no start fuel", **CYCLE)
        .energy("no start fuel", "2019-01-10", mode="1TG")
        .start("no start fuel", "2019-01-10", 5, mode="1TG"),
        at("production", "mode", 2, 3, 4) | at("production", "unit_id", 5) | at("starts", "unit_id", 2),
    ),
    "fuel-missing": (
        running()
        .set("fuel", 0, use="start")
        .start("A", "2024-01-10", 5)
        .start("A", "2024-02-10", 5)
        .account("A", 2)
        .energy("A", "2024-03-10", off_dispatch=True, sale_price_eur_per_mwh=1)
        .account("A", 3),
        at("production", "unit_id", 2) | at("starts", "unit_id", 3),
    ),
    "sale-price-missing": (
        running().energy("A", "2024-01-11", off_dispatch=True).energy("A", "2024-01-11", 0, 2, off_dispatch=True),
        at("production", "sale_price_eur_per_mwh", 3),
    ),
    "accounts-missing": (
        running(2022).without("accounts").start("A", "2022-02-01", 5, after_trip=True),
        at("production", "unit_id", 2),
    ),
    "fuel-invoice-missing": (running(2022).account("A", 2), at("accounts", "fuel_invoice_eur", 2)),
    "emission-input-missing": (
        running(2023, emission_factor="")
        .generator("June", 6, emission_factor=1)
        .energy("June", "2023-06-30")
        .generator("July", 7, emission_factor=1)
        .energy("July", "2023-07-01")
        .parameter("co2_price_eur_per_t", 80),
        at("units", "emission_factor", 2) | at("units", "co2_class", 4) | at("units", "cor_e", 4),
    ),
    "parameter-missing": (running(2021, emission_factor=1, invoice=0), at("units", "emission_factor", 2)),
    "transfer-outside-life": (
        Islands(2024, 2)
        .unit("A", life_start="2024-02-10", life_end="2024-11-20", fixed_annuity_eur=1)
        .sale("A", "2024-02-10", "B")
        .sale("A", "2024-02-11", "C")
        .sale("A", "2024-11-20", "D")
        .sale("A", "2024-11-21", "E")
        .unit("B")
        .sale("B", "2024-01-01", "F")
        .sale("B", "2025-01-01", "G")
        .unit("C", **RETIRED)
        .sale("C", "2024-02-01"),
        at("transfers", "date", 2, 5, 6, 7, 8),
    ),
    "transfer-same-company": (
        fixed()
        .sale("A", "2024-02-01", "ACME")
        .sale("A", "2024-03-01")
        .sale("A", "2024-04-01")
        .sale("A", "2024-05-01", "ACME"),
        at("transfers", "company", 2, 4),
    ),
    "transfer-mid-month": (
        running().sale("A", "2024-02-01").sale("A", "2024-12-02", "ACME").period(2024, 3),
        at("transfers", "date", 3),
    ),
    "table-missing/switches": (
        fixed().parameter("compute_generation_tax", True).parameter("split_financing", "sí"),
        at("parameters", "name", 2, 3),
    ),
    "parameter-missing/ceiling": (
        Islands(2027, 1)
        .unit("A", fixed_annuity_eur=1)
        .header_only("production", "unit_id", "date", "hour", "energy_mwh")
        .parameter("split_financing", True),
        at("parameters", "name", 2),
    ),
    "reference-unknown/payments": (
        running()
        .period(2024, 2)
        .parameter("split_financing", True)
        .sale("A", "2024-03-01")
        .sale("Z", "2024-03-01")
        .payment("ACME", 1)
        .payment("BUYER", 2)
        .payment("BUYER", 3),
        at("transfers", "unit_id", 3) | at("budget_payments", "company", 3),
    ),
}


@pytest.mark.parametrize("case", ERRORS)
def test_error(case):
    rule, (inputs, cells) = case.partition("/")[0], ERRORS[case]
    outcome = calculate(inputs)
    assert (outcome.errors, outcome.warnings - TOY_INPUTS, outcome.figures) == ({rule}, set(), {})
    assert places(outcome, rule) == cells


def doubtful_fixed_costs():
    day = {"life_start": "2015-06-01", "life_end": "2015-06-01", "fixed_annuity_eur": 1}
    return (
        Islands(2015)
        .unit("forfeits")
        .outage("forfeits", "2015-01-01", "2015-06-30")
        .unit("keeps", om_forfeited=False)
        .outage("keeps", "2015-01-01", "2015-06-30")
        .unit("large", net_mw="14.01")
        .unit("on the band's edge", net_mw=14)
        .unit("overlaps")
        .outage("overlaps", "2015-01-01", "2015-01-02", unavailable_mw=6)
        .outage("overlaps", "2015-01-02", "2015-01-03", unavailable_mw=5, cause="authorised_limit")
        .outage("overlaps", "2014-01-01", "2014-12-31")
        .unit("given", investment_annuity_eur=0)
        .investment("given", "2000-01-01", 1)
        .unit("young", life_start="1991-01-01")
        .unit("old", life_start="1990-12-31")
        .unit("hourly", **day)
        .hourly("hourly", "2015-06-01", "2015-06-01")
        .set("availability", 3, available_mw=9, limited_mw=1)
        .repeat("availability", 0, date="2015-06-02")
        .parameter("financial_rate", "0.05")
        .parameter("unavailability_threshold", "0.300")
        .account("large", 1)
    )


def doubtful_production():
    day = {"life_start": "2026-01-10", "life_end": "2026-01-10", "fixed_annuity_eur": 1}
    return (
        Islands(2026, 1)
        .generator("A")
        .energy("A", "2026-01-10", 11)
        .energy("A", "2026-01-10", "11.001", 2)
        .energy("A", "2026-02-10", 99)
        .outage("A", "2026-01-11", "2026-01-12", start_hour=24, end_hour=1)
        .energy("A", "2026-01-11", hour=23)
        .energy("A", "2026-01-11", hour=24)
        .energy("A", "2026-01-12", hour=1)
        .energy("A", "2026-01-12", hour=2)
        .generator("B", **day)
        .hourly("B", "2026-01-10", "2026-01-10")
        .set("availability", 0, available_mw=0)
        .set("availability", 1, available_mw=0, limited_mw=10)
        .energy("B", "2026-01-10", hour=1)
        .energy("B", "2026-01-10", hour=2)
    )


def doubtful_payment(other_costs="50.01"):
    inputs = running().period(2024, 1).set("accounts", 0, other_costs_eur=other_costs)
    return inputs.parameter("compute_generation_tax", True).payment("nobody", 1)


def legal_line(table, start):
    """The line of the row for 2026 that starts so."""
    lines = load_regime("non-peninsular").shipped_parameters(table).read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if line.startswith(start) and ",true,2026," in line)


WARNINGS = {
    doubtful_fixed_costs: {
        "parameter-overridden": at("parameters", "value", 2),
        "year-transitional": {(None, None, None)},
        "unavailability-high": at("units", "unit_id", 2, 3),
        "forfeit-not-applied": at("units", "unit_id", 3),
        "power-outside-type": at("units", "net_mw", 4),
        "outage-overlap": at("outages", "unit_id", 4, 5),
        "limit-not-excused": at("outages", "cause", 5) | at("availability", "limited_mw", 5),
        "investments-ignored": at("investments", "investment_id", 2),
        "investment-missing": at("units", "unit_id", 8),
        "rows-outside-life": at("outages", "start_date", 6) | at("availability", "date", 26),
        "variable-tables-ignored": at("accounts", None, None),
    },
    doubtful_production: {
        "parameter-provisional": at("fixed_om", "eur_per_mw", legal_line("fixed_om", "IT-0055"))
        | at("variable_costs", "type_code", legal_line("variable_costs", "IT-0055")),
        "energy-above-capacity": at("production", "energy_mwh", 3),
        "energy-while-unavailable": at("production", "energy_mwh", 6, 7, 9),
    },
    doubtful_payment: {
        "tax-counted-twice": at("accounts", "other_costs_eur", None),
        "budget-payments-ignored": at("budget_payments", None, None),
    },
}


@cache
def settled(inputs):
    return calculate(inputs())


@pytest.mark.parametrize(("inputs", "rule"), [(inputs, rule) for inputs in WARNINGS for rule in WARNINGS[inputs]])
def test_warning(inputs, rule):
    outcome = settled(inputs)
    assert (outcome.errors, outcome.warnings - TOY_INPUTS) == (set(), set(WARNINGS[inputs]))
    assert places(outcome, rule) == WARNINGS[inputs][rule]


def test_every_rule_of_the_regime_has_a_failing_input():
    tested = {"income-sign-reversed", *ERRORS, *(rule for rules in WARNINGS.values() for rule in rules)}
    rules = {rule.expectation.meta.rule for rule in regime_rules(load_regime("non-peninsular"))}
    assert {rule for rule in rules if not rule.endswith("-implausible")} <= tested  # Those are in test_plausibility.


def test_other_costs_of_just_5_euros_a_mwh_raise_no_doubt():
    assert calculate(doubtful_payment("50.00").without("budget_payments")).findings == []


def test_a_quarter_with_no_taxed_share_is_not_taken_as_untaxed(tmp_path):
    (tmp_path / "taxed_quarters.csv").write_bytes(b"quarter,taxed_share,valid_from,valid_to,source\n1,1,2024,2024,x\n")
    inputs = running().parameter("compute_generation_tax", True)
    assert not calculate(inputs.period(2024, 3), parameters=tmp_path).errors
    assert calculate(inputs.period(2024, 4), parameters=tmp_path).errors == {"parameter-missing"}


def test_without_production_the_variable_rules_are_silent():
    inputs = fixed().unit("B", co2_class="peat", **RETIRED).account("B", 1).start("B", "2024-01-01", 5, mode="1TG")
    outcome = calculate(inputs.start("A", "2024-01-01", 5))
    assert (outcome.errors, outcome.warnings) == (set(), {"variable-tables-ignored"})
    assert outcome["ACME", "", "total"] == outcome["ACME", "", "fixed_remuneration"]
    assert not {name for _, _, name in outcome.figures} & {"variable_remuneration", "dispatch_income", "energy_mwh"}


def test_an_empty_legal_value_is_never_taken_for_zero(tmp_path):
    regime = load_regime("non-peninsular")
    for table, value in {"fixed_om": "IT-0055,", "co2_correlation": "diesel,"}.items():
        lines = regime.shipped_parameters(table).read_text(encoding="utf-8").splitlines()
        emptied = [f"{value},{line.split(',', 2)[2]}" if line.startswith(value) else line for line in lines]
        (tmp_path / f"{table}.csv").write_text("\n".join([*emptied, ""]), encoding="utf-8")
    inputs = running(emission_factor=1, co2_class="diesel", cor_e=1).parameter("co2_price_eur_per_t", 80)
    outcome = calculate(inputs, parameters=tmp_path)
    assert outcome.errors == {"parameter-missing"}
    assert places(outcome, "parameter-missing") == at("units", "type_code", 2) | at("units", "co2_class", 2)


@pytest.mark.parametrize(("third", "warns"), [("-5.00", True), ("5.00", False)])
def test_a_month_whose_income_is_all_negative(third, warns):
    inputs = Inputs.of_case("non-peninsular/variable-2023-07").repeat("units", {"unit_id": "G1"}, unit_id="G9")
    for table in ("production", "starts", "fuel", "accounts"):
        inputs.tables[table] += [{**row, "unit_id": "G9"} for row in inputs.rows(table, {"unit_id": "G1"})]
    for unit, income in {"G1": "-1400.00", "G2": "-33000.00", "G9": third}.items():
        inputs.set("accounts", {"unit_id": unit, "month": 7}, dispatch_income_eur=income)
    outcome = calculate(inputs)
    assert (outcome.errors, "income-sign-reversed" in outcome.warnings) == (set(), warns)
