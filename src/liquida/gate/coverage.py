"""Half a year of a table that has rows every month must not pass as a year."""

from collections.abc import Iterator

from liquida.base.database import Connection, single
from liquida.declarations.problems import problem
from liquida.declarations.tables import Table
from liquida.gate.checks import Check, listed_check
from liquida.gate.evidence import Evidence


def uncovered_months(connection: Connection, name: str, table: Table) -> list[str]:
    """As `2024-07`. None, unless the table is given and declared to have rows every month."""
    if not (table.dated and table.dated.every_month and single(connection, f"SELECT {name} FROM given")):
        return []
    year, last = connection.execute("SELECT year, last_month FROM run").fetchall()[0]
    covered = {
        month for (month,) in connection.execute(f"SELECT DISTINCT {table.month_sql(year)} FROM {name}").fetchall()
    }
    return [f"{year}-{month:02}" for month in range(1, last + 1) if month not in covered]


def coverage_checks(evidence: Evidence, unusable: set[str]) -> Iterator[Check]:
    for name, table in evidence.tables.items():
        if (
            table.dated
            and table.dated.every_month
            and name not in unusable
            and (files := evidence.reader.tables[name].files)
        ):
            months = uncovered_months(evidence.connection, name, table)
            place = {"file": files[-1].source.name, "sheet": files[-1].sheet, "column": table.dated.by}
            found = [problem("months-uncovered", table=name, value=", ".join(months), **place)] if months else []
            yield listed_check("months-uncovered", found)
