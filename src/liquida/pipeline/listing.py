"""The files of a folder or a ZIP, by names that are the same on every system."""

import os
import unicodedata
import zipfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO

from liquida.declarations.problems import Unreadable
from liquida.declarations.tables import Table
from liquida.reading import limits
from liquida.reading.discovery import assign, is_passed_over
from liquida.reading.mapping import MAPPING_FILE


@dataclass(frozen=True)
class Entry:
    size: int
    open: Callable[[], IO[bytes]]


def clean_name(name: str) -> str:
    """The same name on every system, whatever its locale."""
    return unicodedata.normalize("NFC", name.encode("utf-8", "surrogateescape").decode("utf-8", "replace"))


def walk(folder: Path) -> Iterator[tuple[str, Path]]:
    count = 0
    for root, folders, files in os.walk(folder, followlinks=True):
        inside = Path(root).relative_to(folder)
        too_deep = len(inside.parts) >= limits.FOLDER_DEPTH
        if too_deep and folders:
            raise Unreadable("folder-depth", limit=limits.FOLDER_DEPTH)
        # A workspace that lies among the inputs is no input.
        folders[:] = [n for n in folders if not is_passed_over(n) and not Path(root, n, "workspace.json").exists()]
        count += len(files)
        if count > limits.FILES:
            raise Unreadable("file-count", limit=limits.FILES)
        yield from ((clean_name((inside / name).as_posix()), Path(root, name)) for name in files)


def members(archive: zipfile.ZipFile) -> dict[str, Entry]:
    """Members are stored by hash and never under their own names, so none can land outside the workspace."""
    entries = {}
    for member in archive.infolist():
        name = clean_name(member.filename.replace("\\", "/"))
        if ".." in name.split("/") or PureWindowsPath(name).anchor:
            raise Unreadable("zip-path", value=name)
        if name.endswith("/"):
            continue
        name = PurePosixPath(name).as_posix()
        if name in entries:
            raise Unreadable("two-files", table=PurePosixPath(name).stem, value=f"'{name}', '{name}'")
        entries[name] = Entry(member.file_size, partial(archive.open, member))
    return entries


def without_top_folder(entries: dict[str, Entry], tables: Mapping[str, Table]) -> dict[str, Entry]:
    """A ZIP of the inputs' folder, perhaps with notes beside it."""
    names = [name for name in entries if not is_passed_over(name)]
    folders = {name.partition("/")[0] + "/" for name in names if "/" in name}
    outermost = assign(names, tables)
    if len(folders) != 1 or MAPPING_FILE in map(str.lower, names) or outermost.tables or outermost.contested:
        return entries
    top = folders.pop()
    return without_top_folder({name.removeprefix(top): entry for name, entry in entries.items()}, tables)
