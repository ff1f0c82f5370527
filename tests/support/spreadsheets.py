"""A model as a spreadsheet program has it."""

from decimal import Decimal
from unittest.mock import patch

import ironcalc
import pytest
from python_calamine import CalamineWorkbook

import liquida
from liquida.reports.company import CompanyReports
from liquida.reports.model import write_model
from liquida.reports.model.content import Content
from liquida.reports.model.spelling import HEADER_ROWS
from liquida.reports.model.stored import open_company
from liquida.reports.model.wording import title_of


def without_reports(inputs, folder, path=None, **options):
    """A stored run, sooner. `path` stands in for the tables of `inputs`."""
    with patch.object(CompanyReports, "write"):
        source = path or inputs.write(folder / "inputs")
        return liquida.settle(
            inputs.regime, inputs.year, inputs.month, inputs=source, workspace=folder / "runs", **options
        )


class Spreadsheet:
    """Recalculated by IronCalc, which shares nothing with the code that wrote the stored values."""

    def __init__(self, run, company, folder):
        self.run, self.company, self.path = run, company, folder / "model.xlsx"
        self.not_followed = write_model(run, company, self.path, "en").not_followed
        self.book = ironcalc.load_from_xlsx(str(self.path), "en", "UTC", "en")
        self.titles = [sheet["name"] for sheet in self.book.get_worksheets_properties()]
        self.names = {each["name"]: each["formula"].replace("$", "") for each in self.book.get_defined_name_list()}
        self.book.evaluate()

    def __getitem__(self, name):
        return self.book.get_cell_value(*self._named(name))

    def set(self, values):
        """By defined name, or by sheet, item and column."""
        for key, value in values.items():
            self.book.set_user_input(*(self._named(key) if isinstance(key, str) else self.place(*key)), str(value))
        self.book.evaluate()

    def disagreements(self, expected, ties=0):
        """Money agrees to the cent, bar `ties` cents; other figures to nine digits."""
        shared = {key: value for key, value in self._figures().items() if (self.company, *key) in expected}
        assert ("", "total") in shared
        found = []
        for key, value in shared.items():
            exact = Decimal(expected[self.company, *key])
            allowed = 0.004 + ties / 100 if exact.as_tuple().exponent == -2 else max(abs(float(exact)) / 1e9, 2e-10)
            if isinstance(value, str) or abs(value - float(exact)) > allowed:
                found.append(f"{self.company} {key} is {value!r}, expected {exact}")
        return found

    def stale_values(self):
        """The cells whose stored value is not what their formula gives."""
        stored, stale = CalamineWorkbook.from_path(str(self.path)), []
        for sheet, title in enumerate(self.titles):
            for row, cells in enumerate(stored.get_sheet_by_name(title).to_python(skip_empty_area=False), 1):
                for column, cell in enumerate(cells, 1):
                    value = self.book.get_cell_value(sheet, row, column)
                    if cell == value or value is None or not isinstance(cell, str | float | int):
                        continue
                    if isinstance(cell, str) or value != pytest.approx(cell, rel=1e-12, abs=0.0101):
                        stale.append((title, row, column, cell, value))
        return stale

    def place(self, title, item, column):
        """Of the cell in the first row that starts with `item`, under the first heading that ends with `column`."""
        sheet = self.titles.index(title)
        row = next(at for at in range(1, 500) if self.book.get_cell_value(sheet, at, 1) == item)
        names = [str(self.book.get_cell_value(sheet, HEADER_ROWS, at)).rpartition("\n")[2] for at in range(1, 99)]
        return sheet, row, names.index(column) + 1

    def _figures(self):
        """Every figure that the model has a formula for, by item and name."""
        found = {}
        with open_company(self.run, self.company) as opened:
            for tab in Content.of(opened, "en").tabs.by_name.values():
                level = opened.regime.figures.levels.get(tab.declared.level)
                for name in tab.declared.formulas.keys() & level.figures.keys() if level and tab.rows else ():
                    sheet, at = self.titles.index(title_of(opened.regime, tab.declared).en), tab.columns.index(name)
                    for number, row in enumerate(tab.rows, HEADER_ROWS + 1):
                        place = (at + 2, 2) if tab.declared.single else (number, at + 1)
                        found[row.get(level.item, ""), name] = self.book.get_cell_value(sheet, *place)
        return found

    def _named(self, name):
        title, _, address = self.names[name].lstrip("=").rpartition("!")
        letters = address.rstrip("0123456789")
        return (
            self.titles.index(title.strip("'")),
            int(address[len(letters) :]),
            ironcalc.column_number_from_name(letters),
        )
