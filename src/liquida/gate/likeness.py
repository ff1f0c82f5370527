"""Things so alike that one may be counted twice: a repeated row, and a company spelt in two ways."""

from collections.abc import Iterable

from liquida.base.database import identifier, literal, rows
from liquida.base.text import fold
from liquida.declarations.problems import Problem, problem
from liquida.gate.checks import PROBLEMS_KEPT
from liquida.gate.evidence import Evidence


def likenesses(evidence: Evidence, names: list[str]) -> list[Problem]:
    """Judged on the tables `names` as they finally stand, whichever delivery each row came in."""
    repeats = [found for name in names if not evidence.tables[name].key for found in _repeated_rows(evidence, name)]
    return [*repeats, *_companies_spelt_twice(evidence, names)]


def repeats_query(rows: str, columns: Iterable[str]) -> str:
    """Each of `rows` that repeats an earlier one in all of `columns`, with the place of both."""
    return f"""SELECT _file, _line, first(_file) OVER same AS first_file, first(_line) OVER same AS first_line
        FROM {rows} WINDOW same AS (PARTITION BY {", ".join(map(identifier, columns))} ORDER BY _file, _line)
        QUALIFY row_number() OVER same > 1 ORDER BY _file, _line"""


def _repeated_rows(evidence: Evidence, name: str) -> list[Problem]:
    sound = f"{name} ANTI JOIN (FROM faults WHERE blocking) USING (_file, _line)"
    query = f"{repeats_query(sound, evidence.tables[name].columns)} LIMIT {PROBLEMS_KEPT}"
    found = []
    for row in rows(evidence.connection, query):
        again, first = (evidence.reader.files[row[key]].source.name for key in ("_file", "first_file"))
        repeat = problem("repeated-row", file=again, line=row["_line"], first_file=first, first_line=row["first_line"])
        found.append(evidence.placed(repeat, row["_file"], row["_line"]))
    return found


def _companies_spelt_twice(evidence: Evidence, names: list[str]) -> list[Problem]:
    spellings = [
        f"""SELECT {identifier(column)}, {literal(column)}, min([_file, _line]) AS place
            FROM {name} WHERE {identifier(column)} IS NOT NULL GROUP BY 1"""
        for name in names
        for column, declared in evidence.tables[name].columns.items()
        if column == "company" or declared.names_company
    ]
    if not spellings:
        return []
    query = f"{' UNION ALL '.join(spellings)} ORDER BY place, 2"
    firsts: dict[str, tuple[str, int, int]] = {}
    found: dict[str, Problem] = {}
    for spelling, column, (file, line) in evidence.connection.execute(query).fetchall():
        other, first_file, first_line = firsts.setdefault(fold(spelling).replace("_", ""), (spelling, file, line))
        if other != spelling and spelling not in found:
            first = {"first_file": evidence.reader.files[first_file].source.name, "first_line": first_line}
            twice = problem("two-spellings", column=column, value=spelling, other=other, **first)
            found[spelling] = evidence.placed(twice, file, line)
    return list(found.values())
