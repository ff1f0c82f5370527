"""What a company's report says, gathered once for the PDF, the page and the workbook."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from liquida.base.language import Text
from liquida.declarations.report import Chart, Section
from liquida.engine.tracing import Trail
from liquida.engine.trail import definitions
from liquida.reports import charts
from liquida.reports.cautions import Cautions
from liquida.reports.cover import cover_of, style_of
from liquida.reports.finished import FinishedRun
from liquida.reports.privacy import FileOwners
from liquida.reports.provenance import Provenance
from liquida.reports.tables import Heading, Rows, Tables


@dataclass
class Line:
    """One of the company's own figures. As a term of the total, `value` carries the term's sign."""

    heading: Heading
    value: Decimal


@dataclass
class Part:
    """A section with the company's rows."""

    title: str
    note: str
    table: Rows
    declared: Section


class Shared:
    """What is read once for the reports of all a run's companies."""

    def __init__(self, run: FinishedRun) -> None:
        self.run, self.style = run, style_of(run.recipe)
        self.cover = cover_of(run.recipe, run.id, self.style, run.verdict.findings)
        self.tables = Tables(run.connection, run.regime, self.style)
        self.trail = Trail(run.connection, definitions(run.regime))
        self.provenance = Provenance(run, self.trail, self.style)
        self.files = FileOwners(run, self.style)
        self.cautions = Cautions(run.verdict, self.style)
        self._meeting: dict[str, set[str]] = {}

    def meeting(self, condition: str) -> set[str]:
        """The companies for which a notice's or a reading's condition holds."""
        if condition not in self._meeting:
            companies = self.run.regime.figures.levels["company"].table
            query = f"SELECT company FROM {companies}, run, given, scalars WHERE ({condition})"
            self._meeting[condition] = {company for (company,) in self.run.connection.execute(query).fetchall()}
        return self._meeting[condition]


class Content:
    def __init__(self, shared: Shared, company: str) -> None:
        self.shared, self.company = shared, company
        run, style = shared.run, shared.style
        self.run, self.style, self.cover = run, style, shared.cover
        self.tables, self.trail, regime = shared.tables, shared.trail, run.regime
        own = self.tables.fetch(company, "company", None, list(regime.figures.levels["company"].figures))
        self.own = {h.name: Line(h, Decimal(value or 0)) for h, value in zip(own.headings, own.rows[0], strict=False)}
        self.headlines = [self.own[name] for name in dict.fromkeys(["total", regime.spec.issued_figure])]
        self.terms = [
            Line(line.heading, term.sign * line.value)
            for term in regime.figures.terms
            if (line := self.own.get(term.figure)) and (line.value or not self._is_working(term.figure))
        ]
        self.parts = list(self._parts())
        self._drawn: dict[int, charts.Picture | None] = {}
        self.files = shared.files.seen_by(company)
        self.scalars = list(shared.provenance.scalars(company))
        self.legal_rows = list(shared.provenance.legal_rows(company))
        self.cautions = list(shared.cautions.of(company, self.files))
        self.notices = [self._say(notice.text) for notice in regime.report.notices if self._holds(notice.when)]
        if changed := dict.fromkeys(each.label for each in self.scalars + self.legal_rows if each.overridden):
            self.notices.insert(0, style.say("not_the_law", values="; ".join(changed)))
        cited = {name for _, figure in shared.provenance.figures[company] for name in figure.readings}
        self.readings = [
            {
                "name": name,
                "text": f"{self._say(reading.question)} {self._say(reading.text)}".strip(),
                "reconstructed": reading.reconstructed,
            }
            for name, reading in regime.figures.readings.items()
            if name in cited and (reading.when == "true" or self._holds(reading.when))
        ]

    def _say(self, text: Text | None) -> str:
        return text.to(self.style.language) if text else ""

    def _is_working(self, name: str) -> bool:
        return self.run.regime.figures.levels["company"].figures[name].working

    def _holds(self, condition: str) -> bool:
        return self.company in self.shared.meeting(condition)

    def _parts(self) -> Iterator[Part]:
        sections = list(self.run.regime.report.sections)
        shown = {line.heading.name for line in self.terms + self.headlines}
        shown |= {column for section in sections if section.level == "company" for column in section.columns}
        if others := [name for name in self.own if name not in shown and not self._is_working(name)]:
            title = Text(*[self.style.words["other_figures"]] * 2)
            sections.append(Section(title=title, level="company", columns=others, layout="sheet"))
        for section in sections:
            table = self.tables.fetch(self.company, section.level, section.table, section.columns, section.where)
            if table.rows or section.empty:
                yield Part(
                    self._say(section.title), self._say(section.note if table.rows else section.empty), table, section
                )

    def pictures(self, heatmap_rows: int) -> list[dict[str, str]]:
        """A picture is drawn again only if rows were left out of it, or would be now."""
        declared = self.run.regime.report.charts
        for at, chart in enumerate(declared):
            last = self._drawn.get(at)
            if at not in self._drawn or (
                last and last.rows_wanted and last.rows != min(last.rows_wanted, heatmap_rows)
            ):
                self._drawn[at] = self._draw(chart, heatmap_rows)
        drawn = [(chart, self._drawn[at]) for at, chart in enumerate(declared)]
        return [
            {
                "title": self._say(chart.title),
                "note": f"{self._say(chart.note)} {picture.note}".strip(),
                "svg": picture.svg,
            }
            for chart, picture in drawn
            if picture
        ]

    def _draw(self, chart: Chart, heatmap_rows: int) -> charts.Picture | None:
        if chart.kind == "terms":
            lines = [line for line in self.terms if line.value]
            bars = [(line.heading.label, [line.value], self.style.money(line.value)) for line in lines]
            return charts.Picture(charts.stacked_bars(bars, [""])) if bars else None
        columns = [name for name in (chart.label, chart.across, *chart.values) if name]
        table = self.tables.fetch(self.company, chart.level, chart.table, columns, chart.where)
        if len(table.headings) < (3 if chart.kind == "heatmap" else 2):
            return None
        return (
            charts.heatmap(table, self.style, heatmap_rows)
            if chart.kind == "heatmap"
            else charts.bars(table, self.style)
        )
