"""One fault raises one rule, at its own cell."""

import pytest
from support import Inputs, calculate

from liquida.declarations.regime import load_regime


def worked():
    return Inputs.of_case("transmission/worked-2024")


def places(outcome, rule):
    return sorted((each["file"], each["line"], each["column"]) for each in outcome.finding(rule).examples)


def spoil(inputs, faults):
    """Adds a row for each fault, and returns where each should be reported."""
    wanted = []
    for number, (table, column, cells) in enumerate(faults):
        if table == "assets":
            inputs.asset(**{"asset_id": f"X{number}", "commissioned_on": "2019-01-01", "audited_cost": 1} | cells)
        elif table == "companies":
            inputs.company(f"X{number}", **cells)
        else:
            inputs.add(table, **cells)
        wanted.append((f"{table}.csv", len(inputs.tables[table]) + 1, column))
    return sorted(wanted)


NEW = {"commissioned_on": "2022-01-01", "recognised_value": 1}
SINGULAR = {"kind": "singular", "om_base": 1}
OUTAGE = {"company": "A", "asset_id": "line", "started_at": "2022-03-01T00:00:00"}
FAULTS = {
    (2024, "year-mismatch"): [("companies", "year", {"year": 2023})],
    (2024, "value-missing"): [
        ("companies", "igr", {"igr": ""}),
        ("companies", "pre1998_residual_life", {"pre1998_value": 1}),
        ("companies", "pre1998_value", {"pre1998_residual_life": 1}),
        ("assets", "type_code", {"type_code": ""}),
        ("assets", "commissioned_on", {"commissioned_on": ""}),
        ("assets", "length_km", {"type_code": "TI-001P", "rated_power": 1, "retired_on": "2020-01-01"}),
        ("assets", "rated_power", {"type_code": "TI-001P", "length_km": 1}),
        ("assets", "rated_power", {"type_code": "TI-001P", "length_km": 1, "kind": "uprating"}),
        ("assets", "rated_power", {"type_code": "TI-141P"}),
        ("assets", "voltage_kv", {"type_code": "TI-142P", "rated_power": 1}),
        ("assets", "useful_life", {"incorporated": "true", "recognised_value": 1}),
        ("assets", "renews", {"kind": "renewal"}),
        ("assets", "om_base", {"kind": "singular", "request_value": 1}),
        ("assets", "audited_cost", {"audited_cost": ""}),
        ("assets", "audited_cost", {**NEW, "kind": "dispatch", "audited_cost": ""}),
        ("assets", "request_value", SINGULAR),
        ("assets", "project_value", {**NEW, **SINGULAR}),
        ("outages", "started_at", {**OUTAGE, "started_at": ""}),
    ],
    (2028, "value-missing"): [
        ("companies", column, {column: ""})
        for column in ("quality_incentive", "work_in_progress", "half_period_adjustment_2026")
    ],
    (2024, "value-invalid"): [
        ("companies", "theta", {"theta": -1}),
        ("companies", "igr", {"igr": "1.5"}),
        ("companies", "pre1998_value", {"pre1998_value": "much", "pre1998_residual_life": 1}),
        ("assets", "kind", {"kind": "pylon"}),
        ("assets", "voltage_kv", {"type_code": "TI-143P", "rated_power": 1, "voltage_kv": 132}),
        ("assets", "length_km", {"type_code": "TI-001P", "rated_power": 1, "length_km": 0}),
        ("assets", "audited_cost", {"audited_cost": "1.005"}),
        ("assets", "recognised_value", {"commissioned_on": "2005-01-01", "recognised_value": -1}),
        ("assets", "recognised_value", {"audited_cost": "", "recognised_value": -1}),
        ("assets", "third_party_share", {"commissioned_on": "2005-01-01", "third_party_share": 2}),
        ("assets", "retired_on", {"commissioned_on": "2005-01-01", "retired_on": "2010-02-30"}),
        ("assets", "commissioned_on", {"commissioned_on": "soon", "audited_cost": ""}),
        ("outages", "ended_at", {**OUTAGE, "ended_at": "2022-03-02T00:00:00+01:00"}),
        ("parameters", "value", {"name": "trf_2019", "value": "6.5"}),
    ],
    (2028, "value-invalid"): [
        ("companies", "theta", {"theta": "high"}),
        ("companies", "group_igr", {"igr": 0, "group_igr": 90}),
        ("companies", "work_in_progress", {"work_in_progress": -1}),
        ("companies", "half_period_adjustment_2026", {"half_period_adjustment_2026": "none"}),
    ],
    (2024, "duplicate-key"): [("assets", "company, asset_id", {"asset_id": "line"})],
    (2024, "reference-unknown"): [
        ("assets", "type_code", {"type_code": "TI-166"}),
        ("assets", "renews", {"kind": "renewal", "renews": "line", "company": "B"}),
        ("outages", "asset_id", {**OUTAGE, "company": "B"}),
    ],
    (2024, "parameter-unknown"): [("parameters", "name", {"name": "trf_2014", "value": "0.05"})],
    (2028, "parameter-missing"): [("companies", "theta", {"theta": ""}), ("companies", "igr", {"igr": "0.89"})],
    (2024, "kind-type-mismatch"): [
        ("assets", "kind", {"kind": "uprating"}),
        ("assets", "kind", {"kind": "first_circuit", "commissioned_on": "1980-01-01"}),
        ("assets", "kind", {"kind": "reserve_bay", "type_code": "TI-001P", "commissioned_on": "2040-01-01"}),
    ],
    (2024, "asset-id-reserved"): [
        ("assets", "asset_id", {"asset_id": name})
        for name in ("bay_gis_66", "capacitor_400", "pre1998", "adjustment_2026", "adjustment_2029")
    ],
    (2024, "retirement-before-commissioning"): [("assets", "retired_on", {"retired_on": "2019-01-01"})],
    (2024, "outage-ends-before-start"): [("outages", "ended_at", {**OUTAGE, "ended_at": "2022-02-28T23:59:59"})],
    (2024, "recognised-value-missing"): [
        ("assets", "recognised_value", {"commissioned_on": "1998-01-01"}),
        ("assets", "recognised_value", {"commissioned_on": "2014-12-31"}),
        ("assets", "recognised_value", {"incorporated": "true", "useful_life": 9}),
    ],
    (2024, "pre1998-valued-separately"): [
        ("assets", "recognised_value", {"commissioned_on": "1997-12-31", "recognised_value": 0}),
        ("assets", "incorporated", {"commissioned_on": "1997-12-31", "incorporated": "true"}),
    ],
    (2028, "beta-above-one"): [("assets", "beta", {"kind": "dispatch", "beta": "1.000000000001"})],
}


