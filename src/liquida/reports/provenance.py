"""The parameters that a company's figures rest on. The database is asked once, for all companies."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from liquida.base.database import Row, rows
from liquida.base.marks import SHIPPED_FOLDER
from liquida.base.text import NUMBER, plain
from liquida.declarations.figures import Figure
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Column
from liquida.engine.tracing import Trail
from liquida.reports.finished import FinishedRun
from liquida.reports.style import Style

Place = tuple[int, int]
"""A row's file and line."""
_LINES = """
SELECT DISTINCT company, level, link, _file, unnest(coalesce(lines, range(first_line, last_line + 1)))
FROM (SELECT DISTINCT company, level, link, _file, first_line, last_line, lines FROM trail_lines
      WHERE _file IN (SELECT _file FROM files WHERE starts_with(table_name, ?)))"""


@dataclass(frozen=True)
class Parameter:
    table: str
    """Empty for a scalar."""
    name: str
    label: str
    value: str
    source: str
    overridden: bool
    exact: str | None = None
    """A scalar's number, for the workbook."""


class Provenance:
    def __init__(self, run: FinishedRun, trail: Trail, style: Style) -> None:
        self.run, self.trail, self.style = run, trail, style
        self.figures = _figures_in_use(run)
        """The figures that each company has, each with its level."""
        self._places: defaultdict[tuple[str, str, str], set[Place]] = defaultdict(set)
        for company, level, link, file, line in run.connection.execute(_LINES, [LAW]).fetchall():
            self._places[company, level, link].add((file, line))
        self._rows: dict[str, dict[Place, Row]] = {}
        self._described: dict[tuple[Place, frozenset[str]], Parameter] = {}

    def scalars(self, company: str) -> Iterator[Parameter]:
        style = self.style
        operands = {operand for _, figure in self.figures[company] for operand in figure.operands}
        for name, scalar in self.trail.scalars.items():
            if f"scalar.{name}" not in operands and scalar["origin"] == "law":
                continue
            if (scalar["origin"], scalar["value"]) == ("law", "false") and name in self.run.regime.figures.switches:
                continue  # A what-if that is off: the report's readings say the same in words.
            declared = self.run.regime.spec.scalars[name]
            place = style.place(scalar["file"] or scalar["origin"], scalar["sheet"], scalar["line"])
            if scalar["overridden"]:
                shipped = style.cell(scalar["shipped_value"], declared)
                source = style.say("overridden", place=place, shipped=shipped, source=style.cite(scalar["source"]))
            else:
                source = style.cite(scalar["source"] or "") or style.say("supplied", place=place)
            label = declared.about.to(style.language) if declared.about else name
            label += f" ({style.unit(declared.unit)})" if declared.unit not in ("", "fraction") else ""
            exact = scalar["value"] if NUMBER.fullmatch(scalar["value"] or "") else None
            yield Parameter("", name, label, style.cell(scalar["value"], declared), source, scalar["overridden"], exact)

    def legal_rows(self, company: str) -> Iterator[Parameter]:
        followed = {(level, o.partition(".")[0]) for level, figure in self.figures[company] for o in figure.operands}
        for name in self.run.regime.parameters:
            links = {
                (level_name, link_name): link["columns"]
                for level_name, level in self.trail.definitions["levels"].items()
                for link_name, link in level["links"].items()
                if link.get("table") == f"{LAW}{name}_all" and (level_name, link_name) in followed
            }
            used = frozenset(column for columns in links.values() for column in columns)
            places = {place for level, link in links for place in self._places[company, level, link]}
            for place in sorted(places & self._rows_of(name).keys() if places else ()):
                if (place, used) not in self._described:
                    self._described[place, used] = self._describe(name, self._rows_of(name)[place], used)
                if (described := self._described[place, used]).value:
                    yield described

    def _rows_of(self, name: str) -> dict[Place, Row]:
        if name not in self._rows:
            found = rows(self.run.connection, f"FROM {LAW}{name}_all")
            self._rows[name] = {(row["_file"], row["_line"]): row for row in found}
        return self._rows[name]

    def _describe(self, name: str, row: Row, used: frozenset[str]) -> Parameter:
        style, table = self.style, self.run.regime.parameters[name]
        filled = {key: column for key, column in table.columns.items() if row[key] is not None}
        values = "; ".join(
            f"{label_of(key, column, style)}: {style.cell(plain(row[key]), column)}"
            for key, column in filled.items()
            if key in used and key not in table.key
        )
        key = ", ".join(style.cell(plain(row[each]), filled[each]) for each in table.key if each in filled)
        replaced = any(file["table"] == name and not file["shipped"] for file in self.run.recipe.parameters)
        file = self.trail.files[str(row["_file"])]["file"]
        is_users = replaced and not file.startswith(SHIPPED_FOLDER)
        source = style.say("replaced", file=file, source=row["source"]) if is_users else style.cite(row["source"])
        named = f"{key} ({row['valid_from']}-{row['valid_to']})".strip()
        return Parameter(name, named, table.about.to(style.language), values, source, is_users)


def label_of(name: str, column: Column, style: Style) -> str:
    """What follows a semicolon in a description is advice for whoever fills the column in."""
    return column.about.to(style.language).partition(";")[0] if column.about else style.header(name, column)


def _figures_in_use(run: FinishedRun) -> dict[str, list[tuple[str, Figure]]]:
    used: defaultdict[str, list[tuple[str, Figure]]] = defaultdict(list)
    for name, level in run.regime.figures.levels.items():
        counts = ", ".join(f'count("{figure}")' for figure in level.figures)
        query = f"SELECT company, {counts} FROM {level.table} GROUP BY company"
        for company, *found in run.connection.execute(query).fetchall():
            used[company] += [(name, each) for each, count in zip(level.figures.values(), found, strict=True) if count]
    return used
