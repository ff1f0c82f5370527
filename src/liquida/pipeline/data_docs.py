"""Great Expectations' site for a stored run. A run keeps no result of each expectation, so it is gated again."""

import shutil
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from liquida.base.database import open_for_work
from liquida.base.errors import UsageError
from liquida.base.language import Language, Text
from liquida.gate.judge import site_pages
from liquida.pipeline.calculation import calculate
from liquida.pipeline.stages import Timed
from liquida.store.integrity import require_intact
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, MANIFEST, Run, manifest_of
from liquida.store.workspace import Workspace

_PARTS = ("expectations", "validations", "static")
_OUR_MARK = b'content="liquida data-docs"'
_NOT_EMPTY = Text(
    "{folder} holds other files. Give a new or empty folder.",
    "{folder} contiene otros archivos. Indique una carpeta nueva o vacía.",
)
_AMONG_RUNS = Text(
    "{folder} is inside a run's folder, which never changes. Give another.",
    "{folder} está dentro de la carpeta de una liquidación, que nunca cambia. Indique otra.",
)


@dataclass(frozen=True)
class Site:
    index: Path
    same_findings: bool
    """False if this release's rules find something else than the run recorded."""


def write_data_docs(workspace: Workspace, run: Run, folder: Path, language: Language = "en") -> Site:
    """Only an earlier site's files are ever replaced."""
    _require_free(folder, run)
    require_intact(run, workspace.store, database=False)
    manifest = manifest_of(run)
    recipe = Recipe.of(manifest, run.directory / MANIFEST)
    with workspace.private_folder() as scratch, open_for_work(scratch / DATABASE, scratch) as connection:
        verdict = calculate(connection, recipe, workspace.store, scratch, Timed()).verdict
    period = f"{recipe.year}-{recipe.month:02d}" if recipe.month else str(recipe.year)
    title = ", ".join(
        [f"{recipe.regime} {period}", f"run {run.id}", manifest["status"], *["synthetic"] * recipe.synthetic]
    )
    about = {"id": run.id, "title": title, "time": datetime.now(UTC).isoformat(timespec="seconds")}
    pages = site_pages(verdict.checks, about, language)
    for part in _PARTS:
        shutil.rmtree(folder / part, ignore_errors=True)
    for name, text in sorted(pages.items(), key=lambda page: page[0] != "index.html"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    counts = [[(f.rule, f.severity, f.count) for f in findings] for findings in (verdict.findings, run.findings)]
    return Site(folder / "index.html", counts[0] == counts[1])


def _require_free(folder: Path, run: Run) -> None:
    if folder.resolve().is_relative_to(run.directory.resolve().parent):
        raise UsageError(_AMONG_RUNS.fill(folder=folder))
    index = folder / "index.html"
    is_a_site = index.is_file() and _OUR_MARK in index.read_bytes()
    if folder.is_file() or (folder.exists() and any(folder.iterdir()) and not is_a_site):
        raise UsageError(_NOT_EMPTY.fill(folder=folder))
