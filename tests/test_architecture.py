"""The core names no regime, and quick commands stay light. import-linter holds the layers."""

import ast
import re
from pathlib import Path

import pytest
from support import CASES, SMALL_CASE
from support.processes import finish, start

from liquida.base.resources import regime_names

ROOT = Path(__file__).parents[1]
SOURCE = [path for folder in ("src", "flows", "tasks", "sql") for path in (ROOT / folder).rglob("*.py")]
# Each library that may be imported inside a function, and the modules of ours that are the doors to one.
SLOW = ("prefect", "great_expectations", "pandas", "typst", "sqlalchemy", "alembic", "uvicorn", "fastapi")
DOORS = (
    "liquida.gate.library",
    "liquida.flows",
    "liquida.api",
    "liquida.base.database",
    "liquida.service.server_shortcuts",
)


def test_only_slow_libraries_are_imported_inside_functions():
    deferred = {
        (path.relative_to(ROOT).as_posix(), node.lineno): f"{getattr(node, 'module', '')}.{node.names[0].name}".strip(
            "."
        )
        for path in SOURCE
        for function in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(function, ast.FunctionDef | ast.AsyncFunctionDef)
        for node in ast.walk(function)
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert 0 < len(deferred) <= 30, deferred
    assert {place: name for place, name in deferred.items() if not name.startswith(SLOW + DOORS)} == {}


def test_nothing_shared_names_a_regime():
    names = re.compile("|".join(rf"\b{name.replace('-', '.')}\b" for name in regime_names()), re.IGNORECASE)
    files = [path for folder in ("src/liquida", "flows", "tasks") for path in (ROOT / folder).rglob("*.*")]
    shared = [path for path in files if "regimes" not in path.parts and path.suffix not in (".pyc", ".toml")]
    assert [
        path.name for path in [*shared, ROOT / "sql/macros.sql"] if names.search(path.read_text(encoding="utf-8"))
    ] == []


def test_every_connection_is_opened_in_one_place():
    assert [path.name for path in SOURCE if "duckdb.connect" in path.read_text(encoding="utf-8")] == ["database.py"]


@pytest.mark.parametrize(
    "command",
    [
        ["--help"],
        ["runs"],
        ["explain", "latest", "--company", "SYN-A"],
        ["diff", "latest", "latest"],
        ["reconcile", "latest", CASES / SMALL_CASE / "expected.csv"],
        ["inspect", "non-peninsular", "units", CASES / SMALL_CASE / "units.csv"],
        ["settle", "non-peninsular", "--year", 2020, "--inputs", CASES / SMALL_CASE, "--direct"],
    ],
    ids=lambda command: command[0],
)
def test_quick_commands_load_neither_prefect_nor_great_expectations(own_copy, command):
    done = finish(start(*command, prelude="import sys; sys.modules.update(prefect=None, great_expectations=None)"))
    assert done.code == 0, done.err
