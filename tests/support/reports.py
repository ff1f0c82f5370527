"""Reads a run's reports back, as their readers' programs would."""

import html
from decimal import Decimal

import openpyxl
from pypdf import PdfReader

from liquida.store.run import manifest_of


def folder_of(run, company):
    return run.directory / "companies" / manifest_of(run)["companies"][company]


def pdf_pages(folder):
    return [" ".join(page.extract_text().split()) for page in PdfReader(folder / "report.pdf").pages]


def cells(folder):
    return [
        cell for sheet in openpyxl.load_workbook(folder / "report.xlsx") for row in sheet.iter_rows() for cell in row
    ]


def summary_amounts(folder):
    rows = openpyxl.load_workbook(folder / "report.xlsx").worksheets[0].iter_rows(values_only=True)
    return [Decimal(str(row[1])) for row in rows if isinstance(row[1], int | float)]


def everything(folder):
    texts = [path.read_text(encoding="utf-8") for path in [folder / "report.html", *folder.glob("*.js")]]
    return " ".join([*pdf_pages(folder), *map(html.unescape, texts), *(str(cell.value) for cell in cells(folder))])
