"""Which input files a company's reports may name. A file's name can tell of whoever sent it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from liquida.base.text import fold
from liquida.declarations.regime import OVERRIDES
from liquida.declarations.tables import Table
from liquida.reports.finished import FinishedRun
from liquida.reports.style import Style

_CITED = "SELECT company, level, link, file FROM (SELECT DISTINCT company, level, link, _file FROM trail_lines) JOIN files USING (_file)"


@dataclass(frozen=True)
class SeenFiles:
    listed: list[dict[str, Any]]
    """The recipe's inputs that the company may see."""
    hidden: frozenset[str]
    any_name: re.Pattern[str]
    stand_in: str

    def masked(self, text: str) -> str:
        if not self.hidden:
            return text
        return self.any_name.sub(lambda name: self.stand_in if name[0] in self.hidden else name[0], text)


class FileOwners:
    """A company sees the files in which it has rows, and those that serve all: prices, parameters, and the like.

    Where its figures rest on everyone's rows, it also sees a file that is named after its table and nothing else.
    """

    def __init__(self, run: FinishedRun, style: Style) -> None:
        regime, self._inputs, self._stand_in = run.regime, run.recipe.inputs, style.words["withheld_file"]
        read = run.connection.execute("SELECT table_name, file FROM files").fetchall()
        tables = [(name, regime.inputs[name], file) for name, file in read if name in regime.inputs]
        self._shared = {file for name, table, file in tables if name == OVERRIDES or table.day_ahead_prices}
        self._shared |= {file for name, file in read if name not in regime.inputs}
        nameless = {file for name, table, file in tables if _names_only_its_table(file, name, table)}
        self._own: defaultdict[str, set[str]] = defaultdict(set)
        for company, level, link, file in run.connection.execute(_CITED).fetchall():
            if file in nameless or not regime.figures.levels[level].links[link].lines_only:
                self._own[company].add(file)
        for name in (name for name, table in regime.inputs.items() if "company" in table.columns):
            query = f"SELECT company, file FROM (SELECT DISTINCT company, _file FROM {name}) JOIN files USING (_file)"
            for company, file in run.connection.execute(query).fetchall():
                self._own[company].add(file)
        self._names = {file["name"] for file in self._inputs} | {file for _, file in read}
        self._names |= {problem.file for problem in run.recipe.problems if problem.file and "." in problem.file}
        # The longest first, so that a name is never found inside another.
        names = "|".join(map(re.escape, sorted(self._names, key=len, reverse=True)))
        self._any_name = re.compile(rf"(?<!\w)(?:{names})(?!\w)")

    def seen_by(self, company: str) -> SeenFiles:
        hidden = frozenset(self._names - self._shared - self._own[company])
        listed = [file for file in self._inputs if file["name"] not in hidden]
        return SeenFiles(listed, hidden, self._any_name, self._stand_in)


def _names_only_its_table(file: str, name: str, table: Table) -> bool:
    """As `demand.csv` and `Demanda/1988-06.csv` do."""
    words = re.sub(r"[\d_]+", " ", fold(str(PurePosixPath(file).with_suffix("")))).split()
    return "_".join(words) in {fold(each) for each in (name, *table.spanish)}
