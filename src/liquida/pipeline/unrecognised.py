"""What to tell a user whose file or sheet goes by no table's name."""

from collections.abc import Callable, Mapping, Sequence

from liquida.declarations.problems import Problem, problem
from liquida.declarations.tables import Table
from liquida.reading.discovery import nearest_table
from liquida.reading.grid import Source
from liquida.reading.guessing import guess_table

_MOST_OPENED = 12


def with_suggestions(
    problems: Sequence[Problem],
    absent: Mapping[str, Table],
    tables: Mapping[str, Table],
    source_of: Callable[[str], Source | None],
    *,
    complete: bool,
) -> list[Problem]:
    """Adds the lines of a mapping that would read each such file. A `complete` delivery needs every required table."""
    found = []
    for count, each in enumerate(problems):
        source = source_of(each.file or "") if each.rule == "file-unrecognised" and count < _MOST_OPENED else None
        guess = guess_table(source, absent) if source else None
        if not source or not guess:
            found.append(each)
            continue
        closest = nearest_table(each.file or "", tables, sheet=bool(source.sheet))
        details = {"file": each.file, "value": each.value, "lines": guess.lines}
        found.append(problem("file-unknown-try", nearest=closest, **details))
        if complete and absent[guess.table].required:
            found.append(problem("table-absent-try", table=guess.table, **details))
    return found
