"""Copies the inputs, by hash, before anything reads them. A file that changes later cannot change the run."""

import hashlib
import os
import unicodedata
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO, Any

from liquida.base.errors import InputsNotReady, UsageError
from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.regime import Regime, load_regime
from liquida.declarations.tables import Table
from liquida.pipeline.additions import add_to
from liquida.pipeline.request import Request
from liquida.reading import limits
from liquida.reading.discovery import WORKBOOK_EXTENSIONS, assign, is_passed_over
from liquida.reading.formats.archives import open_archive
from liquida.reading.formats.parquet import write_frame
from liquida.store.recipe import WORKBOOK, Recipe
from liquida.store.storage import file_hash


@dataclass(frozen=True)
class _Entry:
    size: int
    open: Callable[[], IO[bytes]]


@dataclass
class Snapshot:
    """Copies files into `store`, named by their hashes."""

    store: Path
    problems: list[Problem] = field(default_factory=list)
    unlisted: set[str] = field(default_factory=set)
    synthetic: bool = False
    published: bool = False
    _seen: dict[Path, tuple[int, int]] = field(default_factory=dict)

    def take(self, path: Path, tables: Mapping[str, Table]) -> list[dict[str, Any]]:
        """The files of a folder, ZIP or workbook that hold `tables`."""
        try:
            if path.is_dir():
                return self._take_entries({name: self._entry(file) for name, file in _walk(path)}, tables)
            if path.suffix.lower() in WORKBOOK_EXTENSIONS:
                self.synthetic = path.with_name(SYNTHETIC_MARK).exists()
                return self.take_file(path, WORKBOOK)
            if path.suffix.lower() != ".zip":
                raise UsageError(f"The inputs must be a folder, a ZIP or a workbook, and {path} is none of these.")
            self._seen[path] = _state(path)
            with open_archive(path, limits.UNPACKED_BYTES) as archive:
                return self._take_entries(_without_top_folder(_members(archive), tables), tables)
        except Unreadable as unreadable:
            self.problems.append(unreadable.problem.at(file=_clean(path.name)))
            self.unlisted.update(tables)
            return []

    def take_file(self, path: Path, table: str) -> list[dict[str, Any]]:
        return self._copy(_clean(path.name), self._entry(path), table)

    def take_mapping(self, path: Path) -> list[dict[str, Any]]:
        return [{"name": _clean(path.name), "sha256": self._store(self._entry(path))}]

    def take_suites(self, folder: Path) -> list[dict[str, Any]]:
        """Every file, so that the gate can refuse one that is no suite rather than pass it over."""
        files = sorted((name, path) for name, path in _walk(folder) if not is_passed_over(name))
        if not files:
            raise UsageError(f"The folder of suites {folder} is empty. Expected <table>.yaml or <table>.json.")
        return [{"name": name, "sha256": self._store(self._entry(path))} for name, path in files]

    def take_frames(self, frames: Mapping[str, Any], tables: Mapping[str, Table]) -> list[dict[str, Any]]:
        assignment = assign(map(str, frames), tables, sheets=True)
        self.problems += assignment.problems
        self.unlisted |= assignment.contested
        taken = []
        for name, table in assignment.tables.items():
            if not hasattr(frames[name], "iloc") or frames[name].ndim != 2:
                raise UsageError(f"The input {name!r} must be a pandas DataFrame.")
            write_frame(frames[name], partial_copy := self.store / "partial")
            taken.append({"name": name, "table": table, "sha256": file_hash(partial_copy)})
            partial_copy.replace(self.store / taken[-1]["sha256"])
        return taken

    def require_unchanged(self) -> None:
        for path, before in self._seen.items():
            if not path.exists() or _state(path) != before:
                raise InputsNotReady(f"{path} changed while it was being read. Nothing was settled; try again.")

    def _entry(self, path: Path) -> _Entry:
        def opened() -> IO[bytes]:
            self._seen[path] = state
            return path.open("rb")

        state = _state(path) if path.exists() else (0, 0)
        return _Entry(state[0], opened)

    def _take_entries(self, entries: dict[str, _Entry], tables: Mapping[str, Table]) -> list[dict[str, Any]]:
        self.synthetic |= SYNTHETIC_MARK.lower() in map(str.lower, entries)
        self.published |= PUBLISHED_MARK.lower() in map(str.lower, entries)
        assignment = assign((name for name in entries if not is_passed_over(name)), tables)
        self.problems += assignment.problems
        self.unlisted |= assignment.contested
        return [file for name, table in assignment.tables.items() for file in self._copy(name, entries[name], table)]

    def _copy(self, name: str, entry: _Entry, table: str, *, unpack: bool = True) -> list[dict[str, Any]]:
        try:
            if entry.size > limits.FILE_BYTES:
                raise Unreadable("file-size", limit=limits.FILE_BYTES)
            sha256 = self._store(entry)
            if not (unpack and name.lower().endswith(".zip")):
                return [{"name": name, "table": table, "sha256": sha256}]
            with open_archive(self.store / sha256, limits.FILE_BYTES) as archive:
                members = _members(archive)
                inner = [member for member in sorted(members) if not is_passed_over(member)]
                return [f for each in inner for f in self._copy(f"{name}/{each}", members[each], table, unpack=False)]
        except Unreadable as unreadable:
            self.problems.append(unreadable.problem.at(file=name))
            self.unlisted.add(table)
            return []

    def _store(self, entry: _Entry) -> str:
        digest, partial_copy = hashlib.sha256(), self.store / "partial"
        with ExitStack() as files:
            try:
                source = files.enter_context(entry.open())
            except OSError as error:
                raise InputsNotReady(f"Cannot open {error.filename}: {error.strerror}.") from error
            copy = files.enter_context(partial_copy.open("wb"))
            while chunk := source.read(2**20):
                digest.update(chunk)
                copy.write(chunk)
        partial_copy.replace(self.store / digest.hexdigest())
        return digest.hexdigest()


