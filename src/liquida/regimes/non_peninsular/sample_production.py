"""An invented production year for a sample's units, which run only while the sample has them available."""

from decimal import Decimal
from pathlib import Path
from typing import Any

from liquida.base.database import Connection, file_argument
from liquida.regimes.non_peninsular.fleet import published_fleet
from liquida.regimes.samples import generator_database, read_csv, write_csv, write_query

_CO2_PRICE = 65
# By the first word of the fleet's fuel: EUR/t, th/t, tCO2/MWh.
_FUELS = {
    "coal": (130, 5900, "0.95"),
    "natural": (480, 11500, "0.40"),
    "fuel": (560, 9850, "0.68"),
    "diesel": (790, 10140, "0.70"),
    "gasoil": (820, 10250, "0.75"),
}
_CO2_CLASSES = {"diesel_2t": "diesel", "diesel_4t": "diesel", "steam_coal": "coal", "steam_fuel": "steam_fuel"}

# A sample's trip takes the rest of its day, so the hours in which a unit is up are the day's first.
_UP_BY_THE_HOUR = """
CREATE TABLE up_days AS
SELECT unit_id, date, count_if(available_mw > 0)::INTEGER AS hours_up, max(available_mw) AS up_mw
FROM read_csv(?, types = {'unit_id': 'VARCHAR', 'available_mw': 'DECIMAL(9, 2)'}, hive_partitioning = false)
GROUP BY ALL
"""
_UP_BY_INTERVALS = """
INSERT INTO up_days
SELECT p.unit_id, date, hours_in_day(date), p.net_mw - coalesce(o.unavailable_mw::DECIMAL(9, 2), 0)
FROM (FROM plants ANTI JOIN up_days USING (unit_id)) AS p
CROSS JOIN (SELECT DISTINCT date FROM up_days)
LEFT JOIN read_csv(?, all_varchar = true, hive_partitioning = false) AS o
    ON o.unit_id = p.unit_id AND date BETWEEN o.start_date::DATE AND o.end_date::DATE
"""
# Gas turbines cover the evening peak of one day in three. Other units run all day, and rest for a few days at a time.
_RUNNING_DAYS = """
CREATE TABLE running_days AS
SELECT
    unit_id, date, up_mw,
    CASE WHEN is_peaker THEN 17 + draw((unit_id, date, 'on'), 3) ELSE 1 END AS first_hour,
    least(hours_up, CASE WHEN is_peaker THEN 21 + draw((unit_id, date, 'off'), 3) END) AS last_hour,
    hours_up < hours_in_day(date) AND last_hour = hours_up AS trips,
    draw((unit_id, dayofyear(date) // 4, 'duty'), 100) AS duty,
    CASE WHEN full_mode IS NOT NULL AND duty < 60 THEN '1TG+1TV' ELSE full_mode END AS mode,
    CASE WHEN mode = '1TG+1TV' THEN 25 ELSE 50 END AS lowest_pct,
    draw((unit_id, date, 'test'), 300) = 0 AS off_dispatch
FROM up_days
JOIN plants USING (unit_id)
WHERE up_mw > 0 AND first_hour <= last_hour
    AND CASE WHEN is_peaker THEN draw((unit_id, date, 'peak'), 3) = 0 ELSE duty >= 35 END
ORDER BY unit_id, date
"""
_HOURS = """
CREATE VIEW hours AS
SELECT
    unit_id, date, hour,
    (up_mw * (lowest_pct + lowest_pct * (12 - abs(hour - 15) + draw((unit_id, date, hour), 8)) // 25) * 0.01)::DECIMAL(9, 3)
        AS energy_mwh,
    mode, nullif(off_dispatch, false) AS off_dispatch,
    CASE WHEN off_dispatch THEN 30 + draw((date, hour), 9000) * 0.01 END AS sale_price_eur_per_mwh
FROM (SELECT *, unnest(range(first_hour, last_hour + 1)) AS hour FROM running_days)
"""
_MONTHS = """
CREATE TABLE plant_months AS
SELECT unit_id, month(date) AS month, sum(energy_mwh) AS energy_mwh, 92 + draw((month(date), 'market'), 17) AS market_pct
FROM hours
GROUP BY ALL
"""
_TABLES = {
    "production": "FROM hours",
    "starts": """
        SELECT
            unit_id, date, first_hour AS hour,
            hours_before(date) + first_hour - 1 - lag(hours_before(date) + last_hour) OVER days AS hours_stopped,
            mode, lag(trips) OVER days AS after_trip
        FROM running_days
        WINDOW days AS (PARTITION BY unit_id ORDER BY date)
        QUALIFY hours_stopped > 0
        ORDER BY unit_id, date""",
    # Units on heavy fuel start on gasoil.
    "fuel": """
        SELECT
            unit_id, month, use, f.fuel,
            (0.1 + energy_mwh * CASE use WHEN 'running' THEN 0.22 ELSE 0.002 END)::DECIMAL(12, 3) AS tonnes,
            f.price * market_pct * 0.01 AS price_eur_per_t,
            f.pci + draw((unit_id, month, 'pci'), 80) AS pci_th_per_t
        FROM plant_months
        JOIN plants AS p USING (unit_id)
        CROSS JOIN (VALUES ('running'), ('start')) AS uses (use)
        JOIN fuels AS f ON f.fuel = CASE use WHEN 'running' THEN p.fuel ELSE 'gasoil' END
        WHERE use = 'running' OR p.fuel = 'coal' OR p.fuel LIKE 'fuel_oil%'
        ORDER BY ALL""",
    "accounts": """
        SELECT
            unit_id, month,
            cents(energy_mwh * market_pct * 0.7) AS dispatch_income_eur,
            cents(energy_mwh * market_pct * other_costs_rate) AS other_costs_eur
        FROM plant_months
        CROSS JOIN other_costs
        ORDER BY ALL""",
}


