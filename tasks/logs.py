"""What Prefect's logs leave out."""

import logging

from liquida.base.errors import LiquidaError


def _tidy(record: logging.LogRecord) -> bool:
    if record.exc_info and isinstance(record.exc_info[1], LiquidaError):  # A user's mistake needs no traceback.
        record.exc_info = None
    # A task's state says that it completed, and each line sent costs both sides.
    return (record.name, record.msg) != ("prefect.task_runs", "Finished in state Completed()")


def tidy_logs() -> None:
    for name in ("prefect.flow_runs", "prefect.task_runs"):
        logging.getLogger(name).addFilter(_tidy)
