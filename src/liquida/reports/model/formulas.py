"""The language of `model.yaml`: a spreadsheet's, with columns named instead of cells.

    gross_eur              this row's column; failing that, a scalar or another defined name
    unit.net_mw            the row that the link `unit` leads to, or 0 if there is none
    SUM(months.hours)      the rows that a link leads to; with no such link, the whole sheet of that name
    types.unit[type_row]   INDEX
    MATCH(x, types.code)   an exact match
    SUMIFS(a.om, a.year < year)   also COUNTIFS and MAXIFS, with each condition written as a comparison

Users' names are never matched by a formula, where `*` is a wildcard and case is ignored: links join their rows.
"""

import ast
import re
from functools import cache

OVER_ROWS = ("SUM", "COUNT", "SUMIFS", "COUNTIFS", "MAXIFS")
COMPARISONS = {ast.Eq: "=", ast.NotEq: "<>", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_IN_PYTHON = {"=": "==", "<>": "!=", "^": "**"}


@cache
def parse(formula: str) -> ast.expr:
    """Python's parser reads it, since the operators bind in the same order."""
    spelt = re.sub(r'"[^"]*"|[<>]=|<>|[=^]', lambda found: _IN_PYTHON.get(found[0], found[0]), formula)
    return ast.parse(f"({spelt})", mode="eval").body


def names_in(formula: str) -> set[str]:
    return {node.id for node in ast.walk(parse(formula)) if isinstance(node, ast.Name)}


def is_over_rows(function: str, arguments: list[ast.expr]) -> bool:
    """SUM and COUNT also take cells of the row itself."""
    return function in OVER_ROWS and not isinstance(arguments[0], ast.Name)


def ranges_and_conditions(arguments: list[ast.expr]) -> tuple[list[ast.expr], list[tuple[ast.expr, str, ast.expr]]]:
    """The arguments of a function over rows: the column that it takes, if any, and its conditions."""
    conditions = [
        (a.left, COMPARISONS[type(a.ops[0])], a.comparators[0]) for a in arguments if isinstance(a, ast.Compare)
    ]
    return [a for a in arguments if not isinstance(a, ast.Compare)], conditions
