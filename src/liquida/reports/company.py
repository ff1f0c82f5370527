"""Each company's three reports."""

from collections.abc import Iterator, Mapping
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

from liquida.base.database import thread_count
from liquida.reports.content import Content, Shared
from liquida.reports.finished import FinishedRun
from liquida.reports.page import write_page
from liquida.reports.page_data import DataFiles, PageData
from liquida.reports.pdf import compile_pdf, pdf_data
from liquida.reports.workbook import write_workbook


class CompanyReports:
    """Typst and DuckDB need no Python, so they work in other threads, and Typst some companies ahead."""

    def __init__(self, run: FinishedRun, folders: Mapping[str, Path], beside: Executor) -> None:
        self.run, self.folders, self.beside = run, folders, beside
        self._waiting = list(folders)
        self._begun: dict[str, tuple[Content, Future[bytes]]] = {}

    @cached_property
    def _shared(self) -> Shared:
        return Shared(self.run)

    @cached_property
    def _page_data(self) -> PageData:
        return PageData(self._shared)

    def write(self, company: str) -> None:
        """When it returns, the company's folder is complete."""
        while self._waiting and (company not in self._begun or len(self._begun) <= 2 * thread_count()):
            content = Content(self._shared, self._waiting.pop(0))
            self._begun[content.company] = content, self.beside.submit(compile_pdf, pdf_data(content))
        content, pdf = self._begun.pop(company)
        folder, data = self.folders[company], self._page_data
        folder.mkdir(parents=True, exist_ok=True)
        files = DataFiles(folder)
        levels, jobs = (
            data.filed_levels(company, files) if company in data.large else (data.carried_levels(company), [])
        )
        filing = [self.beside.submit(job) for job in jobs]
        write_page(content, data.definitions, levels, files)
        write_workbook(content, folder / "report.xlsx")
        (folder / "report.pdf").write_bytes(pdf.result())
        for job in filing:
            job.result()


@contextmanager
def company_reports(run: FinishedRun, folders: Mapping[str, Path]) -> Iterator[CompanyReports]:
    beside = ThreadPoolExecutor(thread_count())
    try:
        yield CompanyReports(run, folders, beside)
    finally:
        beside.shutdown(cancel_futures=True)
