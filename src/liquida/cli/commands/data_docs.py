"""`liquida data-docs`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import language, note, print_json, say
from liquida.cli.progress import showing_progress
from liquida.pipeline.data_docs import write_data_docs
from liquida.store.workspace import Workspace

_WRITTEN = Text(
    "Wrote the Data Docs of run {run}. They quote every company's data. Open: {index}",
    "Se han escrito los Data Docs de la liquidación {run}. Citan datos de todas las empresas. Abra: {index}",
)
_OTHER_FINDINGS = Text(
    "The site shows this release's rules, which find other things than the run recorded. See: liquida show {run}",
    "El sitio muestra las reglas de esta versión, cuyos hallazgos no son los que registró la liquidación. "
    "Vea: liquida show {run}",
)


def data_docs(
    run: o.RunName,
    folder: Annotated[Path, Argument(metavar="DIR", help="A new or empty folder, or an earlier site.")],
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
    lang: o.Lang = None,
) -> None:
    """Write Great Expectations' Data Docs for a run.

    The site shows every expectation and its result, and opens with no network.
    """

    place = Workspace.at(workspace)
    with showing_progress():
        site = write_data_docs(place, found := place.find(run), folder, language())
    if not site.same_findings:
        note(_OTHER_FINDINGS.fill(run=found.id))
    if as_json:
        written = {"directory": str(folder), "index": str(site.index)}
        print_json({"run_id": found.id, **written, "same_findings": site.same_findings})
    else:
        say(_WRITTEN.fill(run=found.id, index=site.index))
