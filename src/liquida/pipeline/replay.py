"""Computes again from the input tables that a run's database holds, without reading or gating its files."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from liquida.base.database import Connection, identifier, literal, open_for_work, rows
from liquida.base.text import plain
from liquida.declarations.regime import LAW, Regime, load_regime
from liquida.declarations.tables import Table
from liquida.engine.context import create_context
from liquida.engine.figures import collect_figures
from liquida.engine.steps import Steps
from liquida.gate.scalars import Scalars
from liquida.pipeline.ingest import ingest
from liquida.pipeline.sources import find_sources, hints_of
from liquida.reading.grid import Source
from liquida.reading.reader import Reader
from liquida.reading.record import FileRead
from liquida.store.recipe import Recipe


@contextmanager
def replayed(database: Path, recipe: Recipe, store: Path) -> Iterator[Connection]:
    """A database with today's steps and `figures`. `recipe` is the run's own, or that with another month."""
    regime = load_regime(recipe.regime)
    with restored(database, recipe, store) as (reader, steps):
        scalars = Scalars(reader, regime, recipe.year, hints_of(recipe.options).decimal)
        scalars.resolve(recipe.options["set"], report_missing=False)
        for name in steps.all:
            steps.build(name)
        collect_figures(reader.connection, regime.figures)
        yield reader.connection


@contextmanager
def restored(database: Path, recipe: Recipe, store: Path) -> Iterator[tuple[Reader, Steps]]:
    """A scratch database with the run's legal and input tables and its period. No scalar or step is computed yet."""
    regime = load_regime(recipe.regime)
    with (
        tempfile.TemporaryDirectory(prefix="liquida-") as folder,
        open_for_work(Path(folder, "replay.duckdb"), Path(folder)) as connection,
    ):
        reader, sources = Reader(connection, Path(folder)), find_sources(recipe, store)
        for name in regime.parameters:
            ingest(reader, f"{LAW}{name}_all", regime.parameters[name], sources)
        given = _copy_inputs(reader, regime, database, store)
        create_context(connection, regime, recipe.year, recipe.month, given)
        yield reader, Steps(regime, connection, Path(folder))


def _copy_inputs(reader: Reader, regime: Regime, database: Path, store: Path) -> dict[str, bool]:
    """Returns which tables were given. A table or a column that the run never had is empty, or has its default."""
    connection = reader.connection
    connection.execute(f"ATTACH {literal(str(database.absolute()))} AS kept (TYPE duckdb, READ_ONLY)")
    (given,) = rows(connection, "FROM kept.given")
    for name, table in regime.inputs.items():
        reader.create(name, table)
        if name in given:
            kept = connection.sql(f"FROM kept.{name}").columns
            connection.execute(
                f"INSERT INTO {name} BY NAME SELECT {_cells(table, kept)}, _file, _line FROM kept.{name}"
            )
    for file in rows(connection, "FROM kept.files WHERE list_contains(?, table_name)", [list(regime.inputs)]):
        source = Source(file["file"], store / file["sha256"], file["sha256"], file["sheet"])
        reader.files[file["_file"]] = FileRead(file["_file"], source, file["sheet"])  # So that a rule can name it.
    connection.execute("DETACH kept")
    return {name: bool(given.get(name)) for name in regime.inputs}


def _cells(table: Table, kept: list[str]) -> str:
    return ", ".join(
        identifier(name) if name in kept else f"{literal(plain(column.default))} AS {identifier(name)}"
        for name, column in table.columns.items()
        if name in kept or column.default is not None
    )
