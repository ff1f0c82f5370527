"""The empty workbook that a user fills in."""

from pathlib import Path
from typing import Any

from liquida.base.text import plain
from liquida.declarations.problems import expected
from liquida.declarations.regime import OVERRIDES, Regime
from liquida.declarations.tables import Column
from liquida.reports.excel import Book, new_book
from liquida.reports.style import Style

_LAST_ROW = 1_048_575
_FORMATS = {"text": "@", "money": "#,##0.00", "date": "dd/mm/yyyy", "datetime": "dd/mm/yyyy hh:mm:ss"}


def write_template(regime: Regime, path: Path, language: str) -> None:
    style = Style(language, regime.spec.currency)
    with new_book(path) as book:
        scalar_names = _instructions(book, regime, style)
        for name, table in regime.inputs.items():
            columns = table.columns
            formats = [book.format(num_format=_FORMATS.get(column.type, "General")) for column in columns.values()]
            sheet = book.table(name, list(columns), [max(len(header) + 5, 16) for header in columns], 0, formats)
            sheet.set_tab_color("#1F4E79" if table.required else "#B9C1CC")
            for at, (header, column) in enumerate(columns.items()):
                sheet.write_comment(
                    0, at, "\n".join(filter(None, describe_column(column, style))), {"x_scale": 2.6, "y_scale": 1.8}
                )
                choices = ["true", "false"] if column.type == "boolean" else list(column.values)
                if source := scalar_names if (name, header) == (OVERRIDES, "name") else choices:
                    # Aliases are read too, so the list only suggests.
                    sheet.data_validation(
                        1, at, _LAST_ROW, at, {"validate": "list", "source": source, "error_type": "warning"}
                    )


def describe_column(column: Column, style: Style) -> list[str]:
    """Its Spanish header, meaning, unit, type, and whether it is needed."""
    need = style.words["required" if column.required else "conditional" if column.required_when else "optional"]
    default = style.say("default", value=plain(column.default)) if column.default is not None else ""
    about = column.about.to(style.language) if column.about else ""
    return [", ".join(column.spanish), about, column.unit, expected(column).to(style.language), default or need]


def _instructions(book: Book, regime: Regime, style: Style) -> str:
    """Returns the range that lists the scalars."""
    words, bold, wrapped = (
        style.words,
        book.format(bold=True, bg_color="#EEF2F7"),
        book.format(text_wrap=True, valign="top"),
    )
    sheet: Any = book.sheet(words["instructions"])
    for at, width in enumerate((34, 34, 64, 12, 44, 26)):
        sheet.set_column(at, at, width)
    sheet.write_string(0, 0, regime.spec.title.to(style.language), book.format(bold=True, font_size=14))
    sheet.write_string(1, 0, words["template_help"])
    sheet.write_string(2, 0, f"liquida check {regime.name} --year YYYY --inputs FILE.xlsx")
    row = 2
    for name, table in regime.inputs.items():
        need = words["required" if table.required else "optional"]
        sheet.write_row(
            row := row + 2, 0, [name, ", ".join(table.spanish), table.about.to(style.language), "", "", need], bold
        )
        for header, column in table.columns.items():
            sheet.write_row(row := row + 1, 0, [header, *describe_column(column, style)], wrapped)
    sheet.write_row(row := row + 2, 0, [words["parameters"], "", "", "", "", ""], bold)
    for offset, (name, scalar) in enumerate(regime.spec.scalars.items(), 1):
        sheet.write_row(row + offset, 0, [name, *describe_column(scalar, style)[:-1]], wrapped)
    return f"='{sheet.name}'!$A${row + 2}:$A${row + 1 + len(regime.spec.scalars)}"
