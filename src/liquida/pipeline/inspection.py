"""One table read on its own, outside any run and without the gate's verdicts."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from liquida.base.database import open_for_work
from liquida.base.errors import UsageError
from liquida.base.findings import Finding
from liquida.declarations.problems import Problem
from liquida.declarations.tables import Table
from liquida.gate.cells import cell_checks
from liquida.gate.checks import as_finding, failures_by_rule, listed_check
from liquida.gate.evidence import Evidence
from liquida.gate.rows import hour_checks
from liquida.pipeline.snapshot import Snapshot
from liquida.pipeline.sources import stored
from liquida.reading.delivery import Delivery, Hints
from liquida.reading.discovery import assign, is_passed_over
from liquida.reading.reader import Reader


@dataclass(frozen=True)
class ReadAlone:
    reader: Reader
    findings: list[Finding]
    """Whatever keeps a cell from being understood. Ranges, keys and rules across tables are the gate's."""
    errors: list[Problem]
    """Those of the findings that block, in both languages."""


@contextmanager
def read_alone(
    name: str, tables: Mapping[str, Table], paths: Sequence[Path], hints: Hints, mapping: Path | None = None
) -> Iterator[ReadAlone]:
    for path in filter(None, [*paths, mapping]):
        if not path.exists():
            raise UsageError(f"{path} does not exist.")
    inside = (
        file
        for path in paths
        for file in sorted(path.rglob("*"))
        if not is_passed_over(file.relative_to(path).as_posix())
    )
    files = [file for file in [*paths, *inside] if not file.is_dir()]
    with (
        tempfile.TemporaryDirectory(prefix="liquida-") as temporary,
        open_for_work(None, Path(temporary)) as connection,
    ):
        folder = Path(temporary)
        reader, snapshot = Reader(connection, folder), Snapshot(folder)

        layouts = stored(snapshot.take_mapping(mapping)[0], folder) if mapping else None

        def read(table: str, files: Sequence[Path]) -> None:
            taken = [entry for file in files for entry in snapshot.take_file(file, table)]
            reader.create(table, tables[table])
            reader.read(
                table, tables[table], Delivery({table: [stored(file, folder) for file in taken]}, hints, layouts)
            )

        if clock := tables[name].clock:  # The table that tells each row's time zone, if it lies beside the file.
            beside = assign((path.name for path in paths[0].parent.glob("*.*") if path.is_file()), tables).tables
            read(clock.table, [paths[0].with_name(file) for file, table in beside.items() if table == clock.table])
        read(name, files)
        evidence = Evidence(tables, reader)
        problems = snapshot.problems + reader.tables[name].problems
        checks = [listed_check(found.rule, [found]) for found in problems]
        checks += [*cell_checks(evidence, name, thorough=True, ranges=False), *hour_checks(evidence, name)]
        for check in checks:
            check.count, check.problems = check.locate()
            check.verdict = "failed" if check.count else "passed"
        errors = [found for check in checks if check.severity == "error" for found in check.problems]
        yield ReadAlone(reader, [as_finding(failed) for failed in failures_by_rule(checks)], errors)
