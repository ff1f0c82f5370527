"""The one way through: snapshot, ingest, gate, calculate, report, publish."""

import logging
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from liquida.base.findings import Finding
from liquida.base.text import slugs
from liquida.pipeline.request import Request
from liquida.pipeline.stages import Stages
from liquida.store.recipe import Recipe, run_id
from liquida.store.run import Run
from liquida.store.workspace import Workspace

if TYPE_CHECKING:
    from liquida.pipeline.build import Build

progress = logging.getLogger("liquida.progress")


@dataclass
class Pipeline:
    stages: Stages = field(default_factory=Stages)
    seconds: dict[str, float] = field(default_factory=dict)

    def settle(self, request: Request, workspace: Workspace) -> Run:
        """The run that `request` asks for, settled or blocked. One that is stored already is not built again."""
        started = datetime.now(UTC).isoformat(timespec="microseconds")
        with workspace.private_folder() as folder:
            with self._stage("snapshot", "Copying the inputs"):
                recipe = self.stages.snapshot(request, folder / "store")
            run = workspace.stored(identity := run_id(recipe.identity()))
            if run is None:
                with self._open(recipe, identity, folder, folder / "store") as build:
                    self._produce(build)
                    progress.info("Publishing")
                    timings = {"started": started, "seconds": self.seconds}
                    run = self.stages.publish(build, folder / "store", workspace, timings)
        workspace.point_latest_at(run)
        return run

    def check(self, request: Request) -> tuple[bool, list[Finding]]:
        """Whether the gate passes, and its findings. Nothing is kept."""
        with tempfile.TemporaryDirectory(prefix="liquida-") as name:
            folder = Path(name)
            with self._open(self.stages.snapshot(request, folder / "store"), "", folder, folder / "store") as build:
                self._calculate(build)
                return not build.gate.blocks, build.gate.findings

    def rebuild(self, recipe: Recipe, identity: str, folder: Path, store: Path) -> Run:
        """Builds a stored recipe again in `folder`, without publishing it."""
        with self._open(recipe, identity, folder, store) as build:
            self._produce(build)
        return Run(build.output)

    def _open(self, recipe: Recipe, identity: str, folder: Path, store: Path) -> "Build":
        with self._stage("ingest", "Opening the database"):
            from liquida.pipeline.build import Build

            return Build(recipe, identity, folder, store)

    def _calculate(self, build: "Build") -> None:
        for table in build.regime.tables:
            with self._stage("ingest", f"Reading the tables: {table}"):
                self.stages.read(build, table)
        with self._stage("gate", "Checking the inputs"):
            self.stages.gate(build)
        for step in build.steps.all:
            if not build.gate.has_errors:
                with self._stage("calculate", f"Calculating: {step}"):
                    self.stages.calculate(build, step)
        build.gate.close()

    def _produce(self, build: "Build") -> None:
        self._calculate(build)
        totals: dict[str, str] = {}
        if build.gate.blocks:
            build.steps.discard()
        else:
            with self._stage("calculate", "Writing the figures"):
                totals = self.stages.collect(build)
        for company, folder in slugs(totals).items():
            with self._stage("report", f"Writing the reports: {company}"):
                self.stages.report(build, company, folder)
        with self._stage("report", "Writing the summary"):
            self.stages.summarise(build, totals)

    @contextmanager
    def _stage(self, name: str, doing: str) -> Iterator[None]:
        progress.info("%s", doing)
        start = time.perf_counter()
        yield
        self.seconds[name] = round(self.seconds.get(name, 0) + time.perf_counter() - start, 3)
