"""A figure's explanation as a tree of lines. In English, columns and values are spelt as in a clean input file."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from liquida.audit.explain import Node
from liquida.base.language import Text
from liquida.cli.output import amount, language, place_of, spoken
from liquida.declarations.regime import Regime
from liquida.declarations.tables import Column
from liquida.reports.style import Style

_ABOVE = Text(", see above", ", véase arriba")
_OTHERS = Text(
    "{count} more, adding up to {value}; --all lists them", "{count} más, que suman {value}; --all los detalla"
)
_INSTEAD = Text(", overriding {value} of {source}", ", en lugar de {value}, de {source}")
_SPAN = Text(
    "{place}, lines {first}-{last}: {count} rows of {columns}",
    "{place}, líneas {first}-{last}: {count} filas de {columns}",
)
_NOTHING = Text("nothing given", "sin datos")


@dataclass
class Tree:
    regime: Regime
    currency: str

    @cached_property
    def _style(self) -> Style:
        return Style(language(), self.currency, self.regime.report.citations)

    def lines(self, node: Node, indent: str = "", parent_item: str = "") -> Iterator[str]:
        if node["kind"] != "figure":
            yield self._leaf(node)
            return
        symbol = f" ({node['symbol']})" if node["symbol"] else ""
        owner = f"{node['item']}: " if node["item"] != parent_item else ""
        value = f"{amount(node['value'])} {self._unit(node)}".strip()
        heading = f"{owner}{node['label']}{symbol} = {value}  [{node['name']}]"
        if node.get("shown_above"):
            yield heading + spoken(_ABOVE)
            return
        yield heading
        basis = "; ".join([self._style.cite(node["article"]), *node["readings"]])
        yield f"{indent}{'│' if node['operands'] else ' '}  {node['formula']} ({basis})"
        for position, operand in enumerate(node["operands"], 1):
            last = position == len(node["operands"])
            lines = self.lines(operand, indent + ("   " if last else "│  "), node["item"])
            yield f"{indent}{'└─' if last else '├─'} {next(lines)}"
            yield from lines

    def _unit(self, node: Node) -> str:
        if language() == "es":
            return self._style.unit(node["unit"], money=node["money"])
        return str(node["unit"] or self.currency * node["money"])

    def _leaf(self, node: Node) -> str:
        if node["kind"] == "others":
            return spoken(_OTHERS.fill(count=amount(node["count"]), value=amount(node["value"])))
        if node["kind"] == "parameter":
            return self._scalar(node)
        table = self.regime.tables.get(node["table"])
        columns = table.columns if table else {}
        if "rows" in node:
            names = ", ".join(self._name(name, columns.get(name)) for name in node["columns"])
            span = {"first": node["first_line"], "last": node["last_line"], "count": amount(node["rows"])}
            return spoken(_SPAN.fill(place=place_of(node), columns=names, **span))
        is_named = language() == "es" and table is not None and table.key == ["name"]
        cells = [
            f"{self._name(name, columns.get(name))} = {self._value(value, columns.get(name))}"
            for name, value in node["values"].items()
            if not (is_named and name == "name")
        ]
        if is_named:
            cells.insert(0, self._value(node["key"], columns["name"]))
        source = f" ({self._style.cite(node['source'])})" if "source" in node else ""
        return f"{place_of(node)}: {spoken(Text(', ', '; ')).join(cells) or spoken(_NOTHING)}{source}"

    def _scalar(self, node: Node) -> str:
        declared, source = self.regime.spec.scalars.get(node["name"]), self._style.cite(node["source"] or "")
        origin = source if node["origin"] == "law" else place_of(node) or node["origin"]
        if node["overridden"]:
            origin += spoken(_INSTEAD.fill(value=self._value(node["shipped_value"], declared), source=source))
        name = spoken(Text(node["name"], f"{node['label']} [{node['name']}]"))
        return f"{name} = {self._value(node['value'], declared)} ({origin})"

    def _name(self, name: str, column: Column | None) -> str:
        """A legal table's column has no Spanish heading, so its description stands in."""
        if column is None or language() != "es":
            return name
        return column.about.es if column.about and not column.spanish else self._style.header(name, column)

    def _value(self, text: str, column: Column | None) -> str:
        return self._style.cell(text, column) if column and language() == "es" else text
