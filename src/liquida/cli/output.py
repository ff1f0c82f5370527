"""Printing. Results go to standard output, progress to standard error, and users' text is never markup."""

import json
import logging
import os
import shlex
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from liquida.base.findings import Finding
from liquida.base.text import plain, printable

_EXAMPLES_PRINTED = 5


def say(text: str = "") -> None:
    print(printable(text))


def note(text: str) -> None:
    print(printable(text), file=sys.stderr, flush=True)


def print_json(document: dict[str, Any]) -> None:
    print(json.dumps(document, indent=2, default=plain))


def amount(value: Decimal | str) -> str:
    return f"{Decimal(value):,f}"


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[int] = ()) -> None:
    """Aligned, and never wrapped or cut: an amount or a path must come out whole."""
    cells = [list(headers), *([printable(plain(cell)).replace("\n", " ") for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in [cells[0], ["-" * width for width in widths], *cells[1:]]:
        aligned = (cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row))
        say("  ".join(aligned).rstrip())


def place_of(example: dict[str, Any]) -> str:
    parts = [example.get("file"), *(f"{key} {example[key]}" for key in ("sheet", "line", "column") if example.get(key))]
    return ", ".join(filter(None, parts))


def finding_lines(findings: Sequence[Finding]) -> Iterator[str]:
    for finding in findings:
        yield f"{finding.severity}: {finding.rule} ({finding.count:,})"
        shown = finding.examples[: None if finding.severity == "error" else _EXAMPLES_PRINTED]
        for example in shown:
            yield "  " + ": ".join(filter(None, [place_of(example), example["message"]])).replace("\n", "\\n")
        if finding.count > len(shown):
            yield f"  and {finding.count - len(shown):,} more"


def command_line(*words: object) -> str:
    """A command that can be pasted into this system's shell."""
    texts = [str(word) for word in words]
    return subprocess.list2cmdline(texts) if os.name == "nt" else shlex.join(texts)


@contextmanager
def showing_progress() -> Iterator[None]:
    """On a terminal, one line that changes. In a log, a line for each stage."""
    logger = logging.getLogger("liquida.progress")
    status = None
    if sys.stderr.isatty():
        from rich.console import Console

        status = Console(stderr=True).status("")
    last_stage = ""

    class Handler(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            nonlocal last_stage
            doing = printable(record.getMessage())
            if status:
                from rich.text import Text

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
