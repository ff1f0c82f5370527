"""Reads one company's trail: its figures' values, and the lines and items that they rest on.

It comes as JSON text, which a report embeds as it is and `explain` parses.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from liquida.database import Connection, identifier, rows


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
    company: str

    def files(self) -> dict[str, dict[str, Any]]:
        return {
            str(row.pop("_file")): row
            for row in rows(self.connection, "SELECT _file, file, sheet FROM files ORDER BY 1")
        }

    def scalars(self) -> dict[str, dict[str, Any]]:
        query = "SELECT s.* EXCLUDE (_file, _line), file, sheet, _line AS line FROM scalar_values s LEFT JOIN files USING (_file) ORDER BY name"
        return {row["name"]: row for row in rows(self.connection, query)}

    def level(self, name: str, items: Sequence[str] | None = None) -> str:
        """`values`: each item's figures, in declared order. `links`: for each link and item, the items that it leads
        to, or its spans `[file, first line, last line, rows, lines]`. `cells`: by link and `file:line`, the row's
        key and then the link's columns."""
        level = self.definitions["levels"][name]
        figures = ", ".join(figure_text(figure, about["kind"]) for figure, about in level["figures"].items())
        owned = (
            f"(SELECT company, {item_column(level)} AS item, [{figures}] AS figures FROM {identifier(level['table'])})"
        )
        values = self._object("item", "figures", f"FROM {owned} WHERE $mine", items)
        links, cells = [], []
        for link_name, link in level["links"].items():
            of_link = "WHERE $mine AND level = $level AND link = $link"
            names = {"level": name, "link": link_name}
            if "level" in link:
                found = self._object(
                    "item",
                    "list(target ORDER BY length(target), target)",
                    f"FROM trail_items {of_link} GROUP BY item",
                    items,
                    names,
                )
            else:
                spans = "list(json_array(_file, first_line, last_line, row_count, lines) ORDER BY _file)"
                found = self._object("item", spans, f"FROM trail_lines {of_link} GROUP BY item", items, names)
                listed = f"SELECT _file, unnest(lines) AS _line FROM trail_lines {of_link}"
                source = f"FROM {identifier(link['table'])} SEMI JOIN ({listed}) USING (_file, _line)"
                cells.append(
                    f"{json.dumps(link_name)}:"
                    + self._object("_file || ':' || _line", self._cells(link), source, items, names)
                )
            links.append(f"{json.dumps(link_name)}:{found}")
        return f'{{"values":{values},"links":{{{",".join(links)}}},"cells":{{{",".join(cells)}}}}}'

    def _cells(self, link: dict[str, Any]) -> str:
        types = column_types(self.connection, link["table"])
        key = [identifier(column) for column in self.definitions["tables"][link["table"]]["key"]]
        columns = [*link["columns"], *(["source"] if link["legal"] else [])]
        return (
            "["
            + ", ".join([f"concat_ws(', ', {', '.join(key) or 'NULL'})", *(cell_text(c, types[c]) for c in columns)])
            + "]"
        )

    def _object(
        self, key: str, value: str, source: str, items: Sequence[str] | None, names: dict[str, str] | None = None
    ) -> str:
        mine = "company = $company" + ("" if items is None else " AND item IN (SELECT unnest($items::VARCHAR[]))")
        parameters = {"company": self.company, **(names or {}), **({} if items is None else {"items": list(items)})}
        query = f"SELECT to_json({key})::VARCHAR || ':' || to_json({value})::VARCHAR {source.replace('$mine', mine)} ORDER BY 1"
        return "{" + ",".join(entry for (entry,) in self.connection.execute(query, parameters).fetchall()) + "}"
