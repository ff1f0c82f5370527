"""Quarter-hours into hours: power and prices are averaged, energy and amounts are summed, and the rest must agree."""

from collections.abc import Mapping

from liquida.base.database import Connection, identifier, rows, single
from liquida.declarations.problems import problem
from liquida.declarations.tables import Column, Table
from liquida.reading.layouts.headers import QUARTER
from liquida.reading.record import FileRead
from liquida.reading.values.units import POWER, own_unit

_LISTED = 1000
_ALL_FOUR = 0b11110
_LINES = 2**32


def merge_quarters(
    connection: Connection, name: str, table: Table, typed: str, count: int, files: Mapping[int, FileRead]
) -> None:
    """Appends the `count` rows of the query `typed`. Those with a quarter are merged, and an hour cites its first line."""
    key = ", ".join(map(identifier, table.key))
    others = {column: declared for column, declared in table.columns.items() if column not in table.key}
    place = f"_file::BIGINT * {_LINES} + _line"
    is_quarter = " AND ".join(f"{identifier(column)} IS NOT NULL" for column in [QUARTER, *table.key])
    at_fault = " OR ".join(["false", *(_faulty(column, declared) for column, declared in others.items())])
    aggregates = [
        *(f"{_merged(column, declared)} AS {identifier(column)}" for column, declared in others.items()),
        f"coalesce(min(_place) FILTER ({at_fault}), min(_place)) AS _place",
        f"bit_or(1 << {QUARTER}) AS _quarters, count(*)::INTEGER AS _count",
        f"CASE WHEN false THEN '' {' '.join(_differs(column, declared) for column, declared in others.items())} END AS _differs",
        f"({' OR '.join(['false', *(_rounds(column, declared) for column, declared in others.items())])}) AS _rounded",
    ]
    connection.execute(
        f"""CREATE TEMP TABLE _merged AS SELECT * EXCLUDE (_place), (_place // {_LINES})::INTEGER AS _file,
                (_place % {_LINES})::INTEGER AS _line
            FROM (SELECT {key}, {", ".join(aggregates)} FROM (SELECT *, {place} AS _place FROM ({typed}) WHERE {is_quarter})
                  GROUP BY {key});
            INSERT INTO {name} BY NAME SELECT * EXCLUDE (_quarters, _count, _differs, _rounded) FROM _merged"""
    )
    if single(connection, "SELECT sum(_count) FROM _merged") != count:
        whole_hours = f"SELECT * EXCLUDE ({QUARTER}) FROM ({typed}) WHERE NOT ({is_quarter})"
        connection.execute(f"INSERT INTO {name} BY NAME {whole_hours}")
    _report(connection, table, files)
    connection.execute("DROP TABLE _merged")


def _is_averaged(column: Column) -> bool:
    unit = own_unit(column)
    return bool(unit and (unit.quantity == POWER or "/" in unit.quantity))


def _outside(name: str, column: Column) -> str:
    return " OR ".join(
        ["false", *(f"NOT {identifier(name)} {operator} {limit:f}" for operator, limit in column.bounds)]
    )


def _faulty(name: str, column: Column) -> str:
    return _outside(name, column) + (f" OR {identifier(name)} IS NULL" if column.required else "")


def _merged(name: str, column: Column) -> str:
    """A quarter that is blank or out of range makes its hour so, for the gate to report."""
    cell = identifier(name)
    if not column.scale:
        return f"min({cell})"
    whole = f"round(sum({cell}) * 0.25, {column.scale})" if _is_averaged(column) else f"sum({cell})"
    offending = f"min({cell}) FILTER ({_outside(name, column)})"
    return f"CASE WHEN count({cell}) = count(*) THEN coalesce({offending}, try_cast({whole} AS {column.sql_type})) END"


def _differs(name: str, column: Column) -> str:
    cell = identifier(name)
    partly = "false" if column.required else f"count({cell}) NOT IN (0, count(*))"
    return f"WHEN {partly}{'' if column.scale else f' OR min({cell}) <> max({cell})'} THEN '{name}'"


def _rounds(name: str, column: Column) -> str:
    mean = f"sum({identifier(name)}) * 0.25"
    return f"coalesce({mean} <> round({mean}, {column.scale}), false)" if _is_averaged(column) else "false"


def _report(connection: Connection, table: Table, files: Mapping[int, FileRead]) -> None:
    summary = "SELECT _file, min(_line), sum(_count), count(*), min(_line) FILTER (_rounded) FROM _merged GROUP BY 1 ORDER BY 1"
    for file, line, quarters, hours, rounded in connection.execute(summary).fetchall():
        files[file].convert(problem("quarters-merged", line=line, quarters=quarters, hours=hours))
        if rounded:
            files[file].report(problem("mean-rounded", line=rounded))
    unsound = f"""FROM _merged WHERE _quarters <> {_ALL_FOUR} OR _count <> 4 OR _differs IS NOT NULL
                  ORDER BY _file, _line, {", ".join(map(identifier, table.key))} LIMIT {_LISTED}"""
    for row in rows(connection, unsound):
        given = [str(quarter) for quarter in range(1, 5) if row["_quarters"] >> quarter & 1]
        key = (
            "quarter-twice"
            if row["_count"] > len(given)
            else "quarters-lacking"
            if len(given) < 4
            else "quarters-differ"
        )
        item = "".join(f"{row[column]}, " for column in table.key if column not in ("date", "hour"))
        details = {"item": item, "day": row["date"], "hour": row["hour"], "given": ", ".join(given)}
        column = row["_differs"] if key == "quarters-differ" else "hour"
        files[row["_file"]].refuse(problem(key, line=row["_line"], column=column, value=row["hour"], **details))
