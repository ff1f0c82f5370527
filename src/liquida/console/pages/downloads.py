"""A run's stored files, and those that are made when asked for."""

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from fastapi import APIRouter, Response
from starlette.responses import FileResponse
from starlette.types import Receive, Scope, Send

from liquida.base.period import period_name
from liquida.base.resources import regime_names
from liquida.console.access import SIGNED_IN, STAFF, Visit, Visiting, allow
from liquida.console.entitlement import readable_companies, readable_files, readable_run
from liquida.console.guard import POLICY, REPORT_POLICY
from liquida.console.wording import not_found, word
from liquida.declarations.regime import load_regime
from liquida.issuing.bundles import export_bundle
from liquida.issuing.pack import write_pack
from liquida.reports.model import write_model
from liquida.reports.template import write_template
from liquida.store.run import Run, manifest_of
from liquida.store.storage import hash_damage

router = APIRouter()
_SHOWN = {".html": "text/html", ".js": "text/javascript"}


@router.get("/templates/{regime}.xlsx")
@allow(STAFF)
async def template(visit: Visiting, regime: str) -> Response:
    if regime not in regime_names():
        raise not_found()

    def write(folder: Path) -> Path:
        path = folder / f"{word('template_file').to(visit.language)}-{regime}.xlsx"
        write_template(load_regime(regime), path, visit.language)
        return path

    return await made(visit, write)


@router.get("/runs/{run_id}/files/{name:path}")
@allow(SIGNED_IN)
def run_file(visit: Visiting, run_id: str, name: str) -> Response:
    """Only what the manifest lists. A page that came in a bundle was written by others, and gets no origin of ours."""
    run = readable_run(visit, run_id)
    if name not in readable_files(visit, run) or not (run.directory / name).resolve().is_relative_to(run.directory.resolve()):
        raise not_found()
    saved_as = "-".join([_label(run), *name.removeprefix("companies/").split("/")])
    foreign = visit.desk.workspace.imported(run.id).exists()
    return stored_file(run.directory / name, manifest_of(run)["outputs"][name], saved_as, foreign=foreign)


@router.get("/runs/{run_id}/bundle.zip")
@allow(STAFF)
async def bundle(visit: Visiting, run_id: str) -> Response:
    def write(folder: Path) -> Path:
        run = visit.desk.find(run_id)
        export_bundle(visit.desk.workspace, run, path := folder / f"{_label(run)}-{run.id}.zip", with_ledger=True)
        return path

    return await made(visit, write)


@router.get("/runs/{run_id}/companies/{slug}/model.xlsx")
@allow(SIGNED_IN)
async def model(visit: Visiting, run_id: str, slug: str) -> Response:
    def write(folder: Path) -> Path:
        run, company = _run_and_company(visit, run_id, slug)
        path = folder / f"{_label(run)}-{slug}-{word('model_file').to(visit.language)}.xlsx"
        write_model(run, company, path, visit.language)
        return path

    return await made(visit, write)


@router.get("/runs/{run_id}/companies/{slug}/pack.zip")
@allow(SIGNED_IN)
async def pack(visit: Visiting, run_id: str, slug: str) -> Response:
    def write(folder: Path) -> Path:
        run, company = _run_and_company(visit, run_id, slug)
        write_pack(visit.desk.workspace, run, company, path := folder / f"{_label(run)}-{slug}.zip", visit.language)
        return path

    return await made(visit, write)


def stored_file(path: Path, sha256: str, saved_as: str, *, foreign: bool = False) -> Response:
    for damage in hash_damage(path, sha256):
        raise damage
    if path.suffix not in _SHOWN:
        return FileResponse(path, filename=saved_as)
    policy = REPORT_POLICY + "; sandbox allow-scripts" * foreign
    return FileResponse(path, headers={POLICY: policy}, media_type=_SHOWN[path.suffix])


async def made(visit: Visit, write: Callable[[Path], Path]) -> Response:
    """`write` is given an empty folder, and returns the file that it made there."""
    folder = Path(tempfile.mkdtemp(prefix="liquida-"))
    try:
        path = await visit.desk.slowly(lambda: write(folder))
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    return _SentOnce(path, filename=path.name)


class _SentOnce(FileResponse):
    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            shutil.rmtree(Path(self.path).parent, ignore_errors=True)


def _run_and_company(visit: Visit, run_id: str, slug: str) -> tuple[Run, str]:
    run = readable_run(visit, run_id)
    if slug not in (companies := readable_companies(visit, run)):
        raise not_found()
    return run, companies[slug]


def _label(run: Run) -> str:
    manifest = manifest_of(run)
    return f"{manifest['regime']}-{period_name(manifest['year'], manifest['month'])}"
