"""A stored run, as one company's model and pack read it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from liquida.base.database import Connection, Row, identifier, literal, open_stored, rows
from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.base.text import plain
from liquida.declarations.model import Model, load_model
from liquida.declarations.regime import LAW, Regime, load_regime
from liquida.declarations.tables import Column
from liquida.reports.model.placeholders import placeholders
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, MANIFEST, Run, manifest_of, require_figures

_NO_SUCH_COMPANY = Text(
    "Run {run} has no company {company!r}. List them with: liquida show {run}",
    "La ejecución {run} no tiene la empresa {company!r}. Consulte cuáles tiene con: liquida show {run}",
)
_NO_SUCH_LANGUAGE = Text("The language must be es or en, not {value!r}.", "El idioma debe ser es o en, no {value!r}.")


TOO_OLD = Text(
    "Run {run} was settled by an earlier release, whose calculation today's model does not reproduce. "
    "Settle its inputs again, and ask for the model of the new run.",
    "La ejecución {run} se liquidó con una versión anterior, cuyo cálculo no reproduce el modelo actual. "
    "Vuelva a liquidar sus datos y pida el modelo de la nueva ejecución.",
)


class NotReproduced(LiquidaError):
    """The run was settled by rules that the model lacks, so its total would mislead."""


@dataclass(frozen=True)
class CompanyRun:
    run: Run
    company: str
    connection: Connection

    @cached_property
    def recipe(self) -> Recipe:
        return Recipe.of(manifest_of(self.run), self.run.directory / MANIFEST)

    @property
    def regime(self) -> Regime:
        return load_regime(self.recipe.regime)

    @property
    def model(self) -> Model:
        return load_model(self.regime)

    def language(self, asked: str | None) -> str:
        """That of the run's reports, unless another is asked for."""
        if asked not in (None, "es", "en"):
            raise UsageError(_NO_SUCH_LANGUAGE.fill(value=asked))
        return asked or str(self.recipe.options["lang"])

    def execute(self, query: str) -> Connection:
        """A query of `model.yaml`."""
        if common := ", ".join(f"{name} AS ({definition})" for name, definition in self.model.common.items()):
            query = f"WITH {common} FROM ({query})"
        return self.connection.execute(query, {"company": self.company} if "$company" in query else {})

    def has_table(self, name: str) -> bool:
        return bool(rows(self.connection, "FROM duckdb_tables() WHERE table_name = ?", [name]))

    def select(self, query: str) -> list[Row]:
        result = self.execute(query)
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    @cached_property
    def placeholders(self) -> dict[str, str]:
        """For the name of every other company that the run knows."""
        pack = self.model.pack
        queries = [
            f"SELECT DISTINCT {identifier(column)} AS name FROM {table}"
            for table, extract in pack.tables.items()
            for column in extract.holders
        ]
        names = {row["name"] for query in queries for row in self.select(query)} - {None}
        own = {row["name"] for row in self.select(pack.own_names)} if pack.own_names else set()
        others = (names - own) | self.run.totals.keys()
        return placeholders(self.company, others - {self.company})


@contextmanager
def open_company(run: Run, company: str) -> Iterator[CompanyRun]:
    if company not in require_figures(run).totals:
        raise UsageError(_NO_SUCH_COMPANY.fill(run=run.id, company=company))
    with open_stored(run.directory / DATABASE) as connection:
        opened = CompanyRun(run, company, connection)
        _complete_tables(connection, opened.regime)
        yield opened


def _complete_tables(connection: Connection, regime: Regime) -> None:
    """A table or column that came after the run reads as if it had been left out of the files."""
    query = "SELECT table_name, list(column_name) AS columns FROM duckdb_columns() WHERE database_name = 'stored'"
    stored = {row["table_name"]: row["columns"] for row in rows(connection, f"{query} GROUP BY ALL")}
    of_the_year = {f"{LAW}{name}": table for name, table in regime.parameters.items()}
    for name, table in {**regime.tables, **of_the_year}.items():
        lacking = ", ".join(
            f"{_default(column)}::{column.sql_type} AS {identifier(key)}"
            for key, column in table.columns.items()
            if key not in stored.get(name, ())
        )
        if name not in stored:
            connection.execute(f"CREATE TEMP VIEW {name} AS SELECT {lacking}, 0 AS _file, 0 AS _line WHERE false")
        elif lacking:
            connection.execute(f"CREATE TEMP VIEW {name} AS SELECT *, {lacking} FROM stored.main.{name}")


def _default(column: Column) -> str:
    return "NULL" if column.default is None else literal(plain(column.default))
