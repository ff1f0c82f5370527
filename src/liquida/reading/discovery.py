"""Which of the user's files, folders and sheets hold which table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.base.text import fold, nearest
from liquida.declarations.problems import Problem, problem
from liquida.declarations.tables import Table

WORKBOOK_EXTENSIONS = (".xlsx", ".xlsm", ".xls", ".ods")
EXTENSIONS = (*WORKBOOK_EXTENSIONS, ".csv", ".txt", ".tsv", ".parquet", ".xml", ".json", ".zip")
_PASSED_OVER = {
    "case.json",
    "expected.csv",
    "thumbs.db",
    "desktop.ini",
    "__macosx",
    SYNTHETIC_MARK.lower(),
    PUBLISHED_MARK.lower(),
}


def is_passed_over(name: str) -> bool:
    """Hidden files, Office lock files, and those that accompany a worked case."""
    return any(part.startswith((".", "~$")) or part.lower() in _PASSED_OVER for part in name.split("/"))


@dataclass
class Assignment:
    tables: dict[str, str] = field(default_factory=dict)
    """The table of each name that is to be read."""
    problems: list[Problem] = field(default_factory=list)
    contested: set[str] = field(default_factory=set)


def assign(names: Iterable[str], tables: Mapping[str, Table], *, sheets: bool = False) -> Assignment:
    """Gives each file (`table.ext` or `table/...`) or sheet its table."""
    aliases = {alias: name for name, table in tables.items() for alias in [name, *table.spanish]}
    known = {fold(alias): name for alias, name in aliases.items()}
    tops: dict[str, list[str]] = defaultdict(list)
    for name in sorted(names):
        tops[name if sheets else "".join(name.partition("/")[:2])].append(name)
    assignment = Assignment()
    claims: dict[str, list[str]] = defaultdict(list)
    for top in tops:
        path, whole = PurePosixPath(top), sheets or top.endswith("/")
        stem = top if whole else path.stem
        if fold(stem) in known and (whole or path.suffix.lower() in EXTENSIONS):
            claims[known[fold(stem)]].append(top)
        else:
            alias = nearest(stem, aliases)
            closest = aliases[alias] + ("" if whole else ".csv") + ("" if alias in tables else f" ({alias})")
            assignment.problems.append(problem("file-unknown", file=top, value=top, nearest=closest))
    for table, claimants in claims.items():
        if len(claimants) > 1:
            listed = ", ".join(f"'{top}'" for top in claimants)
            assignment.problems.append(problem("two-files", file=claimants[0], table=table, value=listed))
            assignment.contested.add(table)
        else:
            assignment.tables.update(dict.fromkeys(tops[claimants[0]], table))
    return assignment
