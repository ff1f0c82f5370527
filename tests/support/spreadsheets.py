"""A model as a spreadsheet program has it."""

import ironcalc

from liquida.reports.model.content import Content
from liquida.reports.model.spelling import HEADER_ROWS
from liquida.reports.model.stored import open_company
from liquida.reports.model.wording import title_of


class Spreadsheet:
    """Recalculated by IronCalc, which shares nothing with the code that wrote the stored values."""

    def __init__(self, path):
        self.book = ironcalc.load_from_xlsx(str(path), "en", "UTC", "en")
        self.titles = [sheet["name"] for sheet in self.book.get_worksheets_properties()]
        self.names = {each["name"]: each["formula"].replace("$", "") for each in self.book.get_defined_name_list()}
        self.book.evaluate()

    def __getitem__(self, name):
        return self.book.get_cell_value(*self._named(name))

    def set(self, name, value):
        self.put(self._named(name), value)

    def put(self, place, value):
        self.book.set_user_input(*place, str(value))
        self.book.evaluate()

    def place(self, title, item, column):
        """Of the cell in the first row that starts with `item`, under the first heading that ends with `column`."""
        sheet = self.titles.index(title)
        row = next(at for at in range(1, 500) if self.book.get_cell_value(sheet, at, 1) == item)
        names = [str(self.book.get_cell_value(sheet, HEADER_ROWS, at)).rpartition("\n")[2] for at in range(1, 99)]
        return sheet, row, names.index(column) + 1

    def figures(self, run, company):
        """Every figure that the model has a formula for, by item and name. The model must be in English."""
        found = {}
        with open_company(run, company) as opened:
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
