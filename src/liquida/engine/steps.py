"""A regime's steps: `sql/<regime>/NN_name.sql`, or `.py` where decimals run out. Each builds the table `name`."""

import ast
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from importlib import import_module
from itertools import takewhile
from pathlib import Path
from typing import Any

import duckdb

from liquida.base.database import Connection, column_list, insert_rows, rows, tables_read
from liquida.base.errors import LiquidaError
from liquida.base.exact import as_decimal
from liquida.declarations.problems import Problem, problem
from liquida.declarations.regime import Regime

_DATA_ERRORS = (duckdb.ProgrammingError, duckdb.DataError, ArithmeticError, LookupError, TypeError, ValueError)
_TOO_LARGE = re.compile(
    r"overflow|out of range|could not convert string .* to decimal|could not cast value", re.IGNORECASE
)
_SHOWN_ONLY_SCALE = 10
"""A Python step's column with this many decimals or more is rounded when stored. With fewer it must be exact."""


class StepFailed(LiquidaError):
    def __init__(self, step: str, error: Exception) -> None:
        cause = str(error).partition("\n")[0]
        super().__init__(f"step {step} failed: {cause}")
        self.problem: Problem | None = problem("overflow", step=step, cause=cause) if _TOO_LARGE.search(cause) else None


@dataclass(frozen=True)
class Step:
    path: Path

    @property
    def name(self) -> str:
        return self.path.stem.partition("_")[2]

    @cached_property
    def query(self) -> str:
        return self.path.read_text(encoding="utf-8").strip().removesuffix(";")

    @cached_property
    def about(self) -> str:
        """The first paragraph of its header, which cites the article."""
        text = self.path.read_text(encoding="utf-8")
        if self.path.suffix == ".py":
            return " ".join(str(ast.get_docstring(ast.parse(text))).partition("\n\n")[0].split())
        return " ".join(line[2:].strip() for line in takewhile(lambda line: line.startswith("--"), text.splitlines()))

    @cached_property
    def module(self) -> Any:
        return import_module(f"liquida.sql.{self.path.parent.name}.{self.path.stem}")

    @cached_property
    def reads(self) -> frozenset[str]:
        return frozenset(self.module.READS) if self.path.suffix == ".py" else tables_read(self.query)


@cache
def regime_steps(regime: Regime) -> dict[str, Step]:
    steps = [Step(path) for path in sorted(regime.sql_folder.glob("[0-9]*_*")) if path.suffix in (".sql", ".py")]
    return {step.name: step for step in steps}


class Steps:
    def __init__(self, regime: Regime, connection: Connection, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.all = regime_steps(regime)
        self.built: set[str] = set()
        if (macros := regime.sql_folder / "macros.sql").exists():
            connection.execute(macros.read_text(encoding="utf-8"))

    def sources(self, query: str) -> set[str]:
        """Every table that `query` rests on, through any number of steps."""
        needed = set(tables_read(query))
        for name, step in reversed(self.all.items()):
            if name in needed:
                needed |= step.reads
        return needed

    def behind(self, query: str) -> list[str]:
        """The steps that `query` rests on, in order."""
        needed = self.sources(query)
        return [name for name in self.all if name in needed]

    def build(self, name: str) -> None:
        if name in self.built:
            return
        step = self.all[name]
        try:
            if step.path.suffix == ".py":
                self._build_in_python(step)
            else:
                self.connection.execute(f"CREATE OR REPLACE TABLE {name} AS\n{step.query}")
        except _DATA_ERRORS as error:
            raise StepFailed(name, error) from error
        self.built.add(name)

    def discard(self) -> None:
        """A blocked run holds no figure."""
        for name in self.all:
            self.connection.execute(f"DROP TABLE IF EXISTS {name}")

    def _build_in_python(self, step: Step) -> None:
        tables = {
            name: [
                {column: Fraction(value) if isinstance(value, Decimal) else value for column, value in row.items()}
                for row in rows(self.connection, f"FROM {name} ORDER BY ALL")
            ]
            for name in step.reads
        }
        columns: dict[str, str] = step.module.COLUMNS
        values = [[_stored(row.get(name), kind) for name, kind in columns.items()] for row in step.module.build(tables)]
        self.connection.execute(f"CREATE OR REPLACE TABLE {step.name} ({column_list(columns)})")
        insert_rows(self.connection, step.name, columns, values, self.scratch)


def _stored(value: Any, sql_type: str) -> Any:
    if isinstance(value, float):
        raise TypeError("a step gave a float")
    decimal_type = re.fullmatch(r"DECIMAL\(\d+, ?(\d+)\)", sql_type)
    if value is None or not decimal_type:
        return value
    stored = as_decimal(value, int(decimal_type[1]))
    if int(decimal_type[1]) < _SHOWN_ONLY_SCALE and Fraction(stored) != value:
        raise ValueError(f"{value} does not fit {sql_type}; round it where the rules say")
    return f"{stored:f}"
