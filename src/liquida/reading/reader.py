"""Reads a regime's tables into DuckDB. Every row keeps `_file`, a key of the table `files`, and `_line`.

A file's bytes become a grid (`formats`), the grid becomes rows of text (`layouts`), and each distinct text becomes a
value (`values`), once the file's conventions are settled.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path

from liquida.base.database import Connection, column_list, identifier, single
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.tables import Table
from liquida.reading.conventions import Evidence
from liquida.reading.conversion import Conversion
from liquida.reading.delivery import Delivery, Described
from liquida.reading.discovery import description_of
from liquida.reading.formats.opening import Wanted, open_grid
from liquida.reading.formats.prices import latest_versions
from liquida.reading.hours import hour_joint
from liquida.reading.intervals import interval_joints
from liquida.reading.layouts.headers import Headers
from liquida.reading.layouts.staging import Staging
from liquida.reading.mapping import read_mapping
from liquida.reading.quarters import merge_quarters
from liquida.reading.record import FileRead
from liquida.reading.resolution import settle_steps
from liquida.reading.summary import form_in_words, note_layout, note_sums
from liquida.reading.survey import Survey
from liquida.reading.values.moments import MADRID

_SCHEMA = """
CREATE TABLE files (_file INTEGER, table_name VARCHAR, file VARCHAR, sheet VARCHAR, sha256 VARCHAR, form VARCHAR);
CREATE TEMP TABLE faults (table_name VARCHAR, _file INTEGER, _line INTEGER, column_name VARCHAR, value VARCHAR,
                          problem VARCHAR, blocking BOOLEAN);
"""


@dataclass
class TableRead:
    files: list[FileRead] = field(default_factory=list)
    rows: int = 0

    @property
    def usable(self) -> bool:
        """Every file was read to its end and has the required columns."""
        return all(file.usable for file in self.files)

    @property
    def problems(self) -> list[Problem]:
        return [found for file in self.files for found in file.problems]


@dataclass(frozen=True)
class _Staged:
    """One table of one delivery, as text."""

    delivery: Delivery
    files: list[FileRead]
    surveys: list[Survey]
    evidence: list[Evidence]
    early: bool
    """It was staged for a sibling's sake, before a table to which it refers had been read."""


