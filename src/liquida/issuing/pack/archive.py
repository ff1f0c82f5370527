"""Gathers a pack, and zips it."""

import shutil
import zipfile
from pathlib import Path

from liquida.issuing.pack.addressee import spelling_in
from liquida.issuing.pack.documents import write_own_statements, write_reports
from liquida.issuing.pack.inputs import write_inputs, write_legal_tables
from liquida.issuing.pack.page import INPUTS, LEGAL_TABLES, MODEL, REPORTS, STATEMENTS, write_page
from liquida.reports.model import WrittenModel, write_model
from liquida.reports.model.saving import own_zip
from liquida.reports.model.stored import NotReproduced, open_company
from liquida.store.integrity import require_intact
from liquida.store.run import Run
from liquida.store.workspace import Workspace


def write_pack(workspace: Workspace, run: Run, company: str, path: Path, language: str | None = None) -> None:
    """Its page and model are in the language of the run's reports, unless another is given."""
    require_intact(run, workspace.store, database=True)
    company = spelling_in(workspace, run, company)
    with open_company(run, company) as opened, own_zip(path, "pack") as partial, workspace.private_folder() as scratch:
        language, folder = opened.language(language), scratch / "pack"
        folder.mkdir()
        write_inputs(opened, folder / INPUTS)
        write_legal_tables(opened, folder / LEGAL_TABLES)
        write_reports(workspace, opened, folder / REPORTS, scratch)
        write_own_statements(workspace, opened, folder / STATEMENTS, scratch)
        write_page(opened, folder, _model(run, company, folder / MODEL, language), language)
        _zip(folder, partial)


def _model(run: Run, company: str, path: Path, language: str) -> WrittenModel | None:
    try:
        return write_model(run, company, path, language)
    except NotReproduced:
        return None


def _zip(folder: Path, path: Path) -> None:
    """With no dates, so that the same pack has the same bytes."""
    with zipfile.ZipFile(path, "x") as archive:
        for file in sorted(file for file in folder.rglob("*") if file.is_file()):
            member = zipfile.ZipInfo(file.relative_to(folder).as_posix())
            member.compress_type, member.external_attr = zipfile.ZIP_DEFLATED, 0o644 << 16
            member.file_size = file.stat().st_size
            with file.open("rb") as source, archive.open(member, "w") as copy:
                shutil.copyfileobj(source, copy)
