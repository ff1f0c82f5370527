"""The model: a second implementation of the law, in a spreadsheet, from the formulas of each regime's `model.yaml`."""

from liquida.reports.model.workbook import WrittenModel, write_model

__all__ = ["WrittenModel", "write_model"]
