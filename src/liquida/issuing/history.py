"""Sets a run's tables beside those of the last issue, for the months that were issued."""

import shutil
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from liquida.base.database import Connection, identifier, open_stored, single
from liquida.base.errors import LiquidaError
from liquida.base.period import Period
from liquida.declarations.regime import Regime
from liquida.declarations.tables import Table
from liquida.issuing.amounts import ByConcept, concepts_in
from liquida.pipeline.replay import replayed
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, Run

NOW, BEFORE = "stored", "other"
"""The databases of the run and of the last issue, as `open_stored` attaches them."""


@dataclass(frozen=True)
class TableHistory:
    """A dated table's rows in the months already issued."""

    table: str
    had: int
    gone: int
    differs: bool
    months_since: frozenset[int]
    """Of the months that this run adds, those with rows."""
    is_monthly: bool
    """Each month issued has rows, and they are no events, which a month may well lack."""


def readable_database(run: Run, scratch: Path) -> Path:
    """Someone who holds the database open for writing must not stop an issue, so then a copy is read."""
    path = run.directory / DATABASE
    try:
        open_stored(path).close()
    except LiquidaError:
        return Path(shutil.copy(path, scratch / f"{run.id}.duckdb"))
    return path


def columns_of(connection: Connection, database: str, table: str) -> list[str]:
    query = "SELECT column_name FROM duckdb_columns() WHERE database_name = ? AND table_name = ? ORDER BY column_index"
    return [name for (name,) in connection.execute(query, [database, table]).fetchall()]


def dated_histories(connection: Connection, regime: Regime, issued: Period, now: Period) -> Iterator[TableHistory]:
    for name, table in regime.inputs.items():
        shared = _shared_columns(connection, name)
        if not table.dated or not shared:
            continue
        month = table.month_sql(issued.year)
        old, new = (f"(FROM {side}.{name} WHERE {month} <= {issued.last_month})" for side in (BEFORE, NOW))
        identity, cells = _without_company(table.identity_sql(issued.year)), _without_company(shared)
        since = f"SELECT DISTINCT {month} FROM {NOW}.{name} WHERE {month} BETWEEN {issued.last_month + 1} AND {now.last_month}"
        differs = _checksum(connection, old, cells) != _checksum(connection, new, cells)
        gone = (
            _count(connection, f"SELECT {identity} FROM {old} EXCEPT ALL SELECT {identity} FROM {new}")
            if differs
            else 0
        )
        months = frozenset(number for (number,) in connection.execute(since).fetchall())
        filled = _count(connection, f"SELECT DISTINCT {month} FROM {old} WHERE {month} >= 1")
        is_monthly = not table.dated.start and filled == issued.last_month > 1
        yield TableHistory(name, _count(connection, f"FROM {old}"), gone, differs, months, is_monthly)


def standing_data_differs(connection: Connection, regime: Regime) -> bool:
    """Whether anything changed that has no month of its own, and so bears on all of them."""
    for name in (name for name, table in regime.tables.items() if not table.dated):
        cells = ", ".join(_shared_columns(connection, name))
        if not cells or len({_checksum(connection, f"{side}.{name}", cells) for side in (BEFORE, NOW)}) > 1:
            return True
    return False


def restated(database: Path, recipe: Recipe, store: Path, regime: Regime, month: int | None) -> dict[str, ByConcept]:
    """What the run's inputs give for an earlier period."""
    with replayed(database, replace(recipe, month=month), store) as connection:
        return concepts_in(connection, regime)


def paid_items(connection: Connection, database: str, regime: Regime) -> set[tuple[str, str]]:
    level = regime.figures.levels[regime.spec.paid_level]
    money = [name for name, figure in level.figures.items() if figure.kind == "money"]
    query = f"""SELECT DISTINCT company, item FROM {database}.figures
                WHERE item <> '' AND value <> 0 AND list_contains(?, name)"""
    return set(connection.execute(query, [money]).fetchall()) & held_items(connection, database, regime)


def held_items(connection: Connection, database: str, regime: Regime) -> set[tuple[str, str]]:
    level = regime.figures.levels[regime.spec.paid_level]
    item = identifier(level.item or "")
    if level.item in columns_of(connection, database, level.table):
        return set(connection.execute(f"SELECT company, {item}::VARCHAR FROM {database}.{level.table}").fetchall())
    # A run of another release, whose steps had other names.
    query = f"SELECT DISTINCT company, item FROM {database}.figures WHERE item <> '' AND list_contains(?, name)"
    others = {name for each in regime.figures.levels.values() if each.item and each != level for name in each.figures}
    return set(connection.execute(query, [sorted(level.figures.keys() - others)]).fetchall())


def is_of_other_years(connection: Connection, name: str, table: Table, year: int) -> bool:
    """A row or two of another year, such as an outage that lasts into this one, say nothing."""
    if not table.dated or not columns_of(connection, NOW, name):
        return False
    in_year = f"count(*) FILTER ({table.month_sql(year)} BETWEEN 1 AND 12)"
    return bool(single(connection, f"SELECT count(*) > 2 AND {in_year} = 0 FROM {NOW}.{name}"))


def _shared_columns(connection: Connection, table: str) -> list[str]:
    old, new = (columns_of(connection, side, table) for side in (BEFORE, NOW))
    return [identifier(column) for column in new if column in old and not column.startswith("_")]


def _without_company(columns: list[str]) -> str:
    """A company that is spelt anew has not lost its rows."""
    return ", ".join(column for column in columns if column != identifier("company"))


def _checksum(connection: Connection, rows: str, cells: str) -> tuple[int, int]:
    return tuple(connection.execute(f"SELECT count(*), sum(hash({cells})) FROM {rows}").fetchall()[0])


def _count(connection: Connection, query: str) -> int:
    return int(single(connection, f"SELECT count(*) FROM ({query})"))
