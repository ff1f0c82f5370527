"""Works out every formula, so that the workbook stores its value and a viewer that does not calculate can show it."""

import ast
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from liquida.reports.model.formulas import COMPARISONS, is_over_rows, parse, ranges_and_conditions
from liquida.reports.model.functions import BLANK, FUNCTIONS, OVER_MATCHING_ROWS, as_text, in_cell
from liquida.reports.model.tabs import Cell, Tab, Tabs

Compiled = Callable[[int], Any]
"""From a row's index to its value."""
_OPERATORS: dict[object, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.BitAnd: lambda left, right: as_text(left) + as_text(right),
    "=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


@dataclass
class Values:
    """Each column is worked out when it is first needed."""

    tabs: Tabs
    _columns: dict[tuple[Tab, str], list[Any]] = field(default_factory=dict)

    def of(self, cell: Cell) -> Any:
        return self.column(cell.tab, cell.column)[cell.row]

    def column(self, tab: Tab, name: str) -> list[Any]:
        if (tab, name) not in self._columns:
            if tab.rows and name in tab.declared.formulas:
                results = map(self._compile(tab, parse(tab.declared.formulas[name])), range(len(tab.rows)))
                self._columns[tab, name] = [0 if value is BLANK else value for value in results]
            else:
                self._columns[tab, name] = [in_cell(row[name]) for row in tab.rows]
        return self._columns[tab, name]

    def _compile(self, tab: Tab, node: ast.expr) -> Compiled:
        match node:
            case ast.Constant(value=constant):
                return lambda row: constant
            case ast.Name(id=name) if name in tab.columns:
                return self.column(tab, name).__getitem__
            case ast.Name(id=name):
                named = self.of(self.tabs.cells[name])
                return lambda row: named
            case ast.Attribute():
                values, rows_of = self._range(tab, node)
                return lambda row: values[rows[0]] if (rows := rows_of(row)) else 0
            case ast.Subscript(value=column, slice=index):
                values, position = self._range(tab, column)[0], self._compile(tab, index)
                return lambda row: values[int(position(row)) - 1]
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                positive = self._compile(tab, operand)
                return lambda row: 0 - positive(row)
            case ast.BinOp(left=left, op=sign, right=right):
                return self._binary(tab, left, _OPERATORS[type(sign)], right)
            case ast.Compare(left=left, ops=[comparison], comparators=[right]):
                return self._binary(tab, left, _OPERATORS[COMPARISONS[type(comparison)]], right)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(tab, function, arguments)
        raise ValueError(f"A model's formula cannot hold {ast.unparse(node)}")

    def _binary(self, tab: Tab, left: ast.expr, apply: Callable[[Any, Any], Any], right: ast.expr) -> Compiled:
        first, second = self._compile(tab, left), self._compile(tab, right)
        return lambda row: apply(first(row), second(row))

    def _range(self, tab: Tab, node: ast.expr) -> tuple[list[Any], Callable[[int], range]]:
        target, column, spans = self.tabs.reach(tab, node)
        every_row = range(len(target.rows))
        return self.column(target, column), (lambda row: every_row) if spans is None else spans.__getitem__

    def _call(self, tab: Tab, function: str, arguments: list[ast.expr]) -> Compiled:
        if is_over_rows(function, arguments):
            return self._over_rows(tab, function, arguments)
        if function == "MATCH":
            wanted, listed = self._compile(tab, arguments[0]), self._range(tab, arguments[1])[0]
            return lambda row: listed.index(wanted(row)) + 1
        parts = [self._compile(tab, argument) for argument in arguments]
        if function == "IF":
            condition, then, otherwise = parts
            return lambda row: then(row) if condition(row) else otherwise(row)
        apply = FUNCTIONS[function]
        return lambda row: apply(*[part(row) for part in parts])

    def _over_rows(self, tab: Tab, function: str, arguments: list[ast.expr]) -> Compiled:
        taken, conditions = ranges_and_conditions(arguments)
        values, rows_of = self._range(tab, taken[0] if taken else conditions[0][0])
        tests = [
            (self._range(tab, column)[0], _OPERATORS[sign], self._compile(tab, against))
            for column, sign, against in conditions
        ]
        combine = OVER_MATCHING_ROWS.get(function) or FUNCTIONS[function]

        def over_rows(row: int) -> Any:
            matching: Sequence[int] = rows_of(row)
            for cells, holds, against in tests:
                limit = against(row)
                kinds = (str,) if isinstance(limit, str) else (int, float)  # Text and numbers never match each other.
                matching = [at for at in matching if type(cells[at]) in kinds and holds(cells[at], limit)]
            return combine(*[values[at] for at in matching])

        return over_rows
