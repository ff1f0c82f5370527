"""`--add-to`: a delivery of what is new or changed, on top of all that an earlier run was given."""

import shutil
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.problems import common_rules
from liquida.declarations.regime import load_regime
from liquida.reading.grid import Source
from liquida.store.recipe import WORKBOOK, Recipe
from liquida.store.run import MANIFEST, Run, manifest_of
from liquida.store.storage import hash_damage

File = dict[str, Any]
_OTHER_PERIOD = Text(
    "Run {run} is of {regime} {year}, so it cannot be added to.",
    "La ejecución {run} es de {regime} {year}, y no se le puede añadir esta entrega.",
)
_WHAT_IF = Text(
    "Run {run} is a what-if, so it cannot be added to.",
    "La ejecución {run} es una simulación, y no se le puede añadir una entrega.",
)
_NOT_DELIVERED = Text(
    "--replace {table} takes the delivered table whole, and it is not among the inputs. The tables are: {known}.",
    "--replace {table} toma entera la tabla entregada, y no está entre los datos. Las tablas son: {known}.",
)


def add_to(base: Run, new: Recipe, whole: Sequence[str], store: Path) -> Recipe:
    """The recipe of both. The base's files are copied to `store`, so that the new run stands alone."""
    old = Recipe.of(manifest_of(base), base.directory / MANIFEST)
    if (old.regime, old.year) != (new.regime, new.year):
        raise LiquidaError(_OTHER_PERIOD.fill(run=base.id, regime=old.regime, year=old.year))
    if old.options["set"]:
        raise LiquidaError(_WHAT_IF.fill(run=base.id))
    combined = _combined(base.id, old, new, _tables(new, whole))
    for sha256 in {file["sha256"] for file in combined.files}:
        if not (store / sha256).exists():
            for damage in hash_damage(kept := base.directory.parents[1] / "store" / sha256, sha256):
                raise damage
            shutil.copyfile(kept, store / sha256)
    return combined


def inherited_mapping(base: Run) -> Source | None:
    """That of the base's last delivery, which also serves the next unless it brings its own."""
    old = Recipe.of(manifest_of(base), base.directory / MANIFEST)
    for file in (file for file in old.mappings if file.get("delivery", 0) == len(old.additions)):
        for damage in hash_damage(kept := base.directory.parents[1] / "store" / file["sha256"], file["sha256"]):
            raise damage
        return Source(file["name"], kept, file["sha256"])
    return None


def _tables(new: Recipe, names: Sequence[str]) -> list[str]:
    inputs, delivered = load_regime(new.regime).inputs, {*(file["table"] for file in new.inputs), *new.unlisted}
    known = {fold(alias): name for name, table in inputs.items() for alias in [name, *table.spanish]}
    for name in names:
        if fold(name) not in known or not delivered & {known[fold(name)], WORKBOOK}:
            raise UsageError(_NOT_DELIVERED.fill(table=name, known=", ".join(inputs)))
    return sorted({known[fold(name)] for name in names})


def _combined(base_id: str, old: Recipe, new: Recipe, whole: list[str]) -> Recipe:
    number = len(old.additions) + 1
    reading = {name: old.options.get(name) for name in ("decimal", "dates", "periods")}
    additions = [*old.additions, {"base": base_id, "options": reading, "replace": whole}]
    mapping = new.mappings or [file for file in old.mappings if file.get("delivery", 0) == number - 1]
    inputs = [file for file in old.inputs if file["table"] not in whole] + _numbered(new.inputs, number)
    mappings = old.mappings + _numbered(mapping, number)
    if _repeats_last_delivery(old, new, whole):  # So asking twice gives the same run.
        inputs, mappings, additions = old.inputs, old.mappings, old.additions
    # A file that could not be opened stands for the tables that it might have held, until they are delivered whole.
    unlisted = set() if whole and WORKBOOK in old.unlisted else set(old.unlisted) - set(whole)
    overridden = {file["table"] for file in new.parameters if not file["shipped"]}
    inherited = [file for file in old.parameters if not file["shipped"] and file["table"] not in overridden]
    remarks = [r for r in old.remarks if unlisted or common_rules()[r["rule"]].severity != "error"]
    suites = {Path(file["name"]).stem for file in new.suites}
    return replace(
        new,
        synthetic=old.synthetic or new.synthetic,
        published=old.published or new.published,
        inputs=inputs,
        mappings=mappings,
        additions=additions,
        parameters=[file for file in new.parameters if file["table"] not in {f["table"] for f in inherited}]
        + inherited,
        suites=[file for file in old.suites if Path(file["name"]).stem not in suites] + new.suites,
        remarks=list({str(_as_stored(remark)): _as_stored(remark) for remark in [*remarks, *new.remarks]}.values()),
        unlisted=sorted(unlisted | set(new.unlisted)),
    )


def _repeats_last_delivery(old: Recipe, new: Recipe, whole: list[str]) -> bool:
    number = len(old.additions)
    last = [file for file in old.inputs if file.get("delivery", 0) == number]
    same_terms = (old.month, old.options, new.mappings) == (new.month, new.options, [])
    return (
        bool(number) and same_terms and old.additions[-1]["replace"] == whole and last == _numbered(new.inputs, number)
    )


def _numbered(files: Sequence[File], delivery: int) -> list[File]:
    return [{**file, "delivery": delivery} for file in files]


def _as_stored(remark: dict[str, Any]) -> dict[str, Any]:
    return {key: list(value) if isinstance(value, tuple) else value for key, value in remark.items()}
