"""What a flow checks of its own run, before it stores or issues anything."""

from pathlib import Path
from uuid import UUID

from prefect import get_client
from prefect.runtime import deployment, flow_run

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.store.workspace import Workspace

_NO_WORKSPACE = Text(
    "On a work pool, `workspace` (or the worker's LIQUIDA_WORKSPACE) must be an absolute path: {root} would lie in a "
    "temporary folder, which is deleted with the run and its ledger. Nothing was settled.",
    "En un work pool, `workspace` (o LIQUIDA_WORKSPACE en el worker) debe ser una ruta absoluta: {root} quedaría en "
    "una carpeta temporal, que se borra con la ejecución y su libro. No se ha liquidado nada.",
)
_CANCELLED = Text("The run was cancelled, so nothing was issued.", "La ejecución se canceló y no se ha emitido nada.")


def lasting_workspace(folder: Path | None) -> Workspace:
    workspace = Workspace.at(folder)
    if not workspace.root.is_absolute() and deployment.id:
        with get_client(sync_client=True) as client:  # The outermost flow may be a user's own.
            if client.read_flow_run(UUID(flow_run.root_flow_run_id or flow_run.id)).work_pool_id:
                raise UsageError(_NO_WORKSPACE.fill(root=workspace.root))
    return workspace


def refuse_if_cancelled() -> None:
    """Prefect stops only a deployment's run, and that a while later. Any other that is cancelled would go on to issue."""
    ours = {"id": {"any_": [*{flow_run.id, flow_run.root_flow_run_id or flow_run.id}]}}
    cancelled = {"state": {"type": {"any_": ["CANCELLING", "CANCELLED"]}}}
    with get_client(sync_client=True) as client:
        if client.request("POST", "/flow_runs/count", json={"flow_runs": ours | cancelled}).json():
            raise LiquidaError(_CANCELLED)
