"""The folder that holds runs, their original files and the ledger. docs/workspace.md describes it."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.store.run import EXECUTION, FORMAT, MANIFEST, Run, manifest_of, require_known_format, stored_hashes
from liquida.store.storage import (
    Damaged,
    file_hash,
    json_bytes,
    move_into_place,
    read_json,
    read_sealed,
    write_atomically,
)

MARKER = "workspace.json"
LEDGER_COPY = "copy.json"
"""Lists the files of a ledger that came in a bundle."""


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def at(cls, folder: str | os.PathLike[str] | None) -> "Workspace":
        """Creates nothing until something is stored."""
        root = Path(folder or os.environ.get("LIQUIDA_WORKSPACE") or "liquida-workspace")
        if root.exists() and not root.is_dir():
            raise UsageError(
                Text(
                    f"The workspace {root} is a file, not a folder.",
                    f"El espacio de trabajo {root} es un fichero, y no una carpeta.",
                )
            )
        if (root / MARKER).exists():
            require_known_format(read_json(root / MARKER).get("format"), f"The workspace {root}")
        return cls(root)

    @property
    def store(self) -> Path:
        return self.root / "store"

    def existing(self) -> "Workspace":
        if not self.root.exists():
            raise LiquidaError(
                Text("There is no workspace at {root}.", "No hay ningún espacio de trabajo en {root}.").fill(
                    root=self.root
                )
            )
        return self

    def imported(self, run_id: str) -> Path:
        """The folder that marks a run as imported, and holds any ledger that came with it."""
        return self.root / "imported" / run_id

    def store_lock(self) -> FileLock:
        """Keeps `prune` from taking the files of a run that is being published for unused."""
        return FileLock(self.root / "store.lock")

    def create(self) -> None:
        (self.root / "tmp").mkdir(parents=True, exist_ok=True)
        if not (self.root / MARKER).exists():
            write_atomically(self.root / MARKER, json_bytes({"format": FORMAT}))

    def upgrade(self, needed: int = FORMAT) -> None:
        """Before anything of a newer format is stored, so that an older release refuses rather than misreads it."""
        if read_json(self.root / MARKER)["format"] < needed:
            write_atomically(self.root / MARKER, json_bytes({"format": needed}))

    @contextmanager
    def private_folder(self) -> Iterator[Path]:
        """A folder to build in. The lock beside it dies with the process, which shows the folder to be abandoned."""
        self.create()
        self._clear_abandoned()
        folder = self.root / "tmp" / uuid.uuid4().hex
        try:
            with FileLock(folder.with_suffix(".lock")):
                try:
                    folder.mkdir()
                    yield folder
                finally:
                    shutil.rmtree(folder, ignore_errors=True)
        finally:
            with suppress(OSError):
                folder.with_suffix(".lock").unlink()

    def _clear_abandoned(self) -> None:
        for folder in (self.root / "tmp").iterdir():
            if folder.is_dir():
                with suppress(OSError):  # Including the time-out of a lock whose owner is alive.
                    with FileLock(folder.with_suffix(".lock"), blocking=False):
                        shutil.rmtree(folder, ignore_errors=True)
                    folder.with_suffix(".lock").unlink()

    def stored(self, run_id: str) -> Run | None:
        folder = self.root / "runs" / run_id
        return Run(folder) if folder.exists() else None

    def publish(self, built: Path, originals: Path) -> Run:
        """Originals first, so that a run is never there without them. If another process won the race, its run is ours."""
        with self.store_lock():
            return self._publish(built, originals)

    def _publish(self, built: Path, originals: Path) -> Run:
        manifest = manifest_of(Run(built))
        self.upgrade(manifest["format"])
        for sha256 in stored_hashes(manifest):
            kept = self.store / sha256
            if not kept.exists() or file_hash(kept) != sha256:
                move_into_place(originals / sha256, kept)
        target = self.root / "runs" / manifest["run_id"]
        try:
            move_into_place(built, target)
        except OSError:
            if not (target / MANIFEST).exists():
                raise
        return Run(target)

    def point_latest_at(self, run: Run) -> None:
        if self._latest_id() != run.id:
            write_atomically(self.root / "latest", run.id.encode())

    def _latest_id(self) -> str:
        pointer = self.root / "latest"
        return pointer.read_text(encoding="utf-8", errors="replace").strip() if pointer.exists() else ""

    def runs(self) -> list[Run]:
        """Oldest first."""
        folder = self.root / "runs"
        found = [Run(path) for path in sorted(folder.iterdir()) if path.is_dir()] if folder.is_dir() else []
        return sorted(found, key=finished_at)

    def find(self, reference: str) -> Run:
        """A run by its id, the start of its id, or `latest`."""
        runs = {run.directory.name: run for run in self.runs()}
        if not runs:
            raise LiquidaError(
                Text(
                    "There are no runs in the workspace {root}. Try: liquida demo",
                    "No hay ejecuciones en el espacio de trabajo {root}. Pruebe: liquida demo",
                ).fill(root=self.root)
            )
        if reference == "latest":
            return runs.get(self._latest_id()) or list(runs.values())[-1]
        matches = [name for name in runs if reference and name.startswith(reference.lower())]
        if len(matches) > 1:
            raise LiquidaError(
                Text(
                    "{run!r} is the start of several runs: {ids}.",
                    "{run!r} es el comienzo de varias ejecuciones: {ids}.",
                ).fill(run=reference, ids=", ".join(matches))
            )
        if not matches:
            raise LiquidaError(
                Text(
                    "There is no run {run!r} in {root}. List them with: liquida runs",
                    "No existe la ejecución {run!r} en {root}. Véalas con: liquida runs",
                ).fill(run=reference, root=self.root)
            )
        return runs[matches[0]]


def finished_at(run: Run) -> str:
    """Empty for a damaged run, which must not stop the others from being listed."""
    try:
        return str(read_sealed(run.directory / EXECUTION)["finished"])
    except Damaged:
        return ""
