"""The comparison with the BOE as one page, which needs no other file and no network."""

from pathlib import Path

from liquida.audit.published import Comparison
from liquida.base.language import Language
from liquida.reports.cover import Cover
from liquida.reports.style import Style


def write_published_page(comparisons: list[Comparison], path: Path, language: Language) -> None:
    style = Style(language, "EUR")
    years = sorted(str(each.case.declared.year) for each in comparisons)
    cover = Cover(
        title="liquida",
        law=style.words["published_law"],
        period=", ".join(years),
        status=style.words["published_status"],
        run_id=", ".join(each.run.id for each in comparisons),
        marks=[],
    )
    style.page("published.html.j2", path, cover=cover, comparisons=comparisons)
