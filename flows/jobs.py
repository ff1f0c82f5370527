"""One run of the main flow, told as events, for whoever watches it from another process."""

import logging
from collections.abc import Callable, Mapping
from typing import Any

from prefect.runtime import flow_run
from prefect.utilities.urls import url_for

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.language import Text
from liquida.flows.settling import settle
from liquida.pipeline.stages import progress

Tell = Callable[[dict[str, Any]], None]
_UNEXPECTED = Text(
    "The settlement failed for a cause other than its data: {cause}",
    "La liquidación ha fallado por una causa ajena a sus datos: {cause}",
)


class _Phases(logging.Handler):
    def __init__(self, tell: Tell) -> None:
        super().__init__()
        self._tell, self._last = tell, None

    def emit(self, record: logging.LogRecord) -> None:
        if (phase := getattr(record, "phase", None)) and phase != self._last:
            self._last, url = phase, url_for("flow-run", obj_id=flow_run.id)
            self._tell({"state": "running", "stage": phase, "flow_run_url": url, "flow_run_id": flow_run.id})


def run_job(arguments: Mapping[str, Any], tell: Tell) -> None:
    """A blocked run is done, like any other that is stored."""
    progress.setLevel(logging.INFO)
    progress.propagate = False
    progress.addHandler(phases := _Phases(tell))
    try:
        tell({"state": "done", "run_id": settle(**arguments)["run_id"]})
    except GateBlocked as blocked:
        tell({"state": "done", "run_id": blocked.run_id})
    except LiquidaError as error:
        tell({"state": "failed", "error": error.text._asdict()})
    except Exception as error:  # noqa: BLE001  Prefect has logged it, with its traceback.
        tell({"state": "failed", "error": _UNEXPECTED.fill(cause=f"{type(error).__name__}: {error}")._asdict()})
    finally:
        progress.removeHandler(phases)
