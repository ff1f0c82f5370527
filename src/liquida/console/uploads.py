"""A form with files, streamed to disk under the readers' own limits."""

import re
import shutil
import unicodedata
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from anyio import to_thread
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from liquida.base.language import grouped
from liquida.console.access import SMALL_BODY_BYTES, Fields, Visit
from liquida.console.wording import Refused, word
from liquida.reading import limits

_LONGEST_NAME_BYTES = 240
_BUFFER_BYTES = 2**20
_MOST_FIELDS = 100
_UNFIT = re.compile(r'[\x00-\x1f<>:"|?*]|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))', re.IGNORECASE)


@dataclass(frozen=True)
class Upload:
    folder: Path
    """The job's."""
    files: Path
    fields: Fields


def file_name(given: str) -> str:
    """The last part of what the sender called it, with nothing that any file system would take for a path."""
    last = unicodedata.normalize("NFC", re.split(r"[/\\]", given)[-1])
    name = _UNFIT.sub("_", last).rstrip(". ")
    if not name or len(name.encode("utf-8", "replace")) > _LONGEST_NAME_BYTES:
        raise Refused(400, word("bad_file_name", name=given[:80]), "files")
    return name


@asynccontextmanager
async def received(visit: Visit) -> AsyncIterator[Upload]:
    """The block hands the folder to a job. If it raises instead, nothing is left."""
    folder = visit.desk.jobs.new_folder()
    parts = _Parts(folder / "files", visit.require_form_token)
    try:
        try:
            await _read(visit, parts)
        finally:
            parts.close()
            visit.form = Fields(parts.fields)
        visit.require_form_token(visit.form)
        yield Upload(folder, parts.folder, visit.form)
    except BaseException:
        if not visit.desk.jobs.get(folder.name):
            shutil.rmtree(folder, ignore_errors=True)
        raise


class _Parts:
    """The parser's callbacks."""

    def __init__(self, folder: Path, before_a_file: Callable[[Fields], None]) -> None:
        folder.mkdir()
        self.folder, self._before_a_file, self.complete = folder, before_a_file, False
        self.fields: list[tuple[str, str]] = []
        self._names: set[str] = set()
        self._file: IO[bytes] | None = None
        self._header = self._disposition = self._text = b""
        self._field, self._in_file, self._in_all = "", 0, 0

    def header_data(self, data: bytes, start: int, end: int) -> None:
        self._header = _small(self._header + data[start:end])

    def header_end(self) -> None:
        if self._header.lower().startswith(b"content-disposition"):
            self._disposition = self._header[len("content-disposition") :]
        self._header = b""

    def begin(self) -> None:
        options = {
            key: value.decode("utf-8", "replace") for key, value in parse_options_header(self._disposition)[1].items()
        }
        self._field, self._disposition, self._text, self._in_file = options.get(b"name", ""), b"", b"", 0
        if not options.get(b"filename"):  # A browser sends a part with no name for a field in which no file was chosen.
            return
        self._before_a_file(Fields(self.fields))
        name = file_name(options[b"filename"])
        if name.casefold() in self._names:
            raise Refused(400, word("file_twice", name=name), "files")
        self._names.add(name.casefold())
        if len(self._names) > limits.FILES:
            raise Refused(413, word("too_many_files", most=grouped(limits.FILES)), "files")
        self._file = (self.folder / name).open("xb")

    def data(self, data: bytes, start: int, end: int) -> None:
        if not self._file:
            self._text = _small(self._text + data[start:end])
            return
        self._in_file, self._in_all = self._in_file + end - start, self._in_all + end - start
        if self._in_file > limits.FILE_BYTES or self._in_all > limits.UNPACKED_BYTES:
            sizes = {"each": limits.FILE_BYTES >> 30, "total": limits.UNPACKED_BYTES >> 30}
            raise Refused(413, word("upload_too_large", name=Path(self._file.name).name, **sizes), "files")
        self._file.write(memoryview(data)[start:end])

    def end(self) -> None:
        if not self._file:
            self.fields.append((self._field, self._text.decode("utf-8", "replace").strip()))
        if len(self.fields) > _MOST_FIELDS:
            raise Refused(413, word("body_too_large"))
        self.close()

    def finish(self) -> None:
        self.complete = True

    def close(self) -> None:
        if self._file:
            self._file.close()
        self._file = None


async def _read(visit: Visit, parts: _Parts) -> None:
    kind, options = parse_options_header(visit.request.headers.get("content-type"))
    if kind != b"multipart/form-data" or not options.get(b"boundary"):
        raise Refused(400, word("no_files"), "files")
    try:
        parser = MultipartParser(
            options[b"boundary"],
            {
                "on_header_field": parts.header_data,
                "on_header_value": parts.header_data,
                "on_header_end": parts.header_end,
                "on_headers_finished": parts.begin,
                "on_part_data": parts.data,
                "on_part_end": parts.end,
                "on_end": parts.finish,
            },
        )
        buffer = bytearray()
        async for chunk in visit.request.stream():
            buffer += chunk
            if len(buffer) >= _BUFFER_BYTES:
                await to_thread.run_sync(parser.write, bytes(buffer))
                buffer.clear()
        await to_thread.run_sync(parser.write, bytes(buffer))
    except FormParserError:
        parts.complete = False
    if not parts.complete:  # Half a file may well be a sound table.
        raise Refused(400, word("upload_cut_short"), "files")


def _small(text: bytes) -> bytes:
    if len(text) > SMALL_BODY_BYTES:
        raise Refused(413, word("body_too_large"))
    return text
