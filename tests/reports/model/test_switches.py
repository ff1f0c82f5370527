"""Each reading's what-if: the model follows its switch, or says that it does not and is right all the same."""

import pytest
from regimes.coal.building import Fleet
from regimes.coal.test_switches import fleet
from regimes.subsystems.test_switches import half_a_year
from regimes.transmission.conftest import Grid
from regimes.transmission.test_switches import grid
from support import Inputs, one_unit
from support.spreadsheets import Spreadsheet, without_reports

from liquida.declarations.regime import load_regime
from liquida.pipeline.what_ifs import what_ifs_of
from liquida.store.run import figure_values
from liquida.store.workspace import Workspace


def transmission():
    first = (
        grid()
        .set("companies", {"company": "lines"}, availability_n3=93)
        .outage("double", "2022-01-01T00:00:00", "2022-01-09T00:00:00", "lines")
    )
    first.set("companies", {"company": "buyer"}, plan_limit=10).set(
        "assets", {"asset_id": "taken"}, recognised_value=900
    )
    first.set("assets", {"asset_id": "june"}, audited_cost=10**6).set("assets", {"asset_id": "b"}, useful_life=9)
    early = Grid(2021).company("A", availability_n3=90).line("400").line("cable", type_code="TI-030B")
    early.outage("cable", "2019-01-01T00:00:00", "2019-03-01T00:00:00")
    amended = Grid(2026).company("A", plan_limit=1000).asset("bay", "2024-01-01", audited_cost=10**6)
    amended.asset("statcom", "2024-01-01", kind="no_unit_value", type_code="TI-166", audited_cost=10**6)
    return [first, early, amended]


def non_peninsular():
    taxed = Inputs.of_case("non-peninsular/transfer-tax-2021").set("units", 0, standard_hours=7000)
    part_year = one_unit(annuity="", life_start="2023-07-01", life_end="2023-11-30", om_eur_per_mw=50_000)
    part_year.add("outages", unit_id="U1", start_date="2023-07-01", end_date="2023-09-30", unavailable_mw=8)
    cycles = Inputs.of_case("non-peninsular/variable-2023-07").period(2020, 7)
    for table in ("production", "starts"):
        for row in cycles.tables[table]:
            row["date"] = row["date"].replace("2023", "2020")
    return [taxed, part_year.repeat("units", 0, unit_id="U2", life_start="2023-01-01", life_end="2023-06-30"), cycles]


def coal():
    running = Fleet()
    running.plant("robla").unit("scrubbed", desulphurisation=True).made("03-01", 1, 100).burnt("03-01", 50)
    running.has("assets", asset="scrubber", kind="desulphurisation", opening_net_value_eur=7000, depreciation_eur=300)
    running.burnt("03-01", 10, "imported_coal", 6000, lhv_te=5000)
    running.has("receipts", month=1, concept="capacity_payment", amount_eur=5000)
    running.unit("rich").made("03-01", 1, 100).burnt("02-01", 1, "imported_coal", 7000, lhv_te=6900)
    running.burnt("12-31", 30, "imported_coal", 7000, lhv_te=6000)
    return [fleet(), running.inputs]


# Inputs under which, between them, every switch moves some amount.
INPUTS = {
    "transmission": transmission,
    "non-peninsular": non_peninsular,
    "coal": coal,
    "subsystems": lambda: [half_a_year()],
}


def switches_of(name):
    regime = load_regime(name)
    alternatives = [each for reading in regime.figures.readings.values() for each in reading.alternatives]
    return {key: value for each in alternatives for key, value in each.set.items() if value in ("true", "false")}


@pytest.mark.parametrize("regime", INPUTS)
def test_switches(regime, tmp_path):
    switches, moved, issued = switches_of(regime), set(), load_regime(regime).spec.issued_figure
    for number, inputs in enumerate(INPUTS[regime]()):
        run = without_reports(inputs, folder := tmp_path / str(number))
        models, before = [Spreadsheet(run, company, folder) for company in run.totals], figure_values(run)
        fixed = {name: switches[name] for model in models for name in model.not_followed if name in switches}
        with what_ifs_of(Workspace(folder / "runs"), run) as what_ifs:
            for name in [name for name in switches if name not in fixed]:
                assert not what_ifs.compute({name: switches[name]}).blocks
                for model in models:
                    model.set({name: switches[name]})
                    settled = what_ifs.by_company([issued])[issued][model.company]
                    assert (name, model[issued]) == (name, pytest.approx(float(settled), abs=0.011))
                    model.set({name: switches[name] != "true"})
                    moved |= {name} if settled != before[model.company, "", issued] else set()
        if fixed:
            other = without_reports(inputs, folder, what_ifs=fixed)
            for company in other.totals:
                assert Spreadsheet(other, company, folder).disagreements(figure_values(other), ties=1) == []
            moved |= set(fixed) if other.totals != run.totals else set()
    assert switches.keys() - moved == set()
