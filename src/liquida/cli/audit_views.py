"""Explanations, differences and reconciliations, for people."""

from collections.abc import Iterator
from typing import Any

from liquida.cli.output import amount, place_of, print_table, say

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


def print_diff(changes: dict[str, Any]) -> None:
    if changes["same_figures"]:
        say(f"Runs {changes['before']} and {changes['after']} have the same figures.")
    else:
        say(
            f"From {changes['before']} to {changes['after']}, the totals move by {changes['change']:+,f} {changes['currency']}.\n"
        )
    if changes["companies"]:
        print_table(
            ["Company, concept, item", "Before", "After", "Change"], _moves(changes["companies"]), right=[1, 2, 3]
        )
        say(f"\n{len(changes['figures']):,} figures differ in all; --json lists them.")
    elif changes["figures"]:
        rows = [list(figure.values()) for figure in changes["figures"][:_FIGURES_PRINTED]]
        print_table(["Company", "Item", "Figure", "Before", "After"], rows, right=[3, 4])
    if causes := list(_causes(changes["causes"])):
        say("\n".join(["\nWhat differs between the runs:", *causes]))


def _moves(companies: list[dict[str, Any]]) -> Iterator[list[str]]:
    def row(name: str, move: dict[str, Any]) -> list[str]:
        return [
            name,
            *(amount(move[side]) if side in move else "" for side in ("before", "after")),
            f"{move['change']:+,f}",
        ]

    for company in companies:
        yield row(company["company"], company)
        for concept in company["concepts"]:
            yield row(f"  {concept['concept']}", concept)
            items, rest = concept["items"][:_ITEMS_PRINTED], concept["items"][_ITEMS_PRINTED:]
            if any(item["item"] for item in items):
                yield from (row(f"    {item['item'] or '(the company as a whole)'}", item) for item in items)
            if rest:
                yield row(f"    {len(rest):,} more", {"change": sum(item["change"] for item in rest)})


def _setting(value: object) -> object:
    return "not set" if value is None else value


def _causes(causes: dict[str, Any]) -> Iterator[str]:
    for change in causes["settings"] + causes["parameters"]:
        yield f"  {change['name']}: {_setting(change['before'])} -> {_setting(change['after'])}"
    for table in causes["inputs"] + causes["parameter_tables"]:
        counts = ", ".join(f"{table[kind]:,} {kind}" for kind in ("changed", "added", "removed") if table[kind])
        yield f"  {'legal table' if table['legal'] else 'table'} {table['table']}, rows: {counts}"
        for row in table["rows"][:_ROWS_PRINTED]:
            arrow = " -> " if row["change"] == "changed" else ""
            cells = ", ".join(f"{name} {cell['before']}{arrow}{cell['after']}" for name, cell in row["columns"].items())
            yield f"    {row['change']} {place_of(row)}{' (' + row['key'] + ')' if row['key'] else ''}: {cells}"
    if causes["rules"]:
        yield f"  rules: {', '.join(causes['rules'])}"


def print_reconciliation(result: dict[str, Any]) -> None:
    if result["differences"]:
        rows = [
            [d["line"], d["company"], d["item"], d["name"], "not in the run" if d["ours"] is None else amount(d["ours"]),
             amount(d["theirs"]), "" if d["ours"] is None else f"{d['difference']:+,f}"]
            for d in result["differences"]
        ]  # fmt: skip
        print_table(["Line", "Company", "Item", "Figure", "Run", "File", "Difference"], rows, right=[0, 4, 5, 6])
        say()
    say(f"{result['agreeing']:,} of {result['compared']:,} figures agree with run {result['run_id']}.")
    if result["not_listed"]:
        say(f"The run has {result['not_listed']:,} more, which the file does not list.")
