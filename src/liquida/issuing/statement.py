"""The statement that goes to each company when a run is issued."""

from pathlib import Path
from typing import Any

from liquida.base.text import slugs
from liquida.reports.cover import cover_of, style_of
from liquida.store.recipe import Recipe


def write_statements(record: dict[str, Any], manifest: dict[str, Any], folder: Path) -> list[str]:
    """Returns the names of the files, relative to `folder`."""
    recipe = Recipe.of(manifest, "The run's manifest")
    style = style_of(recipe)
    shared = {
        "cover": cover_of(recipe, record["run_id"], style),
        "sequence": record["sequence"],
        "issued_at": record["issued_at"],
    }
    names = {company: f"statements/{slug}.html" for company, slug in slugs(record["companies"]).items()}
    (folder / "statements").mkdir(parents=True)
    for company, name in names.items():
        style.page("statement.html.j2", folder / name, company=company, amounts=record["companies"][company], **shared)
    return list(names.values())
