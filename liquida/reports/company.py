"""One company's three reports."""

from pathlib import Path
from typing import TYPE_CHECKING

from liquida.reports.content import Content
from liquida.reports.page import write_page
from liquida.reports.pdf import write_pdf
from liquida.reports.workbook import write_workbook

if TYPE_CHECKING:
    from liquida.runs.build import Build


def write_company_reports(build: "Build", company: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    content = Content(build, company)
    write_pdf(content, folder / "report.pdf")
    write_page(content, folder / "report.html")
    write_workbook(content, folder / "report.xlsx")
