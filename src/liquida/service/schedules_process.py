"""Serves the schedules: `python -m liquida.service.schedules_process CONFIG WORKSPACE`. With no workspace, checks them."""

import sys
from functools import partial
from pathlib import Path

from liquida.base.errors import LiquidaError
from liquida.pipeline.schedules import load_config
from liquida.service.children import end_with_parent
from liquida.store.workspace import Workspace


def main(config: Path, workspace: str | None = None) -> None:
    if workspace:
        end_with_parent()
    from liquida.flows import history, serving

    schedules = load_config(config).schedule
    serving.require_cron_lines(schedules, config)
    if workspace:
        history.require_reachable()
        serving.serve_schedules(schedules, Workspace.at(workspace), partial(print, flush=True))


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]), *sys.argv[2:])
    except LiquidaError as error:
        sys.stdout.buffer.write(f"{error}\n".encode())
        sys.exit(error.exit_code)
