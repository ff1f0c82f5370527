"""What the product is measured against: `python benchmarks/yardsticks.py floor|pandas|stack [FOLDER]`."""

import sys
from pathlib import Path

SEASONS = Path(__file__).parents[1] / "src/liquida/regimes/non_peninsular/parameters/seasonality.csv"


def floor(folder: Path) -> None:
    """DuckDB reads the hourly file and adds it up."""
    import duckdb

    connection = duckdb.connect(config={"autoinstall_known_extensions": False, "autoload_known_extensions": False})
    query = "SELECT unit_id, month(date), sum(available_mw) FROM read_csv(?) GROUP BY ALL"
    print(len(connection.execute(query, [str(folder / "availability.csv")]).fetchall()))


def pandas(folder: Path) -> None:
    """What an analyst would write: duplicates, ranges, two joins, and a sum in floats."""
    import pandas as pd

    hours = pd.read_csv(folder / "availability.csv", parse_dates=["date"])
    units = pd.read_csv(folder / "units.csv", usecols=["unit_id", "territory", "net_mw"])
    seasons = pd.read_csv(SEASONS, usecols=["territory", "month", "factor"])
    if hours.duplicated(["unit_id", "date", "hour"]).any():
        sys.exit("duplicates")
    hours = hours.assign(month=hours.date.dt.month).merge(units, on="unit_id").merge(seasons, on=["territory", "month"])
    if not (hours.available_mw.between(0, hours.net_mw).all() and hours.hour.between(1, 25).all()):
        sys.exit("out of range")
    print((hours.available_mw * hours.factor / hours.net_mw).groupby(hours.unit_id).sum().sum())


def stack(_: Path) -> None:
    """An empty flow on Prefect's temporary server, which imports Great Expectations."""
    from prefect import flow

    @flow
    def empty() -> None:
        import great_expectations  # noqa: F401

    empty()


if __name__ == "__main__":
    {"floor": floor, "pandas": pandas, "stack": stack}[sys.argv[1]](Path(sys.argv[-1]))
