"""Explanations, differences and reconciliations, for people."""

from collections.abc import Iterator
from typing import Any

from liquida.cli.output import amount, place_of

_ITEMS_PRINTED, _ROWS_PRINTED, _FIGURES_PRINTED = 10, 10, 50


def tree_lines(node: dict[str, Any], currency: str, indent: str = "", parent_item: str = "") -> Iterator[str]:
    if node["kind"] != "figure":
        yield _leaf(node)
        return
    symbol, unit = f" ({node['symbol']})" if node["symbol"] else "", node["unit"] or currency * node["money"]
    owner = f"{node['item']}: " if node["item"] != parent_item else ""
    value = f"{amount(node['value'])} {unit}".strip()
    yield f"{owner}{node['label']}{symbol} = {value}  [{node['name']}]" + ", see above" * node.get("shown_above", False)
    if node.get("shown_above"):
        return
    yield f"{indent}{'│' if node['operands'] else ' '}  {node['formula']} ({'; '.join([node['article'], *node['readings']])})"
    for position, operand in enumerate(node["operands"], 1):
        last = position == len(node["operands"])
        lines = tree_lines(operand, currency, indent + ("   " if last else "│  "), node["item"])
        yield f"{indent}{'└─' if last else '├─'} {next(lines)}"
        yield from lines


def _leaf(node: dict[str, Any]) -> str:
    if node["kind"] == "others":
        return f"{node['count']:,} more, adding up to {amount(node['value'])}; --all lists them"
    if node["kind"] == "parameter":
        origin = node["source"] if node["origin"] == "law" else place_of(node) or node["origin"]
        instead = f", overriding {node['shipped_value']} of {node['source']}" if node["overridden"] else ""
        return f"{node['name']} = {node['value']} ({origin}{instead})"
    if "rows" in node:
        return f"{place_of(node)}, lines {node['first_line']}-{node['last_line']}: {node['rows']:,} rows of {', '.join(node['columns'])}"
    values = ", ".join(f"{column} = {value}" for column, value in node["values"].items()) or "nothing given"
    return f"{place_of(node)}: {values}" + (f" ({node['source']})" if "source" in node else "")
