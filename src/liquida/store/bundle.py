"""A run in a ZIP, with all that another machine needs to rerun it. A bundle is data: nothing in it is ever run."""

import os
import re
import shutil
import uuid
import zipfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from liquida.base.database import open_stored, single
from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.archives import open_archive
from liquida.store.integrity import output_names, require_intact
from liquida.store.recipe import ID_LENGTH, Recipe
from liquida.store.run import DATABASE, EXECUTION, FORMAT, MANIFEST, Run, manifest_of, require_known_format
from liquida.store.storage import (
    Damaged,
    file_hash,
    json_bytes,
    move_into_place,
    read_json,
    read_sealed,
    sealed,
    write_atomically,
)
from liquida.store.workspace import LEDGER_COPY, Workspace

INDEX, REQUIREMENTS = "bundle.json", "requirements.txt"
_LEDGER_FILE = re.compile(r"\d{4,}/(record\.json|statements/[a-z0-9_-]+\.(html|pdf))")
LedgerCheck = Callable[[Run, Path], Iterable[Damaged]]
_NOT_PLAIN_TABLES = """
SELECT (SELECT count(*) FROM duckdb_views() WHERE database_name = 'stored' AND NOT internal)
     + (SELECT count(*) FROM duckdb_functions() WHERE database_name = 'stored')
     + (SELECT count(*) FROM duckdb_indexes() WHERE database_name = 'stored')
     + (SELECT count(*) FROM duckdb_constraints() WHERE database_name = 'stored')
     + (SELECT count(*) FROM duckdb_columns() WHERE database_name = 'stored' AND column_default IS NOT NULL)
"""


def _members(run: Run, store: Path) -> dict[str, Path]:
    recipe = Recipe.of(manifest_of(run), run.directory / MANIFEST)
    originals = sorted({file["sha256"] for file in recipe.files})
    return {
        **{f"run/{name}": run.directory / name for name in output_names(run)},
        **{f"store/{sha256}": store / sha256 for sha256 in originals},
    }


def requirements(manifest: dict[str, Any]) -> list[str]:
    """The exact versions with which a run repeats byte for byte."""
    return [f"{name}=={version}" for name, version in {"liquida": manifest["version"], **manifest["libraries"]}.items()]


