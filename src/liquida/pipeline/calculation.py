"""From stored files to the steps' tables: read, gate and calculate, in turns, so that one pass finds every fault."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from liquida.base.database import Connection
from liquida.declarations.problems import Problem, problem
from liquida.declarations.regime import LAW, OVERRIDES, Regime, load_regime
from liquida.engine.context import CONTEXT_TABLES, create_context
from liquida.engine.steps import StepFailed, Steps
from liquida.gate.gate import Gate
from liquida.gate.scalars import Scalars
from liquida.gate.verdict import Verdict
from liquida.pipeline.ingest import Ingested, ingest
from liquida.pipeline.sources import Sources, find_sources, hints_of, stored
from liquida.pipeline.stages import Runner, Stage, directly
from liquida.reading.reader import Reader
from liquida.reading.record import FileRead
from liquida.store.recipe import Recipe

SNAPSHOT, VERDICT = "the snapshot", "the verdict"
"""What stages hand on besides tables."""


@dataclass(frozen=True)
class Calculation:
    verdict: Verdict
    files: tuple[FileRead, ...]
    """How each of the users' files was understood."""


def calculate(connection: Connection, recipe: Recipe, store: Path, scratch: Path, run: Runner) -> Calculation:
    """Leaves the inputs and the steps' tables in the database; of a blocked run, only the inputs."""
    regime, sources, reader = load_regime(recipe.regime), find_sources(recipe, store), Reader(connection, scratch)
    tables = {
        name: run(
            Stage("ingest", f"read {name}", table.about.en, [SNAPSHOT], [name]),
            partial(ingest, reader, name, table, sources),
        )
        for name, table in regime.tables.items()
    }
    steps = Steps(regime, connection, scratch)
    unusable = {*sources.undetermined, *(name for name, table in tables.items() if not table.usable)}
    if not regime.supports(recipe.year):
        unusable.update(name for name in regime.tables if name.startswith(LAW))
    gate = Gate(regime, reader, steps, unusable, strict=recipe.options["strict"])
    _check_tables(gate, reader, recipe, sources, tables, run)
    if recipe.suites:
        reads = [VERDICT, *regime.tables, *CONTEXT_TABLES]
        stage = Stage("gate", "gate: your suites", "The user's own suites, on a copy of the tables.", reads, [VERDICT])
        run(stage, partial(gate.check_suites, [stored(file, store) for file in recipe.suites], scratch))
    if regime.supports(recipe.year):
        _check_rules(gate, regime, steps, run)
    _run_steps(gate, regime, steps, run)
    verdict = gate.close()
    if verdict.blocks:
        steps.discard()
    return Calculation(verdict, tuple(file for name in regime.inputs for file in reader.tables[name].files))


def recalculate(reader: Reader, steps: Steps, recipe: Recipe) -> Verdict:
    """Scalars, rules and steps, on tables whose cells and rows have passed the gate. No warning rule is tried."""
    regime = load_regime(recipe.regime)
    gate = Gate(regime, reader, steps, set(), strict=False)
    gate.pass_over_warnings()
    scalars = Scalars(reader, regime, recipe.year, hints_of(recipe.options).decimal)
    gate.check_rows([], scalars.resolve(recipe.options["set"], report_missing=True))
    _check_rules(gate, regime, steps, directly)
    _run_steps(gate, regime, steps, directly)
    return gate.close()


def _check_tables(
    gate: Gate, reader: Reader, recipe: Recipe, sources: Sources, tables: Mapping[str, Ingested], run: Runner
) -> None:
    regime = gate.regime
    replaced = [f"{LAW}{file['table']}_all" for file in recipe.parameters if not file["shipped"]]
    users = [name for name in [*dict.fromkeys(replaced), *regime.inputs] if name in tables and tables[name].rows]
    about = "Types, lists, ranges and hours of every cell."
    run(Stage("gate", "gate: cells", about, users, [VERDICT]), partial(gate.check_cells, users))

    def resolve_scalars() -> list[Problem]:
        given = {name: tables[name].given for name in regime.inputs}
        create_context(reader.connection, regime, recipe.year, recipe.month, given)
        complete = not gate.unusable & {OVERRIDES, f"{LAW}scalars_all"}
        scalars = Scalars(reader, regime, recipe.year, hints_of(recipe.options).decimal)
        return scalars.resolve(recipe.options["set"], report_missing=complete)

    about = "The period, and each scalar: a what-if over the inputs over the law."
    stage = Stage("gate", "period and scalars", about, [VERDICT, OVERRIDES, f"{LAW}scalars_all"], CONTEXT_TABLES)
    problems = [*sources.problems, *(found for table in tables.values() for found in table.problems)]
    if not regime.supports(recipe.year):
        problems.append(problem("year", value=recipe.year, first=regime.spec.years[0], last=regime.spec.years[1]))
    problems += run(stage, resolve_scalars)
    stage = Stage("gate", "gate: rows", "Files, keys and references.", [VERDICT, *CONTEXT_TABLES], [VERDICT])
    run(stage, partial(gate.check_rows, users, problems))


def _check_rules(gate: Gate, regime: Regime, steps: Steps, run: Runner) -> None:
    """The steps that rules on the inputs read are built as far as the data allows."""
    rules, failures = gate.rules_on_inputs(), dict[str, StepFailed]()
    for name in gate.steps_behind(rules):
        if failures.keys().isdisjoint(steps.all[name].reads):
            try:
                _run_step(regime, steps, name, run)
            except StepFailed as failure:
                failures[name] = failure
        else:
            failures[name] = failures[min(failures.keys() & steps.all[name].reads)]
    reads = _as_read(regime, (table for rule in rules for table in rule.reads))
    stage = Stage("gate", "gate: rules", "The regime's rules on its inputs.", [VERDICT, *reads], [VERDICT])
    run(stage, partial(gate.apply, rules, failures))


def _run_steps(gate: Gate, regime: Regime, steps: Steps, run: Runner) -> None:
    for name in steps.all:
        if gate.has_errors:
            return
        try:
            if name not in steps.built:
                _run_step(regime, steps, name, run)
        except StepFailed as failure:
            if not failure.problem:
                raise
            gate.refuse(failure.problem)
        if not gate.has_errors and (rules := gate.rules_on_results()):
            reads = _as_read(regime, [name, *(table for rule in rules for table in rule.reads)])
            stage = Stage("gate", f"gate: after {name}", "The regime's rules on results.", [VERDICT, *reads], [VERDICT])
            run(stage, partial(gate.apply, rules, {}))


def _run_step(regime: Regime, steps: Steps, name: str, run: Runner) -> None:
    step = steps.all[name]
    run(Stage("calculate", name, step.about, _as_read(regime, step.reads), [name]), partial(steps.build, name))


def _as_read(regime: Regime, tables: Iterable[str]) -> list[str]:
    return sorted({regime.stored_as(table) for table in tables})
