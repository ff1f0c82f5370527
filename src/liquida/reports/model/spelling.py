"""Spells a declared formula with the addresses of the workbook's cells."""

import ast
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

from xlsxwriter.utility import xl_col_to_name

from liquida.reports.model.formulas import COMPARISONS, is_over_rows, parse, ranges_and_conditions
from liquida.reports.model.tabs import Cell, Reach, Tab, Tabs

HEADER_ROWS = 3
VALUE_COLUMN = 1
"""Of a single sheet, which has one header row."""
_THIS_ROW = "\0"
_SIGNS = {ast.BitAnd: ("&", 1), ast.Add: ("+", 2), ast.Sub: ("-", 2), ast.Mult: ("*", 3), ast.Div: ("/", 3), ast.Pow: ("^", 4)}  # fmt: skip
_NEGATION, _ATOM = 2, 9
_AS_STORED = {"MAXIFS": "_xlfn.MAXIFS"}

Part = str | Callable[[int], str]
"""Text that is the same in every row, or that depends on the row's index."""


@dataclass(frozen=True)
class Spelling:
    tabs: Tabs
    titles: Mapping[Tab, str]

    def formula(self, tab: Tab, column: str) -> Callable[[int], str]:
        text = _joined(self._spell(tab, parse(tab.declared.formulas[column])))
        return lambda row: text(row).replace(_THIS_ROW, str(row + HEADER_ROWS + 1))

    def shape(self, tab: Tab, column: str) -> Callable[[int], Hashable]:
        """Where the rows that a formula links to lie, counted from its own."""
        reaches = (
            self.tabs.reach(tab, n)
            for n in ast.walk(parse(tab.declared.formulas[column]))
            if isinstance(n, ast.Attribute)
        )
        linked = {id(spans): spans for _, _, spans in reaches if spans}.values()
        return lambda row: tuple((spans[row].start - row, len(spans[row])) if spans[row] else None for spans in linked)

    def address(self, cell: Cell, seen_from: Tab | None = None) -> str:
        at = cell.tab.columns.index(cell.column)
        column, row = (VALUE_COLUMN, at + 2) if cell.tab.declared.single else (at, cell.row + HEADER_ROWS + 1)
        return f"{self._sheet(cell.tab, seen_from)}${xl_col_to_name(column)}${row}"

    def _sheet(self, tab: Tab, seen_from: Tab | None) -> str:
        return "" if tab is seen_from else f"'{self.titles[tab]}'!"

    def _spell(self, tab: Tab, node: ast.expr) -> list[Part]:
        match node:
            case ast.Constant(value=constant):
                return [f'"{constant}"' if isinstance(constant, str) else repr(constant).upper()]
            case ast.Name(id=name) if name in tab.columns and not tab.declared.single:
                return [xl_col_to_name(tab.columns.index(name)) + _THIS_ROW]
            case ast.Name(id=name):
                return [name if name in self.tabs.defined_names else self.address(self.tabs.cells[name], tab)]
            case ast.Attribute():
                reach = self.tabs.reach(tab, node)
                return _unless_empty(reach, [self._cells(tab, reach, first_only=True)])
            case ast.Subscript(value=column, slice=index):
                return _call("INDEX", [[self._cells(tab, self.tabs.reach(tab, column))], self._spell(tab, index)])
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return ["-", *self._operand(tab, operand, _ATOM)]
            case ast.BinOp(left=left, op=operation, right=right):
                sign, rank = _SIGNS[type(operation)]
                return [*self._operand(tab, left, rank), sign, *self._operand(tab, right, rank + 1)]
            case ast.Compare(left=left, ops=[comparison], comparators=[right]):
                return [*self._operand(tab, left, 1), COMPARISONS[type(comparison)], *self._operand(tab, right, 1)]
            case ast.Call(func=ast.Name(id="MATCH"), args=[wanted, column]):
                return _call(
                    "MATCH", [self._spell(tab, wanted), [self._cells(tab, self.tabs.reach(tab, column))], ["0"]]
                )
            case ast.Call(func=ast.Name(id=function), args=arguments) if is_over_rows(function, arguments):
                return self._over_rows(tab, function, arguments)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return _call(function, [self._spell(tab, argument) for argument in arguments])
        raise ValueError(f"A model's formula cannot hold {ast.unparse(node)}")

    def _operand(self, tab: Tab, node: ast.expr, least_rank: int) -> list[Part]:
        """In brackets, if it binds more loosely than its place needs."""
        rank = {ast.Compare: 0, ast.UnaryOp: _NEGATION}.get(type(node), _ATOM)
        if isinstance(node, ast.BinOp):
            rank = _SIGNS[type(node.op)][1]
        return self._spell(tab, node) if rank >= least_rank else ["(", *self._spell(tab, node), ")"]

    def _over_rows(self, tab: Tab, function: str, arguments: list[ast.expr]) -> list[Part]:
        taken, conditions = ranges_and_conditions(arguments)
        reach = self.tabs.reach(tab, taken[0] if taken else conditions[0][0])
        spelt: list[list[Part]] = [[self._cells(tab, reach)] for _ in taken]
        for column, sign, against in conditions:
            criterion = (
                self._spell(tab, against) if sign == "=" else [f'"{sign}"&', *self._operand(tab, against, _ATOM)]
            )
            spelt += [[self._cells(tab, self.tabs.reach(tab, column))], criterion]
        return _unless_empty(reach, _call(function, spelt))

    def _cells(self, tab: Tab, reach: Reach, *, first_only: bool = False) -> Part:
        target, column, spans = reach
        if not target.rows:
            return "0"
        if target.declared.single:
            return column if column in self.tabs.defined_names else self.address(Cell(target, column, 0), tab)
        sheet, letters = self._sheet(target, tab), xl_col_to_name(target.columns.index(column))
        if spans is None:
            return f"{sheet}${letters}${HEADER_ROWS + 1}:${letters}${HEADER_ROWS + len(target.rows)}"

        def of_row(row: int) -> str:
            first = f"{sheet}{letters}{spans[row].start + HEADER_ROWS + 1}"
            return first if first_only else f"{first}:{letters}{spans[row].stop + HEADER_ROWS}"

        return of_row


def _call(function: str, arguments: list[list[Part]]) -> list[Part]:
    listed = [part for argument in arguments for part in (",", *argument)]
    return [f"{_AS_STORED.get(function, function)}(", *listed[1:], ")"]


def _unless_empty(reach: Reach, parts: list[Part]) -> list[Part]:
    """No address stands for no rows, so whatever is taken from none is spelt 0."""
    spans, text = reach.spans, _joined(parts)
    if spans is None:
        return parts if reach.tab.rows else ["0"]
    return [lambda row: text(row) if spans[row] else "0"]


def _joined(parts: Iterable[Part]) -> Callable[[int], str]:
    merged: list[Part] = []
    for is_fixed, group in groupby(parts, key=lambda part: isinstance(part, str)):
        run = list(group)
        merged += ["".join(map(str, run))] if is_fixed else run
    return lambda row: "".join([part if isinstance(part, str) else part(row) for part in merged])
