"""What a long command is doing, on standard error."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

from liquida.base.text import printable
from liquida.cli.output import note


@contextmanager
def showing_progress() -> Iterator[None]:
    """On a terminal, one line that changes. In a log, a line for each stage."""
    logger = logging.getLogger("liquida.progress")
    status = None
    if sys.stderr.isatty():
        status = Console(stderr=True).status("")
    last_stage = ""

    class Handler(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            nonlocal last_stage
            doing = printable(record.getMessage())
            if status:
                status.update(Text(doing))
            elif (stage := doing.partition(":")[0]) != last_stage:
                last_stage = stage
                note(f"{stage}...")

    logger.addHandler(handler := Handler())
    logger.setLevel(logging.INFO)
    logger.propagate = False
    try:
        if status:
            status.start()
        yield
    finally:
        if status:
            status.stop()
        logger.removeHandler(handler)
        logger.setLevel(logging.NOTSET)
