"""What a schedule's webhook is told. docs/schedules.md lists each `status`."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import httpx

from liquida.base.errors import GateBlocked, InputsNotReady, IssueHeld, LiquidaError, PassingFailure
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.pipeline.schedules import Schedule
from liquida.store.run import summary
from liquida.store.workspace import Workspace
from liquida.tasks.stages import as_task

_PAUSES = (0, 5, 5)


@contextmanager
def telling(schedule: Schedule, period: Period, workspace: Workspace | None = None) -> Iterator[None]:
    """Tells of whatever goes wrong in the block, and raises it even if the webhook fails."""
    try:
        yield
    except Exception as error:
        if schedule.webhook or schedule.webhook_env:
            notice = _notice(schedule, period, _status(error), str(error) or repr(error))
            if isinstance(error, GateBlocked | IssueHeld) and workspace and error.run_id:
                notice = summary(workspace.find(error.run_id)) | notice
            if isinstance(error, IssueHeld):
                notice |= {"holds": error.holds, "cautions": error.cautions}
            try:
                as_task(lambda: _send(schedule, notice), "notify")(return_state=True)
            except Exception:  # noqa: BLE001  Prefect itself may be what failed.
                _send_or_log(schedule, notice)
        raise


def tell_of_crash(schedule: Schedule, period: Period, cause: str) -> None:
    """For a run whose process is gone, and so can start no task."""
    if schedule.webhook or schedule.webhook_env:
        _send_or_log(schedule, _notice(schedule, period, "crashed", cause))


def _status(error: Exception) -> str:
    kinds = {
        GateBlocked: "blocked",
        IssueHeld: "held",
        InputsNotReady: "inputs-missing",
        PassingFailure: "crashed",
        LiquidaError: "failed",
    }
    return next((status for kind, status in kinds.items() if isinstance(error, kind)), "crashed")


def _notice(schedule: Schedule, period: Period, status: str, error: str) -> dict[str, Any]:
    return {"schedule": schedule.name, "regime": schedule.regime, **period._asdict(), "status": status, "error": error}


def _send(schedule: Schedule, notice: dict[str, Any]) -> None:
    address = schedule.webhook_address()
    for pause in _PAUSES:
        time.sleep(pause)
        try:
            httpx.post(address, json=notice, timeout=10).raise_for_status()
            return
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            cause = type(error).__name__  # Its message holds the address, which is a secret.
    raise LiquidaError(
        Text(
            f"The webhook did not take the notification ({cause}).",
            f"El destinatario no ha aceptado el aviso ({cause}).",
        )
    )


def _send_or_log(schedule: Schedule, notice: dict[str, Any]) -> None:
    try:
        _send(schedule, notice)
    except LiquidaError as error:
        logging.getLogger(__name__).error("%s: %s", schedule.name, error)
