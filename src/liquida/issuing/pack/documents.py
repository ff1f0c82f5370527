"""The company's reports and statements. One that names another company is written afresh, with placeholders."""

import html
import json
import re
import shutil
import zipfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from liquida.base.database import Connection, identifier, open_for_work, rows
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.problems import Problem
from liquida.engine.figures import collect_figures
from liquida.engine.trail import record_trail
from liquida.gate.verdict import Verdict
from liquida.issuing.ledger import Ledger
from liquida.issuing.register import read_register
from liquida.issuing.statements import statements_of, write_statements
from liquida.pipeline.calculation import calculate
from liquida.pipeline.stages import directly
from liquida.reports.company import company_reports
from liquida.reports.finished import FinishedRun
from liquida.reports.model.stored import CompanyRun
from liquida.store.run import DATABASE, figure_values, manifest_of
from liquida.store.workspace import Workspace

_OWN_FILES_ONLY_FROM = 2
"""The format from which a company's report lists no other's input files."""


def write_reports(workspace: Workspace, opened: CompanyRun, folder: Path, scratch: Path) -> None:
    """Leaves no folder if they had to be written afresh and today's rules give other figures."""
    manifest = manifest_of(opened.run)
    own = f"companies/{manifest['companies'][opened.company]}/"
    stored = [opened.run.directory / name for name in manifest["outputs"] if name.startswith(own)]
    names = opened.placeholders | _telling_files(opened)
    if manifest["format"] < _OWN_FILES_ONLY_FROM or any(_may_name(path, names) for path in stored):
        _rewrite_reports(workspace, opened, names, folder, scratch)
        return
    folder.mkdir()
    for path in stored:
        shutil.copyfile(path, folder / path.name)


def write_own_statements(workspace: Workspace, opened: CompanyRun, folder: Path, scratch: Path) -> None:
    """In a folder for each record. An issue's reason is free text, the same for every company."""
    register, recipe = read_register(workspace), opened.recipe
    ledger, own = Ledger(workspace, recipe.regime, recipe.year), register.party(opened.company)
    others = {
        name: placeholder
        for company, placeholder in opened.placeholders.items()
        if (party := register.party(company)) != own
        for name in filter(None, [*party.spellings, party.name, party.tax_id])
    }
    sources = {}
    for record in ledger.records():
        reason, stored = record.get("reason") or "", ledger.folder(record["sequence"])
        if record["run_id"] == opened.run.id and (bare := _without_names(reason, others)) != reason:
            sources[stored] = scratch / stored.name
            write_statements({**record, "reason": bare}, register, sources[stored])
    for path in statements_of(workspace, opened.run, opened.company):
        stored = path.parents[1]
        (folder / stored.name).mkdir(parents=True, exist_ok=True)
        shutil.copyfile(sources.get(stored, stored) / path.relative_to(stored), folder / stored.name / path.name)


def _telling_files(opened: CompanyRun) -> dict[str, str]:
    """A file or sheet that holds a shared item's rows may be named after its other holder."""
    names = opened.select("SELECT DISTINCT unnest([file, sheet]) AS name FROM files ORDER BY 1")
    own, others = f"_{fold(opened.company)}_", [f"_{fold(other)}_" for other in opened.placeholders]

    def tells(name: str) -> bool:
        words = f"_{fold(name)}_"
        return any(other in (words.replace(own, "_") if other in own else words) for other in others)

    telling = [row["name"] for row in names if row["name"] and tells(row["name"])]
    return {name: f"file-{at}" for at, name in enumerate(telling, 1)}


def _may_name(path: Path, names: Mapping[str, str]) -> bool:
    """The PDF says nothing that the page does not."""
    if path.suffix == ".pdf":
        return False
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as workbook:
            content = b"".join(workbook.read(member) for member in workbook.namelist())
    else:
        content = path.read_bytes()
    forms = ((name, html.escape(name, quote=False), json.dumps(name, ensure_ascii=False)[1:-1]) for name in names)
    return any(form.encode() in content for spelt in forms for form in set(spelt))


def _without_names(text: str, placeholders: Mapping[str, str]) -> str:
    for name in sorted(placeholders, key=len, reverse=True):
        whole = rf"(?<![\w-]){re.escape(name)}(?![\w-])"
        flags = re.IGNORECASE if len(name) > 2 else re.NOFLAG
        text = re.sub(whole, placeholders[name].replace("\\", r"\\"), text, flags=flags)
    return text


def _rewrite_reports(
    workspace: Workspace, opened: CompanyRun, names: Mapping[str, str], folder: Path, scratch: Path
) -> None:
    run, recipe, company = opened.run, opened.recipe, opened.company
    with open_for_work(scratch / DATABASE, scratch) as connection:
        done = calculate(connection, recipe, workspace.store, scratch, directly)
        if done.verdict.has_errors:
            return
        collect_figures(connection, opened.regime.figures)
        query = "SELECT (company, item, name), value FROM figures WHERE company = ?"
        today = dict(connection.execute(query, [company]).fetchall())
        if any(today.get(key) != value for key, value in figure_values(run).items() if key[0] == company):
            return
        record_trail(connection, opened.regime)
        _rename(connection, names)
        verdict = _renamed(done.verdict, names)
        recipe = replace(
            recipe, inputs=[{**file, "name": names.get(file["name"], file["name"])} for file in recipe.inputs]
        )
        finished = FinishedRun(run.id, recipe, connection, verdict, done.files, scratch)
        with company_reports(finished, {company: folder}) as reports:
            reports.write(company)


def _rename(connection: Connection, placeholders: Mapping[str, str]) -> None:
    """In every table alike, so that what joined still does."""
    texts = """SELECT table_name, column_name FROM duckdb_columns() SEMI JOIN duckdb_tables() USING (table_oid)
               WHERE data_type = 'VARCHAR' AND database_name = current_database() AND schema_name = current_schema()"""
    for found in rows(connection, texts) if placeholders else ():
        table, column = identifier(found["table_name"]), identifier(found["column_name"])
        connection.execute(
            f"UPDATE {table} SET {column} = $2[list_position($1, {column})] WHERE list_contains($1, {column})",
            [list(placeholders), list(placeholders.values())],
        )


def _renamed(verdict: Verdict, placeholders: Mapping[str, str]) -> Verdict:
    def bare(found: Problem) -> Problem:
        message = Text(*(_without_names(wording, placeholders) for wording in found.message))
        places = {key: placeholders[name] for key in ("file", "sheet") if (name := getattr(found, key)) in placeholders}
        return found.at(message=message, **places)

    return replace(verdict, checks=tuple(replace(c, problems=list(map(bare, c.problems))) for c in verdict.checks))
