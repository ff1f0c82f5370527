"""Records, as data, what each item rests on. So a run explains itself under any later release, with no SQL of its own."""

from typing import Any

from liquida.base.database import Connection
from liquida.declarations.figures import Level, Link
from liquida.declarations.regime import LAW, Regime
from liquida.engine.figures import item_of

LINES_LISTED = 24
"""An item's rows in one file are listed up to this number. Beyond it, and if hourly, only their range and count."""
_SCHEMA = """
CREATE TABLE trail_lines (level VARCHAR, link VARCHAR, company VARCHAR, item VARCHAR, _file INTEGER,
                          first_line INTEGER, last_line INTEGER, row_count BIGINT, lines INTEGER[]);
CREATE TABLE trail_items (level VARCHAR, link VARCHAR, company VARCHAR, item VARCHAR, target VARCHAR);
"""


def record_trail(connection: Connection, regime: Regime) -> None:
    connection.execute(_SCHEMA)
    for level_name, level in regime.figures.levels.items():
        for link_name, link in level.links.items():
            table, query = (
                ("trail_items", _items(regime, level, link))
                if link.level
                else ("trail_lines", _lines(regime, level, link))
            )
            connection.execute(f"INSERT INTO {table} SELECT '{level_name}', '{link_name}', * FROM ({query})")


def _joined(level: Level, link: Link, target: str) -> str:
    through = f", {link.through} AS t" if link.through else ""
    return f"FROM {level.table} AS i{through}, {target} AS s WHERE ({link.match or 'true'})"


def _items(regime: Regime, level: Level, link: Link) -> str:
    target = regime.figures.levels[link.level or ""]
    columns = f"i.company, {item_of(level, 'i.')}, {item_of(target, 's.')}"
    return f"SELECT DISTINCT {columns} {_joined(level, link, target.table)} AND s.company = i.company"


def _is_listed(regime: Regime, link: Link) -> bool:
    return not link.lines_only and not regime.tables[regime.stored_as(link.table or "")].hourly


def _lines(regime: Regime, level: Level, link: Link) -> str:
    table = link.table or ""
    listed = _is_listed(regime, link)
    lines = f"CASE WHEN count(*) <= {LINES_LISTED} THEN min(s._line, {LINES_LISTED}) END" if listed else "NULL"
    summary = f"s._file, min(s._line), max(s._line), count(*), {lines}"
    owner = f"i.company, {item_of(level, 'i.')}"
    if link.match is None:
        return f"SELECT {owner}, s.* FROM {level.table} AS i, (SELECT {summary} FROM {table} AS s GROUP BY 1) AS s"
    return f"SELECT {owner}, {summary} {_joined(level, link, table)} GROUP BY 1, 2, 3"


def definitions(regime: Regime) -> dict[str, Any]:
    """`definitions.json`: the wording and the structure that `explain` and `diff` need."""
    levels = {}
    for name, level in regime.figures.levels.items():
        links: dict[str, dict[str, Any]] = {}
        columns: dict[str, list[str]] = {}
        operands = [operand.partition(".") for figure in level.figures.values() for operand in figure.operands]
        for link_name, link in level.links.items():
            if link.level:
                links[link_name] = {"level": link.level}
                continue
            table = regime.stored_as(link.table or "")
            used = sorted({column for head, _, column in operands if head == link_name})
            links[link_name] = {"table": table, "legal": table.startswith(LAW), "columns": used}
            if _is_listed(regime, link):
                columns[table] = sorted({*columns.get(table, []), *used})
        levels[name] = {**level.model_dump(mode="json", exclude={"links"}), "links": links, "columns": columns}
    described = {"about", "unit"}
    return {
        "levels": levels,
        **regime.figures.model_dump(mode="json", include={"terms", "readings"}),
        "scalars": {
            name: scalar.model_dump(mode="json", include=described) for name, scalar in regime.spec.scalars.items()
        },
        "tables": {
            name: {
                "key": table.key,
                "columns": {
                    c: column.model_dump(mode="json", include=described) for c, column in table.columns.items()
                },
            }
            for name, table in regime.tables.items()
        },
    }
