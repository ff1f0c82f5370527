"""The stages of a run as plain functions. `--direct` calls them as they are; the flow wraps each in a task."""

import getpass
import platform
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from liquida.base.text import slugs
from liquida.pipeline.request import Request
from liquida.pipeline.snapshot import take_snapshot
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, DEFINITIONS, EXECUTION, FORMAT, MANIFEST, Run
from liquida.store.storage import file_hash, json_bytes, sealed
from liquida.store.workspace import Workspace

if TYPE_CHECKING:  # A run that is stored already needs no more than `snapshot`, so the rest is imported late.
    from liquida.pipeline.build import Build

_LIBRARIES = ("babel", "duckdb", "great-expectations", "jinja2", "pandas", "python-calamine", "typst", "xlsxwriter")


def snapshot(request: Request, store: Path) -> Recipe:
    return take_snapshot(request, store)


def read(build: "Build", table: str) -> int:
    return build.read(table)


def gate(build: "Build") -> None:
    build.check_inputs()


def calculate(build: "Build", step: str) -> int:
    return build.calculate(step)


def collect(build: "Build") -> dict[str, str]:
    """Writes the figures and their trail. Returns each company's total."""
    from liquida.engine.figures import collect_figures, company_figure, write_figures
    from liquida.engine.trail import record_trail

    collect_figures(build.connection, build.regime.figures)
    record_trail(build.connection, build.regime)
    write_figures(build.connection, build.output)
    return company_figure(build.connection, "total")


def report(build: "Build", company: str, folder: str) -> None:
    from liquida.reports.company import write_company_reports

    write_company_reports(build.for_reports, company, build.output / "companies" / folder)


def summarise(build: "Build", totals: dict[str, str]) -> None:
    """Writes the pages across companies and, last, the manifest, which vouches for every other output."""
    from liquida.engine.figures import company_figure
    from liquida.engine.trail import definitions
    from liquida.reports.overview import write_overview

    blocked, output = build.gate.blocks, build.output
    write_overview(build, totals)
    (output / DEFINITIONS).write_bytes(json_bytes(definitions(build.regime)))
    files = {path.relative_to(output).as_posix(): path for path in output.rglob("*") if path.is_file()}
    manifest = {
        "format": FORMAT,
        "run_id": build.run_id,
        "status": "blocked" if blocked else "settled",
        **build.recipe.identity(),
        "libraries": {name: version(name) for name in _LIBRARIES},
        "currency": build.regime.spec.currency,
        "totals": totals,
        "cumulative": {} if blocked else company_figure(build.connection, build.regime.spec.issued_figure),
        "companies": slugs(totals),
        "findings": build.gate.findings,
        "outputs": {name: file_hash(files[name]) for name in sorted(files) if not name.startswith(DATABASE)},
    }
    (output / MANIFEST).write_bytes(sealed(manifest))


def publish(build: "Build", store: Path, workspace: Workspace, timings: dict[str, Any]) -> Run:
    build.connection.execute("CHECKPOINT")  # Closing would do it too, but would hide a full disk.
    build.connection.close()
    user = None
    with suppress(KeyError, OSError):
        user = getpass.getuser()
    execution = {
        **timings,
        "finished": datetime.now(UTC).isoformat(timespec="microseconds"),
        "host": platform.node(),
        "user": user,
        "python": platform.python_version(),
        "sha256": {name: file_hash(build.output / name) for name in (MANIFEST, DATABASE)},
    }
    (build.output / EXECUTION).write_bytes(sealed(execution))
    return workspace.publish(build.output, store)


@dataclass(frozen=True)
class Stages:
    snapshot: Callable[[Request, Path], Recipe] = snapshot
    read: Callable[["Build", str], int] = read
    gate: Callable[["Build"], None] = gate
    calculate: Callable[["Build", str], int] = calculate
    collect: Callable[["Build"], dict[str, str]] = collect
    report: Callable[["Build", str, str], None] = report
    summarise: Callable[["Build", dict[str, str]], None] = summarise
    publish: Callable[["Build", Path, Workspace, dict[str, Any]], Run] = publish
