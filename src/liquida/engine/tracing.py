"""Reads a run's trail: its figures' values, and the lines and items that they rest on.

It comes as JSON text, which a report embeds as it is and `explain` parses.
"""

import json
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from liquida.base.database import Connection, identifier, literal, rows

Entries = dict[tuple[str, str], str]
"""The members of JSON objects, by company and object."""
FIGURE_DECIMALS = 10


class Selection(NamedTuple):
    company: str
    items: list[str]


class Stretch(NamedTuple):
    """A company's items from `first` to `last`."""

    company: str
    first: str
    last: str


class AllBut(NamedTuple):
    companies: list[str]


Choice = Selection | Stretch | AllBut
_CONDITIONS = {
    Selection: "company = $company AND item IN (SELECT unnest($items::VARCHAR[]))",
    Stretch: "company = $company AND item BETWEEN $first AND $last",
    AllBut: "NOT list_contains($companies::VARCHAR[], company)",
}
_SPAN = "concat_ws(',', first_line, last_line, row_count, coalesce(lines::VARCHAR, 'null')) || ']'"
_ONE_SPAN = f"'[[' || _file || ',' || {_SPAN} || ']'"
# Padded, so that spans sort by file as text: an aggregate with ORDER BY is three times slower.
_SORTED_SPANS = f"list_sort(list('[' || lpad(_file::VARCHAR, 10, ' ') || ',' || {_SPAN}))"
_SPANS = f"'[' || replace(array_to_string({_SORTED_SPANS}, ','), ' ', '') || ']'"
_ONLY_FILES = "(SELECT min(_file) FROM files GROUP BY table_name HAVING count(*) = 1)"
"""Those that are all of their table, so that an item has one span at most, and nothing need be grouped."""


def scale_of(sql_type: str) -> int | None:
    """The decimals of an exact number; None for any other type."""
    if found := re.fullmatch(r"DECIMAL\(\d+, ?(\d+)\)", sql_type):
        return int(found[1])
    return 0 if re.fullmatch("U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)", sql_type) else None


def figure_text(column: str, kind: str, sql_type: str = "") -> str:
    """SQL for a figure as text: to 10 decimals, less trailing zeros; money keeps two.

    Given the column's type, it spares what needs no rounding the slow way through 128 bits.
    """
    scale, value = scale_of(sql_type), identifier(column)
    if scale == (2 if kind == "money" else 0):
        return f"{value}::VARCHAR"
    if kind != "money" and scale:
        return f"rtrim(rtrim(round({value}, {FIGURE_DECIMALS})::VARCHAR, '0'), '.')"
    text = f"round({value}::DECIMAL(38, 18), {FIGURE_DECIMALS})::VARCHAR"
    if kind == "money":
        return f"left({text}, -8) || rtrim(right({text}, 8), '0')"
    return f"rtrim(rtrim({text}, '0'), '.')"


def cell_text(column: str, sql_type: str) -> str:
    """SQL for any column as text."""
    if sql_type.startswith("DECIMAL") and not sql_type.endswith((",2)", ",0)")):
        return f"rtrim(rtrim({identifier(column)}::VARCHAR, '0'), '.')"
    return f"{identifier(column)}::VARCHAR"


def column_types(connection: Connection, table: str) -> dict[str, str]:
    relation = connection.sql(f"FROM {identifier(table)}")
    return dict(zip(relation.columns, map(str, relation.types), strict=True))


def item_column(level: dict[str, Any]) -> str:
    return f"{identifier(level['item'])}::VARCHAR" if level["item"] else "''"


