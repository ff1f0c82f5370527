"""Workbooks of every kind, behind one door."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from defusedxml import DefusedXmlException

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.archives import open_archive
from liquida.reading.formats.encoding import marked_encoding
from liquida.reading.formats.ods import read_ods
from liquida.reading.formats.sheets import Sheet
from liquida.reading.formats.xls import read_xls
from liquida.reading.formats.xlsx import XlsxBook
from liquida.reading.formats.xml_spreadsheet import NAMESPACE, read_xml_spreadsheet
from liquida.reading.grid import Grid

_ZIP_START, _XLS_START = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(start: bytes) -> bool:
    text = start.decode(marked_encoding(start) or "latin-1", "ignore")
    is_xml = NAMESPACE in text and "Workbook" in text and "<html" not in text.lower()
    return is_xml or start.startswith((_ZIP_START, _XLS_START))


def sheet_names(path: Path) -> list[str]:
    book = _book(path)
    return list(book.parts if isinstance(book, XlsxBook) else book)


def read_sheet(path: Path, name: str) -> Grid:
    book = _book(path)
    if not isinstance(book, XlsxBook):
        return book[name].grid(name)
    with _parsing(), open_archive(path, limits.DOCUMENT_BYTES, "workbook") as archive:
        return book.sheet(archive, name).grid(name)


def _book(path: Path) -> XlsxBook | dict[str, Sheet]:
    return _opened(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=1)
def _opened(path: Path, _modified: int) -> XlsxBook | dict[str, Sheet]:
    if path.stat().st_size > limits.DOCUMENT_BYTES:
        raise Unreadable("file-size", limit=limits.DOCUMENT_BYTES)
    with path.open("rb") as file:
        start = file.read(4096)
    with _parsing():
        if start.startswith(_XLS_START):
            return read_xls(path.read_bytes())
        if is_workbook(start) and not start.startswith(_ZIP_START):
            return read_xml_spreadsheet(path.read_bytes())
        with open_archive(path, limits.DOCUMENT_BYTES, "workbook") as archive:
            return read_ods(archive) if "content.xml" in archive.namelist() else XlsxBook(archive)


@contextmanager
def _parsing() -> Iterator[None]:
    try:
        yield
    except DefusedXmlException:
        raise Unreadable("xml-entities") from None
    except (ParseError, ExpatError, LookupError, ValueError, ArithmeticError, StopIteration, RecursionError) as error:
        raise Unreadable("damaged", format="workbook", cause=str(error)) from None
