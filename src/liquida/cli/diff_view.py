"""What moved between two runs, for people."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from liquida.base.language import Text
from liquida.cli.output import amount, figure, place_of, print_table, say, spoken

_ITEMS_PRINTED, _ROWS_PRINTED, _FIGURES_PRINTED = 10, 10, 50
_DECIMAL = re.compile(r"-?\d+\.\d+")
_SAME = Text(
    "Runs {before} and {after} have the same figures.", "Las ejecuciones {before} y {after} tienen las mismas cifras."
)
_MOVED = Text(
    "From {before} to {after}, the totals move by {signed} {currency}.\n",
    "De {before} a {after}, los totales varían en {signed} {currency}.\n",
)
_IN_ALL = Text(
    "\n{count} figures differ in all; --json lists them.", "\nEn total difieren {count} cifras; --json las enumera."
)
_SIDES = [Text("Before", "Antes"), Text("After", "Después")]
_ONE_ROW = {
    "changed": Text("changed", "cambiada"),
    "added": Text("added", "añadida"),
    "removed": Text("removed", "eliminada"),
}
_ROWS = {
    "changed": Text("changed", "cambiadas"),
    "added": Text("added", "añadidas"),
    "removed": Text("removed", "eliminadas"),
}


def print_diff(changes: dict[str, Any], concepts: Mapping[str, Text]) -> None:
    """`concepts` gives the words for the terms of the total."""
    say((_SAME if changes["same_figures"] else _MOVED).fill(**changes, signed=_signed(changes["change"])))
    if changes["companies"]:
        headers = [Text("Company, concept, item", "Empresa, concepto, partida"), *_SIDES, Text("Change", "Variación")]
        print_table(headers, _moves(changes["companies"], concepts), right=[1, 2, 3])
        say(_IN_ALL.fill(count=amount(len(changes["figures"]))))
    elif changes["figures"]:
        rows = [
            [
                each["company"],
                each["item"],
                each["name"],
                *(figure(each[s] and Decimal(each[s])) for s in ("before", "after")),
            ]
            for each in changes["figures"][:_FIGURES_PRINTED]
        ]
        headers = [Text("Company", "Empresa"), Text("Item", "Partida"), Text("Figure", "Cifra"), *_SIDES]
        print_table(headers, rows, right=[3, 4])
    if causes := list(_causes(changes["causes"])):
        say(Text("\nWhat differs between the runs:", "\nEn qué difieren las ejecuciones:"))
        say("\n".join(causes))


def _signed(change: Decimal) -> str:
    return "+" * (change >= 0) + amount(change)


def _moves(companies: list[dict[str, Any]], concepts: Mapping[str, Text]) -> Iterator[list[str]]:
    def row(depth: int, name: str | Text, move: dict[str, Any]) -> list[str]:
        sides = (amount(move[side]) if side in move else "" for side in ("before", "after"))
        return ["  " * depth + spoken(name), *sides, _signed(move["change"])]

    whole = Text("(the company as a whole)", "(la empresa en conjunto)")
    for company in companies:
        yield row(0, company["company"], company)
        for concept in company["concepts"]:
            yield row(1, concepts.get(concept["concept"], concept["concept"]), concept)
            items, rest = concept["items"][:_ITEMS_PRINTED], concept["items"][_ITEMS_PRINTED:]
            if any(item["item"] for item in items):
                yield from (row(2, item["item"] or whole, item) for item in items)
            if rest:
                more = Text("{count} more", "{count} más").fill(count=amount(len(rest)))
                yield row(2, more, {"change": sum(item["change"] for item in rest)})


def _setting(value: object) -> object:
    return spoken(Text("not set", "sin valor")) if value is None else _cell(value)


def _cell(value: object) -> object:
    """In Spanish, a decimal has a comma, like the amounts above it."""
    return spoken(Text(str(value), str(value).replace(".", ","))) if _DECIMAL.fullmatch(str(value)) else value


def _causes(causes: dict[str, Any]) -> Iterator[str]:
    for change in causes["settings"] + causes["parameters"]:
        yield f"  {change['name']}: {_setting(change['before'])} -> {_setting(change['after'])}"
    for table in causes["inputs"] + causes["parameter_tables"]:
        counts = ", ".join(f"{amount(table[kind])} {spoken(_ROWS[kind])}" for kind in _ROWS if table[kind])
        kind = Text("legal table", "tabla legal") if table["legal"] else Text("table", "tabla")
        yield f"  {spoken(kind)} {table['table']}, {spoken(Text('rows', 'filas'))}: {counts}"
        for row in table["rows"][:_ROWS_PRINTED]:
            arrow = " -> " if row["change"] == "changed" else ""
            cells = ", ".join(
                f"{name} {_cell(cell['before'])}{arrow}{_cell(cell['after'])}" for name, cell in row["columns"].items()
            )
            key = f" ({row['key']})" if row["key"] else ""
            yield f"    {spoken(_ONE_ROW[row['change']])} {place_of(row)}{key}: {cells}"
    if causes["rules"]:
        yield f"  {spoken(Text('rules', 'reglas'))}: {', '.join(causes['rules'])}"