@pytest.mark.parametrize("year, rule", FAULTS)
def test_faults_raise_their_rule_and_no_other(grid, year, rule):
    inputs = grid(year).line("line")
    # Sound rows that lack what only other rows need.
    inputs.asset("gone", "2005-01-01", retired_on="2010-01-01").asset("unbuilt", "2040-01-01", kind="dispatch", beta=2)
    inputs.asset("ceded", "2019-01-01", incorporated="true", third_party_share=1, beta=2)
    wanted = spoil(inputs, FAULTS[year, rule])
    outcome = calculate(inputs)
    assert outcome.errors == {rule}
    assert places(outcome, rule) == wanted
    assert not outcome.figures


@pytest.mark.parametrize(
    "rule, inputs",
    [
        ("year-unsupported", worked().period(2019)),
        ("table-missing", worked().without("outages")),
        ("column-missing", worked().without("assets", "commissioned_on")),
        ("value-missing", worked().without("companies", "igr")),
        ("reference-unknown", worked().drop("companies", {"company": "SYN-B"})),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_fault_of_a_whole_table(rule, inputs):
    assert calculate(inputs).errors == {rule}


def test_a_replaced_legal_table_with_a_gap_settles_nothing(tmp_path):
    gaps = {"om_unit_values": "TI-141P,", "investment_unit_values": "TI-010P,", "rates": "0.06503,"}
    for name, start in gaps.items():
        lines = load_regime("transmission").shipped_parameters(name).read_text(encoding="utf-8").splitlines(True)
        kept = [line for line in lines if not line.startswith(start)]
        (tmp_path / f"{name}.csv").write_text("".join(kept), encoding="utf-8")
    outcome = calculate(worked(), parameters=tmp_path)
    assert outcome.errors == {"parameter-missing"}
    named = {example["value"] for example in outcome.finding("parameter-missing").examples}
    assert {"TI-141P, 2024", "TI-141P, 2022", "TI-010P, 2022", "2019"} <= named


def test_the_worked_case_raises_only_its_own_warnings():
    assert calculate(worked()).warnings == {
        "technical-audit-required", "pre1998-without-block", "theta-estimated", "outages-overlap", "plan-limit-exceeded",
    }  # fmt: skip
