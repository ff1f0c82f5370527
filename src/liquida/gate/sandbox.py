"""Where users' SQL runs: another database, which holds a read-only copy of the run's tables and can open nothing."""

import json
import shutil
import threading
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from liquida.base.database import Connection, literal, open_memory, single
from liquida.declarations.problems import Unreadable
from liquida.declarations.regime import LAW, Regime
from liquida.engine.context import CONTEXT_TABLES

_TABLE_FUNCTIONS = ("range", "generate_series", "unnest")
"""The only ones allowed. Others reach files, or tell of the machine."""
_MOST_SPILLED = "8GB"
_NUDGE_SECONDS = 0.05


def run_tables(regime: Regime) -> list[str]:
    """Those that a user's query may read."""
    return [*regime.tables, *(f"{LAW}{name}" for name in regime.parameters), *CONTEXT_TABLES, "files"]


@dataclass
class Sandbox:
    connection: Connection
    refusal: Unreadable | None = None
    """Why the last expectation was stopped, if it was."""
    ran_out: bool = False

    def vet(self, query: str) -> None:
        """Raises unless `query` is one SELECT that calls no table function but the harmless ones."""
        if objection := self._objection(query):
            self.refusal = objection
        if self.refusal:
            raise self.refusal

    @contextmanager
    def time_limit(self, seconds: float) -> Iterator[None]:
        self.refusal, self.ran_out, finished = None, False, threading.Event()

        def watch() -> None:
            if not finished.wait(seconds):
                self.refusal, self.ran_out = Unreadable("suite-time", seconds=seconds), True
                while not finished.wait(_NUDGE_SECONDS):  # An interruption between two queries is lost.
                    self.connection.interrupt()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            yield
        finally:
            finished.set()
            watcher.join()

    def _objection(self, query: str) -> Unreadable | None:
        called: list[str] = []

        def note(node: dict[str, Any]) -> dict[str, Any]:
            if node.get("type") == "TABLE_FUNCTION":
                called.append(node["function"].get("function_name", "?"))
            return node

        serialised = single(self.connection, "SELECT json_serialize_sql(?::VARCHAR)", [query])
        tree = json.loads(serialised, object_hook=note)
        if tree["error"] and tree["error_type"] == "parser":
            return Unreadable("suite-sql", cause=tree["error_message"])
        if tree["error"] or len(tree["statements"]) != 1:
            return Unreadable("suite-not-select")
        barred = [name for name in called if name.lower() not in _TABLE_FUNCTIONS]
        return Unreadable("suite-reach", value=barred[0]) if barred else None


@contextmanager
def sandbox_of(run: Connection, tables: Collection[str], scratch: Path) -> Iterator[Sandbox]:
    folder = scratch.absolute() / "sandbox"
    folder.mkdir()
    copy = literal(str(folder / "tables.duckdb"))
    run.execute(f"ATTACH {copy} AS sandbox")
    for name in tables:
        run.execute(f"CREATE TABLE sandbox.{name} AS FROM {name}")
    run.execute("CREATE TABLE sandbox.faults AS FROM faults WHERE blocking; CHECKPOINT sandbox; DETACH sandbox")
    with open_memory() as connection:
        for setting in ("memory_limit", "threads"):
            value = single(run, "SELECT current_setting(?)::VARCHAR", [setting])
            connection.execute(f"SET {setting} = {literal(value)}")
        connection.execute(f"""
            SET temp_directory = {literal(str(folder / "spill"))}; SET max_temp_directory_size = '{_MOST_SPILLED}';
            ATTACH {copy} AS tables (READ_ONLY); USE tables;
            SET python_enable_replacements = false; SET enable_external_access = false; SET lock_configuration = true""")
        yield Sandbox(connection)
    shutil.rmtree(folder)
