"""What a long command is doing, on standard error."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

from liquida.base.language import Text as Wording
from liquida.base.text import printable
from liquida.cli.output import note, spoken

_IN_SPANISH = {
    "Starting Prefect": "Iniciando Prefect",
    "Generating synthetic inputs": "Generando datos sintéticos",
    "Copying the inputs": "Copiando los datos",
    "Reading the tables": "Leyendo las tablas",
    "Checking the inputs": "Comprobando los datos",
    "Calculating": "Calculando",
    "Writing the reports": "Escribiendo los informes",
    "Publishing": "Guardando",
}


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
            stage, colon, subject = printable(record.getMessage()).partition(":")
            stage = spoken(Wording(stage, _IN_SPANISH.get(stage, stage)))
            if status:
                status.update(Text(stage + colon + subject))
            elif stage != last_stage:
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
