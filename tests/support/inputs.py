"""Input tables that a test can edit before writing them."""

import csv
import json
from dataclasses import dataclass, field
from pathlib import Path

from liquida.regimes.samples import read_csv, write_csv

CASES = Path(__file__).parents[1] / "cases"
SMALL_CASE = "non-peninsular/switches-2020"


def case_names(regime="*"):
    return sorted(f"{path.parent.name}/{path.name}" for path in CASES.glob(f"{regime}/*"))


def expected_figures(case):
    return {(row["company"], row["item"], row["name"]): row["value"] for row in read_csv(CASES / case / "expected.csv")}


def tolerances(case):
    """By figure, for an official case. Any other has none."""
    rows = read_csv(CASES / case / "expected.csv")
    return {(row["company"], row["item"], row["name"]): row["tolerance"] for row in rows if "tolerance" in row}


@dataclass
class Inputs:
    """Editing methods return the object. `where` is a row's index or a dict of cells; row 0 is on line 2."""

    regime: str
    year: int
    month: int | None = None
    tables: dict = field(default_factory=dict)
    headers: dict = field(default_factory=dict)

    @classmethod
    def of_case(cls, case):
        about = json.loads((CASES / case / "case.json").read_bytes())
        inputs = cls(about["regime"], about["year"], about["month"])
        for path in sorted((CASES / case).glob("*.csv")):
            if path.name != "expected.csv":
                inputs.tables[path.stem] = read_csv(path)
                inputs.headers[path.stem] = next(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        return inputs

    def rows(self, table, where):
        if isinstance(where, int):
            return [self.tables[table][where]]
        found = [row for row in self.tables[table] if all(str(row.get(k)) == str(v) for k, v in where.items())]
        assert found, f"no row of {table} has {where}"
        return found

    def set(self, table, where, /, **cells):
        for row in self.rows(table, where):
            row.update(cells)
        return self

    def add(self, table, /, **cells):
        self.tables.setdefault(table, []).append(cells)
        return self

    def repeat(self, table, where, /, **cells):
        return self.add(table, **{**self.rows(table, where)[0], **cells})

    def drop(self, table, where):
        gone = {id(row) for row in self.rows(table, where)}
        self.tables[table] = [row for row in self.tables[table] if id(row) not in gone]
        return self

    def without(self, table, column=None):
        if column is None:
            del self.tables[table]
        else:
            self.headers[table] = [name for name in self.headers.get(table, []) if name != column]
            self.tables[table] = [{k: v for k, v in row.items() if k != column} for row in self.tables[table]]
        return self

    def header_only(self, table, *columns):
        self.tables[table], self.headers[table] = [], list(columns) or self.headers[table]
        return self

    def parameter(self, name, value):
        self.tables["parameters"] = [row for row in self.tables.get("parameters", []) if row["name"] != name]
        return self.add("parameters", name=name, value=value)

    def period(self, year, month=None):
        self.year, self.month = year, month
        return self

    def write(self, folder):
        folder.mkdir(parents=True, exist_ok=True)
        for table, rows in self.tables.items():
            write_csv(folder / f"{table}.csv", rows, self.headers.get(table, ()))
        return folder

    def arguments(self, path):
        """For `settle` and `check`."""
        return [self.regime, "--year", self.year, *(["--month", self.month] if self.month else []), "--inputs", path]


def one_unit(company="SYN-A", annuity="876000.00", month=None, **cells):
    """A unit in Ceuta in 2023 that is never out. With these standard hours, its annual pay is its whole annuity."""
    unit = {
        "unit_id": "U1", "company": company, "territory": "ceuta", "net_mw": "10", "life_start": "2000-01-01",
        "life_end": "2031-12-31", "fixed_annuity_eur": annuity, "standard_hours": "8000",
    }  # fmt: skip
    inputs = Inputs("non-peninsular", 2023, month, {"units": [{**unit, **cells}]})
    return inputs.header_only("outages", "unit_id", "start_date", "end_date")
