"""A user's own query on a run's tables."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from liquida.base.database import Connection, open_stored
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.store.run import DATABASE, Run


@contextmanager
def run_query(run: Run, query: str) -> Iterator[Connection]:
    """Gives the connection with the result ready to fetch."""
    with open_stored(run.directory / DATABASE) as connection:
        try:
            kinds = [statement.type for statement in connection.extract_statements(query)]
            if kinds not in ([duckdb.StatementType.SELECT], [duckdb.StatementType.EXPLAIN]):
                raise LiquidaError(
                    Text(
                        "A run is read-only: give one SELECT. SHOW TABLES lists its tables.",
                        "Una ejecución es de solo lectura: indique un único SELECT. SHOW TABLES enumera sus tablas.",
                    )
                )
            yield connection.execute(query)
        except duckdb.Error as error:
            raise LiquidaError(str(error)) from None
