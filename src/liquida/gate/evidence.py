"""From a query for offending rows to problems that name the user's file, line and column."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from liquida.base.database import Connection, Row, identifier, literal, rows, single
from liquida.declarations.problems import Problem
from liquida.declarations.tables import Table
from liquida.gate.checks import PROBLEMS_KEPT, Check, common_check, no_rows
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.reader import Reader

Describe = Callable[[Row], Problem]


@dataclass
class Evidence:
    tables: Mapping[str, Table]
    reader: Reader
    sandbox: Connection | None = None
    """A copy of the tables, to be read instead of the run's own."""

    @property
    def connection(self) -> Connection:
        return self.sandbox or self.reader.connection

    def count(self, query: str) -> int:
        return int(single(self.connection, f"SELECT count(*) FROM (\n{query}\n)"))

    def columns(self, query: str) -> list[str]:
        return self.connection.sql(f"FROM (\n{query}\n)").columns

    def without_echoes(self, query: str, words: Iterable[str]) -> str:
        """Leaves out the rows that have a cell, in a column among `words`, which has been reported already."""
        if not self.count("FROM faults WHERE blocking LIMIT 1") or "_line" not in self.columns(query):
            return query
        faulty = f"(FROM faults WHERE blocking AND column_name IN ({', '.join(map(literal, sorted(set(words))))}))"
        return f"FROM (\n{query}\n) ANTI JOIN {faulty} USING (_file, _line)"

    def locate(self, query: str, describe: Describe) -> tuple[int, list[Problem]]:
        columns = sorted(self.columns(query), key=lambda name: (name != "_file", name != "_line"))
        order = ", ".join(map(identifier, columns))
        found = rows(self.connection, f"FROM (\n{query}\n) ORDER BY {order} LIMIT {PROBLEMS_KEPT}")
        count = len(found) if len(found) < PROBLEMS_KEPT else self.count(query)
        return count, [self.placed(describe(row), row.get("_file"), row.get("_line")) for row in found]

    def placed(self, found: Problem, file_id: int | None, line: int | None) -> Problem:
        if file_id is None or file_id not in self.reader.files or not isinstance(line, int | None):
            return found
        file = self.reader.files[file_id]
        header = file.headers.get(found.column or "")
        if header is None and found.column in ("date", "hour"):
            header = file.headers.get(TIMESTAMP)
        return found.at(
            file=file.source.name, sheet=file.sheet, line=line, header=header if header != found.column else None
        )

    def expect_none(self, rule: str, table: str, name: str, query: str, describe: Describe) -> Check:
        return common_check(rule, table, name, lambda: self.locate(query, describe), **no_rows(query))

    def mark_faulty(self, table: str, column: str, condition: str, *, blank: bool = True) -> None:
        """Notes cells that were reported, and blanks them, so that later rules do not report their echo."""
        self.connection.execute(
            f"INSERT INTO faults SELECT ?, _file, _line, ?, NULL, NULL, true FROM {table} AS t WHERE {condition}",
            [table, column],
        )
        if blank:
            self.connection.execute(f'UPDATE {table} AS t SET "{column}" = NULL WHERE {condition}')
