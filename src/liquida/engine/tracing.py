"""Reads a run's trail: its figures' values, and the lines and items that they rest on.

It comes as JSON text, which a report embeds as it is and `explain` parses.
"""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from liquida.base.database import Connection, identifier, literal, rows

Entries = dict[tuple[str, str], list[str]]


class Selection(NamedTuple):
    company: str
    items: list[str]


def figure_text(column: str, kind: str) -> str:
    """SQL for a figure as text: to 10 decimals, less trailing zeros; money keeps two."""
    text = f"round({identifier(column)}::DECIMAL(38, 18), 10)::VARCHAR"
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

    def level(self, name: str, only: Selection | None = None) -> Callable[[str], str]:
        """Reads a level, and gives the function from a company to its JSON object.

        `values` has each item's figures, in declared order. `links` has, for each link and item, the items that it
        leads to, or its spans `[file, first line, last line, rows, lines]`. `cells` has, by table and `file:line`, a
        listed row's key, the level's `columns` of that table, and its source if it is a legal one.
        """
        level = self.definitions["levels"][name]
        figures = ", ".join(figure_text(figure, about["kind"]) for figure, about in level["figures"].items())
        own = f"(SELECT company, {item_column(level)} AS item, [{figures}] AS cells FROM {identifier(level['table'])})"
        values = self._entries(f"SELECT company, '', item, cells FROM {own} WHERE chosen", only)
        of_level = f"WHERE chosen AND level = {literal(name)}"
        links = self._entries(
            f"""SELECT company, link, item, to_json(list(target ORDER BY length(target), target))
                FROM trail_items {of_level} GROUP BY ALL UNION ALL
                SELECT company, link, item,
                    to_json(list(json_array(_file, first_line, last_line, row_count, lines) ORDER BY _file))
                FROM trail_lines {of_level} GROUP BY ALL""",
            only,
        )
        listed = [self._listed_rows(level, table, of_level) for table in level["columns"]]
        cells = self._entries(" UNION ALL ".join(listed), only) if listed else {}

        def of(company: str) -> str:
            def objects(entries: Entries, names: Iterable[str]) -> str:
                return ",".join(f"{json.dumps(n)}:{{{','.join(entries.get((company, n), []))}}}" for n in names)

            own_values = ",".join(values.get((company, ""), []))
            parts = objects(links, level["links"]), objects(cells, level["columns"])
            return f'{{"values":{{{own_values}}},"links":{{{parts[0]}}},"cells":{{{parts[1]}}}}}'

        return of

    def _listed_rows(self, level: dict[str, Any], table: str, of_level: str) -> str:
        links = {name: link for name, link in level["links"].items() if link.get("table") == table}
        types = column_types(self.connection, table)
        key = ", ".join(map(identifier, self.definitions["tables"][table]["key"])) or "NULL"
        columns = level["columns"][table] + ["source"] * any(link["legal"] for link in links.values())
        cells = ", ".join([f"concat_ws(', ', {key})", *(cell_text(column, types[column]) for column in columns)])
        return f"""SELECT _company, {literal(table)}, _file || ':' || _line, [{cells}] FROM {identifier(table)}
            JOIN (SELECT DISTINCT company AS _company, _file, unnest(lines) AS _line FROM trail_lines {of_level}
                  AND link IN ({", ".join(map(literal, links))})) USING (_file, _line)"""

    def _entries(self, query: str, only: Selection | None) -> Entries:
        """`query` gives a company, an object's name, a key and a value. In it, `chosen` stands for the selection."""
        chosen = "company = $company AND item IN (SELECT unnest($items::VARCHAR[]))" if only else "true"
        query = f"""SELECT a, b, to_json(c)::VARCHAR || ':' || to_json(d)::VARCHAR
                    FROM ({query.replace("WHERE chosen", f"WHERE {chosen}")}) AS entries (a, b, c, d) ORDER BY ALL"""
        found = self.connection.execute(query, only._asdict() if only else {}).fetchall()
        return {key: [entry for _, _, entry in group] for key, group in groupby(found, key=itemgetter(0, 1))}
