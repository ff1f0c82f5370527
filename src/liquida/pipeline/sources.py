"""Which stored file, or which sheet of one, holds each table of a recipe."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from liquida.base.text import fold
from liquida.declarations.problems import Problem, Unreadable
from liquida.declarations.regime import LAW, Regime, load_regime
from liquida.pipeline.unrecognised import with_suggestions
from liquida.reading.delivery import Delivery, Hints
from liquida.reading.discovery import Assignment, assign
from liquida.reading.formats.opening import NOTES_SHEETS
from liquida.reading.formats.workbooks import read_sheet, sheet_names
from liquida.reading.grid import Source
from liquida.reading.mapping import read_mapping
from liquida.store.recipe import WORKBOOK, Recipe, rule_hashes
from liquida.store.storage import file_hash

_ByTable = dict[str, list[Source]]


@dataclass(frozen=True)
class Sources:
    law: Delivery
    deliveries: tuple[Delivery, ...]
    """The users' files, oldest first. There are several where the run adds to another."""
    problems: tuple[Problem, ...]
    undetermined: frozenset[str]
    """The tables whose files could not be determined."""
    shipped: _ByTable
    """For each legal table, the shipped files that may complete it: the run's own copy, then today's."""
    year: int

    def of(self, table: str) -> list[Delivery]:
        return [delivery for delivery in (self.law, *self.deliveries) if delivery.sources.get(table)]


def find_sources(recipe: Recipe, store: Path) -> Sources:
    regime, problems = load_regime(recipe.regime), recipe.problems
    undetermined = {regime.stored_as(LAW + name) for name in recipe.unlisted}
    undetermined.update(regime.inputs if WORKBOOK in recipe.unlisted else recipe.unlisted)
    deliveries = []
    for number, options in enumerate(recipe.delivery_options):
        replaced = recipe.replaced_after(number)
        mapping = next((stored(file, store) for file in _of_delivery(recipe.mappings, number)), None)
        sources: dict[str, list[Source]] = {}
        for file in _of_delivery(recipe.inputs, number):
            source = stored(file, store)
            if file["table"] != WORKBOOK:
                sources.setdefault(file["table"], []).append(source)
                continue
            sheets = _sheets(regime, source, mapping, complete=not recipe.additions)
            if sheets.contested - replaced or not sheets.contested:
                problems += sheets.problems
            undetermined |= sheets.contested - replaced
            for sheet, table in sheets.pairs:
                sources.setdefault(table, []).append(replace(source, sheet=sheet))
        kept = {table: files for table, files in sources.items() if table not in replaced}
        deliveries.append(Delivery(kept, hints_of(options), mapping, regime.inputs, recipe.year))
    used, shipped = _legal_sources(regime, recipe, store)
    law = Delivery(used, hints_of(recipe.options))
    return Sources(law, tuple(deliveries), tuple(problems), frozenset(undetermined), shipped, recipe.year)


def hints_of(options: dict[str, Any]) -> Hints:
    return Hints(options["decimal"], options.get("dates"), options.get("periods"))


def stored(file: dict[str, Any], store: Path) -> Source:
    return Source(file["name"], store / file["sha256"], file["sha256"])


def _of_delivery(files: Iterable[dict[str, Any]], number: int) -> list[dict[str, Any]]:
    return [file for file in files if file.get("delivery", 0) == number]


def _legal_sources(regime: Regime, recipe: Recipe, store: Path) -> tuple[_ByTable, _ByTable]:
    """The files of each legal table, and those that may complete them."""
    used, completing = {}, {}
    for name in regime.parameters:
        files = [file for file in recipe.parameters if file["table"] == name]
        own = [stored(file, store) for file in files if not file["shipped"]]
        shipped = [stored(file, store) for file in files if file["shipped"]]
        if recipe.rules != rule_hashes(regime) or not files:  # Only other rules can need what a run did not store.
            path = regime.shipped_parameters(name)
            if (today := file_hash(path)) not in {source.sha256 for source in shipped}:
                shipped.append(Source(path.name, path, today))
        used[f"{LAW}{name}_all"] = own or shipped[:1]
        completing[f"{LAW}{name}_all"] = shipped if own else shipped[1:]
    return used, completing


def _sheets(regime: Regime, workbook: Source, mapping: Source | None, *, complete: bool) -> Assignment:
    tables = regime.inputs
    sections = read_mapping(mapping, tables)
    try:
        names = [name for name in sheet_names(workbook.path) if fold(name) not in NOTES_SHEETS]
        known = assign(names, tables, sheets=True, mapping=sections).tables
        used = [n for n in names if n in known or any(any(cells) for _, cells in read_sheet(workbook.path, n).lines)]
    except Unreadable as unreadable:
        return Assignment([], [unreadable.problem.at(file=workbook.name)], set(tables))
    assignment = assign(used, tables, sheets=True, mapping=sections)
    absent = {name: tables[name] for name in tables if name not in {*known.values(), *assignment.contested}}
    problems = with_suggestions(
        assignment.problems, absent, tables, lambda sheet: replace(workbook, sheet=sheet), complete=complete
    )
    return replace(assignment, problems=[found.at(file=workbook.name, sheet=found.file) for found in problems])
