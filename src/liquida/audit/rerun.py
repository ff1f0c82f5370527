"""Recomputes a stored run from its stored inputs and parameters, with today's rules."""

from decimal import Decimal
from typing import Any

from liquida.declarations.regime import load_regime
from liquida.engine.figures import FIGURE_TEXT, company_figure
from liquida.pipeline.replay import replayed
from liquida.pipeline.settling import build
from liquida.pipeline.stages import Timed
from liquida.store.bundle import requirements
from liquida.store.integrity import require_intact
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, MANIFEST, FigureKey, Run, figure_values, is_blocked, manifest_of
from liquida.store.workspace import Workspace

Figures = dict[FigureKey, Decimal]


def rerun(workspace: Workspace, run: Run) -> dict[str, Any]:
    """The JSON object of `rerun`. Nothing is stored."""
    require_intact(run, workspace.store, database=False)
    stored = manifest_of(run)
    recipe = Recipe.of(stored, run.directory / MANIFEST)
    with workspace.private_folder() as folder:
        again = build(recipe, run.id, folder, workspace.store, Timed())
        fresh, figures = manifest_of(again), figure_values(again)
    result, outcome = dict[str, Any](), fresh
    if is_blocked(again) and not is_blocked(run) and stored["rules"] != fresh["rules"]:
        # The gate of its day passed it. A stricter one must not keep its figures from being checked.
        errors = [finding.rule for finding in again.findings if finding.severity == "error"]
        result["refused_today"] = errors or [finding.rule for finding in again.findings]
        figures, outcome = _from_its_tables(workspace, run, recipe)
    # A manifest from elsewhere could state other amounts than its figures, and the ledger takes them from it.
    differences = _figure_differences(figure_values(run), figures) or [
        {"company": "", "item": "", "name": part, "stored": stored[part], "recomputed": outcome[part]}
        for part in ("status", "totals", "cumulative")
        if stored[part] != outcome[part]
    ]
    if stored != fresh:
        result |= {"changed": _changes(stored, fresh), "install": requirements(stored)}
    same = {"same_figures": not differences, "same_bytes": stored == fresh}
    return {"run_id": run.id, **same, "differences": differences, **result}


def _from_its_tables(workspace: Workspace, run: Run, recipe: Recipe) -> tuple[Figures, dict[str, Any]]:
    require_intact(run, workspace.store, database=True)
    with replayed(run.directory / DATABASE, recipe, workspace.store) as connection:
        found = connection.execute(f"SELECT company, item, name, {FIGURE_TEXT} FROM figures").fetchall()
        issued = company_figure(connection, load_regime(recipe.regime).spec.issued_figure)
        outcome = {"status": "settled", "totals": company_figure(connection, "total"), "cumulative": issued}
    return {(company, item, name): Decimal(value) for company, item, name, value in found}, outcome


def _figure_differences(old: Figures, new: Figures) -> list[dict[str, Any]]:
    """A figure that the stored run never had is no difference."""
    had = {(bool(item), name) for _, item, name in old}
    return [
        {"company": key[0], "item": key[1], "name": key[2], "stored": old.get(key), "recomputed": new.get(key)}
        for key in sorted({*old, *(key for key in new if (bool(key[1]), key[2]) in had)})
        if old.get(key) != new.get(key)
    ]


def _changes(stored: dict[str, Any], fresh: dict[str, Any]) -> dict[str, Any]:
    before, now = ({"liquida": manifest["version"], **manifest["libraries"]} for manifest in (stored, fresh))
    rules = {*stored["rules"], *fresh["rules"]}
    return {
        "versions": [
            {"name": name, "stored": version, "now": now.get(name)}
            for name, version in before.items()
            if version != now.get(name)
        ],
        "rules": sorted(name for name in rules if stored["rules"].get(name) != fresh["rules"].get(name)),
    }
