"""A batch's text as typed rows: each distinct cell is read once, and DuckDB joins the results back to the rows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from liquida.base.database import column_list, identifier, insert_rows, literal
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.problems import VALUE_SHOWN, common_rules, rule_of
from liquida.declarations.tables import Column
from liquida.reading.grid import shown
from liquida.reading.joints import Joint, joined_sql
from liquida.reading.layouts.batches import JOINER, Part
from liquida.reading.layouts.headers import QUARTER
from liquida.reading.survey import Survey
from liquida.reading.values.cells import CONVERTED, Cell, Style, read_cell
from liquida.reading.values.moments import MADRID

_DICTIONARY = {"_file": "INTEGER", **dict.fromkeys(("name", "cell", "value", "problem", "shown"), "VARCHAR")}
_QUARTER = Column(type="integer")
_MAPPED = Text("{column}: '{theirs}' was read as '{ours}'", "{column}: '{theirs}' se ha leído como '{ours}'")


@dataclass
class Conversion:
    survey: Survey
    joints: Sequence[Joint]
    zones: Mapping[str, str]
    """The time zone of each item that is not on Madrid's clock."""
    first_file: int
    """The `_file` of the batch's part 0."""
    year: int | None

    def __post_init__(self) -> None:
        self.batch, self.connection = self.survey.batch, self.survey.connection
        self.table, self.dictionary = self.batch.layout.table, f"{self.batch.name}_read"
        jointly = {column for joint in self.joints for column in joint.columns}
        alone = [name for name in self.batch.layout.fields if name in self.table.columns and name not in jointly]
        self.sources = {name: f"s.{identifier(name)}" for name in alone}
        """For each column, SQL for the text of row `s` that its value is looked up by."""
        self.rows = self.batch.rows
        """With a column for each joint's text. Joined on such an expression itself, DuckDB may plan a cross product."""
        self.faults: set[tuple[str, str]] = set()
        self.connection.execute(f"CREATE TEMP TABLE {self.dictionary} ({column_list(_DICTIONARY)})")
        entries = [entry for part in self.batch.parts for name in alone for entry in self._read_alone(part, name)]
        entries += [entry for joint in self.joints for entry in self._read_jointly(joint)]
        insert_rows(self.connection, self.dictionary, _DICTIONARY, entries, self.batch.scratch)

    def _entry(self, part: Part, name: str, cell: str, read: Cell, text: str) -> tuple[object, ...]:
        if read.problem in (None, CONVERTED):
            return part.number, name, cell, read.value, None, None
        self.faults.add((name, str(read.problem)))
        return part.number, name, cell, *read, text[:VALUE_SHOWN]

    def _read_alone(self, part: Part, name: str) -> Iterator[tuple[object, ...]]:
        cells, evident = self.survey.split(part, name)
        if evident:
            self.connection.execute(
                f"INSERT INTO {self.dictionary} BY NAME SELECT {part.number} AS _file, '{name}' AS name, * FROM ({evident})"
            )
        column, style = (
            self.table.columns[name],
            Style(part.order, part.from_1904, self.year, part.layout.units.get(name)),
        )
        for cell in cells:
            text = self._translated(part, name, cell)
            if text != cell:
                part.file.conversions.append(_MAPPED.fill(column=name, theirs=shown(cell), ours=text))
            yield self._entry(part, name, cell, read_cell(text, column, part.mark, style), shown(cell))

    def _translated(self, part: Part, name: str, cell: str) -> str:
        """A mapping's listed values match like ours, and its codes exactly."""
        values = part.described.values.get(name)
        if not values:
            return cell
        text, column = shown(cell), self.table.columns[name]
        is_listed = column.values or column.type == "boolean"
        alike = (ours for theirs, ours in values.items() if is_listed and fold(text) and fold(theirs) == fold(text))
        return values[text] if text in values else next(alike, cell)

    def _read_jointly(self, joint: Joint) -> Iterator[tuple[object, ...]]:
        key, parts = f"_joint_{joint.columns[0]}", {part.number: part for part in self.batch.parts}
        self.rows = f"(SELECT *, {joined_sql(self.batch, joint.fields, self._zone())} AS {key} FROM {self.rows} s)"
        self.sources.update(dict.fromkeys(joint.columns, f"s.{key}"))
        for number, cell in self.connection.execute(f"SELECT DISTINCT _file, {key} FROM {self.rows}").fetchall():
            zone, *cells = cell.split(JOINER, len(joint.fields))
            values, text = joint.read(parts[number], zone, *cells), " ".join(filter(None, map(shown, cells)))
            yield from (self._entry(parts[number], name, cell, read, text) for name, read in values.items())

    def _zone(self) -> str:
        """SQL for the time zone of row `s`."""
        clock, cases = self.table.clock, dict[str, list[str]]()
        for part in self.batch.parts:
            if self.table.hourly or clock:
                part.file.form["clock"] = f"by {clock.table}.{clock.column}" if clock and self.zones else MADRID
            for cell in self.survey.all(part, clock.key) if clock and self.zones else ():
                code = (
                    read_cell(self._translated(part, clock.key, cell), self.table.columns[clock.key], None).value
                    if clock
                    else None
                )
                if self.zones.get(code or "", MADRID) != MADRID:
                    cases.setdefault(self.zones[code or ""], []).append(literal(cell))
        if not clock or not cases:
            return literal(MADRID)
        whens = " ".join(f"WHEN s.{clock.key} IN ({', '.join(cells)}) THEN '{zone}'" for zone, cells in cases.items())
        return f"CASE {whens} ELSE '{MADRID}' END"

    def _join(self, name: str, columns: str, condition: str = "true") -> str:
        alias, same_file = identifier(f"d {name}"), self.batch.is_shared
        entries = f"(SELECT _file, cell, {columns} FROM {self.dictionary} WHERE name = '{name}' AND {condition})"
        return (
            f"JOIN {entries} AS {alias} ON {alias}.cell = {self.sources[name]}"
            + f" AND {alias}._file = s._file" * same_file
        )

    def typed(self, *, quarter: bool = False) -> str:
        """A query for the table's rows. A blank takes its column's default, and a cell at fault is NULL."""
        values, joins = [], []
        for name, column in {**self.table.columns, **({QUARTER: _QUARTER} if quarter else {})}.items():
            default = f"{'NULL' if column.default is None else literal(str(column.default))}::{column.sql_type}"
            value, alias = default, identifier(f"d {name}")
            if name in self.sources:
                read = f"CASE WHEN name = '{name}' THEN value::{column.sql_type} END AS value, problem IS NOT NULL AS faulty"
                joins.append(f"LEFT {self._join(name, read)}")
                value = f"{alias}.value"
                if column.default is not None:
                    value = f"CASE WHEN {alias}.faulty THEN {value} ELSE coalesce({value}, {default}) END"
            values.append(f"{value} AS {identifier(name)}")
        return f"SELECT {', '.join(values)}, s._file + {self.first_file} AS _file, s._line FROM {self.rows} s {' '.join(joins)}"

    def record_faults(self, table_name: str) -> None:
        for name, key in sorted(self.faults):
            blocking = key == "silent" or common_rules()[rule_of(key)].severity == "error"
            self.connection.execute(
                f"""INSERT INTO faults SELECT ?, s._file + {self.first_file}, s._line, ?, {identifier(f"d {name}")}.shown,
                    nullif(?, 'silent'), ? FROM {self.rows} s {self._join(name, "shown", f"problem = '{key}'")}""",
                [table_name, name, key, blocking],
            )
        self.connection.execute(f"DROP TABLE {self.dictionary}")
