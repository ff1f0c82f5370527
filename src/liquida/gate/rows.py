"""Checks of hours, keys and references, generated from a table's declaration."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from liquida.base.database import Row, identifier
from liquida.base.language import Text
from liquida.declarations.problems import Problem, problem
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Reference, Table
from liquida.gate.checks import Check, common_check, no_rows
from liquida.gate.evidence import Evidence

_SHORTEST_DAY, _LONGEST_DAY = 23, 25


def hour_checks(evidence: Evidence, name: str) -> Iterator[Check]:
    for column, declared in evidence.tables[name].columns.items():
        if declared.type == "hour":
            hours = f"coalesce(hours_in_day({declared.day}), {_LONGEST_DAY})"
            offending = (
                f"CASE WHEN {column} NOT BETWEEN 1 AND {_SHORTEST_DAY} THEN {column} NOT BETWEEN 1 AND {hours} END"
            )
            query = f"""SELECT _file, _line, {column} AS value, {declared.day} AS day, {hours} AS hours
                        FROM {name} WHERE {offending}"""
            yield _marking(evidence, "hour-invalid", name, column, query, offending, partial(_no_such_hour, column))


def _no_such_hour(column: str, row: Row) -> Problem:
    return problem("no-such-hour", column=column, value=row["value"], day=row["day"] or "?", hours=row["hours"])


def _marking(
    evidence: Evidence, rule: str, name: str, column: str, query: str, offending: str, describe: partial[Problem]
) -> Check:
    def locate() -> tuple[int, list[Problem]]:
        located = evidence.locate(query, describe)
        evidence.mark_faulty(name, column, offending, blank=rule == "hour-invalid")
        return located

    return common_check(rule, name, f"{name}.{column}", locate, **no_rows(query))


def key_check(evidence: Evidence, name: str) -> Check:
    table = evidence.tables[name]
    key = ", ".join(map(identifier, table.key))
    filled = [c for c in table.key if table.columns[c].required or table.columns[c].default is not None]
    known = " AND ".join(["true", *(f"{identifier(column)} IS NOT NULL" for column in filled)])
    keyed = f"(SELECT *, concat_ws(', ', {key}) AS _key FROM {name} WHERE {known})"
    if name.startswith(LAW):  # A key may come again for other years.
        query = f"""SELECT a._file, a._line, a._key AS value, a._file AS first_file, min(b._line) AS first_line
            FROM {keyed} a JOIN {keyed} b ON a._key = b._key AND b._line < a._line
                AND a.valid_from <= b.valid_to AND b.valid_from <= a.valid_to GROUP BY ALL"""
        expectation = no_rows(query)
    else:
        query = f"""SELECT _file, _line, _key AS value,
                first(_file) OVER same AS first_file, first(_line) OVER same AS first_line
            FROM {keyed} WINDOW same AS (PARTITION BY {key} ORDER BY _file, _line) QUALIFY row_number() OVER same > 1"""
        expectation = _unique(name, table, known)

    def describe(row: Row) -> Problem:
        first = {"first_line": row["first_line"], "first_file": evidence.reader.files[row["first_file"]].source.name}
        return problem("duplicate", column=", ".join(table.key), value=row["value"], **first)

    return common_check("duplicate-key", name, f"{name}: key", lambda: evidence.locate(query, describe), **expectation)


def _unique(name: str, table: Table, known: str) -> dict[str, Any]:
    if table.hourly:  # A day's hours fit in one integer, which spares a window over millions of rows.
        days = ", ".join(identifier(column) for column in table.key if column != "hour")
        repeats = "count(*) > bit_count(bit_or(1 << hour))"
        return no_rows(f"SELECT {days} FROM {name} WHERE {known} GROUP BY ALL HAVING {repeats}")
    if len(table.key) == 1:
        return {"expectation": "expect_column_values_to_be_unique", "kwargs": {"column": table.key[0]}}
    return {"expectation": "expect_compound_columns_to_be_unique", "kwargs": {"column_list": table.key}, "where": known}


def reference_check(evidence: Evidence, name: str, reference: Reference) -> Check:
    pairs = list(zip(reference.columns, reference.to or reference.columns, strict=True))
    filled = " AND ".join(f't."{own}" IS NOT NULL' for own, _ in pairs)
    listed = " AND ".join(f'r."{theirs}" = t."{own}"' for own, theirs in pairs)
    offending = f"{filled} AND ({reference.when}) AND NOT EXISTS (FROM {reference.table} AS r WHERE {listed})"
    column = reference.columns[-1]
    query = f'SELECT _file, _line, "{column}" AS value FROM {name} AS t WHERE {offending}'
    # A name may belong to a row whose own key was blank or refused, which has been reported.
    nameless = " OR ".join(f'"{theirs}" IS NULL' for _, theirs in pairs)
    if unnamed := evidence.count(f"FROM {reference.table} WHERE {nameless}"):
        names = evidence.count(
            f"SELECT DISTINCT {', '.join(map(identifier, reference.columns))} FROM {name} AS t WHERE {offending}"
        )
        query += " AND false" * (names <= unnamed)
    listing, listed_in = evidence.tables.get(reference.table), reference.table.removeprefix(LAW).removesuffix("_all")
    target = Text(listed_in, f"{listing.spanish[0]} ({listed_in})" if listing and listing.spanish else listed_in)
    return _marking(evidence, "reference-unknown", name, column, query, offending, partial(_unknown, column, target))


def _unknown(column: str, table: Text, row: Row) -> Problem:
    return problem("unknown", column=column, value=row["value"], table=table)
