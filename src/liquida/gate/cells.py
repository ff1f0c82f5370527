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


def cell_checks(evidence: Evidence, name: str, *, thorough: bool, ranges: bool = True) -> Iterator[Check]:
    """Without `thorough`, only whatever the reader has already found."""
    yield from _reading_checks(evidence, name, thorough)
    if not thorough:
        return
    columns = evidence.tables[name].columns
    counts = rows(evidence.connection, f"SELECT count(COLUMNS(*)) FROM {name}")[0]
    given = {column for column, count in counts.items() if count}
    has_faults = bool(evidence.count(f"FROM faults WHERE table_name = '{name}' LIMIT 1"))
    for column, declared in columns.items():
        if declared.required or (ranges and declared.required_when):
            yield _filled(evidence, name, column, has_faults)
    # After every test for blanks, because a value that fails these is blanked.
    for column, declared in columns.items():
        if ranges and declared.bounds and column in given:
            yield _in_range(evidence, name, column)
        if declared.type == "choice" and column in given:
            yield _listed(evidence, name, column)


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


def _filled(evidence: Evidence, name: str, column: str, has_faults: bool) -> Check:
    conditions = [f"({when})"] if (when := evidence.tables[name].columns[column].required_when) else []
    # A required column that is absent has been reported once, for the whole file; and so has a cell that was refused.
    if lacking := [f.id for f in evidence.reader.tables[name].files if not f.usable and column not in f.headers]:
        conditions.append(f"_file NOT IN ({', '.join(map(str, lacking))})")
    if has_faults:
        reported = f"SELECT _file AS file, _line AS line FROM faults WHERE column_name = '{column}'"
        conditions.append(f"NOT EXISTS (FROM ({reported}) WHERE file = _file AND line = _line)")
    blank = " AND ".join([f'"{column}" IS NULL', *conditions])
    query = f"SELECT _file, _line, '' AS value FROM {name} WHERE {blank}"
    return common_check(
        "value-missing",
        name,
        f"{name}.{column}",
        partial(_locate_and_mark, evidence, name, column, "blank", query, blank),
        expectation="expect_column_values_to_not_be_null",
        kwargs={"column": column},
        where=" AND ".join(conditions),
    )


def _in_range(evidence: Evidence, name: str, column: str) -> Check:
    bounds = evidence.tables[name].columns[column].bounds
    arguments: dict[str, Any] = {}
    for operator, limit in bounds:
        side = "min" if ">" in operator else "max"
        arguments.update({f"{side}_value": float(limit), f"strict_{side}": "=" not in operator})
    inside = " AND ".join(f'"{column}" {operator} {limit:f}' for operator, limit in bounds)
    return _value_check(evidence, name, column, f"NOT ({inside})", "expect_column_values_to_be_between", arguments)


def _listed(evidence: Evidence, name: str, column: str) -> Check:
    values = list(evidence.tables[name].columns[column].values)
    outside = f'"{column}" NOT IN ({", ".join(map(literal, values))})'
    return _value_check(evidence, name, column, outside, "expect_column_values_to_be_in_set", {"value_set": values})


def _value_check(
    evidence: Evidence, name: str, column: str, offending: str, expectation: str, arguments: dict[str, Any]
) -> Check:
    """`offending` finds the lines, which `inspect` does without loading Great Expectations."""
    query = f'SELECT _file, _line, "{column}" AS value FROM {name} WHERE {offending}'
    locate = partial(_locate_and_mark, evidence, name, column, "invalid", query, offending)
    kwargs = {"column": column, **arguments}
    return common_check("value-invalid", name, f"{name}.{column}", locate, expectation=expectation, kwargs=kwargs)


def _locate_and_mark(
    evidence: Evidence, name: str, column: str, key: str, query: str, offending: str
) -> tuple[int, list[Problem]]:
    located = evidence.locate(query, partial(_describe, key, column, evidence.tables[name].columns[column]))
    evidence.mark_faulty(name, column, offending)
    return located
