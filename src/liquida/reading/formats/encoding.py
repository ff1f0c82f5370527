"""Which encoding a text file is in, and a UTF-8 copy of it."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import BinaryIO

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
_INSIDE_A_WORD = re.compile(rb"[\x80-\xff](?<=[A-Za-z].)(?=[a-z])")
_ENOUGH_LETTERS = 1000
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
            return Decoded(path, "utf-8", _count_lines(_checked(chunks(path))))
        except UnicodeDecodeError:
            encoding = _code_page(path)
    copy = scratch / "decoded.txt"
    try:
        with copy.open("wb") as file:
            return Decoded(copy, encoding, _count_lines(_copied(chunks(path), encoding, file)))
    except UnicodeError as error:
        raise Unreadable("damaged", format=encoding, cause=str(error)) from None


def _checked(pieces: Iterable[bytes]) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder("utf-8")()
    for chunk in pieces:
        if not chunk.isascii() or decoder.getstate()[0]:
            decoder.decode(chunk)
        yield chunk
    decoder.decode(b"", final=True)


def _copied(pieces: Iterable[bytes], encoding: str, file: BinaryIO) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    for chunk in pieces:
        utf8 = chunk if encoding in _CODE_PAGES and chunk.isascii() else decoder.decode(chunk).encode()
        file.write(utf8)
        yield utf8
    decoder.decode(b"", final=True)


def _count_lines(pieces: Iterable[bytes]) -> int:
    ends = trailing = 0
    for chunk in pieces:
        if len(chunk) >= limits.LINE_BYTES and b"\n" not in chunk and b"\r" not in chunk:
            raise Unreadable("line-length", limit=limits.LINE_BYTES, line=ends + 1)
        if b"\0" in chunk:
            raise Unreadable("binary", line=ends + chunk.count(b"\n", 0, chunk.index(b"\0")) + 1)
        ends += chunk.count(b"\n")
        if ends > limits.ROWS:
            raise Unreadable("row-count", limit=limits.ROWS)
        content = len(chunk.rstrip(b"\r\n"))
        trailing = chunk.count(b"\n", content) + (0 if content else trailing)
    return ends - trailing + 1


def _utf8_in(chunk: bytes) -> re.Match[bytes] | None:
    letter = _UTF8_LETTER.search(chunk) if b"\xc3" in chunk or b"\xe2" in chunk else None
    return letter or re.match(re.escape(codecs.BOM_UTF8), chunk)


def _code_page(path: Path) -> str:
    seen: Counter[int] = Counter()
    for index, chunk in enumerate(chunks(path)):
        if b"\0" in chunk:
            raise Unreadable("binary")
        if chunk.isascii():
            continue
        if utf8 := _utf8_in(chunk):
            try:
                chunk.decode("utf-8")
                at = utf8.start()
            except UnicodeDecodeError as error:
                at = error.start
            above = sum(earlier.count(b"\n") for earlier in islice(chunks(path), index))
            raise Unreadable("mixed-encodings", line=1 + above + chunk.count(b"\n", 0, at))
        if seen.total() < _ENOUGH_LETTERS:
            seen.update(b"".join(_INSIDE_A_WORD.findall(chunk)))

    def letters(page: str) -> int:
        usual = _USUAL_IN_WINDOWS if page == _CODE_PAGES[0] else _SPANISH
        return sum(count for byte, count in seen.items() if bytes([byte]).decode(page, "replace") in usual)

    return max(_CODE_PAGES, key=letters)
