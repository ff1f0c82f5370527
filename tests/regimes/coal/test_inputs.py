from support import Inputs, calculate, differences, expected_figures

from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv, write_sample


def test_spanish_names_and_any_row_order_give_the_same_figures():
    case, spanish = Inputs.of_case("coal/annual-2013"), Inputs("coal", 2013)
    for name, table in load_regime("coal").inputs.items():
        columns = table.columns
        spanish.tables[table.spanish[0]] = [
            {columns[c].spanish[0]: columns[c].values.get(cell, [cell])[0] for c, cell in row.items()}
            for row in reversed(case.tables[name])
        ]
    assert spanish.tables["Centrales"][0]["Central"] == "Elcogás"
    assert differences(calculate(spanish).figures, expected_figures("coal/annual-2013")) == []


def test_the_national_sample_has_every_plant_and_plausible_costs(tmp_path):
    year = write_sample(load_regime("coal"), tmp_path, "national", 1)
    outcome = calculate(Inputs("coal", year), tmp_path)
    assert (outcome.errors, outcome.warnings) == (set(), {"specific-consumption-high", "domestic-share-low"})
    assert len(read_csv(tmp_path / "plants.csv")) == 10
    costs = [value for (_, _, name), value in outcome.figures.items() if name == "generation_cost_eur_mwh"]
    assert 50 <= min(costs) <= max(costs) <= 120
    for name, is_one_side in (("cutoff_day", bool), ("adjustment", lambda value: value > 0)):
        assert {is_one_side(value) for key, value in outcome.figures.items() if key[2] == name} == {True, False}
