"""The model is a second implementation of the law: a spreadsheet engine must get from it what the settlement gives."""

import pytest
from support import CASES, Inputs, calculate, case_names, expected_figures
from support.spreadsheets import Spreadsheet, without_reports

from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import has_variable_part, write_sample
from liquida.store.run import figure_values

MOST_COMPANIES = 4


@pytest.mark.parametrize("case", case_names())
def test_a_worked_case_recalculates_to_its_expected_figures(case, tmp_path):
    run = without_reports(Inputs.of_case(case), tmp_path, CASES / case)
    for company in list(run.totals)[:MOST_COMPANIES]:
        model = Spreadsheet(run, company, tmp_path)
        assert model.disagreements(expected_figures(case)) == []
        assert model.stale_values() == []


@pytest.mark.parametrize("name", regime_names())
def test_a_seeded_sample_recalculates_before_and_after_every_number_changes(name, tmp_path):
    regime, folder = load_regime(name), tmp_path / "sample"
    inputs = Inputs(name, write_sample(regime, folder, "small", 7, variable=has_variable_part(regime)))
    run = without_reports(inputs, tmp_path, folder)
    model = Spreadsheet(run, max(run.totals, key=run.totals.get), tmp_path)
    assert model.disagreements(figure_values(run), ties=1) == []
    # A weight below 1 would need the earlier method's results, and a smaller tolerance a closer balance.
    kept = {*model.not_followed, "new_method_weight", "balance_tolerance_mwh"}
    what_ifs = {
        key: f"{model[key] * 0.93:.{min(scalar.scale, 6)}f}"
        for key, scalar in regime.spec.scalars.items()
        if scalar.type != "boolean" and key not in kept and model[key]
    }
    model.set(what_ifs)
    changed = calculate(inputs, folder, what_ifs=what_ifs)
    assert changed[model.company, "", "total"] != run.totals[model.company]
    assert model.disagreements(changed.figures, ties=1) == []


# For each case, a company, and cells: the model's sheet and item, the input's table and row, and the new values.
EDITS = {
    ("transmission/worked-2024", "SYN-A"): [
        ("Assets", "L1", "assets", 0, {"type_code": "TI-001P", "length_km": 12.5, "eu_aid": 900000}),
        ("Assets", "B1", "assets", 1, {"commissioned_on": "2022-03-09", "audited_cost": 800000, "bays": 2}),
        ("Assets", "T1", "assets", 3, {"useful_life": 11, "retired_on": "2022-01-05"}),
        ("Assets", "S1", "assets", 4, {"kind": "no_unit_value", "beta": 0.5}),
        ("Outages", "L1", "outages", 0, {"started_at": "2022-09-03", "ended_at": "2022-10-01"}),
    ],
    ("non-peninsular/annual-2024", "SYN-A"): [
        # Outages are given sums, which a life's dates do not move. So this life changes where the unit has none.
        ("Fixed costs", "A1", "units", 0, {"net_mw": 35, "fixed_annuity_eur": 1234567.89, "life_end": "2024-11-20"}),
        ("Fixed costs", "A2", "units", 1, {"type_code": "IT-0055", "life_start": "2015-06-01"}),
        ("Fixed costs", "A4", "units", 3, {"om_eur_per_mw": 50000}),
        ("Investments", "I1", "investments", 0, {"gross_eur": 7000000, "life_years": 8, "start_date": "2016-05-01"}),
    ],
    ("non-peninsular/variable-2023-07", "SYN-A"): [
        ("Variable costs", "G1", "units", 0, {"emission_factor": 0.9, "cor_e": 1.3}),
        ("Starts", "G1", "starts", 0, {"hours_stopped": 3}),
        ("Fuel", "G1", "fuel", 0, {"price_eur_per_t": 777, "tonnes": 9}),
    ],
    ("coal/annual-2013", "synthetic-alfa"): [
        ("Units", "teruel-g1", "units", 0, {"net_power_mw": 410, "desulphurisation": "false"}),
        ("Plants", "anllares", "plants", 1, {"port_distance_km": 20, "mandated_coal_t": 100}),
        ("Fuel burnt", "teruel-g1", "fuel_consumption", 0, {"quantity": 450, "hhv_te": 3100}),
    ],
    ("subsystems/synthetic-two-producers-1996-03", "state_gen"): [
        ("Companies", "state_gen", "distribution", {"company": "state_gen"}, {"operating_cost_pta": 98765432.1}),
    ],
}


@pytest.mark.parametrize(("case", "company"), EDITS)
def test_the_total_follows_a_change_of_inputs(case, company, tmp_path):
    inputs = Inputs.of_case(case)
    run = without_reports(inputs, tmp_path)
    model = Spreadsheet(run, company, tmp_path)
    for title, item, table, row, cells in EDITS[case, company]:
        model.set({(title, item, column): value for column, value in cells.items()})
        inputs.set(table, row, **{k: f"{v}T00:00:00" if k.endswith("_at") else v for k, v in cells.items()})
    changed = calculate(inputs)
    assert changed[company, "", "total"] != run.totals[company]
    assert model.disagreements(changed.figures) == []
