"""Each rule stops, or flags, an input that breaks it, and no other rule speaks."""

import pytest
from regimes.subsystems.system import System
from support import Inputs, calculate

from liquida.declarations.regime import load_regime

FEBRUARY = {"date": "1988-02-01"}
COAL = {"unit_id": "coal"}


def case():
    return Inputs.of_case("subsystems/synthetic-three-subsystems-1988-06")


def payment(inputs, payment_id, **cells):
    return inputs.repeat("payments", 0, payment_id=payment_id, **cells)


def in_1989(inputs):
    for row in inputs.tables["demand"] + inputs.tables["dispatch"]:
        row["date"] = row["date"].replace("1988", "1989")
    return inputs.period(1989, 1).set("legacy", {"month": 4}, month=1)


def invalid_values(inputs):
    inputs.set("units", COAL, technical_minimum_mw=251, coef_j=1).set("units", 0, coef_r=0)
    inputs.set("dispatch", 0, energy_mwh="300.0000001").set("demand", 0, hours=0).set("market", 0, revenue_pta="1.001")
    return payment(inputs, "Upper").parameter("generation_margin", "1.5").parameter("payment_days", "1.5")


def unknown_names(inputs):
    inputs.set("dispatch", 0, unit_id="ghost").set("unit_owners", 1, company="ghost").set("demand", 0, subsystem="p")
    inputs.set("distribution", 0, company="ghost").set("market", 0, company="ghost").set("legacy", 0, subsystem="ghost")
    return payment(inputs.set("producers", 0, producer="a"), "x", debtor="ghost", creditor="ghost")


def broken_blocks(inputs):
    """An overlap, a block into March, a subsystem short, rows that disagree, a gap inside and one at the end."""
    for name in "abc":
        inputs.add("demand", date="1988-01-31", hour=24, hours=1, subsystem=name, demand_mwh=1)
    inputs.set("demand", FEBRUARY, hours=697).drop("demand", {"date": "1988-04-01", "subsystem": "b"})
    inputs.set("demand", {"date": "1988-04-01", "subsystem": "a"}, hours=719)
    return inputs.set("demand", {"date": "1988-03-01"}, hours=742).drop("demand", {"date": "1988-06-01"})


def invalid_payments(inputs):
    payment(inputs, "by-producer", debtor="p")
    payment(inputs, "to-itself", creditor="c")
    payment(inputs, "to-producer", creditor="p")
    return payment(inputs, "to-subsystem", kind="producer", month=12)


def repeated_rows(inputs):
    for table in ("demand", "dispatch", "unit_owners", "composition", "legacy", "parameters"):
        inputs.repeat(table, 0)


def unsound_parties(inputs):
    inputs.set("composition", 3, share_pct=51).add("composition", party="b", role="producer", company="x", share_pct=1)


def one_subsystem(inputs):
    for party in "bc":
        inputs.set("composition", {"party": party}, role="producer")


def unsound_owners(inputs):
    inputs.repeat("unit_owners", COAL, company="b").set("unit_owners", {"unit_id": "mill"}, company="p")
    inputs.drop("unit_owners", 0)


def either_side_of_the_tolerance(inputs):
    inputs.set("demand", 0, demand_mwh="500.5005").set("demand", 3, demand_mwh="500.500499")


# The rule, how many offences, where the first is, and the edit.
ERRORS = [
    ("year-unsupported", 1, None, lambda i: i.period(1998)),
    ("table-missing", 3, None, lambda i: i.without("producers").header_only("market").without("legacy")),
    ("column-missing", 1, ("units.csv", 1, "coef_r"), lambda i: i.without("units", "coef_r")),
    (
        "value-missing",
        2,
        ("payments.csv", 2, "month"),
        lambda i: i.set("units", COAL, coef_a="").set("payments", 0, month=""),
    ),
    ("value-invalid", 9, ("demand.csv", 2, "hours"), invalid_values),
    ("duplicate-key", 6, None, repeated_rows),
    ("parameter-unknown", 1, ("parameters.csv", 9, "name"), lambda i: i.parameter("margin", 1)),
    ("parameter-missing", 2, None, lambda i: in_1989(i).drop("parameters", {"name": "policy_weight"})),
    ("reference-unknown", 9, ("demand.csv", 2, "subsystem"), unknown_names),
    ("composition-invalid", 2, ("composition.csv", 6, "share_pct"), unsound_parties),
    ("composition-invalid", 1, None, one_subsystem),
    ("ownership-invalid", 3, None, unsound_owners),
    (
        "date-outside-year",
        2,
        ("demand.csv", 2, "date"),
        lambda i: i.set("demand", 0, date="1987-01-01").set("dispatch", 0, date="1989-01-01"),
    ),
    ("hour-invalid", 2, None, lambda i: i.set("demand", 0, hour=25).repeat("dispatch", 0, date="1988-03-27", hour=24)),
    ("demand-coverage", 7, None, broken_blocks),
    ("dispatch-without-block", 1, ("dispatch.csv", 2, "hour"), lambda i: i.set("dispatch", 0, hour=2)),
    ("hourly-imbalance", 1, ("demand.csv", 2, "demand_mwh"), either_side_of_the_tolerance),
    ("producer-data-missing", 1, None, lambda i: i.header_only("producers")),
    (
        "distribution-data-missing",
        1,
        None,
        lambda i: i.drop("distribution", {"company": "c"}).drop("distribution", {"company": "p"}),
    ),
    (
        "market-data-missing",
        2,
        None,
        lambda i: i.drop("market", 0).set("market", {"company": "c"}, standardised_demand_mwh=0),
    ),
    ("legacy-data-missing", 2, None, lambda i: i.drop("legacy", 5).drop("legacy", 0)),
    (
        "legacy-not-zero-sum",
        2,
        ("legacy.csv", 2, "market_pta"),
        lambda i: i.set("legacy", {"subsystem": "a"}, generation_pta=1, market_pta=1),
    ),
    ("payment-invalid", 4, ("payments.csv", 3, "debtor"), invalid_payments),
]


