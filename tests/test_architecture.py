"""Imports run one way, the core names no regime, and quick commands stay light."""

import ast
import re
from pathlib import Path

import pytest
from support import CASES, SMALL_CASE
from support.processes import finish, start

from liquida.base.resources import regime_names

ROOT = Path(__file__).parents[1]
CORE = [path for path in [*ROOT.glob("liquida/**/*.py"), *ROOT.glob("sql/**/*.py")] if "cli" not in path.parts]


def imports(paths):
    for path in paths:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                yield from ((path.name, prefix + alias.name) for alias in node.names)


@pytest.mark.parametrize(
    ("paths", "forbidden"),
    [
        ([p for p in CORE if p.name != "__main__.py"], ("prefect", "liquida.tasks", "liquida.flows", "liquida.cli")),
        (list(ROOT.glob("tasks/*.py")), ("liquida.flows", "liquida.cli")),
        (list(ROOT.glob("flows/*.py")), ("liquida.cli",)),
    ],
)
def test_imports_run_from_cli_to_flows_to_tasks_to_core(paths, forbidden):
    assert paths
    assert [found for found in imports(paths) if found[1].startswith(forbidden)] == []


def test_nothing_shared_names_a_regime():
    names = re.compile("|".join(rf"\b{name.replace('-', '.')}\b" for name in regime_names()), re.IGNORECASE)
    files = [path for folder in ("liquida", "flows", "tasks") for path in (ROOT / folder).rglob("*.*")]
    shared = [path for path in files if "regimes" not in path.parts and path.suffix not in (".pyc", ".toml")]
    assert [
        path.name for path in [*shared, ROOT / "sql/macros.sql"] if names.search(path.read_text(encoding="utf-8"))
    ] == []


def test_every_connection_is_opened_in_one_place():
    assert [path.name for path in CORE if "duckdb.connect" in path.read_text(encoding="utf-8")] == ["database.py"]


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
