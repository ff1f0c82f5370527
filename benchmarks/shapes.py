"""The benchmark's inputs: the synthetic samples, in the shapes and forms that users have."""

import csv
import shutil
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from liquida.base.database import batches, file_argument, literal, open_for_work
from liquida.base.marks import SYNTHETIC_MARK
from liquida.declarations.regime import load_regime
from liquida.declarations.tables import Column
from liquida.regimes.samples import Size, read_csv, write_csv, write_sample
from liquida.reports.excel import Book, new_book
from liquida.reports.sheet_rows import SheetColumn, Texts
from liquida.reports.style import Style

ISLANDS, COMPANIES, LONGEST_DAY = "non-peninsular", 40, 25
_HOURLY, _SMALL_TABLES = "availability", ("units", "investments")
_SPANISH = Style("es", "EUR")


@dataclass(frozen=True)
class Inputs:
    name: str
    regime: str
    year: int
    path: Path

    @property
    def arguments(self) -> list[str]:
        return [self.regime, "--year", str(self.year), "--inputs", str(self.path)]


@dataclass
class Shapes:
    folder: Path
    _samples: dict[str, Inputs] = field(default_factory=dict)

    def sample(self, regime: str, size: Size, *, variable: bool = False) -> Inputs:
        name = f"{regime}{' with variable costs' * variable}, {size}"
        if name not in self._samples:
            path = self.folder / f"sample-{len(self._samples)}"
            year = write_sample(load_regime(regime), path, size, seed=1, variable=variable)
            self._samples[name] = Inputs(name, regime, year, path)
        return self._samples[name]

    def islands(self, size: Size) -> Inputs:
        return self.sample(ISLANDS, size)

    def _beside(self, source: Inputs, what: str, folder: str) -> Inputs:
        (path := self.folder / folder).mkdir()
        shutil.copy(source.path / SYNTHETIC_MARK, path)
        return Inputs(f"{source.name}, {what}", source.regime, source.year, path)

    @cached_property
    def forty_companies(self) -> Inputs:
        """The 10x sample, with its units dealt out in turn."""
        source = self.islands("10x")
        inputs, units = self._beside(source, f"{COMPANIES} companies", "forty"), read_csv(source.path / "units.csv")
        dealt = [{**unit, "company": f"SYN-{at % COMPANIES + 1:02}"} for at, unit in enumerate(units)]
        write_csv(inputs.path / "units.csv", dealt)
        for table in ("investments", _HOURLY):
            shutil.copy(source.path / f"{table}.csv", inputs.path)
        return inputs

    @cached_property
    def spanish_excel(self) -> Inputs:
        """The same with a title row, Spanish headers, `;`, decimal commas, the day first, CRLF and Windows-1252."""
        source = self.forty_companies
        inputs = self._beside(source, "as Spanish Excel saves it", "spanish")
        for name in (*_SMALL_TABLES, _HOURLY):
            table, clean = load_regime(ISLANDS).inputs[name], source.path / f"{name}.csv"
            columns = _columns_of(name, clean)
            with (inputs.path / f"{table.spanish[0]}.csv").open("w", encoding="cp1252", newline="") as file:
                writer = csv.writer(file, delimiter=";")
                writer.writerow([f"Datos sintéticos: {table.spanish[0]}", *[""] * (len(columns) - 1)])
                writer.writerow(column.spanish[0] for column in columns.values())
                if name == _HOURLY:
                    with self._hours_in_spanish(clean).open(encoding="utf-8", newline="") as rows:
                        shutil.copyfileobj(rows, file)
                else:
                    writer.writerows([_in_spanish(row[k], c) for k, c in columns.items()] for row in read_csv(clean))
        return inputs

    def _hours_in_spanish(self, clean: Path) -> Path:
        query = """SELECT unit_id, strftime(date::DATE, '%d/%m/%Y'), hour, replace(available_mw, '.', ',')
                   FROM read_csv(?, all_varchar = true)"""
        options = "HEADER false, DELIMITER ';', NEW_LINE '\\r\\n', PRESERVE_ORDER true"
        path = self.folder / "hours.csv"
        with open_for_work(None, self.folder) as connection:
            connection.execute(f"COPY ({query}) TO {literal(str(path))} ({options})", [file_argument(clean)])
        return path

    @cached_property
    def workbook(self) -> Inputs:
        """The national year in one workbook. Its hours would not fit a sheet as rows, so each has a column."""
        source, tables = self.islands("national"), load_regime(ISLANDS).inputs
        inputs = Inputs(f"{source.name}, as one workbook", ISLANDS, source.year, self.folder / "national.xlsx")
        hours = {f"H{hour}": f"any_value(available_mw) FILTER (hour = '{hour}')" for hour in range(1, LONGEST_DAY + 1)}
        clean = literal(file_argument(source.path / f"{_HOURLY}.csv"))
        query = f"SELECT unit_id, date, {', '.join(hours.values())} FROM read_csv({clean}, all_varchar = true)"
        with open_for_work(None, self.folder) as connection, new_book(inputs.path) as book:
            for name in _SMALL_TABLES:
                columns = _columns_of(name, path := source.path / f"{name}.csv")
                headed = {column.spanish[0]: column for column in columns.values()}
                _add_sheet(book, tables[name].spanish[0], headed, [list(row.values()) for row in read_csv(path)])
            unit, day, _, power = _columns_of(_HOURLY, source.path / f"{_HOURLY}.csv").values()
            headed = {unit.spanish[0]: unit, day.spanish[0]: day, **dict.fromkeys(hours, power)}
            rows = [row for batch in batches(connection, f"{query} GROUP BY ALL ORDER BY ALL") for row in batch]
            _add_sheet(book, tables[_HOURLY].spanish[0], headed, list(rows))
        return inputs

    def _without_hours(self, what: str, folder: str) -> tuple[Inputs, Inputs]:
        """The national year, and a copy that lacks its hourly table."""
        inputs = self._beside(source := self.islands("national"), what, folder)
        for table in _SMALL_TABLES:
            shutil.copy(source.path / f"{table}.csv", inputs.path)
        return source, inputs

    @cached_property
    def quarter_hours(self) -> Inputs:
        source, inputs = self._without_hours("by quarter-hours", "quarters")
        query = """SELECT unit_id, date, 4 * (hour::INTEGER - 1) + quarter AS hour, available_mw
                   FROM read_csv(?, all_varchar = true), range(1, 5) AS quarters(quarter)"""
        clean, target = (each.path / f"{_HOURLY}.csv" for each in (source, inputs))
        with open_for_work(None, self.folder) as connection:
            connection.execute(f"COPY ({query}) TO {literal(str(target))}", [file_argument(clean)])
        return inputs

    @cached_property
    def every_row_bad(self) -> Inputs:
        source, inputs = self._without_hours("every row bad", "bad")
        header, _, body = (source.path / f"{_HOURLY}.csv").read_bytes().partition(b"\n")
        (inputs.path / f"{_HOURLY}.csv").write_bytes(header + b"\n" + body.replace(b"\n", b"x\n"))
        return inputs


def _columns_of(table: str, path: Path) -> dict[str, Column]:
    with path.open(encoding="utf-8", newline="") as file:
        return {name: load_regime(ISLANDS).inputs[table].columns[name] for name in next(csv.reader(file))}


def _in_spanish(text: str, column: Column) -> str:
    if text and column.type == "date":
        return f"{date.fromisoformat(text):%d/%m/%Y}"
    return text.replace(".", ",") if column.scale else _SPANISH.listed(column).get(text, text)


def _add_sheet(book: Book, title: str, headed: dict[str, Column], rows: list[Texts]) -> None:
    def typed(column: Column) -> SheetColumn:
        if column.type == "date":
            return SheetColumn("date", book.format(num_format="dd/mm/yyyy"))
        if column.scale or column.type == "integer":
            return SheetColumn("number", book.number_format(min(column.scale, 2)))
        return SheetColumn("text", wording=_SPANISH.listed(column))

    columns = [typed(column) for column in headed.values()]
    sheet = book.table(title, list(headed), [16] * len(columns), len(rows), [column.format for column in columns])
    book.fill(sheet, columns, len(rows), [rows])
