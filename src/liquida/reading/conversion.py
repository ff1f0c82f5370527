"""The general way in, second half: staged text to typed rows.

Each distinct cell is read once, in Python, and DuckDB joins the results back to the rows.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from liquida.base.database import Connection, column_list, insert_rows, single
from liquida.declarations.problems import common_rules, problem, rule_of
from liquida.declarations.tables import NUMERIC_TYPES, Column, Table
from liquida.reading.grid import MARKERS, shown
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.layouts.staging import EXTRA, FileRead
from liquida.reading.plain import with_default
from liquida.reading.values.cells import read_cell
from liquida.reading.values.moments import MADRID, BadCell, date_and_hour
from liquida.reading.values.numbers import Mark, decide_mark, read_number

_DICTIONARY = {"_file": "INTEGER", "name": "VARCHAR", "cell": "VARCHAR", "value": "VARCHAR", "problem": "VARCHAR"}
_HOURS = {"zone": "VARCHAR", "cell": "VARCHAR", "day": "VARCHAR", "hour": "VARCHAR", "problem": "VARCHAR"}
_QUARTER_LABEL = re.compile(r"h?\d+q\d|\d\d?:(15|30|45)(:00)?", re.IGNORECASE)
_LONGEST_DAY, _QUARTERS_AS_EVIDENCE = 25, 20

Distinct = dict[str, list[tuple[str, int]]]
"""For each column, its distinct cells with their counts."""


@dataclass
class Conversion:
    connection: Connection
    name: str
    table: Table
    files: dict[int, FileRead]
    asked_mark: Mark | None
    scratch: Path

    def run(self) -> None:
        if any(TIMESTAMP in file.headers for file in self.files.values()):
            self._split_timestamps()
        given = {name for file in self.files.values() for name in file.headers}
        present = [n for n in self.table.columns if n in given or (TIMESTAMP in given and n in ("date", "hour"))]
        if not present:
            return
        self.connection.execute(f"CREATE OR REPLACE TABLE scratch.dictionary ({column_list(_DICTIONARY)})")
        entries = (entry for file, cells in self._distinct(present).items() for entry in self._read(file, cells))
        insert_rows(self.connection, "scratch.dictionary", _DICTIONARY, entries, self.scratch)
        self._insert_typed(present)
        self._record_faults()

    def _distinct(self, present: list[str]) -> dict[int, Distinct]:
        query = " UNION ALL ".join(
            f"""SELECT _file, '{name}', "{name}", count(*) FROM scratch.staged WHERE "{name}" <> '' GROUP BY ALL"""
            for name in present
        )
        found: dict[int, Distinct] = defaultdict(lambda: defaultdict(list))
        for file, name, cell, count in self.connection.execute(query).fetchall():
            found[file][name].append((cell, count))
        return found

    def _read(self, file_id: int, distinct: Distinct) -> Iterator[tuple[object, ...]]:
        file, columns = self.files[file_id], self.table.columns
        numeric = [cells for name, cells in distinct.items() if columns[name].type in (*NUMERIC_TYPES, "scalar")]
        numbers = {cell: read_number(cell) for cells in numeric for cell, _ in cells}
        evidence = ((number, count) for cells in numeric for cell, count in cells if (number := numbers[cell]))
        mark = decide_mark(evidence, file.separator, self.asked_mark)
        if mark:
            file.form["decimal"] = mark
        for name, cells in distinct.items():
            column = columns[name]
            quarters = _quarter_hours([cell for cell, _ in cells]) if column.type == "hour" else []
            if quarters:
                self._refuse_quarters(file, name, quarters)
            for cell, _ in cells:
                yield (
                    file_id,
                    name,
                    cell,
                    *(("", "silent") if quarters else read_cell(cell, column, mark, numbers.get(cell))),
                )

    def _refuse_quarters(self, file: FileRead, name: str, cells: list[str]) -> None:
        query = f"""SELECT _line, "{name}" FROM scratch.staged
                    WHERE _file = ? AND list_contains(?, "{name}") ORDER BY _line LIMIT 1"""
        line, cell = self.connection.execute(query, [file.id, cells]).fetchall()[0]
        file.refuse(problem("quarter-hours", line=line, column=name, value=shown(cell)))

    def _insert_typed(self, present: list[str]) -> None:
        def value(name: str, column: Column) -> str:
            if name not in present:
                return with_default("NULL", column)
            return f"CASE WHEN d_{name}.value IS NOT NULL OR d_{name}.problem IS NULL THEN {with_default(f'd_{name}.value', column)} END"

        joins = "".join(
            f""" LEFT JOIN (SELECT _file, cell, value::{self.table.columns[name].sql_type} AS value, problem
                            FROM (FROM scratch.dictionary WHERE name = '{name}')) AS d_{name}
                 ON d_{name}._file = s._file AND d_{name}.cell = s."{name}" """
            for name in present
        )
        values = ", ".join(value(name, column) for name, column in self.table.columns.items())
        self.connection.execute(
            f"INSERT INTO {self.name} SELECT {values}, s._file, s._line FROM scratch.staged s {joins}"
        )

    def _record_faults(self) -> None:
        faulty = "SELECT DISTINCT name, problem FROM scratch.dictionary WHERE problem IS NOT NULL"
        for name, key in self.connection.execute(faulty).fetchall():
            self._record(
                name,
                key,
                f"""SELECT s._file, s._line, d.cell FROM scratch.staged s JOIN scratch.dictionary d
                    ON d._file = s._file AND d.cell = s."{name}" WHERE d.name = '{name}' AND d.problem = '{key}'""",
            )
        self._record(None, "extra-cells", f"SELECT _file, _line, {EXTRA} FROM scratch.staged WHERE {EXTRA} <> ''")

    def _record(self, column: str | None, key: str, cells: str) -> None:
        """The key `silent` marks a cell whose fault is reported elsewhere."""
        blocking = key == "silent" or common_rules()[rule_of(key)].severity == "error"
        self.connection.execute(
            f"""INSERT INTO faults SELECT ?, _file, _line, ?, ltrim(cell, ?), nullif(?, 'silent'), ?
                FROM ({cells}) AS cells (_file, _line, cell)""",
            [self.name, column, MARKERS, key, blocking],
        )

    def _split_timestamps(self) -> None:
        """Puts each timestamp on its own row's clock, as `date` and `hour`."""
        zone = self._zone()
        query = f"SELECT DISTINCT {zone}, {TIMESTAMP} FROM scratch.staged s WHERE {TIMESTAMP} <> ''"
        hours = [(name, cell, *_hour_of(cell, name)) for name, cell in self.connection.execute(query).fetchall()]
        self.connection.execute(f"CREATE OR REPLACE TABLE scratch.hours ({column_list(_HOURS)})")
        insert_rows(self.connection, "scratch.hours", _HOURS, hours, self.scratch)
        same = f"h.zone = {zone} AND h.cell = s.{TIMESTAMP}"
        self.connection.execute(
            f"UPDATE scratch.staged s SET date = h.day, hour = h.hour FROM scratch.hours h WHERE {same}"
        )
        for key in {hour[-1] for hour in hours} - {""}:
            cells = f"SELECT _file, _line, h.cell FROM scratch.staged s JOIN scratch.hours h ON {same} AND h.problem = '{key}'"
            self._record("date", key, cells)
            self._record("hour", "silent", cells)

    def _zone(self) -> str:
        """SQL for the time zone of the staged row `s`."""
        clock = self.table.clock
        zones = clock.zones if clock and single(self.connection, f"SELECT count(*) FROM {clock.table}") else {}
        for file in self.files.values():
            file.form["clock"] = f"by {clock.table}.{clock.column}" if clock and zones else MADRID
        if not clock or not zones:
            return f"'{MADRID}'"
        key = f"nfc_normalize(trim(replace(s.{clock.key}, chr(160), ' '), ' ' || chr(1) || chr(9)))"
        cases = " ".join(
            f"WHEN {key} IN (SELECT {clock.key} FROM {clock.table} WHERE {clock.column} = '{value}') THEN '{zone}'"
            for value, zone in zones.items()
        )
        self.connection.execute("ALTER TABLE scratch.staged ADD COLUMN _zone VARCHAR")
        self.connection.execute(f"UPDATE scratch.staged s SET _zone = CASE {cases} ELSE '{MADRID}' END")
        return "s._zone"


def _hour_of(cell: str, zone: str) -> tuple[str, str, str]:
    try:
        day, hour = date_and_hour(cell, zone)
    except BadCell as bad:
        return "", "", "timestamp" if str(bad) == "invalid" else str(bad)
    return day.isoformat(), str(hour), ""


def _quarter_hours(cells: list[str]) -> list[str]:
    """The cells of an hour column that show it to count quarter-hours."""
    texts = {cell: shown(cell).strip() for cell in cells}
    beyond = [
        c
        for c, text in texts.items()
        if re.fullmatch(r"\d{2,3}", text) and _LONGEST_DAY < int(text) <= 4 * _LONGEST_DAY
    ]
    labelled = [cell for cell, text in texts.items() if _QUARTER_LABEL.fullmatch(text)]
    return labelled or (beyond if len(beyond) >= _QUARTERS_AS_EVIDENCE else [])
