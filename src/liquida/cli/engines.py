"""The two ways to run a settlement: as a Prefect flow, or directly. Both go through the same stages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from liquida.base.errors import GateBlocked
from liquida.pipeline.request import Request
from liquida.pipeline.settling import Pipeline, progress
from liquida.store.run import Run
from liquida.store.workspace import Workspace

Settle = Callable[[Request], Run]


@contextmanager
def ready(workspace: Workspace, *, direct: bool, meanwhile: Callable[[], None] = lambda: None) -> Iterator[Settle]:
    """Gives the function that settles. For a flow, the slow imports and `meanwhile` happen while the server starts."""
    if direct:
        meanwhile()
        yield lambda request: Pipeline().settle(request, workspace)
        return
    from liquida.service.server import prefect_server

    progress.info("Starting Prefect")
    with prefect_server(workspace) as wait:
        import liquida.flows
        import liquida.reports.company  # noqa: F401
        from liquida.gate.judge import load

        load()
        meanwhile()
        wait()
        yield partial(_settle_as_flow, workspace)


def _settle_as_flow(workspace: Workspace, request: Request) -> Run:
    """A blocked run fails its flow run, and is returned like any other."""
    from liquida.flows import settle

    try:
        arguments = {**vars(request), "what_ifs": dict(request.what_ifs)}
        run_id = settle(**arguments, workspace=workspace.root)["run_id"]
    except GateBlocked as blocked:
        run_id = blocked.run_id
    return Run(workspace.root / "runs" / run_id)
