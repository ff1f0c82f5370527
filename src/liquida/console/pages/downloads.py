"""A run's stored files, and those that are made when asked for."""

import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from anyio import to_thread
from fastapi import APIRouter, Response
from starlette.responses import FileResponse
from starlette.types import Receive, Scope, Send

from liquida.base.period import period_name
from liquida.base.resources import regime_names
from liquida.console.access import SIGNED_IN, STAFF, Visit, Visiting, allow
from liquida.console.entitlement import is_company, own_reports, readable_companies, readable_run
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


@router.get("/runs/{run_id}/files/companies/{slug}/{name}")
@allow(SIGNED_IN)
async def report(visit: Visiting, run_id: str, slug: str, name: str) -> Response:
    run, company = await to_thread.run_sync(_run_and_company, visit, run_id, slug)
    if not is_company(visit):
        return await to_thread.run_sync(run_file, visit, run_id, f"companies/{slug}/{name}")
    for path in await visit.desk.slowly(lambda: own_reports(visit.desk.workspace, run, slug, company)):
        if path.name == name:
            return _shown_or_saved(path, f"{_label(run)}-{slug}-{name}", foreign=_is_foreign(visit, run))
    raise not_found()


@router.get("/runs/{run_id}/files/{name}")
@allow(STAFF)
def run_file(visit: Visiting, run_id: str, name: str) -> Response:
    """Only what the manifest lists."""
    outputs = manifest_of(run := visit.desk.find(run_id))["outputs"]
    if name not in outputs:
        raise not_found()
    saved_as = "-".join([_label(run), *name.removeprefix("companies/").split("/")])
    return stored_file(run.directory / name, outputs[name], saved_as, foreign=_is_foreign(visit, run))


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
    return _shown_or_saved(path, saved_as, foreign=foreign)


def _is_foreign(visit: Visit, run: Run) -> bool:
    """A page that came in a bundle was written by others, so it is given no origin of ours."""
    return visit.desk.workspace.imported(run.id).exists()


def _shown_or_saved(path: Path, saved_as: str, *, foreign: bool) -> Response:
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
