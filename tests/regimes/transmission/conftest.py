import pytest
from support import Inputs


class Grid(Inputs):
    """Inputs in which a company appears when first named, with all that its year requires."""

    def __init__(self, year, month=None):
        super().__init__("transmission", year, month)
        self.header_only("outages", "company", "asset_id", "started_at")

    def company(self, company, **cells):
        amended = {"quality_incentive": 0, "work_in_progress": 0, "half_period_adjustment_2026": 0}
        usual = {"year": self.year, "theta": 0, "igr": 1, **(amended if self.year >= 2026 else {})}
        return self.add("companies", company=company, **usual | cells)

    def asset(self, asset_id, commissioned_on, company="A", **cells):
        """By default a 400 kV bay: 1,043,909 EUR of reference value until 2025."""
        if company not in [row["company"] for row in self.tables.get("companies", [])]:
            self.company(company)
        cells = {"type_code": "TI-090P"} | cells
        return self.add("assets", company=company, asset_id=asset_id, commissioned_on=commissioned_on, **cells)

    def line(self, asset_id, company="A", commissioned_on="2000-01-01", **cells):
        """By default 10 km of a single 400 kV circuit: 30,560 EUR of yearly O&M in 2020-2025."""
        usual = {"type_code": "TI-001P", "length_km": 10, "rated_power": 1000, "recognised_value": 0}
        return self.asset(asset_id, commissioned_on, company, **usual | cells)

    def outage(self, asset_id, started_at, ended_at, company="A", **cells):
        return self.add(
            "outages", company=company, asset_id=asset_id, started_at=started_at, ended_at=ended_at, **cells
        )


@pytest.fixture(scope="session")
def grid():
    return Grid


@pytest.fixture(scope="session")
def flagged():
    """The examples of a rule, as the cells of `column` in the rows that they point to."""

    def cells(inputs, outcome, rule, column):
        examples = outcome.finding(rule).examples
        return {inputs.tables[each["file"].removesuffix(".csv")][each["line"] - 2][column] for each in examples}

    return cells
