"""How a later delivery's rows take the place of earlier ones."""

from collections.abc import Sequence
from typing import Any

from liquida.base.database import Connection, rows, single
from liquida.declarations.tables import Table
from liquida.store.recipe import Recipe

_SCHEMA = "CREATE TABLE IF NOT EXISTS deliveries (table_name VARCHAR, delivery INTEGER, added BIGINT, replaced BIGINT)"
_ANY_YEAR = 2000
"""Months are only compared with each other."""


def merge(connection: Connection, name: str, table: Table, delivery: int, file_ids: Sequence[int]) -> None:
    """Removes the rows that those of `file_ids` replace, with their faults, and notes the counts in `deliveries`."""
    new = f"_file IN ({', '.join(map(str, file_ids))})"
    delivered, replaced = single(connection, f"SELECT count(*) FROM {name} WHERE {new}"), 0
    if identity := table.identity_sql(_ANY_YEAR):
        key = f"row({', '.join(identity)})"
        later = f"SELECT {key} AS identity FROM {name} WHERE {new}"
        # By rowid, since a line of a wide file holds many rows.
        connection.execute(
            f"""CREATE OR REPLACE TEMP TABLE replaced AS SELECT old.* EXCLUDE (identity)
                FROM (SELECT rowid AS id, _file, _line, {key} AS identity FROM {name} WHERE NOT {new}) AS old
                SEMI JOIN ({later}) AS new ON old.identity IS NOT DISTINCT FROM new.identity"""
        )
        if replaced := single(connection, "SELECT count(*) FROM replaced"):
            connection.execute(f"DELETE FROM {name} WHERE rowid IN (SELECT id FROM replaced)")
            emptied = f"SELECT _file, _line FROM replaced ANTI JOIN {name} USING (_file, _line)"
            connection.execute(f"DELETE FROM faults WHERE (_file, _line) IN ({emptied})")
    connection.execute(_SCHEMA)
    connection.execute(
        "INSERT INTO deliveries VALUES (?, ?, ?, ?)", [name, delivery, max(delivered - replaced, 0), replaced]
    )


def last_addition(connection: Connection, recipe: Recipe) -> dict[str, Any]:
    """For the manifest: what `--add-to` did. Empty without it."""
    if not recipe.additions:
        return {}
    connection.execute(_SCHEMA)
    query = 'SELECT table_name AS "table", added, replaced FROM deliveries WHERE delivery = ? ORDER BY 1'
    last, tables = recipe.additions[-1], rows(connection, query, [len(recipe.additions)])
    return {
        "added_to": {"run_id": last["base"], "tables": [{**t, "whole": t["table"] in last["replace"]} for t in tables]}
    }
