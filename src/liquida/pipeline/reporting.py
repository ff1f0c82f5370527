"""From a calculation to the files of a run's folder."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from liquida.base.database import Connection
from liquida.base.text import slugs
from liquida.declarations.regime import Regime
from liquida.engine.figures import collect_figures, company_figure, write_figures
from liquida.engine.trail import definitions, record_trail
from liquida.pipeline.calculation import VERDICT
from liquida.pipeline.merging import last_addition
from liquida.pipeline.stages import Runner, Stage
from liquida.reports.company import company_reports
from liquida.reports.finished import FinishedRun
from liquida.reports.overview import write_overview
from liquida.store.manifest import write_manifest
from liquida.store.run import DEFINITIONS
from liquida.store.storage import json_bytes

SUMMARY = "the summary"


def write_outputs(finished: FinishedRun, output: Path, run: Runner) -> None:
    regime, totals = finished.regime, dict[str, str]()
    if not finished.verdict.blocks:
        levels = [level.table for level in regime.figures.levels.values()]
        about = "Gathers the declared figures, and what each rests on."
        stage = Stage("calculate", "figures", about, [VERDICT, *levels], ["figures"])
        totals = run(stage, partial(_collect, finished.connection, regime, output))
    folders = slugs(totals)
    listed = [section.table for section in regime.report.sections if section.table]
    listed += [chart.table for chart in regime.report.charts if chart.table]
    reports = {company: f"report {folder}" for company, folder in folders.items()}
    with company_reports(finished, {c: output / "companies" / folder for c, folder in folders.items()}) as writer:
        for company, name in reports.items():
            stage = Stage("report", name, "One company's page, PDF and workbook.", ["figures", *listed], [name])
            run(stage, partial(writer.write, company))
    about = "The pages across companies, and the manifest."
    stage = Stage("report", "summary", about, [*reports.values()] or [VERDICT], [SUMMARY])
    run(stage, partial(_summarise, finished, totals, output))


def _collect(connection: Connection, regime: Regime, output: Path) -> dict[str, str]:
    """Neither the figures nor the trail keeps more than one core busy, so they are made side by side."""

    def gather(own: Connection) -> None:
        collect_figures(own, regime.figures)
        write_figures(own, output)

    with connection.cursor() as cursor, ThreadPoolExecutor(1) as beside:
        figures = beside.submit(gather, cursor)
        try:
            record_trail(connection, regime)  # Here, since its conditions may use the connection's macros.
        finally:
            figures.result()
    return company_figure(connection, "total")


def _summarise(finished: FinishedRun, totals: dict[str, str], output: Path) -> None:
    """The manifest comes last, since it vouches for every other output."""
    regime, blocked = finished.regime, finished.verdict.blocks
    write_overview(finished, totals, output)
    (output / DEFINITIONS).write_bytes(json_bytes(definitions(regime)))
    outcome = {
        "currency": regime.spec.currency,
        "totals": totals,
        "cumulative": {} if blocked else company_figure(finished.connection, regime.spec.issued_figure),
        "companies": slugs(totals),
        "findings": finished.verdict.findings,
        "findings_es": finished.verdict.findings_in("es"),
        **last_addition(finished.connection, finished.recipe),
    }
    write_manifest(output, finished.id, finished.recipe, "blocked" if blocked else "settled", outcome)