def take_snapshot(request: Request, store: Path) -> Recipe:
    regime, snapshot = load_regime(request.regime), Snapshot(store)
    store.mkdir(exist_ok=True)
    if isinstance(request.inputs, Path):
        inputs = snapshot.take(request.inputs, regime.inputs)
    else:
        inputs = snapshot.take_frames(request.inputs, regime.inputs)
    parameters = _take_parameters(snapshot, regime, request.parameters)
    suites = snapshot.take_suites(request.suites) if request.suites else []
    mappings = snapshot.take_mapping(request.mapping) if request.mapping else []
    snapshot.require_unchanged()
    what_ifs = dict(sorted(request.what_ifs.items()))
    options: dict[str, Any] = {
        "lang": request.lang,
        "strict": request.strict,
        "decimal": request.decimal,
        "set": what_ifs,
    }
    options |= {"dates": request.dates, "periods": request.periods}
    remarks = [asdict(found) for found in snapshot.problems]
    unlisted = sorted(snapshot.unlisted)
    recipe = Recipe(
        regime.name,
        request.year,
        request.month,
        options,
        snapshot.synthetic,
        inputs,
        parameters,
        remarks,
        unlisted,
        snapshot.published,
        suites,
        mappings,
    )
    return add_to(request.add_to, recipe, request.replace, store) if request.add_to else recipe


def _take_parameters(snapshot: Snapshot, regime: Regime, folder: Path | None) -> list[dict[str, Any]]:
    replacements = snapshot.take(folder, regime.parameters) if folder else []
    # A file that ships without being read, such as a published fleet, is no misspelling.
    shipped_names = {path.name for path in regime.shipped_parameters("").parent.iterdir()}
    snapshot.problems = [
        p for p in snapshot.problems if not (folder and p.value in shipped_names and (folder / p.value).exists())
    ]
    taken = []
    for name in regime.parameters:
        shipped = snapshot.take_file(regime.shipped_parameters(name), name)[0]
        own = [file for file in replacements if file["table"] == name]
        if own and [file["sha256"] for file in own] != [shipped["sha256"]]:
            taken += [{**file, "shipped": False} for file in own]
            snapshot.problems.append(problem("table-overridden", file=own[0]["name"], table=name))
        taken.append({**shipped, "shipped": True})  # Beside a user's table too, which it may complete.
    return taken


def _state(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns


def _clean(name: str) -> str:
    """The same name on every system, whatever its locale."""
    return unicodedata.normalize("NFC", name.encode("utf-8", "surrogateescape").decode("utf-8", "replace"))


def _walk(folder: Path) -> Iterator[tuple[str, Path]]:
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
        yield from ((_clean((inside / name).as_posix()), Path(root, name)) for name in files)


def _members(archive: zipfile.ZipFile) -> dict[str, _Entry]:
    """Members are stored by hash and never under their own names, so none can land outside the workspace."""
    entries = {}
    for member in archive.infolist():
        name = _clean(member.filename.replace("\\", "/"))
        if ".." in name.split("/") or PureWindowsPath(name).anchor:
            raise Unreadable("zip-path", value=name)
        if name.endswith("/"):
            continue
        name = PurePosixPath(name).as_posix()
        if name in entries:
            raise Unreadable("two-files", table=PurePosixPath(name).stem, value=f"'{name}', '{name}'")
        entries[name] = _Entry(member.file_size, partial(archive.open, member))
    return entries


def _without_top_folder(entries: dict[str, _Entry], tables: Mapping[str, Table]) -> dict[str, _Entry]:
    """A ZIP of the inputs' folder, perhaps with notes beside it."""
    names = [name for name in entries if not is_passed_over(name)]
    folders = {name.partition("/")[0] + "/" for name in names if "/" in name}
    outermost = assign(names, tables)
    if len(folders) != 1 or outermost.tables or outermost.contested:
        return entries
    top = folders.pop()
    return _without_top_folder({name.removeprefix(top): entry for name, entry in entries.items()}, tables)
