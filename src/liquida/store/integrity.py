"""Checks a run, and the originals that it needs, against their hashes."""

import re
from collections.abc import Iterator
from pathlib import Path

from liquida.base.language import Text
from liquida.reading.discovery import is_passed_over
from liquida.store.recipe import Recipe, run_id
from liquida.store.run import DATABASE, EXECUTION, MANIFEST, Run, manifest_of
from liquida.store.storage import Damaged, hash_damage, read_sealed

_OUTPUT_NAME = re.compile(r"(companies/[a-z0-9_-]+/)?[a-z]+(-[0-9]+)?\.[a-z]+")


def output_names(run: Run) -> list[str]:
    """Every file of the run's folder. A manifest from elsewhere can name nothing outside it."""
    names = [MANIFEST, EXECUTION, DATABASE, *manifest_of(run)["outputs"]]
    if not all(_OUTPUT_NAME.fullmatch(name) for name in names):
        raise Damaged(
            run.directory / MANIFEST,
            Text("it names a file that no run has", "nombra un fichero que ninguna ejecución tiene"),
        )
    return names


def run_damage(run: Run, store: Path, *, database: bool = True) -> Iterator[Damaged]:
    """`database` false leaves `run.duckdb` unread, for work that must go on while someone holds it open."""
    try:
        manifest, names = manifest_of(run), output_names(run)
        recipe = Recipe.of(manifest, run.directory / MANIFEST)
    except Damaged as damage:
        yield damage
        return
    if not run_id(manifest) == run.id == run.directory.name:
        yield Damaged(
            run.directory / MANIFEST,
            Text("it is not the manifest of this run id", "no es el manifiesto de esta ejecución"),
        )
    for name, sha256 in manifest["outputs"].items():
        yield from hash_damage(run.directory / name, sha256)
    for sha256, name in {file["sha256"]: file["name"] for file in recipe.files}.items():
        yield from (
            Damaged(
                found.path,
                Text("{why} (the stored {name})", "{why} (la copia guardada de {name})").fill(why=found.why, name=name),
            )
            for found in hash_damage(store / sha256, sha256)
        )
    try:
        hashes = read_sealed(run.directory / EXECUTION)["sha256"]
        for name in [MANIFEST, DATABASE] if database else [MANIFEST]:
            yield from hash_damage(run.directory / name, hashes[name])
    except Damaged as damage:
        yield damage
    for path in sorted(run.directory.rglob("*")) if database else []:
        name = path.relative_to(run.directory).as_posix()
        if path.is_file() and name not in names and not is_passed_over(name):
            yield Damaged(path, Text("it is no part of the run", "no forma parte de la ejecución"))


def require_intact(run: Run, store: Path, *, database: bool) -> None:
    for damage in run_damage(run, store, database=database):
        raise damage
