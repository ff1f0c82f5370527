"""The commands, and what happens when one fails."""

import ast
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from keyword import iskeyword
from pathlib import Path
from types import FrameType
from typing import Any

import typer
from typer.core import TyperGroup

from liquida import __version__
from liquida.base.errors import LiquidaError, UsageError
from liquida.cli.output import note, print_json, speak, spoken

INTERRUPTED = 130

_FOLDER = Path(__file__).with_name("commands")
_ORDER = """demo console sample template inspect check settle runs show sql explain diff reconcile readings forecast model
    data-docs issue void ledger register verify rerun export import prune backfill serve user"""
_SETTINGS: dict[str, Any] = {"add_completion": False, "pretty_exceptions_enable": False, "rich_markup_mode": None}


class _Commands(TyperGroup):
    """Imports only the command that is asked for, and none to list them. So each starts with what it needs alone."""

    def list_commands(self, ctx: Any) -> list[str]:
        return [name for name in _ORDER.split() if _source(name).exists()]

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = _source(cmd_name).stem
        command = getattr(import_module(f"liquida.cli.commands.{module}"), module)
        holder = typer.Typer(**_SETTINGS)
        if isinstance(command, typer.Typer):
            holder.add_typer(command, name=cmd_name)
            return typer.main.get_group(holder).commands[cmd_name]
        holder.command(cmd_name)(command)
        return typer.main.get_command(holder)

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, _summary(name)) for name in self.list_commands(ctx)])


def _source(command: str) -> Path:
    return _FOLDER / f"{command.replace('-', '_')}{'_' * iskeyword(command)}.py"


def _summary(command: str) -> str:
    """The first line of the docstring of the command's function; of a group of commands, its module's."""
    tree = ast.parse(_source(command).read_bytes())
    named = (node for node in tree.body if isinstance(node, ast.FunctionDef) and node.name == _source(command).stem)
    return str(ast.get_docstring(next(named, None) or tree)).partition("\n")[0]


app = typer.Typer(
    cls=_Commands,
    help="Settles Spain's regulated electricity payments. Start with: liquida demo\n\n"
    "Exit codes: 0 done; 1 differences found, refused, held or failed; 2 wrong usage; 3 blocked by the gate.",
    no_args_is_help=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    **_SETTINGS,
)


@app.callback(invoke_without_command=True)
def _root(version: bool = typer.Option(False, "--version", help="Print the version and exit.")) -> None:
    if version:
        print(f"liquida {__version__}")
        raise typer.Exit


def run(arguments: Sequence[str]) -> int:
    """Runs a command and returns its exit code."""
    speak(None)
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
        note(f"Error: {spoken(error.text) if isinstance(error, LiquidaError) else explanation}")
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
