"""Parquet files, and pandas frames, which are stored as Parquet. Row n is line n + 1, below the header."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from liquida.base.database import Connection, file_argument, identifier, open_memory, single
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.grid import Bulk, Grid, Line, cell_text
from liquida.reading.layouts.headers import SEARCHED_ROWS

PARQUET_START = b"PAR1"
_READER = "read_parquet(?, hive_partitioning = false)"


def read_parquet(path: Path, connection: Connection) -> Grid:
    argument = [file_argument(path)]
    try:
        columns = connection.execute(f"DESCRIBE FROM {_READER}", argument).fetchall()
        count = single(connection, f"SELECT count(*) FROM {_READER}", argument)
        if count > limits.ROWS:
            raise Unreadable("row-count", limit=limits.ROWS)
        cells = ", ".join(f"{_as_text(index + 1, column[1])} AS c{index}" for index, column in enumerate(columns))
        query = f"SELECT 1 + row_number() OVER () AS _line, {cells} FROM {_READER}"
        head = connection.execute(f"{query} LIMIT {SEARCHED_ROWS}", argument).fetchall()
        names = [column[0] for column in columns]
        stored = connection.execute("SELECT name FROM parquet_schema(?) OFFSET 1", argument).fetchall()
    except duckdb.Error as error:
        raise _damaged(str(error), path) from None
    if len(stored) == len(names):  # DuckDB renames a repeated name, which would hide it.
        names = [name for (name,) in stored]

    def lines() -> Iterator[Line]:
        yield 1, names
        yield from ((line, [cell or "" for cell in row]) for line, *row in head)
        if count > len(head):  # Reached only when the bulk reader has failed.
            raise _damaged("its rows cannot be read", path)

    return Grid(lines(), {"format": "parquet"}, bulk=lambda _: Bulk(query, argument, count))


def _damaged(cause: str, path: Path) -> Unreadable:
    return Unreadable("damaged", format="Parquet", cause=cause.partition("\n")[0].replace(str(path.absolute()), ""))


def _as_text(position: int, sql_type: str) -> str:
    cell = f"#{position}"
    if sql_type in ("DOUBLE", "FLOAT"):
        exact = f"CASE WHEN abs({cell}) < 1e13 THEN printf('%.15g', {cell}) ELSE {cell}::VARCHAR END"
        return f"CASE WHEN NOT isnan({cell}) THEN chr(1) || {exact if sql_type == 'DOUBLE' else f'{cell}::VARCHAR'} END"
    numeric = "INT" in sql_type.replace("INTERVAL", "") or sql_type.startswith("DECIMAL")
    return f"chr(1) || {cell}::VARCHAR" if numeric else f"{cell}::VARCHAR"


def write_frame(frame: Any, path: Path) -> None:
    """Stores a frame so that it reads back the same. Columns of mixed objects become marked text."""
    import pandas as pd

    named_index = any(name is not None and name not in frame.columns for name in frame.index.names)
    frame = frame.reset_index(drop=not named_index)
    columns = {}
    for position in range(frame.shape[1]):
        series = frame.iloc[:, position]
        if series.dtype.kind not in "iufb":
            text = series.astype(object).map(cell_text, na_action="ignore")
            series = text.astype(object).where(series.notna(), None)
        columns[f"c{position}"] = series
    names = [str(name) for name in frame.columns]
    # Padding keeps a repeated name apart in the file, while the reader still sees two claims to one column.
    distinct = [name + " " * [n.lower() for n in names[:index]].count(name.lower()) for index, name in enumerate(names)]
    selected = ", ".join(
        f"{key}{'::VARCHAR' if series.dtype == object else ''} AS {identifier(name or ' ')}"
        for (key, series), name in zip(columns.items(), distinct, strict=True)
    )
    with open_memory() as connection:
        connection.execute("SET threads = 1")  # The same frame must give the same bytes, and so the same run.
        connection.register("frame", pd.DataFrame(columns or {"c0": []}))
        connection.sql(f"SELECT {selected or 'c0'} FROM frame").write_parquet(str(path.absolute()))
