"""The two files that vouch for a run's folder."""

import getpass
import platform
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, EXECUTION, FORMAT, MANIFEST
from liquida.store.storage import file_hash, sealed

_LIBRARIES = ("babel", "duckdb", "great-expectations", "jinja2", "pandas", "python-calamine", "typst", "xlsxwriter")


def library_versions() -> dict[str, str]:
    """Of those that can change a figure or a byte of a run."""
    return {name: version(name) for name in _LIBRARIES}


def write_manifest(folder: Path, run_id: str, recipe: Recipe, status: str, outcome: Mapping[str, Any]) -> None:
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    manifest = {
        "format": FORMAT,
        "run_id": run_id,
        "status": status,
        **recipe.identity(),
        "libraries": library_versions(),
        **outcome,
        "outputs": {name: file_hash(files[name]) for name in sorted(files) if not name.startswith(DATABASE)},
    }
    (folder / MANIFEST).write_bytes(sealed(manifest))


def write_execution(folder: Path, started: str, seconds: Mapping[str, float]) -> None:
    execution = {
        "started": started,
        "seconds": dict(seconds),
        "finished": datetime.now(UTC).isoformat(timespec="microseconds"),
        "host": platform.node(),
        "user": system_user(),
        "python": platform.python_version(),
        "sha256": {name: file_hash(folder / name) for name in (MANIFEST, DATABASE)},
    }
    (folder / EXECUTION).write_bytes(sealed(execution))


def system_user() -> str | None:
    with suppress(KeyError, OSError):
        return getpass.getuser()
    return None
