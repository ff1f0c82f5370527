"""The two ways to run a settlement: as a Prefect flow, or directly. Both go through the same stages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from liquida.errors import GateBlocked
from liquida.runs.pipeline import Pipeline, progress
from liquida.runs.request import Request
from liquida.runs.run import Run
from liquida.runs.workspace import Workspace


@contextmanager
def flows_ready(workspace: Workspace, meanwhile: Callable[[], object] = lambda: None) -> Iterator[None]:
    """The slow imports, and `meanwhile`, happen while the server starts."""
    from liquida.cli.server import prefect_server

    progress.info("Starting Prefect")
    with prefect_server(workspace) as wait:
        import liquida.flows
        import liquida.reports.company  # noqa: F401
        from liquida.gate.judge import load

        load()
        meanwhile()
        wait()
        yield


def settle_directly(request: Request, workspace: Workspace) -> Run:
    return Pipeline().settle(request, workspace)


def settle_as_flow(request: Request, workspace: Workspace) -> Run:
    """Inside `flows_ready`. A blocked run fails its flow run, and is returned like any other."""
    from liquida.flows import settle

    try:
        arguments = {**vars(request), "what_ifs": dict(request.what_ifs)}
        run_id = settle(**arguments, workspace=workspace.root)["run_id"]
    except GateBlocked as blocked:
        run_id = blocked.run_id
    return Run(workspace.root / "runs" / run_id)