def write_production(folder: Path, seed: int, *, whole_pay: bool) -> None:
    """With `whole_pay` the financing is split and the tax is computed, so other costs leave it out."""
    units = read_csv(folder / "units.csv")
    plants = _plants(units)
    write_csv(
        folder / "units.csv", [unit | _emission_columns(plant) for unit, plant in zip(units, plants, strict=True)]
    )
    switches = {"compute_generation_tax": "true", "split_financing": "true"} if whole_pay else {}
    scalars = {"co2_price_eur_per_t": _CO2_PRICE, **switches}
    write_csv(folder / "parameters.csv", [{"name": name, "value": value} for name, value in scalars.items()])
    fuels = sorted({"gasoil", *(plant["fuel"] for plant in plants)})
    with generator_database(folder, seed) as connection:
        _create(connection, "plants", plants)
        _create(connection, "fuels", [{"fuel": f, "price": _fuel(f)[0], "pci": _fuel(f)[1]} for f in fuels])
        _create(connection, "other_costs", [{"other_costs_rate": Decimal("0.007" if whole_pay else "0.12")}])
        connection.execute(_UP_BY_THE_HOUR, [file_argument(folder / "availability.csv")])
        if (folder / "outages.csv").exists():
            connection.execute(_UP_BY_INTERVALS, [file_argument(folder / "outages.csv")])
        for statement in (_RUNNING_DAYS, _HOURS, _MONTHS):
            connection.execute(statement)
        for table, query in _TABLES.items():
            write_query(connection, folder / f"{table}.csv", query)


def _plants(units: list[dict[str, str]]) -> list[dict[str, Any]]:
    fuels = {row["unit_id"]: row["fuel"] for row in published_fleet()}
    types = read_csv(Path(__file__).with_name("parameters") / "installation_types.csv")
    technologies = {row["type_code"]: row["technology"] for row in types}
    return [
        {
            "unit_id": unit["unit_id"],
            "net_mw": Decimal(unit["net_mw"]),
            "fuel": fuels[unit["unit_id"].partition(".")[0]],
            "technology": (technology := technologies[unit["type_code"]]),
            "is_peaker": technology.startswith("gas_turbine"),
            "full_mode": {"combined_cycle_2x1": "2TG+1TV", "combined_cycle_3x1": "3TG+1TV"}.get(technology),
        }
        for unit in units
    ]


def _fuel(name: str) -> tuple[int, int, str]:
    return _FUELS[name.partition("_")[0]]


def _emission_columns(plant: dict[str, Any]) -> dict[str, str]:
    machine = "gas_turbine" if plant["is_peaker"] else "combined_cycle"
    by_fuel = f"{machine}_{'gas' if plant['fuel'] == 'natural_gas' else 'gasoil'}"
    co2_class = _CO2_CLASSES.get(plant["technology"], by_fuel)
    return {"emission_factor": _fuel(plant["fuel"])[2], "co2_class": co2_class, "cor_e": "1.02"}


def _create(connection: Connection, table: str, rows: list[dict[str, Any]]) -> None:
    columns = ", ".join(f"unnest(?) AS {name}" for name in rows[0])
    connection.execute(f"CREATE TABLE {table} AS SELECT {columns}", [[row[name] for row in rows] for name in rows[0]])
