"""One company's three reports."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from liquida.reports.content import Content, Shared
from liquida.reports.page import write_page
from liquida.reports.pdf import compile_pdf, pdf_data
from liquida.reports.workbook import write_workbook


def write_company_reports(shared: Shared, company: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    content = Content(shared, company)
    with ThreadPoolExecutor(1) as beside:  # Typst needs neither Python nor the database.
        pdf = beside.submit(compile_pdf, pdf_data(content))
        write_page(content, folder / "report.html")
        write_workbook(content, folder / "report.xlsx")
        (folder / "report.pdf").write_bytes(pdf.result())
