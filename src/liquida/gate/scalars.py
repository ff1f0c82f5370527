"""The value of each scalar, and what is wrong with those that were stated."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from liquida.base.database import rows
from liquida.base.language import Text, in_words
from liquida.base.text import NUMBER, nearest, plain
from liquida.declarations.problems import Problem, expected, problem
from liquida.declarations.regime import LAW, OVERRIDES, Regime
from liquida.declarations.tables import Scalar
from liquida.reading.reader import Reader
from liquida.reading.values.cells import CONVERTED, read_cell
from liquida.reading.values.numbers import Mark, read_number

WHAT_IF = "--set"
_SCALAR_VALUES = """CREATE TABLE scalar_values (name VARCHAR, value VARCHAR, origin VARCHAR, source VARCHAR,
                                                shipped_value VARCHAR, overridden BOOLEAN, _file INTEGER, _line INTEGER)"""


@dataclass
class _Value:
    """One statement of a scalar's value. `origin` is `law`, `inputs` or `--set`."""

    name: str
    value: str | None
    origin: str
    source: str | None = None
    file: int | None = None
    line: int | None = None


class Scalars:
    """Settles each scalar: `--set` over `parameters.csv` over the law. Builds `scalars` and `scalar_values`."""

    def __init__(self, reader: Reader, regime: Regime, year: int, mark: Mark | None) -> None:
        self.reader, self.declared, self.year, self.mark = reader, regime.spec.scalars, year, mark
        self.problems: list[Problem] = []

    def resolve(self, what_ifs: Mapping[str, str], *, report_missing: bool) -> list[Problem]:
        connection = self.reader.connection
        order = "WHERE name IS NOT NULL ORDER BY _file, _line"
        law = rows(
            connection,
            f"SELECT name, value, 'law' AS origin, source, _file AS file, _line AS line FROM {LAW}scalars {order}",
        )
        own = rows(
            connection, f"SELECT name, value, 'inputs' AS origin, _file AS file, _line AS line FROM {OVERRIDES} {order}"
        )
        stated = [_Value(**row) for row in law + own] + [
            _Value(name, value, WHAT_IF) for name, value in what_ifs.items()
        ]
        known = [statement for statement in stated if self._accept(statement)]
        shipped = {statement.name: statement for statement in known if statement.origin == "law"}
        final = {statement.name: statement for statement in known}
        connection.execute(_SCALAR_VALUES)
        records = [self._record(final[name], shipped.get(name)) for name in self.declared if name in final]
        if records:
            placeholders = ", ".join(["(?, ?, ?, ?, ?, ?, ?, ?)"] * len(records))
            connection.execute(
                f"INSERT INTO scalar_values VALUES {placeholders}", [v for record in records for v in record]
            )
        columns = ", ".join(f'?::{scalar.sql_type} AS "{name}"' for name, scalar in self.declared.items())
        values = [final[name].value if name in final else None for name in self.declared]
        connection.execute(f"CREATE TABLE scalars AS SELECT {columns or 'NULL AS none'}", values)
        for name, scalar in self.declared.items():
            if report_missing and scalar.required and name not in final:
                self.problems.append(
                    problem("scalar-missing", value=name, year=self.year, column="name", file="parameters.csv")
                )
        return self.problems

    def _accept(self, statement: _Value) -> bool:
        """Brings the value to its plain form. False for an unknown name."""
        scalar = self.declared.get(statement.name)
        if scalar is None:
            self._report(
                "scalar-unknown", statement, "name", statement.name, nearest=nearest(statement.name, self.declared)
            )
        elif (text := statement.value) is not None:
            mark = self._mark_of(text) if statement.origin == WHAT_IF else "point"
            value, key = read_cell(text, scalar, mark)
            if key in (None, "rounded", CONVERTED) and (value is None or not _within_bounds(value, scalar)):
                value, key = None, "invalid"
            if key:
                self._report(
                    key, statement, statement.name, text, expected=expected(scalar), scale=scalar.scale, limit=0
                )
            if value is None:
                self.reader.connection.execute(
                    f"INSERT INTO faults VALUES ('{OVERRIDES}', 0, 0, 'value', NULL, NULL, true)"
                )
            statement.value = plain(Decimal(value).normalize()) if value and scalar.type != "boolean" else value
        return scalar is not None

    def _mark_of(self, typed: str) -> Mark | None:
        """On a command line a point is a decimal point, unless `--decimal` says otherwise; `35,000` is left open."""
        number = read_number(typed)
        if number is None or number.point is None or number.comma is None:
            return "comma" if number and number.point is None else "point"
        return self.mark or (None if "," in typed else "point")

    def _record(self, final: _Value, shipped: _Value | None) -> tuple[object, ...]:
        before = shipped.value if shipped else None
        differs = before is not None and final.value is not None and final.value != before
        if differs:
            self._report(
                "scalar-overridden", final, "value", _said(final.value), name=final.name, shipped=_said(before)
            )
        elif final.origin == WHAT_IF and final.value is not None:
            self._report("scalar-set", final, "value", _said(final.value), name=final.name)
        source = shipped.source if shipped else None
        return final.name, final.value, final.origin, source, before, differs, final.file, final.line

    def _report(self, key: str, statement: _Value, subject: str, value: str | Text | None, **details: object) -> None:
        file = self.reader.files.get(statement.file or 0)
        place = {"file": file.source.name if file else WHAT_IF, "sheet": file and file.sheet, "line": statement.line}
        found = problem(key, column=subject, value=value, **place, **details)
        self.problems.append(found.at(column="name" if subject == "name" else "value"))


def _said(value: str | None) -> Text:
    text = value or ""
    return in_words(Decimal(text) if NUMBER.fullmatch(text) else {"true": True, "false": False}.get(text), text)


def _within_bounds(value: str, scalar: Scalar) -> bool:
    if not scalar.bounds:
        return True
    number = Decimal(value)
    holds = {">=": number.__ge__, ">": number.__gt__, "<=": number.__le__, "<": number.__lt__}
    return all(holds[operator](limit) for operator, limit in scalar.bounds)