class Reader:
    """Problems with whole files are kept in `tables`; those with single cells, in the SQL table `faults`."""

    def __init__(self, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.tables: dict[str, TableRead] = {}
        self.files: dict[int, FileRead] = {}
        self._staged: dict[tuple[int, str], _Staged] = {}
        connection.execute(_SCHEMA)

    def create(self, name: str, table: Table) -> None:
        types = {column: declared.sql_type for column, declared in table.columns.items()}
        self.connection.execute(f"CREATE TABLE {name} ({column_list(types)}, _file INTEGER, _line INTEGER)")
        self.tables[name] = TableRead()

    def read(self, name: str, table: Table, delivery: Delivery) -> list[FileRead]:
        """Adds the delivery's rows to the table `name`, which may hold those of earlier ones."""
        staged = self._staged.get((id(delivery), name))
        if not staged or staged.early:
            for survey in staged.surveys if staged else ():
                survey.batch.discard()
            staged = self._stage(name, table, delivery)
        files, first_file = staged.files, len(self.files) + 1
        for number, file in enumerate(files, first_file):
            file.id, self.files[number] = number, file
        for evidence in staged.evidence:
            note_layout(evidence.part)
            evidence.settle(delivery.hints, partial(self._siblings, name, delivery))
        self._convert(name, table, staged, first_file)
        self._pass_over_unread_cells(name, table)
        if files:
            note_sums(self.connection, name, table, files)
            described = [(f.id, name, f.source.name, f.sheet, f.source.sha256, form_in_words(f).en) for f in files]
            columns = [list(column) for column in zip(*described, strict=True)]
            self.connection.execute(f"INSERT INTO files SELECT {', '.join(['unnest(?)'] * len(columns))}", columns)
        if not table.key:
            _refuse_copies(files)
        rows = single(self.connection, f"SELECT count(*) FROM {name}")
        self.tables[name] = TableRead([*self.tables[name].files, *files], rows)
        return files

    def _stage(self, name: str, table: Table, delivery: Delivery) -> _Staged:
        sources = delivery.sources.get(name, [])
        files = [FileRead(0, s, s.sheet) for s in (latest_versions(sources) if table.day_ahead_prices else sources)]
        tables = delivery.tables or {name: table}
        mapping = read_mapping(delivery.mapping, tables)
        staging = Staging(self.connection, self.scratch, name, table, cache(partial(self._listed, table)))
        plain, mapped = Headers(table), Headers(table, mapping[name].columns) if name in mapping else None
        for number, file in enumerate(files):
            described = description_of(file.source, name, tables, mapping)
            headers = mapped if mapped and described != Described() else plain
            if delivery.mapping and headers is mapped:
                file.form["mapping"] = delivery.mapping.name
            try:
                wanted = Wanted(name, table, headers, described.sheet)
                grid, unread = open_grid(file.source, wanted, self.connection, self.scratch)
                file.sheet = grid.sheet
                for found in unread:
                    file.report(found)
                staging.add(number, grid, file, headers, described)
            except Unreadable as unreadable:
                file.refuse(unreadable.problem)
        surveys = [Survey(batch) for batch in staging.finish()]
        evidence = [Evidence(part, survey) for survey in surveys for part in survey.batch.parts]
        early = any(each.table in delivery.sources and not self._has_rows(each.table) for each in table.references)
        self._staged[id(delivery), name] = staged = _Staged(delivery, files, surveys, evidence, early)
        return staged

    def _siblings(self, name: str, delivery: Delivery) -> Iterator[Sequence[Evidence]]:
        def evidence(other: str) -> list[Evidence]:
            staged = self._staged.get((id(delivery), other))
            return (staged or self._stage(other, delivery.tables[other], delivery)).evidence

        yield evidence(name)
        yield [
            each for other in delivery.tables if other != name and other in delivery.sources for each in evidence(other)
        ]

    def _has_rows(self, name: str) -> bool:
        return name in self.tables and self.tables[name].rows > 0

    def _listed(self, table: Table, column: str) -> frozenset[str]:
        for reference in table.references:
            if column in reference.columns and self._has_rows(reference.table):
                theirs = identifier((reference.to or reference.columns)[reference.columns.index(column)])
                query = f"SELECT DISTINCT {theirs}::VARCHAR FROM {reference.table} WHERE {theirs} IS NOT NULL"
                return frozenset(code for (code,) in self.connection.execute(query).fetchall())
        return frozenset()

    def _zones(self, table: Table) -> dict[str, str]:
        if not (clock := table.clock) or not self._has_rows(clock.table):
            return {}
        places = self.connection.execute(f"SELECT {clock.key}, {clock.column} FROM {clock.table}").fetchall()
        return {item: clock.zones.get(place, MADRID) for item, place in places}

    def _convert(self, name: str, table: Table, staged: _Staged, first_file: int) -> None:
        steps = settle_steps(staged.surveys, staged.delivery.hints.periods) if table.hourly else {}
        conversions, by_quarter = [], []
        for survey in staged.surveys:
            joints = list(interval_joints(survey))
            own = [steps[part] for part in survey.batch.parts if part in steps]
            if not all(each.is_plain for each in own):
                joints.append(hour_joint(survey.batch.layout.fields, steps))
            zones = self._zones(table) if joints else {}
            conversions.append(conversion := Conversion(survey, joints, zones, first_file, staged.delivery.year))
            if table.quarter_hours and any(each.has_quarters for each in own):
                by_quarter.append(conversion)
            else:
                self.connection.execute(f"INSERT INTO {name} {conversion.typed()}")
        if by_quarter:
            typed = " UNION ALL ".join(each.typed(quarter=True) for each in by_quarter)
            count = sum(single(self.connection, f"SELECT count(*) FROM {each.batch.rows}") for each in by_quarter)
            merge_quarters(self.connection, name, table, typed, count, self.files)
        for conversion in conversions:
            conversion.record_faults(name)
            conversion.batch.discard()

    def _pass_over_unread_cells(self, name: str, table: Table) -> None:
        conditions: dict[str, list[str]] = {}
        for column, declared in table.columns.items():
            if declared.read_when:
                conditions.setdefault(declared.read_when, []).append(column)
        for condition, columns in conditions.items():
            unread = f"SELECT _file, _line FROM {name} WHERE NOT ({condition})"
            self.connection.execute(
                f"DELETE FROM faults WHERE list_contains(?, column_name) AND (_file, _line) IN ({unread})", [columns]
            )
            blanks = ", ".join(f'"{column}" = NULL' for column in columns)
            self.connection.execute(f"UPDATE {name} SET {blanks} WHERE NOT ({condition})")


def _refuse_copies(files: Sequence[FileRead]) -> None:
    """With no key, nothing else would stop all the rows from counting twice."""
    originals: dict[tuple[str, str | None], FileRead] = {}
    for file in files:
        original = originals.setdefault((file.source.sha256, file.sheet), file)
        if original is not file and file.rows:
            file.refuse(problem("copied-file", value=original.source.name))
