"""What a company's figures rest on: parameters, readings and warnings. Nothing of another company's comes in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from liquida.base.database import rows
from liquida.base.marks import SHIPPED_FOLDER
from liquida.base.text import plain
from liquida.declarations.figures import Figure
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Column
from liquida.engine.tracing import Trail
from liquida.gate.checks import failures_by_rule
from liquida.reports.finished import FinishedRun
from liquida.reports.style import Style

_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_MAY_BE_A_YEAR = re.compile(r"(19|20)\d\d")
InUse = list[tuple[str, Figure]]
"""The figures that a company has, each with its level."""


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


@dataclass(frozen=True)
class Caution:
    rule: str
    place: str
    message: str


def figures_in_use(run: FinishedRun, company: str) -> InUse:
    used = []
    for name, level in run.regime.figures.levels.items():
        counts = ", ".join(f'count("{name}")' for name in level.figures)
        query = f"SELECT {counts} FROM {level.table} WHERE company = ?"
        (found,) = run.connection.execute(query, [company]).fetchall()
        used += [(name, figure) for figure, count in zip(level.figures.values(), found, strict=True) if count]
    return used


def _shown(value: object, style: Style) -> str:
    text = plain(value)
    if _NUMBER.fullmatch(text) and not _MAY_BE_A_YEAR.fullmatch(text):
        return style.number(text)
    return style.words[text] if text in ("true", "false") else text


def _key(value: object, column: Column, style: Style) -> str:
    spanish = column.values.get(str(value)) if style.language == "es" else None
    return spanish[0] if spanish else plain(value)


def _label(name: str, column: Column, style: Style) -> str:
    """What follows a semicolon in a description is advice for whoever fills the column in."""
    return column.about.to(style.language).partition(";")[0] if column.about else name


def scalars_used(run: FinishedRun, trail: Trail, figures: InUse, style: Style) -> Iterator[Parameter]:
    operands = {operand for _, figure in figures for operand in figure.operands}
    for name, scalar in trail.scalars.items():
        if f"scalar.{name}" not in operands and scalar["origin"] == "law":
            continue
        declared = run.regime.spec.scalars[name]
        place = style.place(scalar["file"] or scalar["origin"], scalar["sheet"], scalar["line"])
        if scalar["overridden"]:
            source = style.say(
                "overridden",
                place=place,
                shipped=_shown(scalar["shipped_value"], style),
                source=style.cite(scalar["source"]),
            )
        else:
            source = style.cite(scalar["source"] or "") or style.say("supplied", place=place)
        label = declared.about.to(style.language) if declared.about else name
        label += f" ({style.unit(declared.unit)})" if declared.unit not in ("", "fraction") else ""
        exact = scalar["value"] if _NUMBER.fullmatch(scalar["value"] or "") else None
        yield Parameter("", name, label, _shown(scalar["value"], style), source, scalar["overridden"], exact)


def legal_rows_used(run: FinishedRun, trail: Trail, company: str, figures: InUse, style: Style) -> Iterator[Parameter]:
    followed = {(level, operand.partition(".")[0]) for level, figure in figures for operand in figure.operands}
    replaced = {file["table"]: file["name"] for file in run.recipe.parameters if not file["shipped"]}
    for name, table in run.regime.parameters.items():
        links = {
            f"{level_name}.{link_name}": link["columns"]
            for level_name, level in trail.definitions["levels"].items()
            for link_name, link in level["links"].items()
            if link.get("table") == f"{LAW}{name}_all" and (level_name, link_name) in followed
        }
        if not links:
            continue
        spans = """SELECT DISTINCT _file, unnest(coalesce(lines, range(first_line, last_line + 1))) AS _line
                   FROM trail_lines WHERE company = ? AND list_contains(?, level || '.' || link)"""
        query = f"FROM {LAW}{name}_all SEMI JOIN ({spans}) USING (_file, _line) ORDER BY _file, _line"
        used = {column for columns in links.values() for column in columns} - set(table.key)
        labels = {key: _label(key, column, style) for key, column in table.columns.items() if key in used}
        for row in rows(run.connection, query, [company, list(links)]):
            values = "; ".join(f"{label}: {_shown(row[c], style)}" for c, label in labels.items() if row[c] is not None)
            key = ", ".join(_key(row[c], table.columns[c], style) for c in table.key if row[c] is not None)
            is_users = name in replaced and not trail.files[str(row["_file"])]["file"].startswith(SHIPPED_FOLDER)
            source = (
                style.say("replaced", file=replaced[name], source=row["source"])
                if is_users
                else style.cite(row["source"])
            )
            years = f"{row['valid_from']}-{row['valid_to']}"
            if values:
                yield Parameter(
                    name, f"{key} ({years})".strip(), table.about.to(style.language), values, source, is_users
                )


def cautions(run: FinishedRun, company: str, style: Style) -> Iterator[Caution]:
    """A warning about a line whose company is not known is named, and not quoted."""
    for checks in failures_by_rule(run.verdict.checks):
        rule, withheld = checks[0].rule, None
        for check in checks:
            for found in check.problems:
                general = not found.companies and (rule == "parameter-overridden" or not (found.line or found.file))
                if general or company in found.companies:
                    yield Caution(
                        rule, style.place(found.file, found.sheet, found.line), found.message.to(style.language)
                    )
                elif not found.companies:
                    withheld = check.expects
            if check.count > len(check.problems):
                withheld = check.expects
        if withheld:
            yield Caution(rule, "", style.say("not_met", expects=withheld.to(style.language)))