@pytest.mark.parametrize("rule, count, place, edit", ERRORS, ids=[rule for rule, *_ in ERRORS])
def test_error(rule, count, place, edit):
    inputs = case()
    edit(inputs)
    outcome = calculate(inputs)
    assert outcome.errors == {rule}
    assert outcome.warnings <= {"parameter-overridden"}
    assert outcome.finding(rule).count == count, outcome.finding(rule)
    assert place is None or outcome.place(rule) == place
    assert not outcome.figures


def test_a_reference_cost_of_zero_stops_the_run():
    outcome = calculate(System().completed().set("dispatch", {"unit_id": "b1"}, price_pta_kwh=0))
    assert outcome.errors == {"reference-cost-not-positive"}
    assert "of b is 0" in outcome.finding("reference-cost-not-positive").message


def test_a_legal_table_without_a_value_stops_the_run(tmp_path):
    for name in ("constants", "market_cutoffs"):
        lines = load_regime("subsystems").shipped_parameters(name).read_bytes().splitlines(keepends=True)
        (tmp_path / f"{name}.csv").write_bytes(b"".join(x for x in lines if not x.startswith((b"statement", b"6,"))))
    outcome = calculate(case(), parameters=tmp_path)
    assert outcome.errors == {"parameter-missing"}
    assert outcome.finding("parameter-missing").count == 1  # A constant that it never names is the shipped one.


@pytest.fixture(scope="module")
def flagged():
    inputs = case().parameter("new_method_weight", 1).set("unit_owners", {"unit_id": "oil"}, share_pct="99.5")
    inputs.set("dispatch", {**COAL, **FEBRUARY}, coupled_mw=99).set("dispatch", 0, coupled_mw=601)
    # None of these is flagged: an autogenerator's unused cells, and a plant with a = 0.
    inputs.set("units", {"unit_id": "mill"}, installed_mw="n/a", coef_a=1).set(
        "dispatch", {"unit_id": "mill"}, coupled_mw=1
    )
    return calculate(inputs.set("dispatch", {"unit_id": "nuclear"}, coupled_mw=0))


WARNINGS = {
    "parameter-overridden": (2, None),
    "coupled-below-minimum": (1, ("dispatch.csv", 9, "coupled_mw")),
    "coupled-above-installed": (1, ("dispatch.csv", 2, "coupled_mw")),
    "energy-above-coupled": (1, ("dispatch.csv", 9, "energy_mwh")),
    "ownership-incomplete": (1, ("unit_owners.csv", 5, "share_pct")),
    "legacy-unused": (1, ("legacy.csv", None, None)),
}


@pytest.mark.parametrize("rule", WARNINGS)
def test_warning(flagged, rule):
    count, place = WARNINGS[rule]
    assert (flagged.errors, flagged.warnings) == (set(), set(WARNINGS))
    assert flagged.finding(rule).count == count
    assert place is None or flagged.place(rule) == place


def test_optional_files_without_rows_are_absent():
    inputs = Inputs.of_case("subsystems/synthetic-ten-subsystems-1989-annual").parameter("new_method_weight", 1)
    inputs.header_only("legacy").header_only("payments").header_only(
        "composition", "party", "role", "company", "share_pct"
    )
    outcome = calculate(inputs)
    assert outcome.warnings == {"coupled-below-minimum"}
    assert outcome["endesa", "", "late_interest_receivable"] == 0
