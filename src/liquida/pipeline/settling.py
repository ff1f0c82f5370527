"""The one way through: snapshot, read, gate, calculate, report, publish."""

import tempfile
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from liquida.base.database import open_for_work
from liquida.gate.verdict import Verdict
from liquida.pipeline.calculation import SNAPSHOT, calculate
from liquida.pipeline.reporting import SUMMARY, write_outputs
from liquida.pipeline.request import Request
from liquida.pipeline.snapshot import take_snapshot
from liquida.pipeline.stages import Runner, Stage, Timed, directly
from liquida.reports.finished import FinishedRun
from liquida.store.manifest import write_execution
from liquida.store.recipe import Recipe, run_id
from liquida.store.run import DATABASE, Run
from liquida.store.workspace import Workspace

STORED_RUN = "the stored run"
_SNAPSHOT = Stage("snapshot", "snapshot", "Copies the inputs, by hash, before anything reads them.", makes=[SNAPSHOT])
_PUBLISH = Stage("publish", "publish", "Moves the run into the workspace by one rename.", [SUMMARY], [STORED_RUN])


def settle(request: Request, workspace: Workspace, runner: Runner = directly) -> Run:
    """The run that `request` asks for, settled or blocked. One that is stored already is not built again."""
    started, run = datetime.now(UTC).isoformat(timespec="microseconds"), Timed(runner)
    with workspace.private_folder() as folder:
        store = folder / "store"
        recipe = run(_SNAPSHOT, partial(take_snapshot, request, store))
        stored = workspace.stored(identity := run_id(recipe.identity()))
        if stored is None:
            built = build(recipe, identity, folder, store, run).directory

            def publish() -> Run:
                write_execution(built, started, run.seconds)
                return workspace.publish(built, store)

            stored = run(_PUBLISH, publish)
    workspace.point_latest_at(stored)
    return stored


def check(request: Request) -> Verdict:
    """The gate's verdict. Nothing is kept."""
    with tempfile.TemporaryDirectory(prefix="liquida-") as name:
        folder, run = Path(name), Timed()
        recipe = run(_SNAPSHOT, partial(take_snapshot, request, folder / "store"))
        with open_for_work(folder / DATABASE, folder) as connection:
            return calculate(connection, recipe, folder / "store", folder, run).verdict


def build(recipe: Recipe, identity: str, folder: Path, store: Path, run: Runner) -> Run:
    """Builds a recipe in `folder`, without publishing it."""
    output, scratch = folder / "run", folder / "scratch"
    output.mkdir()
    scratch.mkdir()
    input_bytes = sum((store / file["sha256"]).stat().st_size for file in recipe.inputs)
    with open_for_work(output / DATABASE, scratch, input_bytes) as connection:
        calculation = calculate(connection, recipe, store, scratch, run)
        write_outputs(
            FinishedRun(identity, recipe, connection, calculation.verdict, calculation.files, scratch), output, run
        )
        connection.execute("CHECKPOINT")  # Closing would do it too, but would hide a full disk.
    return Run(output)
