"""Reads one table from all that was delivered for it."""

from dataclasses import dataclass

from liquida.base.database import single
from liquida.declarations.problems import Problem, problem
from liquida.declarations.regime import LAW
from liquida.declarations.tables import Table
from liquida.gate.judge import load_meanwhile
from liquida.pipeline.law import complete
from liquida.pipeline.merging import merge
from liquida.pipeline.sources import Sources
from liquida.reading.reader import Reader

_LARGE_INPUT_BYTES = 10_000_000


@dataclass(frozen=True)
class Ingested:
    rows: int
    given: bool
    """A template's sheet that was left unfilled is no statement, unless the table may be empty."""
    usable: bool
    problems: tuple[Problem, ...]


def ingest(reader: Reader, name: str, table: Table, sources: Sources) -> Ingested:
    deliveries = sources.of(name)
    files = [source for delivery in deliveries for source in delivery.sources[name]]
    if sum(source.path.stat().st_size for source in files) > _LARGE_INPUT_BYTES:
        load_meanwhile()
    reader.create(name, table)
    for delivery in deliveries:
        file_ids = [file.id for file in reader.read(name, table, delivery)]
        if number := next((at for at, each in enumerate(sources.deliveries) if each is delivery), 0):
            merge(reader.connection, name, table, number, file_ids)
            reader.tables[name].rows = single(reader.connection, f"SELECT count(*) FROM {name}")
    complete(reader, name, table, sources.shipped.get(name, []), sources.year)
    read, determined = reader.tables[name], name not in sources.undetermined
    absences = []
    if not files and table.required and determined:
        absences.append(problem("table-absent", table=name, spanish=(table.spanish or [name])[0], file=f"{name}.csv"))
    elif files and table.required and read.usable and not read.rows and not table.may_be_empty:
        own_name = name.removeprefix(LAW).removesuffix("_all")
        absences.append(problem("table-empty", table=own_name, file=files[0].name, sheet=files[0].sheet))
    unfilled = all(source.sheet for source in files) and not read.rows
    given = bool(files) and (not unfilled or table.may_be_empty)
    return Ingested(read.rows, given, determined and read.usable and not absences, (*read.problems, *absences))
