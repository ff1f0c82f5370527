"""Checks of single cells, generated from a table's declared columns."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from liquida.base.database import Row, literal, rows
from liquida.declarations.problems import Problem, expected, problem, rule_of
from liquida.declarations.tables import Column
from liquida.gate.checks import Check, common_check
from liquida.gate.evidence import Evidence
from liquida.reading import limits

_DISTINCT_SHOWN = 200


def cell_checks(evidence: Evidence, name: str, *, thorough: bool, ranges: bool = True) -> Iterator[Check]:
    """Without `thorough`, only whatever the reader has already found."""
    yield from _reading_checks(evidence, name, thorough)
    if not thorough:
        return
    columns = evidence.tables[name].columns
    aggregates = [f'count(*) > count("{column}") AS "blank {column}"' for column in columns]
    aggregates += [f'[min("{c}"), max("{c}")] AS "{c}"' for c, declared in columns.items() if declared.bounds]
    profile = rows(evidence.connection, f"SELECT {', '.join(aggregates)} FROM {name}")[0]
    for column, declared in columns.items():
        if declared.required or (ranges and declared.required_when):
            yield _filled(evidence, name, column, profile[f"blank {column}"])
    # After every test for blanks, because a value that fails these is blanked.
    for column, declared in columns.items():
        if ranges and declared.bounds and profile[column][0] is not None:
            yield _in_range(evidence, name, column, profile[column])
        if declared.type == "choice":
            yield from _listed(evidence, name, column)


def _describe(key: str, column: str | None, declared: Column | None, row: Row) -> Problem:
    about = {"expected": expected(declared), "scale": declared.scale} if declared else {}
    return problem(key, column=column, value=row["value"], limit=limits.CELL_CHARACTERS, **about)


def _reading_checks(evidence: Evidence, name: str, thorough: bool) -> Iterator[Check]:
    columns = evidence.tables[name].columns
    faults = f"FROM faults WHERE table_name = '{name}' AND problem IS NOT NULL"
    found = evidence.connection.execute(f"SELECT DISTINCT column_name, problem {faults} ORDER BY ALL").fetchall()
    if thorough and not found:
        yield evidence.expect_none(
            "value-invalid", name, f"{name}: types", faults, partial(_describe, "invalid", None, None)
        )
    for column, key in found:
        query = f"""SELECT _file, _line, coalesce(value, '') AS value {faults} AND problem = '{key}'
                    AND column_name IS NOT DISTINCT FROM {literal(column) if column else "NULL"}"""
        describe = partial(_describe, key, column, columns.get(column))
        yield evidence.expect_none(rule_of(key), name, f"{name}.{column or '*'}: {key}", query, describe)


def _filled(evidence: Evidence, name: str, column: str, has_blank: bool) -> Check:
    declared = evidence.tables[name].columns[column]
    # A required column that is absent has been reported once, for the whole file.
    lacking = [f.id for f in evidence.reader.tables[name].files if not f.usable and column not in f.headers]
    blank = f"""t."{column}" IS NULL AND ({declared.required_when or "true"}) AND t._file NOT IN ({", ".join(map(str, [0, *lacking]))})
        AND NOT EXISTS (FROM faults f WHERE f._file = t._file AND f._line = t._line AND f.column_name = '{column}')"""
    query = f"SELECT _file, _line, '' AS value FROM {name} AS t WHERE {blank}"
    observed = [None if has_blank and evidence.count(f"{query} LIMIT 1") else "filled"]
    locate = partial(_locate_and_mark, evidence, name, column, "blank", query, blank)
    expectation: dict[str, Any] = {"expectation": "expect_column_values_to_not_be_null", "arguments": {}}
    return common_check("value-missing", name, f"{name}.{column}", observed, locate, **expectation)


def _in_range(evidence: Evidence, name: str, column: str, extremes: list[Any]) -> Check:
    bounds = evidence.tables[name].columns[column].bounds
    arguments: dict[str, Any] = {}
    for operator, limit in bounds:
        side = "min" if ">" in operator else "max"
        arguments.update({f"{side}_value": float(limit), f"strict_{side}": "=" not in operator})
    inside = " AND ".join(f'"{column}" {operator} {limit:f}' for operator, limit in bounds)
    observed = [float(extreme) for extreme in extremes]  # Only compared, and rounding keeps their order.
    return _value_check(evidence, name, column, f"NOT ({inside})", observed, "be_between", arguments)


def _listed(evidence: Evidence, name: str, column: str) -> Iterator[Check]:
    values = list(evidence.tables[name].columns[column].values)
    query = f'SELECT DISTINCT "{column}" FROM {name} WHERE "{column}" IS NOT NULL ORDER BY 1 LIMIT {_DISTINCT_SHOWN}'
    if observed := [value for (value,) in evidence.connection.execute(query).fetchall()]:
        outside = f'"{column}" NOT IN ({", ".join(map(literal, values))})'
        yield _value_check(evidence, name, column, outside, observed, "be_in_set", {"value_set": values})


def _value_check(
    evidence: Evidence, name: str, column: str, offending: str, observed: list[Any], to: str, arguments: dict[str, Any]
) -> Check:
    query = f'SELECT _file, _line, "{column}" AS value FROM {name} WHERE {offending}'
    locate = partial(_locate_and_mark, evidence, name, column, "invalid", query, offending)
    expectation = f"expect_column_values_to_{to}"
    return common_check(
        "value-invalid", name, f"{name}.{column}", observed, locate, expectation=expectation, arguments=arguments
    )


def _locate_and_mark(
    evidence: Evidence, name: str, column: str, key: str, query: str, offending: str
) -> tuple[int, list[Problem]]:
    located = evidence.locate(query, partial(_describe, key, column, evidence.tables[name].columns[column]))
    evidence.mark_faulty(name, column, offending)
    return located