@dataclass
class Trail:
    connection: Connection
    definitions: dict[str, Any]

    @cached_property
    def files(self) -> dict[str, dict[str, Any]]:
        found = rows(self.connection, "SELECT _file, file, sheet FROM files ORDER BY 1")
        return {str(row.pop("_file")): row for row in found}

    @cached_property
    def scalars(self) -> dict[str, dict[str, Any]]:
        query = """SELECT s.* EXCLUDE (_file, _line), file, sheet, _line AS line
                   FROM scalar_values s LEFT JOIN files USING (_file) ORDER BY name"""
        return {row["name"]: row for row in rows(self.connection, query)}

    def level(self, name: str, only: Choice | None = None) -> Callable[[str], str]:
        """Reads a level, and gives the function from a company to one JSON object: `values`, and its `grounds`."""
        values, grounds = self.values(name, only), self.grounds(name, only)
        return lambda company: f'{{"values":{values(company)},{grounds(company)[1:]}'

    def values(self, name: str, only: Choice | None = None) -> Callable[[str], str]:
        """From a company to a JSON object with each item's figures, in declared order."""
        level = self.definitions["levels"][name]
        types = column_types(self.connection, level["table"])
        figures = ", ".join(figure_text(key, about["kind"], types[key]) for key, about in level["figures"].items())
        own = f"(SELECT company, {item_column(level)} AS item, [{figures}] AS cells FROM {identifier(level['table'])})"
        values = self._entries(f"SELECT company, '', item, to_json(cells)::VARCHAR FROM {own} WHERE chosen", only)
        return lambda company: f"{{{values.get((company, ''), '')}}}"

    def grounds(self, name: str, only: Choice | None = None) -> Callable[[str], str]:
        """From a company to a JSON object with what its items rest on.

        `links` has, for each link and item, the items that it leads to, or its spans `[file, first line, last line,
        rows, lines]`. `cells` has, by table and `file:line`, a listed row's key, the level's `columns` of that table,
        and its source if it is a legal one.
        """
        level, of_level = self.definitions["levels"][name], f"WHERE chosen AND level = {literal(name)}"
        links = self._entries(
            f"""SELECT company, link, item, to_json(list(target ORDER BY length(target), target))::VARCHAR
                FROM trail_items {of_level} GROUP BY ALL UNION ALL
                SELECT company, link, item, {_ONE_SPAN} FROM trail_lines {of_level} AND _file IN {_ONLY_FILES} UNION ALL
                SELECT company, link, item, {_SPANS} FROM trail_lines {of_level} AND _file NOT IN {_ONLY_FILES}
                GROUP BY ALL""",
            only,
        )
        cited = f"""WITH _cited AS MATERIALIZED (
            SELECT DISTINCT company AS _company, _file, unnest(lines) AS _line FROM trail_lines {of_level}) """
        listed = [self._listed_rows(level, table) for table in level["columns"]]
        cells = self._entries(cited + " UNION ALL ".join(listed), only) if listed else {}

        def of(company: str) -> str:
            def objects(entries: Entries, names: Iterable[str]) -> str:
                return ",".join(f"{json.dumps(n)}:{{{entries.get((company, n), '')}}}" for n in names)

            return f'{{"links":{{{objects(links, level["links"])}}},"cells":{{{objects(cells, level["columns"])}}}}}'

        return of

    def _listed_rows(self, level: dict[str, Any], table: str) -> str:
        links = [link for link in level["links"].values() if link.get("table") == table]
        types = column_types(self.connection, table)
        key = ", ".join(map(identifier, self.definitions["tables"][table]["key"])) or "NULL"
        columns = level["columns"][table] + ["source"] * any(link["legal"] for link in links)
        cells = ", ".join([f"concat_ws(', ', {key})", *(cell_text(column, types[column]) for column in columns)])
        return f"""SELECT _company, {literal(table)}, _file || ':' || _line, to_json([{cells}])::VARCHAR
            FROM {identifier(table)} JOIN _cited USING (_file, _line)"""

    def _entries(self, query: str, only: Choice | None) -> Entries:
        """`query` gives a company, an object's name, a key and its JSON. In it, `chosen` stands for the choice."""
        chosen = _CONDITIONS[type(only)] if only else "true"
        query = f"""SELECT a, b, string_agg(to_json(c)::VARCHAR || ':' || d, ',' ORDER BY c)
                    FROM ({query.replace("WHERE chosen", f"WHERE {chosen}")}) AS entries (a, b, c, d) GROUP BY a, b"""
        found = self.connection.execute(query, only._asdict() if only else {}).fetchall()
        return {(company, name): members for company, name, members in found}
