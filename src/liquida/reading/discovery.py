"""Which of the user's files, folders and sheets hold which table."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.base.text import fold, nearest
from liquida.declarations.problems import Problem, problem
from liquida.declarations.tables import Table
from liquida.reading.delivery import Described
from liquida.reading.grid import Source
from liquida.reading.mapping import matches
from liquida.reading.values.moments import MONTH_NAME

WORKBOOK_EXTENSIONS = (".xlsx", ".xlsm", ".xls", ".ods")
EXTENSIONS = (*WORKBOOK_EXTENSIONS, ".csv", ".txt", ".tsv", ".parquet", ".xml", ".json", ".zip")
_YEAR, _MONTH = r"(?:19|20)\d\d", rf"(?:0?[1-9]|1[0-2]|{MONTH_NAME})"
_PERIOD = re.compile(rf"_?(?:del?_)?(?:{_YEAR}(?:_?{_MONTH})?|{_MONTH}_?(?:de_)?{_YEAR}|{_MONTH})")
_COPY = re.compile(r"\(\d+\)\s*$")
"""How a browser names a second download, which is no month."""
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
    pairs: list[tuple[str, str]] = field(default_factory=list)
    """Each name that is to be read, with its table. A mapping may find several tables in one workbook."""
    problems: list[Problem] = field(default_factory=list)
    contested: set[str] = field(default_factory=set)

    @property
    def tables(self) -> dict[str, str]:
        return dict(self.pairs)


def table_named(stem: str, tables: Mapping[str, Table]) -> str | None:
    """The table that `stem` names, perhaps with a year or a month after it."""
    known, folded = {fold(a): name for name, table in tables.items() for a in [name, *table.spanish]}, fold(stem)
    dated = (
        name for alias, name in known.items() if folded.startswith(alias) and _PERIOD.fullmatch(folded, len(alias))
    )
    return known.get(folded) or (None if _COPY.search(stem) else next(dated, None))


def table_of(name: str, tables: Mapping[str, Table]) -> str | None:
    """The table of a file by its own name, or by that of its top folder."""
    top, in_folder, _ = name.partition("/")
    path = PurePosixPath(top)
    if path.suffix.lower() in EXTENSIONS and (table := table_named(path.stem, tables)):
        return table
    return table_named(top, tables) if in_folder else None


def description_of(
    source: Source, table: str, tables: Mapping[str, Table], mapping: Mapping[str, Described]
) -> Described:
    """A section does not describe what its pattern leaves out and goes by the table's own name."""
    section = mapping.get(table, Described())
    if source.sheet and section.sheet:
        return section if matches(source.sheet, section.sheet) else Described()
    has_own_name = bool(source.sheet) or table_of(source.name, tables) == table
    return section if not section.file or _matches_file(source.name, section.file) or not has_own_name else Described()


def assign(
    names: Iterable[str],
    tables: Mapping[str, Table],
    *,
    sheets: bool = False,
    mapping: Mapping[str, Described] | None = None,
) -> Assignment:
    """Gives each file (`table.ext` or `table/...`) or sheet its table."""
    claims: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    unknown: dict[str, list[str]] = defaultdict(list)
    for name in sorted(names):
        top = name if sheets else "".join(name.partition("/")[:2])
        found = (_tables_of_sheet if sheets else _tables_of_file)(name, tables, mapping or {})
        for claimant in [claims[table] for table in found] or [unknown]:
            claimant[top].append(name)
    assignment = Assignment()
    read = {top for claimants in claims.values() for top in claimants}
    for top, inside in unknown.items():
        assignment.problems += [_unknown(name, tables, sheets) for name in (inside if top in read else [top])]
    for table, claimants in claims.items():
        if len(claimants) > 1:
            listed = ", ".join(f"'{top}'" for top in claimants)
            assignment.problems.append(problem("two-files", file=next(iter(claimants)), table=table, value=listed))
            assignment.contested.add(table)
        else:
            assignment.pairs += [(name, table) for inside in claimants.values() for name in inside]
    return assignment


def _matches_file(name: str, pattern: str) -> bool:
    return matches(name, pattern) or matches(name.rpartition("/")[2], pattern)


def _tables_of_file(name: str, tables: Mapping[str, Table], mapping: Mapping[str, Described]) -> list[str]:
    own = table_of(name, tables)
    mapped = {table: each for table, each in mapping.items() if each.file and _matches_file(name, each.file)}
    if own and own not in mapped and all((each.file or "").startswith("*") for each in mapped.values()):
        return [own]  # A pattern such as *.csv takes no file from the table that it is named after.
    return list(mapped)


def _tables_of_sheet(name: str, tables: Mapping[str, Table], mapping: Mapping[str, Described]) -> list[str]:
    mapped = [table for table, each in mapping.items() if each.sheet and matches(name, each.sheet)]
    return mapped or list(filter(None, [table_named(name, tables)]))


def _unknown(name: str, tables: Mapping[str, Table], sheet: bool) -> Problem:
    return problem("file-unknown", file=name, value=name, nearest=nearest_table(name, tables, sheet=sheet))


def nearest_table(name: str, tables: Mapping[str, Table], *, sheet: bool) -> str:
    aliases = {alias: table for table, declared in tables.items() for alias in [table, *declared.spanish]}
    whole = sheet or name.endswith("/")
    alias = nearest(name if whole else PurePosixPath(name).stem, aliases)
    return aliases[alias] + ("" if whole else ".csv") + ("" if alias in tables else f" ({alias})")
