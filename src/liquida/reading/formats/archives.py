"""Opening a ZIP, be it a folder of inputs or a workbook, without trusting it."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from liquida.declarations.problems import Unreadable
from liquida.reading import limits


@contextmanager
def open_archive(path: Path, unpacked_limit: int, kind: str = "ZIP") -> Iterator[zipfile.ZipFile]:
    """The sizes that an archive declares can be relied on: `zipfile` reads no member past its own."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if len(members) > limits.FILES:
                raise Unreadable("file-count", limit=limits.FILES)
            limit = min(unpacked_limit, max(limits.PACKING_ALLOWANCE, limits.PACKING_RATIO * path.stat().st_size))
            if sum(member.file_size for member in members) > limit:
                raise Unreadable("unpacked-size", limit=limit)
            if any(member.flag_bits & 1 for member in members):
                raise Unreadable("damaged", format=kind, cause="it is protected by a password")
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeDecodeError) as error:
        raise Unreadable("damaged", format=kind, cause=str(error)) from None