def export_run(workspace: Workspace, run: Run, path: Path, ledger: Mapping[str, Path]) -> None:
    """`ledger` gives the files of the records that go with it, by their names in the year's folder."""
    require_intact(run, workspace.store, database=True)
    if path.exists() and not _is_bundle(path):
        raise LiquidaError(
            Text(
                f"{path} exists and is no bundle. Choose another name.",
                f"{path} ya existe y no es una copia de una ejecución. Elija otro nombre.",
            )
        )
    path.parent.mkdir(parents=True, exist_ok=True)
    index: dict[str, Any] = {
        "format": FORMAT,
        "run_id": run.id,
        "python": read_sealed(run.directory / EXECUTION)["python"],
        "install": requirements(manifest_of(run)),
        "ledger": {name: file_hash(file) for name, file in ledger.items()},
    }
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex}")
    try:
        with zipfile.ZipFile(partial, "x", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            archive.writestr(INDEX, json_bytes(index))
            archive.writestr(
                REQUIREMENTS, "".join(f"{line}\n" for line in [f"# Python {index['python']}", *index["install"]])
            )
            for name, file in ledger.items():
                archive.write(file, f"ledger/{name}")
            for name, file in _members(run, workspace.store).items():
                archive.write(file, name)
        move_into_place(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def _is_bundle(path: Path) -> bool:
    try:
        with open_archive(path, limits.UNPACKED_BYTES) as archive:
            return INDEX in archive.namelist()
    except Unreadable:
        return False


def import_run(workspace: Workspace, path: Path, ledger_damage: LedgerCheck) -> Run:
    """Checks every hash before anything enters the workspace."""
    if not path.is_file():
        raise UsageError(Text(f"The bundle {path} does not exist.", f"No existe el fichero {path}."))
    with workspace.private_folder() as folder:
        try:
            with open_archive(path, limits.UNPACKED_BYTES) as archive:
                run = _unpack(archive, folder, path)
            require_intact(run, folder / "store", database=True)
            _require_plain_tables(run)
            for found in ledger_damage(run, folder / "ledger") if (folder / "ledger").exists() else ():
                raise found
        except Unreadable as unreadable:
            raise LiquidaError(
                Text(f"{path} was refused: {unreadable}", f"Se rechaza {path}: {unreadable.problem.message.es}")
            ) from None
        except Damaged as damage:
            inside = re.sub(f"^[0-9a-f]{{{ID_LENGTH}}}/", "run/", Path(os.path.relpath(damage.path, folder)).as_posix())
            raise LiquidaError(
                Text(
                    f"{path} was refused: {inside} is damaged: {damage.cause}.",
                    f"Se rechaza {path}: {inside} está dañado: {damage.why.es}.",
                )
            ) from None
        except (KeyError, TypeError, AttributeError) as error:
            raise LiquidaError(
                Text(
                    f"{path} was refused: its {MANIFEST} is incomplete ({error}).",
                    f"Se rechaza {path}: su {MANIFEST} está incompleto ({error}).",
                )
            ) from None
        here = workspace.stored(run.id)
        if here and manifest_of(here)["outputs"].get("figures.csv") != manifest_of(run)["outputs"].get("figures.csv"):
            raise LiquidaError(
                Text(
                    f"{path} was refused: run {run.id} is here already, with other figures.",
                    f"Se rechaza {path}: la ejecución {run.id} ya está aquí, con otras cifras.",
                )
            )
        workspace.imported(run.id).mkdir(parents=True, exist_ok=True)
        imported = workspace.publish(run.directory, folder / "store")
        _keep_apart(folder / "ledger", workspace.imported(run.id))
    workspace.point_latest_at(imported)
    return imported


def _keep_apart(ledger: Path, place: Path) -> None:
    """A later bundle of the same run may bring a longer ledger, which is kept beside the first."""
    write_atomically(place / "imported.txt", b"This run came in a bundle, so prune keeps it.\n")
    if ledger.exists() and not (copy := place / f"ledger-{file_hash(ledger / LEDGER_COPY)[:12]}").exists():
        move_into_place(ledger, copy)


def _unpack(archive: zipfile.ZipFile, folder: Path, path: Path) -> Run:
    """Only the members that the manifest names are written, and only to places that it cannot choose."""

    def extract(name: str, target: Path) -> Path:
        if name not in archive.namelist():
            raise LiquidaError(Text(f"{path} was refused: it lacks {name}.", f"Se rechaza {path}: le falta {name}."))
        target.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(name) as source, target.open("wb") as copy:
            shutil.copyfileobj(source, copy)
        return target

    index = read_json(extract(INDEX, folder / INDEX))
    require_known_format(index.get("format"), path)
    if not re.fullmatch(f"[0-9a-f]{{{ID_LENGTH}}}", str(index.get("run_id"))):
        raise Damaged(folder / INDEX, Text("it gives no run id", "no indica ninguna ejecución"))
    run = Run(folder / index["run_id"])
    extract(f"run/{MANIFEST}", run.directory / MANIFEST)
    members = _members(run, folder / "store")
    if ledger := index.get("ledger"):
        if not all(map(_LEDGER_FILE.fullmatch, ledger)):
            raise Damaged(
                folder / INDEX, Text("it names a file that no ledger has", "nombra un fichero que ningún libro tiene")
            )
        members |= {f"ledger/{name}": folder / "ledger" / name for name in ledger}
        (folder / "ledger").mkdir()
        (folder / "ledger" / LEDGER_COPY).write_bytes(sealed({"files": ledger}))
    for name in archive.namelist():
        if name not in (INDEX, REQUIREMENTS) and name not in members and not name.endswith("/"):
            raise LiquidaError(
                Text(
                    f"{path} was refused: it holds {name!r}, which is no part of the run.",
                    f"Se rechaza {path}: contiene {name!r}, que no es parte de la ejecución.",
                )
            )
    for name, target in members.items():
        extract(name, target)
    return run


def _require_plain_tables(run: Run) -> None:
    """A view, a macro or a computed column would be SQL that runs when the database is queried."""
    with open_stored(run.directory / DATABASE) as connection:
        if single(connection, _NOT_PLAIN_TABLES):
            raise Damaged(
                run.directory / DATABASE,
                Text(
                    "it holds SQL of its own, and a run's holds only tables",
                    "contiene SQL propio, y la de una ejecución solo contiene tablas",
                ),
            )
