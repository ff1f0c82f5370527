"""One table read on its own, outside any run and without the gate's verdicts."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from liquida.base.database import open_for_work
from liquida.base.errors import LiquidaError, UsageError
from liquida.base.findings import Finding
from liquida.base.language import Text
from liquida.declarations.tables import Table
from liquida.gate.cells import cell_checks
from liquida.gate.checks import Check, as_finding, failures_by_rule, listed_check
from liquida.gate.evidence import Evidence
from liquida.gate.likeness import likenesses
from liquida.gate.rows import hour_checks
from liquida.pipeline.snapshot import Snapshot
from liquida.pipeline.sources import stored
from liquida.reading.delivery import Delivery, Described, Hints
from liquida.reading.discovery import assign, is_passed_over, table_named
from liquida.reading.grid import Source
from liquida.reading.mapping import MAPPING_FILE
from liquida.reading.reader import Reader

_AT_LINE = Text("{path}, line {line}: {message}", "{path}, línea {line}: {message}")


@dataclass(frozen=True)
class ReadAlone:
    reader: Reader
    failures: list[list[Check]]
    """Whatever keeps a cell from being understood. Ranges, keys and rules across tables are the gate's."""

    @property
    def findings(self) -> list[Finding]:
        return self.findings_in("en")

    def findings_in(self, language: str) -> list[Finding]:
        return [as_finding(checks, language) for checks in self.failures]

    def require_understood(self, path: Path, *warnings: str) -> None:
        """Raises with each error, and each finding of these `warnings`."""
        checks = (check for checks in self.failures for check in checks)
        faults = [
            _AT_LINE.fill(path=path, line=found.line or 1, message=found.message)
            for check in checks
            if check.severity == "error" or check.rule in warnings
            for found in check.problems
        ]
        if faults:
            raise LiquidaError(Text(*("\n".join(lines) for lines in zip(*faults, strict=True))))


@contextmanager
def read_alone(
    name: str, tables: Mapping[str, Table], paths: Sequence[Path], hints: Hints, mapping: Path | None = None
) -> Iterator[ReadAlone]:
    """The other tables' files that lie beside it serve as they would in a run: for clocks, codes and conventions."""
    for path in filter(None, [*paths, mapping]):
        if not path.exists():
            raise UsageError(Text("{path} does not exist.", "{path} no existe.").fill(path=path))
    home = _inputs_folder(paths[0], name, tables)
    if not mapping and len(tables) > 1:
        mapping = next(filter(Path.is_file, [paths[0] / MAPPING_FILE, home / MAPPING_FILE]), None)
    with (
        tempfile.TemporaryDirectory(prefix="liquida-") as temporary,
        open_for_work(None, Path(temporary)) as connection,
    ):
        folder = Path(temporary)
        reader, snapshot = Reader(connection, folder), Snapshot(folder)
        layouts = stored(snapshot.take_mapping(mapping)[0], folder) if mapping else None
        sources = _beside(home, tables, snapshot.mapping(tables))
        sources[name] = [stored(file, folder) for path in _files(paths) for file in snapshot.take_file(path, name)]
        delivery = Delivery(sources, hints, layouts, tables)
        for table in dict.fromkeys([*(each.table for each in tables[name].references if each.table in sources), name]):
            reader.create(table, tables[table])
            reader.read(table, tables[table], delivery)
        evidence = Evidence(tables, reader)
        problems = [*snapshot.problems, *reader.tables[name].problems, *likenesses(evidence, [name])]
        rules = dict.fromkeys(found.rule for found in problems)
        checks = [listed_check(rule, [found for found in problems if found.rule == rule]) for rule in rules]
        checks += [*cell_checks(evidence, name, thorough=True, ranges=False), *hour_checks(evidence, name)]
        for check in checks:
            check.count, check.problems = check.locate()
            check.verdict = "failed" if check.count else "passed"
        yield ReadAlone(reader, failures_by_rule(checks))


def _files(paths: Sequence[Path]) -> list[Path]:
    inside = (
        file
        for path in paths
        for file in sorted(path.rglob("*"))
        if not is_passed_over(file.relative_to(path).as_posix()) and file.name.lower() != MAPPING_FILE
    )
    return [file for file in [*paths, *inside] if not file.is_dir()]


def _inputs_folder(path: Path, name: str, tables: Mapping[str, Table]) -> Path:
    parent = path.absolute().parent
    return parent.parent if table_named(parent.name, tables) == name and path.is_file() else parent


def _beside(home: Path, tables: Mapping[str, Table], mapping: Mapping[str, Described]) -> dict[str, list[Source]]:
    """They are opened only if they are needed, and where they lie."""
    files = {path.name: path for path in home.glob("*.*") if path.is_file() and not is_passed_over(path.name)}
    pairs = assign(files, tables, mapping=mapping).pairs
    return {table: [Source(name, files[name], "")] for name, table in pairs if not name.lower().endswith(".zip")}
