"""The empty workbook that a user fills in. In Spanish its sheets, headers and lists are aliases that the reader takes."""

from pathlib import Path
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_range_abs

from liquida.base.text import plain
from liquida.declarations.problems import expected
from liquida.declarations.regime import OVERRIDES, Regime
from liquida.declarations.tables import Column, Table
from liquida.reports.excel import Book, new_book
from liquida.reports.style import Style

_LAST_ROW, _LONGEST_LIST = 1_048_575, 255
_FORMATS = {"text": "@", "money": "#,##0.00", "date": "dd/mm/yyyy", "datetime": "dd/mm/yyyy hh:mm:ss"}
_GUIDE = {"column": 34, "also_read_as": 34, "meaning": 100, "unit": 14, "expected": 44, "needed": 26}


def write_template(regime: Regime, path: Path, language: str) -> None:
    style = Style(language, regime.spec.currency)
    with new_book(path) as book:
        guide = _Guide(book, regime, style)
        for name, table in regime.inputs.items():
            columns = table.columns
            headers = [style.header(key, column) for key, column in columns.items()]
            formats = [book.format(num_format=_FORMATS.get(column.type, "General")) for column in columns.values()]
            sheet = book.table(style.header(name, table), headers, [max(len(h) + 5, 16) for h in headers], 0, formats)
            sheet.set_tab_color("#1F4E79" if table.required else "#B9C1CC")
            for at, (key, column) in enumerate(columns.items()):
                note = "\n".join(filter(None, describe_column(key, column, style)))
                sheet.write_comment(0, at, note, {"x_scale": 2.6, "y_scale": 1.8})
                choices = list(
                    regime.spec.scalars if (name, key) == (OVERRIDES, "name") else style.listed(column).values()
                )
                if choices:  # Aliases are read too, so the list only suggests.
                    suggestion = {"validate": "list", "source": guide.source_of(choices), "error_type": "warning"}
                    sheet.data_validation(1, at, _LAST_ROW, at, suggestion)


def describe_column(name: str, column: Column, style: Style) -> list[str]:
    """Its other headers, meaning, unit, type, and whether it is needed."""
    need = style.words["required" if column.required else "conditional" if column.required_when else "optional"]
    default = "" if column.default is None else style.say("default", value=style.cell(plain(column.default), column))
    about = column.about.to(style.language) if column.about else ""
    unit, kind = style.unit(column.unit), expected(column).to(style.language)
    return [_other_names(name, column, style), about, unit, kind, default or need]


def _other_names(name: str, declared: Column | Table, style: Style) -> str:
    return ", ".join(each for each in [*declared.spanish, name] if each != style.header(name, declared))


class _Guide:
    """The first sheet, which the reader passes over."""

    def __init__(self, book: Book, regime: Regime, style: Style) -> None:
        words, wrapped = style.words, book.format(text_wrap=True, valign="top")
        bold = book.format(bold=True, bg_color="#EEF2F7", text_wrap=True, valign="top")
        self.sheet: Any = book.sheet(words["instructions"])
        self._free_column, sheet, row = len(_GUIDE) + 1, self.sheet, 4
        for at, width in enumerate(_GUIDE.values()):
            sheet.set_column(at, at, width)
        sheet.write_string(0, 0, regime.spec.title.to(style.language), book.format(bold=True, font_size=14))
        sheet.write_string(1, 0, words["template_help"])
        sheet.write_string(2, 0, style.say("template_command", regime=regime.name))
        sheet.write_row(row, 0, [words[key] for key in _GUIDE], book.format(bold=True, bottom=1))
        for name, table in regime.inputs.items():
            need, about = words["required" if table.required else "optional"], table.about.to(style.language)
            names = [style.header(name, table), _other_names(name, table, style)]
            sheet.write_row(row := row + 2, 0, [*names, about, "", "", need], bold)
            for key, column in table.columns.items():
                cells = [style.header(key, column), *describe_column(key, column, style)]
                sheet.write_row(row := row + 1, 0, cells, wrapped)
        sheet.write_row(row := row + 2, 0, [words["parameters"], "", "", "", "", ""], bold)
        for name, scalar in regime.spec.scalars.items():
            sheet.write_row(row := row + 1, 0, [name, "", *describe_column(name, scalar, style)[1:-1]], wrapped)

    def source_of(self, choices: list[str]) -> list[str] | str:
        """Excel keeps a short list with no commas in the cell's rule. Any other goes into a hidden column here."""
        if len(",".join(choices)) <= _LONGEST_LIST and not any("," in choice for choice in choices):
            return choices
        at, self._free_column = self._free_column, self._free_column + 1
        self.sheet.write_column(0, at, choices)
        self.sheet.set_column(at, at, None, None, {"hidden": True})
        return f"={quote_sheetname(self.sheet.name)}!{xl_range_abs(0, at, len(choices) - 1, at)}"
