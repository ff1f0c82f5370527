"""The one place that opens DuckDB, and the helpers that keep users' text out of SQL."""

import csv
import glob
import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.exact import quotient_text
from liquida.base.language import Text
from liquida.base.resources import package_folder

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]

_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
_STORAGE_VERSION = "v1.4.0"
_MEMORY_MB_BASE, _MEMORY_MB_PER_THREAD = 500, 150
_MAX_THREADS = 8
_SMALL_INPUT_BYTES, _SMALL_BLOCK_BYTES = 5_000_000, 16_384


def open_for_work(path: Path | None, scratch: Path, input_bytes: int | None = None) -> Connection:
    """A writable database with the shared macros. Past its memory limit it spills into `scratch`.

    Each table takes a block at least, so small inputs get small blocks. Large ones compress better in the default.
    """
    threads = thread_count()
    small = input_bytes is not None and input_bytes <= _SMALL_INPUT_BYTES
    connection = duckdb.connect(
        str(path.absolute()) if path else ":memory:",
        config={
            **_OFFLINE,
            **({"default_block_size": _SMALL_BLOCK_BYTES} if small else {}),
            "storage_compatibility_version": _STORAGE_VERSION,
            "temp_directory": str(scratch.absolute() / "spill"),
            "threads": threads,
            "memory_limit": os.environ.get("LIQUIDA_MEMORY", f"{_MEMORY_MB_BASE + threads * _MEMORY_MB_PER_THREAD}MB"),
        },
    )
    connection.execute("SET TimeZone = 'UTC'; SET enable_progress_bar = false")
    connection.create_function("exact_quotient", quotient_text)
    connection.execute((package_folder("sql") / "macros.sql").read_text(encoding="utf-8"))
    return connection


def open_stored(path: Path, other: Path | None = None) -> Connection:
    """A published run's database as `stored`, and another as `other`: read-only, and unable to reach any other file."""
    connection = open_memory()
    with ExitStack() as on_failure:
        on_failure.callback(connection.close)
        for name, file in {"stored": path, **({"other": other} if other else {})}.items():
            try:
                connection.execute(f"ATTACH {literal(str(file.absolute()))} AS {name} (TYPE duckdb, READ_ONLY)")
            except duckdb.Error as error:
                raise LiquidaError(
                    Text(
                        f"Cannot open {file}; is it damaged, or open for writing? {error}",
                        f"No se puede abrir {file}; ¿está dañado, o abierto para escribir? {error}",
                    )
                ) from error
        on_failure.pop_all()
    connection.execute("USE stored; SET enable_external_access = false; SET lock_configuration = true")
    return connection


def open_memory() -> Connection:
    connection = duckdb.connect(config={**_OFFLINE, "temp_directory": ""})
    connection.execute("SET TimeZone = 'UTC'; SET enable_progress_bar = false")
    return connection


def thread_count() -> int:
    asked = os.environ.get("LIQUIDA_THREADS")
    if asked and not (asked.isdecimal() and int(asked) > 0):
        raise UsageError(
            Text(
                f"LIQUIDA_THREADS must be a whole number above 0, not {asked!r}",
                f"LIQUIDA_THREADS debe ser un entero mayor que 0, y no {asked!r}",
            )
        )
    return int(asked) if asked else min(os.cpu_count() or 1, _MAX_THREADS)


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def file_argument(path: Path) -> str:
    """`path` as a bound parameter of DuckDB's readers, which would take `[` and `*` for a pattern."""
    return glob.escape(str(path.absolute()))


def rows(connection: Connection, query: str, parameters: Sequence[Any] = ()) -> list[Row]:
    result = connection.execute(query, list(parameters))
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def single(connection: Connection, query: str, parameters: Sequence[Any] = ()) -> Any:
    """The first value of the first row."""
    return connection.execute(query, list(parameters)).fetchall()[0][0]


def batches(connection: Connection, query: str) -> Iterator[list[tuple[Any, ...]]]:
    result = connection.execute(query)
    while batch := result.fetchmany(20_000):
        yield batch


def column_list(columns: Mapping[str, str]) -> str:
    return ", ".join(f"{identifier(name)} {sql_type}" for name, sql_type in columns.items())


def column_struct(columns: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{literal(name)}: {literal(sql_type)}" for name, sql_type in columns.items()) + "}"


def insert_rows(
    connection: Connection, table: str, columns: Mapping[str, str], values: Iterable[Sequence[Any]], scratch: Path
) -> None:
    """Appends Python rows through a scratch file, which is far quicker than INSERT. Empty text becomes NULL."""
    path = scratch / "rows.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(values)
    if path.stat().st_size:
        connection.execute(
            f"""INSERT INTO {table} BY NAME FROM read_csv(?, columns = {column_struct(columns)}, header = false,
                auto_detect = false, delim = ',', quote = '"', escape = '"', new_line = '\\n',
                hive_partitioning = false)""",
            [file_argument(path)],
        )
    path.unlink()


@cache
def tables_read(query: str) -> frozenset[str]:
    """The tables that a SELECT names, by DuckDB's own parser."""
    found: set[str] = set()

    def note(node: dict[str, Any]) -> dict[str, Any]:
        if node.get("type") == "BASE_TABLE":
            found.add(node["table_name"])
        return node

    with _parser().cursor() as cursor:
        tree = json.loads(single(cursor, "SELECT json_serialize_sql(?::VARCHAR)", [query]), object_hook=note)
    if tree["error"]:
        raise duckdb.ParserException(f"{tree['error_message']} in: {query[:200]}")
    return frozenset(found)


@cache
def _parser() -> Connection:
    return open_memory()
