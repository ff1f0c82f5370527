"""The commands, and what happens when one fails."""

import gc
import io
import os
import signal
import sys
from collections.abc import Callable, Sequence
from types import FrameType

import typer

from liquida import __version__
from liquida.base.errors import LiquidaError, UsageError
from liquida.cli import auditing, browsing, keeping, preparing, scheduling, settling
from liquida.cli.output import note, print_json

INTERRUPTED = 130

app = typer.Typer(
    help="Settles Spain's regulated electricity payments. Start with: liquida demo\n\n"
    "Exit codes: 0 done; 1 differences found, refused or failed; 2 wrong usage; 3 blocked by the gate.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
_COMMANDS: list[Callable[..., None]] = [
    settling.demo, preparing.sample, preparing.template, preparing.inspect, settling.check, settling.settle,
    browsing.runs, browsing.show, browsing.sql, auditing.explain, auditing.diff, auditing.reconcile,
    keeping.issue, keeping.ledger, keeping.verify, keeping.rerun, keeping.export, keeping.import_,
    scheduling.backfill, scheduling.serve,
]  # fmt: skip
for _command in _COMMANDS:
    app.command(_command.__name__.strip("_"))(_command)


@app.callback(invoke_without_command=True)
def _root(version: bool = typer.Option(False, "--version", help="Print the version and exit.")) -> None:
    if version:
        print(f"liquida {__version__}")
        raise typer.Exit


def run(arguments: Sequence[str]) -> int:
    """Runs a command and returns its exit code."""
    try:
        app(list(arguments), prog_name="liquida")
    except SystemExit as finished:
        if finished.code == UsageError.exit_code and "--json" in arguments:  # The parser has explained itself.
            print_json({"status": "failed", "error": "Wrong usage; see standard error."})
        return int(finished.code or 0)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if not (explanation := _explain(error)):
            raise
        note(f"Error: {explanation}")
        if "--json" in arguments:
            print_json({"status": "failed", "error": explanation})
        return error.exit_code if isinstance(error, LiquidaError) else 1
    return 0


def _explain(error: Exception) -> str | None:
    """None for a fault of the product itself, whose traceback is worth having."""
    if isinstance(error, OSError):
        return f"{error.strerror}: {error.filename}" if error.filename else str(error)
    if isinstance(error, LiquidaError) or "duckdb" in type(error).__module__ or "Interrupt" in str(error):
        return str(error)
    return None


def _stop(number: int, frame: FrameType | None) -> None:
    raise KeyboardInterrupt


def main() -> None:
    # Collecting garbage while large libraries load costs a fifth of a short run, and frees next to nothing.
    gc.set_threshold(200_000, 50, 50)
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), _stop)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)
