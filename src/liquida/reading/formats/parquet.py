"""Parquet files, and pandas frames, which are stored as Parquet. Row n is line n + 1, below the header."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from liquida.base.database import Connection, file_argument, identifier, literal, open_memory, single
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.grid import SEARCHED_ROWS, Bulk, Grid, Line, cell_text

PARQUET_START = b"PAR1"
_BULK_ROWS = 5000


def read_parquet(path: Path, connection: Connection) -> Grid:
    file = literal(file_argument(path))
    stored_rows = f"read_parquet({file}, hive_partitioning = false)"
    try:
        stored = connection.execute(f"SELECT name FROM parquet_schema({file}) OFFSET 1").fetchall()
        if len(stored) > limits.COLUMNS:
            raise Unreadable("column-count", limit=limits.COLUMNS)
        columns = connection.execute(f"DESCRIBE FROM {stored_rows}").fetchall()
        count = single(connection, f"SELECT count(*) FROM {stored_rows}")
    except duckdb.Error as error:
        raise _damaged(str(error), path) from None
    if count > limits.ROWS:
        raise Unreadable("row-count", limit=limits.ROWS)
    # DuckDB renames a repeated name, which would hide it.
    names = [column[0] for column in (stored if len(stored) == len(columns) else columns)]
    cells = ", ".join(f"{_as_text(index + 1, column[1])} AS c{index}" for index, column in enumerate(columns))
    query = f"SELECT {cells} FROM {stored_rows}"

    def lines() -> Iterator[Line]:
        yield 1, names
        try:
            with connection.cursor() as cursor:
                result, line = cursor.execute(f"SET TimeZone = 'UTC'; {query}"), 1
                while batch := result.fetchmany(SEARCHED_ROWS):
                    yield from enumerate(([cell or "" for cell in row] for row in batch), line + 1)
                    line += len(batch)
        except duckdb.Error as error:
            raise _damaged(str(error), path) from None

    def bulk(first_line: int, _: int) -> Iterator[Bulk]:
        yield Bulk(f"{query} OFFSET {first_line - 2}" if first_line > 2 else query, len(names), count + 2 - first_line)

    return Grid(lines(), {"format": "parquet"}, bulk=bulk if count > _BULK_ROWS else None)


def _damaged(cause: str, path: Path) -> Unreadable:
    return Unreadable("damaged", format="Parquet", cause=cause.partition("\n")[0].replace(str(path.absolute()), ""))


def _as_text(position: int, sql_type: str) -> str:
    cell = f"#{position}"
    if sql_type in ("DOUBLE", "FLOAT"):
        exact = f"CASE WHEN abs({cell}) < 1e13 THEN printf('%.15g', {cell}) ELSE {cell}::VARCHAR END"
        return f"CASE WHEN NOT isnan({cell}) THEN chr(1) || {exact if sql_type == 'DOUBLE' else f'{cell}::VARCHAR'} END"
    numeric = "INT" in sql_type.replace("INTERVAL", "") or sql_type.startswith("DECIMAL")
    return f"chr(1) || {cell}::VARCHAR" if numeric else f"left({cell}::VARCHAR, {limits.CELL_CHARACTERS + 1})"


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
