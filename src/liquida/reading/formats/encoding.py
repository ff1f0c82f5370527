"""Which encoding a text file is in, and a UTF-8 copy of it."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from liquida.declarations.problems import Unreadable
from liquida.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)". The first wins unless another puts more letters inside words.
_CODE_PAGES = ("windows-1252", "cp850", "mac-roman")
_SPANISH = "áéíóúüñÁÉÍÓÚÑ"
_USUAL_IN_WINDOWS = _SPANISH + "ÜàèòïçãõâêôäößÀÈÒÏÇ·’"
_INSIDE_A_WORD = re.compile(rb"(?<=[A-Za-z])[\x80-\xff](?=[a-z])")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x82\xac")


@dataclass(frozen=True)
class Decoded:
    path: Path
    """The text in UTF-8, perhaps with a byte-order mark."""
    encoding: str
    lines: int
    """Not counting blank lines at the end."""


def chunks(path: Path, size: int = limits.LINE_BYTES) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(size):
            yield chunk


def marked_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, by the byte-order mark or, with none, by where the zero bytes fall."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:200:2], start[1:200:2]
    for zeros, text, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and text.count(0) == 0:
            return encoding
    return None


def decode(path: Path, scratch: Path) -> Decoded:
    encoding = marked_encoding(next(chunks(path, 200), b""))
    if encoding is None:
        try:
            return Decoded(path, "utf-8", _count_lines(path))
        except UnicodeDecodeError:
            encoding = _code_page(path)
    copy = scratch / "decoded.txt"
    try:
        with copy.open("w", encoding="utf-8", newline="") as file:
            file.writelines(codecs.iterdecode(chunks(path), encoding))
    except UnicodeError as error:
        raise Unreadable("damaged", format=encoding, cause=str(error)) from None
    return Decoded(copy, encoding, _count_lines(copy))


def _count_lines(path: Path) -> int:
    decoder = codecs.getincrementaldecoder("utf-8")()
    ends = trailing = 0
    for chunk in chunks(path):
        decoder.decode(chunk)
        if len(chunk) == limits.LINE_BYTES and b"\n" not in chunk and b"\r" not in chunk:
            raise Unreadable("line-length", limit=limits.LINE_BYTES, line=ends + 1)
        if b"\0" in chunk:
            raise Unreadable("binary", line=ends + chunk.count(b"\n", 0, chunk.index(b"\0")) + 1)
        ends += chunk.count(b"\n")
        if ends > limits.ROWS:
            raise Unreadable("row-count", limit=limits.ROWS)
        content = len(chunk.rstrip(b"\r\n"))
        trailing = chunk.count(b"\n", content) + (0 if content else trailing)
    decoder.decode(b"", final=True)
    return ends - trailing + 1


def _code_page(path: Path) -> str:
    seen: Counter[int] = Counter()
    line = 1
    for chunk in chunks(path):
        if b"\0" in chunk:
            raise Unreadable("binary")
        if utf8 := _UTF8_LETTER.search(chunk) or re.match(re.escape(codecs.BOM_UTF8), chunk):
            try:
                chunk.decode("utf-8")
                at = utf8.start()
            except UnicodeDecodeError as error:
                at = error.start
            raise Unreadable("mixed-encodings", line=line + chunk.count(b"\n", 0, at))
        seen.update(b"".join(_INSIDE_A_WORD.findall(chunk)))
        line += chunk.count(b"\n")

    def letters(page: str) -> int:
        usual = _USUAL_IN_WINDOWS if page == _CODE_PAGES[0] else _SPANISH
        return sum(count for byte, count in seen.items() if bytes([byte]).decode(page, "replace") in usual)

    return max(_CODE_PAGES, key=letters)
