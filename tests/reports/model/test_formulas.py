"""The model is a second implementation of the law: a spreadsheet engine must get from it what the settlement gives."""

from decimal import Decimal
from functools import cache

import pytest
from python_calamine import CalamineWorkbook
from support import Inputs, calculate, case_names, expected_figures
from support.spreadsheets import Spreadsheet

import liquida
from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import has_variable_part, write_sample
from liquida.reports.model import write_model
from liquida.store.run import figure_values

MOST_COMPANIES = 4


def opened(run, company, folder):
    write_model(run, company, folder / "model.xlsx", "en")
    return Spreadsheet(folder / "model.xlsx")


def disagreements(model, run, company, expected, ties=0):
    """Money agrees to the cent, bar `ties` cents; other figures to nine digits."""
    shared = {key: value for key, value in model.figures(run, company).items() if (company, *key) in expected}
    assert ("", "total") in shared
    found = []
    for key, value in shared.items():
        exact = Decimal(expected[company, *key])
        allowed = 0.004 + ties / 100 if exact.as_tuple().exponent == -2 else max(abs(float(exact)) / 1e9, 2e-10)
        if isinstance(value, str) or abs(value - float(exact)) > allowed:
            found.append(f"{company} {key} is {value!r}, expected {exact}")
    return found


def stale_values(model, path):
    """The cells whose stored value is not what their formula gives."""
    stored, stale = CalamineWorkbook.from_path(str(path)), []
    for sheet, title in enumerate(model.titles):
        for row, cells in enumerate(stored.get_sheet_by_name(title).to_python(skip_empty_area=False), 1):
            for column, cell in enumerate(cells, 1):
                if isinstance(cell, str | float | int) and model.book.get_cell_formula(sheet, row, column):
                    value = model.book.get_cell_value(sheet, row, column)
                    if value != (cell if isinstance(cell, str) else pytest.approx(cell, rel=1e-12, abs=0.0101)):
                        stale.append((title, row, column, cell, value))
    return stale


@pytest.mark.parametrize("case", case_names())
def test_a_worked_case_recalculates_to_its_expected_figures(case, settled, tmp_path):
    run = settled(case)
    expected = figure_values(run) | {key: text for key, text in expected_figures(case).items() if key[2] == "total"}
    for company in list(run.totals)[:MOST_COMPANIES]:
        model = opened(run, company, tmp_path)
        assert disagreements(model, run, company, expected) == []
        assert stale_values(model, tmp_path / "model.xlsx") == []


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    @cache
    def settled_sample(name):
        folder, regime = tmp_path_factory.mktemp("sample"), load_regime(name)
        year = write_sample(regime, folder / "inputs", "small", 7, variable=has_variable_part(regime))
        return (
            liquida.settle(name, year, inputs=folder / "inputs", workspace=folder / "workspace"),
            folder / "inputs",
            year,
        )

    return settled_sample


@pytest.mark.parametrize("regime", regime_names())
def test_a_seeded_sample_recalculates_before_and_after_its_scalars_change(regime, sample, tmp_path):
    run, folder, year = sample(regime)
    for company in list(run.totals)[:2]:
        written = write_model(run, company, tmp_path / "model.xlsx", "en")
        model = Spreadsheet(tmp_path / "model.xlsx")
        assert disagreements(model, run, company, figure_values(run), ties=1) == []
        what_ifs = {}
        for name, scalar in load_regime(regime).spec.scalars.items():
            if scalar.type in ("decimal", "money") and name not in written.not_followed and model[name]:
                what_ifs[name] = f"{model[name] * 0.93:.{2 if scalar.type == 'money' else 6}f}"
                model.set(name, what_ifs[name])
        what_ifs.pop("balance_tolerance_mwh", None)
        changed = (
            calculate(Inputs(regime, year), folder, what_ifs=what_ifs) if "new_method_weight" not in what_ifs else None
        )
        if changed:
            assert changed[company, "", "total"] != run.totals[company]
            assert disagreements(model, run, company, changed.figures, ties=1) == []
