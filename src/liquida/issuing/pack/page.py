"""The pack's page: what it holds, and how to check the settlement with it."""

import shlex
from pathlib import Path

from liquida.base.catalogues import catalogue
from liquida.reports.cover import cover_of
from liquida.reports.model import WrittenModel
from liquida.reports.model.stored import CompanyRun
from liquida.reports.style import Style
from liquida.store.run import manifest_of

PAGE, MODEL = "index.html", "model.xlsx"
INPUTS, LEGAL_TABLES, REPORTS, STATEMENTS = "inputs", "parameters", "reports", "statements"


def write_page(opened: CompanyRun, folder: Path, model: WrittenModel | None, language: str) -> None:
    run, regime = opened.run, opened.regime
    style = Style(language, regime.spec.currency, regime.report.citations)

    def listed(part: str, pattern: str = "*.*") -> list[str]:
        return sorted(path.relative_to(folder).as_posix() for path in (folder / part).rglob(pattern))

    style.page(
        "pack.html.j2",
        folder / PAGE,
        say={key: text.to(language) for key, text in catalogue(Path(__file__).with_name("words")).items()},
        cover=cover_of(opened.recipe, run.id, style, run.findings),
        company=opened.company,
        total=run.totals[opened.company],
        model=model,
        model_file=MODEL,
        version=manifest_of(run)["version"],
        reports=listed(REPORTS, "report.*"),
        statements=listed(STATEMENTS),
        inputs=listed(INPUTS),
        legal_tables=listed(LEGAL_TABLES),
        settles_alone=opened.model.pack.settles_alone,
        settle=shlex.join(_settle(opened, has_legal_tables=(folder / LEGAL_TABLES).exists())),
        given=[text.to(language) for text in opened.model.given],
    )


def _settle(opened: CompanyRun, *, has_legal_tables: bool) -> list[str]:
    """The what-ifs are among the inputs already. Repeating them marks the new run as one."""
    recipe = opened.recipe
    words = ["liquida", "settle", recipe.regime, "--year", str(recipe.year)]
    words += ["--month", str(recipe.month)] if recipe.month else []
    words += ["--inputs", INPUTS, *(["--parameters", LEGAL_TABLES] if has_legal_tables else [])]
    what_ifs = opened.select("SELECT name, value FROM scalar_values WHERE origin NOT IN ('law', 'inputs')")
    return [*words, *(word for each in what_ifs for word in ("--set", f"{each['name']}={each['value']}"))]
