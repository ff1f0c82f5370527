"""The Spanish template: all in Spanish, and read back."""

import openpyxl
import pytest
from support import Inputs, calculate, case_names, differences, expected_figures

from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.reading.values.cells import read_cell
from liquida.reports.template import write_template


def offered(book, sheet):
    """The list of each column that has one, by its header."""
    for rule in sheet.data_validations.dataValidation:
        source, _, cells = rule.formula1.partition("!")
        choices = [row[0].value for row in book[source][cells]] if cells else source.strip('"').split(",")
        yield sheet.cell(1, min(rule.sqref.ranges).min_col).value, choices


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("name", regime_names())
def test_every_list_offers_what_the_reader_takes(name, language, tmp_path):
    write_template(regime := load_regime(name), tmp_path / "a.xlsx", language)
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    for table, sheet in zip(regime.inputs.values(), book.worksheets[1:], strict=True):
        lists = dict(offered(book, sheet))
        for column, header in zip(table.columns.values(), sheet[1], strict=True):
            if wanted := ["true", "false"] if column.type == "boolean" else list(column.values):
                assert [read_cell(each, column, "point")[0] for each in lists[header.value]] == wanted
    assert list(lists.values()) == [list(regime.spec.scalars)]


@pytest.mark.parametrize("name", regime_names())
def test_the_spanish_template_settles_once_it_is_filled_in(name, tmp_path):
    write_template(regime := load_regime(name), path := tmp_path / "plantilla.xlsx", "es")
    inputs, book = Inputs.of_case(case := case_names(name)[0]), openpyxl.load_workbook(path)
    assert book.sheetnames == ["Instrucciones", *(table.spanish[0] for table in regime.inputs.values())]
    for key, rows in inputs.tables.items():
        table = regime.inputs[key]
        sheet, lists = book[table.spanish[0]], dict(offered(book, book[table.spanish[0]]))
        assert [cell.value for cell in sheet[1]] == [column.spanish[0] for column in table.columns.values()]
        picked = {
            header: dict(zip(column.values or ["true", "false"], lists.get(column.spanish[0], []), strict=False))
            for header, column in table.columns.items()
        }
        for row in rows:
            sheet.append([picked[header].get(row.get(header), row.get(header)) or None for header in table.columns])
    book.save(path)
    outcome = calculate(inputs, path, decimal="point")
    assert differences(outcome.figures, expected_figures(case)) == [], outcome.findings
    assert not outcome.warnings & {"file-unrecognised", "column-unrecognised"}
