"""A run under construction, in a private folder with its own database."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Self

from liquida.base.database import open_for_work, single
from liquida.base.text import fold
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.regime import LAW, OVERRIDES, load_regime
from liquida.engine.context import Scalars, create_context
from liquida.engine.steps import StepFailed, Steps
from liquida.gate.gate import Gate
from liquida.gate.judge import load_meanwhile
from liquida.reading.discovery import assign
from liquida.reading.formats.opening import NOTES_SHEETS
from liquida.reading.formats.workbooks import read_sheet, sheet_names
from liquida.reading.grid import Source
from liquida.reading.reader import Reader
from liquida.store.recipe import WORKBOOK, Recipe
from liquida.store.run import DATABASE
from liquida.store.storage import file_hash

if TYPE_CHECKING:
    from liquida.reports.content import Shared

_LARGE_INPUT_BYTES = 10_000_000


class Build:
    def __init__(self, recipe: Recipe, run_id: str, folder: Path, store: Path) -> None:
        self.recipe, self.run_id, self.regime = recipe, run_id, load_regime(recipe.regime)
        self.output, self.scratch = folder / "run", folder / "scratch"
        self.output.mkdir()
        self.scratch.mkdir()
        self.connection = open_for_work(self.output / DATABASE, self.scratch)
        self.reader = Reader(self.connection, self.scratch, recipe.options["decimal"])
        self.steps = Steps(self.regime, self.connection, self.scratch)
        self.gate = Gate(self.regime, self.reader, self.steps, strict=recipe.options["strict"])
        self.problems = recipe.problems
        self.gate.unusable.update(self.regime.stored_as(LAW + name) for name in recipe.unlisted)
        self.gate.unusable.update(self.regime.inputs if WORKBOOK in recipe.unlisted else recipe.unlisted)
        self.sources = self._sources(store)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.connection.close()

    @cached_property
    def for_reports(self) -> "Shared":
        from liquida.reports.content import Shared

        return Shared(self)

    def _sources(self, store: Path) -> dict[str, list[Source]]:
        sources: dict[str, list[Source]] = {name: [] for name in self.regime.tables}
        files = [(file["table"], file) for file in self.recipe.inputs]
        files += [(f"{LAW}{file['table']}_all", file) for file in self.recipe.parameters]
        for table, file in files:
            source = Source(file["name"], store / file["sha256"], file["sha256"])
            for name, sheet in self._sheets(source).items() if table == WORKBOOK else [(table, None)]:
                sources.setdefault(name, []).append(Source(source.name, source.path, source.sha256, sheet))
        for name in self.regime.parameters:  # A table that the product has gained since the run was first made.
            if not sources[f"{LAW}{name}_all"]:
                path = self.regime.shipped_parameters(name)
                sources[f"{LAW}{name}_all"].append(Source(path.name, path, file_hash(path)))
        return sources

    def _sheets(self, workbook: Source) -> Mapping[str, str]:
        try:
            names = [name for name in sheet_names(workbook.path) if fold(name) not in NOTES_SHEETS]
            known = assign(names, self.regime.inputs, sheets=True).tables
            used = [
                n for n in names if n in known or any(any(cells) for _, cells in read_sheet(workbook.path, n).lines)
            ]
        except Unreadable as unreadable:
            self.problems.append(unreadable.problem.at(file=workbook.name))
            self.gate.unusable.update(self.regime.inputs)
            return {}
        assignment = assign(used, self.regime.inputs, sheets=True)
        self.problems += [found.at(file=workbook.name, sheet=found.file) for found in assignment.problems]
        self.gate.unusable |= assignment.contested
        return {table: sheet for sheet, table in assignment.tables.items()}

    def read(self, name: str) -> int:
        """Reads one table, and returns its number of rows."""
        table, sources = self.regime.tables[name], self.sources[name]
        if sum(source.path.stat().st_size for source in sources) > _LARGE_INPUT_BYTES:
            load_meanwhile()
        read = self.reader.read(name, table, sources)
        self.problems += read.problems
        absence: Problem | None = None
        own_name = name.removeprefix(LAW).removesuffix("_all")
        if not sources and table.required and name not in self.gate.unusable:
            absence = problem("table-absent", table=name, spanish=(table.spanish or [name])[0], file=f"{name}.csv")
        elif sources and table.required and read.usable and not read.rows and not table.may_be_empty:
            absence = problem("table-empty", table=own_name, file=sources[0].name, sheet=sources[0].sheet)
        if absence:
            self.problems.append(absence)
        if absence or not read.usable:
            self.gate.unusable.add(name)
        return read.rows

    def check_inputs(self) -> None:
        recipe, regime, gate = self.recipe, self.regime, self.gate
        replaced = [f"{LAW}{file['table']}_all" for file in recipe.parameters if not file["shipped"]]
        users_tables = [name for name in [*dict.fromkeys(replaced), *regime.inputs] if self.reader.tables[name].rows]
        gate.check_cells(users_tables)
        create_context(
            self.connection, regime, recipe.year, recipe.month, {n: self._is_given(n) for n in regime.inputs}
        )
        supported = regime.supports(recipe.year)
        if not supported:
            first, last = regime.spec.years
            self.problems.append(problem("year", value=recipe.year, first=first, last=last))
            gate.unusable.update(name for name in regime.tables if name.startswith(LAW))
        complete = not gate.unusable & {OVERRIDES, f"{LAW}scalars_all"}
        scalars = Scalars(self.reader, regime, recipe.year).resolve(recipe.options["set"], report_missing=complete)
        gate.check_rows(users_tables, self.problems + scalars)
        if supported:
            gate.check_inputs()

    def _is_given(self, name: str) -> bool:
        """A template's sheet that was left unfilled is no statement, unless the table may be empty."""
        sources = self.sources[name]
        unfilled = any(source.sheet for source in sources) and not self.reader.tables[name].rows
        return bool(sources) and (not unfilled or self.regime.inputs[name].may_be_empty)

    def calculate(self, step: str) -> int:
        """Builds one step, tries the rules that waited for it, and returns its number of rows."""
        try:
            self.steps.build(step)
        except StepFailed as failure:
            if not failure.problem:
                raise
            self.gate.refuse(failure.problem)
            return 0
        self.gate.check_results()
        return int(single(self.connection, f"SELECT count(*) FROM {step}"))
