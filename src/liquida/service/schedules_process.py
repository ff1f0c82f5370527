"""The process that serves the schedules: `python -m liquida.service.schedules_process CONFIG WORKSPACE`."""

import sys
from functools import partial
from pathlib import Path

from liquida.base.errors import LiquidaError
from liquida.pipeline.schedules import load_config
from liquida.service.children import end_with_parent
from liquida.store.workspace import Workspace


def main(config: Path, workspace: Workspace) -> None:
    end_with_parent()
    from liquida.flows.history import require_reachable
    from liquida.flows.serving import serve_schedules

    require_reachable()
    serve_schedules(load_config(config).schedule, workspace, partial(print, flush=True))


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]), Workspace.at(sys.argv[2]))
    except LiquidaError as error:
        sys.exit(f"Error: {error}")
