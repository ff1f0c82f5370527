"""Copies the inputs, by hash, before anything reads them. A file that changes later cannot change the run."""

import hashlib
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, Any

from liquida.base.errors import InputsNotReady, UsageError
from liquida.base.language import Text
from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.regime import Regime, load_regime
from liquida.declarations.tables import Table
from liquida.pipeline.additions import add_to, inherited_mapping
from liquida.pipeline.listing import Entry, clean_name, members, walk, without_top_folder
from liquida.pipeline.request import Request
from liquida.pipeline.unrecognised import with_suggestions
from liquida.reading import limits
from liquida.reading.delivery import Described
from liquida.reading.discovery import EXTENSIONS, WORKBOOK_EXTENSIONS, assign, is_passed_over
from liquida.reading.formats.archives import open_archive
from liquida.reading.formats.parquet import write_frame
from liquida.reading.grid import Source
from liquida.reading.mapping import MAPPING_FILE, read_mapping
from liquida.store.recipe import WORKBOOK, Recipe
from liquida.store.run import Run
from liquida.store.storage import file_hash

_LARGEST_GUESSED_AT = 2**23


@dataclass
class Snapshot:
    """Copies files into `store`, named by their hashes."""

    store: Path
    problems: list[Problem] = field(default_factory=list)
    unlisted: set[str] = field(default_factory=set)
    synthetic: bool = False
    published: bool = False
    mappings: list[dict[str, Any]] = field(default_factory=list)
    """The one that was asked for, or else the one among the inputs."""
    adds_to: Run | None = None
    _seen: dict[Path, tuple[int, int]] = field(default_factory=dict)

    def take(self, path: Path, tables: Mapping[str, Table], *, mapped: bool = False) -> list[dict[str, Any]]:
        """The files of a folder, ZIP or workbook that hold `tables`."""
        try:
            if path.is_dir():
                return self._take_entries({name: self._entry(file) for name, file in walk(path)}, tables, mapped)
            if path.suffix.lower() in WORKBOOK_EXTENSIONS:
                self.synthetic = path.with_name(SYNTHETIC_MARK).exists()
                return self.take_file(path, WORKBOOK)
            if path.suffix.lower() != ".zip":
                raise UsageError(
                    Text(
                        f"The inputs must be a folder, a ZIP or a workbook, and {path} is none of these.",
                        f"Los datos deben ser una carpeta, un ZIP o un libro, y {path} no lo es.",
                    )
                )
            self._seen[path] = _state(path)
            with open_archive(path, limits.UNPACKED_BYTES) as archive:
                return self._take_entries(without_top_folder(members(archive), tables), tables, mapped)
        except Unreadable as unreadable:
            self.problems.append(unreadable.problem.at(file=clean_name(path.name)))
            self.unlisted.update(tables)
            return []

    def take_file(self, path: Path, table: str) -> list[dict[str, Any]]:
        return self._copy(clean_name(path.name), self._entry(path), table)

    def take_mapping(self, path: Path) -> list[dict[str, Any]]:
        self.mappings = [{"name": clean_name(path.name), "sha256": self._store(self._entry(path))}]
        return self.mappings

    def mapping(self, tables: Mapping[str, Table]) -> dict[str, Described]:
        own = (Source(file["name"], self.store / file["sha256"], file["sha256"]) for file in self.mappings)
        return read_mapping(next(own, None) or (inherited_mapping(self.adds_to) if self.adds_to else None), tables)

    def take_suites(self, folder: Path) -> list[dict[str, Any]]:
        """Every file, so that the gate can refuse one that is no suite rather than pass it over."""
        files = sorted((name, path) for name, path in walk(folder) if not is_passed_over(name))
        if not files:
            raise UsageError(
                Text(
                    f"The folder of suites {folder} is empty. Expected <table>.yaml or <table>.json.",
                    f"La carpeta de comprobaciones {folder} está vacía. Se esperaba <tabla>.yaml o <tabla>.json.",
                )
            )
        return [{"name": name, "sha256": self._store(self._entry(path))} for name, path in files]

    def take_frames(self, frames: Mapping[str, Any], tables: Mapping[str, Table]) -> list[dict[str, Any]]:
        assignment = assign(map(str, frames), tables, sheets=True)
        self.problems += assignment.problems
        self.unlisted |= assignment.contested
        taken = []
        for name, table in assignment.tables.items():
            if not hasattr(frames[name], "iloc") or frames[name].ndim != 2:
                raise UsageError(
                    Text(
                        f"The input {name!r} must be a pandas DataFrame.",
                        f"La tabla {name!r} debe ser un DataFrame de pandas.",
                    )
                )
            write_frame(frames[name], partial_copy := self.store / "partial")
            taken.append({"name": name, "table": table, "sha256": file_hash(partial_copy)})
            partial_copy.replace(self.store / taken[-1]["sha256"])
        return taken

    def require_unchanged(self) -> None:
        for path, before in self._seen.items():
            if not path.exists() or _state(path) != before:
                raise InputsNotReady(
                    Text(
                        f"{path} changed while it was being read. Nothing was settled; try again.",
                        f"{path} ha cambiado mientras se leía. No se ha liquidado nada; inténtelo de nuevo.",
                    )
                )

    def _entry(self, path: Path) -> Entry:
        def opened() -> IO[bytes]:
            self._seen[path] = state
            return path.open("rb")

        state = _state(path) if path.exists() else (0, 0)
        return Entry(state[0], opened)

    def _take_entries(
        self, entries: dict[str, Entry], tables: Mapping[str, Table], mapped: bool
    ) -> list[dict[str, Any]]:
        self.synthetic |= SYNTHETIC_MARK.lower() in map(str.lower, entries)
        self.published |= PUBLISHED_MARK.lower() in map(str.lower, entries)
        for name in [name for name in entries if mapped and name.lower() == MAPPING_FILE]:
            entry = entries.pop(name)
            self.mappings = self.mappings or [{"name": name, "sha256": self._store(entry)}]
        names = (name for name in entries if not is_passed_over(name))
        assignment = assign(names, tables, mapping=self.mapping(tables) if mapped else None)
        self.unlisted |= assignment.contested
        given = {table for _, table in assignment.pairs} | assignment.contested
        absent = {name: table for name, table in tables.items() if mapped and name not in given}
        with tempfile.TemporaryDirectory(dir=self.store) as folder:
            peek = partial(_peeked_at, entries, Path(folder))
            self.problems += with_suggestions(assignment.problems, absent, tables, peek, complete=not self.adds_to)
        return [file for name, table in assignment.pairs for file in self._copy(name, entries[name], table)]

    def _copy(self, name: str, entry: Entry, table: str, *, unpack: bool = True) -> list[dict[str, Any]]:
        try:
            if entry.size > limits.FILE_BYTES:
                raise Unreadable("file-size", limit=limits.FILE_BYTES)
            sha256 = self._store(entry)
            if not (unpack and name.lower().endswith(".zip")):
                return [{"name": name, "table": table, "sha256": sha256}]
            with open_archive(self.store / sha256, limits.FILE_BYTES) as archive:
                packed = members(archive)
                inner = [member for member in sorted(packed) if not is_passed_over(member)]
                return [f for each in inner for f in self._copy(f"{name}/{each}", packed[each], table, unpack=False)]
        except Unreadable as unreadable:
            self.problems.append(unreadable.problem.at(file=name))
            self.unlisted.add(table)
            return []

    def _store(self, entry: Entry) -> str:
        digest, partial_copy = hashlib.sha256(), self.store / "partial"
        with ExitStack() as files:
            try:
                source = files.enter_context(entry.open())
            except OSError as error:
                raise InputsNotReady(
                    Text(
                        f"Cannot open {error.filename}: {error.strerror}.",
                        f"No se puede abrir {error.filename}: {error.strerror}.",
                    )
                ) from error
            copy = files.enter_context(partial_copy.open("wb"))
            while chunk := source.read(2**20):
                digest.update(chunk)
                copy.write(chunk)
        partial_copy.replace(self.store / digest.hexdigest())
        return digest.hexdigest()


def _peeked_at(entries: Mapping[str, Entry], folder: Path, name: str) -> Source | None:
    """A passing copy of a file that is no part of the run."""
    entry = entries.get(name)
    if not entry or entry.size > _LARGEST_GUESSED_AT or not name.lower().endswith(EXTENSIONS):
        return None
    copy = folder / hashlib.sha256(name.encode()).hexdigest()
    try:
        with entry.open() as file:
            copy.write_bytes(file.read())
    except OSError:
        return None
    return Source(name, copy, "")


def take_snapshot(request: Request, store: Path) -> Recipe:
    regime, snapshot = load_regime(request.regime), Snapshot(store, adds_to=request.add_to)
    store.mkdir(exist_ok=True)
    if request.mapping:
        snapshot.take_mapping(request.mapping)
    if isinstance(request.inputs, Path):
        inputs = snapshot.take(request.inputs, regime.inputs, mapped=True)
    else:
        inputs = snapshot.take_frames(request.inputs, regime.inputs)
    parameters = _take_parameters(snapshot, regime, request.parameters)
    suites = snapshot.take_suites(request.suites) if request.suites else []
    snapshot.mapping(regime.inputs)  # A bad one is refused before anything is read.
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
        snapshot.mappings,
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
