"""The tables that every step may read besides the inputs: `run`, `given` and `law_<name>`."""

from collections.abc import Mapping

from liquida.base.database import Connection
from liquida.declarations.regime import LAW, Regime

CONTEXT_TABLES = ("run", "given", "scalars", "scalar_values")


def create_context(
    connection: Connection, regime: Regime, year: int, month: int | None, given: Mapping[str, bool]
) -> None:
    connection.execute(
        """CREATE TABLE run AS SELECT $1::INTEGER AS year, $2::INTEGER AS month, $2::INTEGER IS NULL AS annual,
               coalesce($2::INTEGER, 12) AS last_month, make_date(year, 1, 1) AS year_start,
               make_date(year, 12, 31) AS year_end, last_day(make_date(year, last_month, 1)) AS period_end""",
        [year, month],
    )
    connection.execute("CREATE TABLE given AS SELECT " + ", ".join(f"{flag} AS {name}" for name, flag in given.items()))
    for name in regime.parameters:
        connection.execute(
            f"CREATE TABLE {LAW}{name} AS FROM {LAW}{name}_all WHERE {year:d} BETWEEN valid_from AND valid_to"
        )
