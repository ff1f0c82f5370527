"""Great Expectations' SQL engine, over a DuckDB connection that is already open.

No driver joins SQLAlchemy 2.1 to DuckDB 2, and a second connection would not see the run's macros. So SQLAlchemy only
writes each query, and the run's own connection runs it.
"""

from collections.abc import Callable, Iterable
from typing import Any

import sqlalchemy as sa
from great_expectations.execution_engine.sqlalchemy_batch_data import SqlAlchemyBatchData
from great_expectations.execution_engine.sqlalchemy_execution_engine import SqlAlchemyExecutionEngine
from sqlalchemy.dialects import sqlite
from sqlalchemy.engine.default import DefaultDialect
from sqlalchemy.engine.result import IteratorResult, SimpleResultMetaData
from sqlalchemy.sql.compiler import IdentifierPreparer, SQLCompiler

from liquida.base.database import Connection, identifier
from liquida.gate.checks import PLACE

ROWS_METRICS = (".unexpected_rows", "unexpected_rows_query.table")
"""These are answered with their query, not run. They decide nothing, and would give any 200 rows in any order."""


class _Compiler(SQLCompiler):
    def visit_regexp_match_op_binary(self, binary: Any, operator: Any, **kw: Any) -> str:
        return f"regexp_matches({self.process(binary.left, **kw)}, {self.process(binary.right, **kw)})"

    def visit_not_regexp_match_op_binary(self, binary: Any, operator: Any, **kw: Any) -> str:
        return f"NOT {self.visit_regexp_match_op_binary(binary, operator, **kw)}"

    def visit_empty_set_expr(self, element_types: Any, **kw: Any) -> str:
        return "SELECT NULL WHERE false"


class _Quoting(IdentifierPreparer):
    def _requires_quotes(self, value: str) -> bool:
        return True


class _Dialect(DefaultDialect):
    name, driver = "duckdb", "liquida"
    statement_compiler, preparer = _Compiler, _Quoting
    supports_native_boolean = supports_native_decimal = True
    div_is_floordiv = False


_UNCONNECTED = sa.Engine(sa.NullPool(lambda: None), _Dialect(), sa.make_url("duckdb://"))  # type: ignore[arg-type]


class Engine(SqlAlchemyExecutionEngine):
    def __init__(self, connection: Connection, vet: Callable[[str], None] | None = None) -> None:
        """`vet` sees each query first, and raises if it may not run."""
        super().__init__(engine=_UNCONNECTED, create_temp_table=False)
        # Great Expectations writes regular expressions and LIKE only for dialects that it knows. SQLite's are portable.
        self.dialect_module = sqlite
        self.connection, self.vet = connection, vet
        self.errors: list[BaseException] = []
        """What the database raised. Great Expectations swallows or rewords some of it."""
        self._table, self._with_places = "", False
        self._withheld: list[str] | None = None

    def turn_to(self, table: str, where: str, *, with_places: bool = False) -> None:
        """Makes those rows the batch. `_file` and `_line` are no columns of the user's, so they are listed on request."""
        self._table, self._with_places = table, with_places
        if where:
            rows = sa.select(sa.text("*")).select_from(sa.table(table)).where(sa.literal_column(f"({where})"))
            batch = SqlAlchemyBatchData(self, selectable=rows, create_temp_table=False)
        else:
            batch = SqlAlchemyBatchData(self, table_name=table)
        self.load_batch_data("batch", batch)

    def resolve_metrics(
        self, metrics_to_resolve: Iterable[Any], metrics: Any = None, runtime_configuration: Any = None
    ) -> Any:
        resolved, others = dict[Any, Any](), []
        for metric in metrics_to_resolve:
            if metric.metric_name == "table.column_types":
                resolved[metric.id] = self._columns()
            elif metric.metric_name.endswith(ROWS_METRICS):
                self._withheld = []
                super().resolve_metrics([metric], metrics, runtime_configuration)
                resolved[metric.id], self._withheld = self._withheld[-1], None
            else:
                others.append(metric)
        return resolved | (super().resolve_metrics(others, metrics, runtime_configuration) if others else {})

    def execute_query(self, query: Any) -> Any:
        # Values are written out, so that 0.1 is compared as a decimal and not as the nearest double.
        text = str(query.compile(dialect=self.dialect, compile_kwargs={"literal_binds": True}))
        if self._withheld is not None:
            self._withheld.append(text)
            return IteratorResult(SimpleResultMetaData([]), iter([]))
        description, rows = self._run(text)
        return IteratorResult(SimpleResultMetaData([column[0] for column in description]), iter(rows))

    def _columns(self) -> list[dict[str, Any]]:
        description, _ = self._run(f"FROM {identifier(self._table)} LIMIT 0")
        listed = [column for column in description if self._with_places or column[0] not in PLACE]
        return [{"name": name, "type": _sqlalchemy_type(str(kind))} for name, kind, *_ in listed]

    def _run(self, text: str) -> tuple[list[Any], list[Any]]:
        try:
            if self.vet:
                self.vet(text)
            result = self.connection.execute(text)
            return result.description, result.fetchall()
        except Exception as error:
            self.errors.append(error)
            raise


def _sqlalchemy_type(duckdb_type: str) -> Any:
    return getattr(sqlite, duckdb_type.partition("(")[0], sa.types.NullType)()
