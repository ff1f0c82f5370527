"""The published fleet (annexes XII.1, XIII and XVI) as inputs. A settlement never reads it."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

from liquida.regimes.samples import read_csv

_KEPT_ON_UNTIL = date(2031, 12, 31)
_SYNTHETIC_OWNERS = {"balearics": "SYN-BALEARES", "canaries": "SYN-CANARIAS"}


def published_fleet() -> list[dict[str, str]]:
    return read_csv(Path(__file__).with_name("parameters") / "fleet.csv")


def investment_of(row: dict[str, str]) -> dict[str, Any]:
    return {
        "investment_id": row["registry_id"],
        "unit_id": row["unit_id"],
        "start_date": date.fromisoformat(row["life_start"]),
        "gross_eur": row["gross_investment_eur"],
        "life_years": int(row["life_years"]),
        "legacy": True,
    }


def fleet_inputs(year: int) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """Units and investments. The turbines of a cycle make one unit (R9); owners and end dates are synthetic."""
    generators = defaultdict(list)
    for row in published_fleet():
        if row["type_code"] and int(row["valid_from"]) <= year <= int(row["valid_to"]):
            generators[row["unit_id"]].append(row)
    units, investments = [], []
    for unit_id, rows in generators.items():
        own = [investment_of(row) for row in rows if row["gross_investment_eur"]]
        ends = [each["start_date"].replace(year=each["start_date"].year + each["life_years"]) for each in own]
        investments += own
        units.append(
            {
                "unit_id": unit_id,
                "company": _SYNTHETIC_OWNERS.get(rows[0]["territory"], "SYN-CEUTA-MELILLA"),
                "name": rows[0]["name"] if len(rows) == 1 else f"{rows[0]['name'].partition(',')[0]}, {unit_id}",
                "territory": rows[0]["territory"],
                "type_code": rows[0]["type_code"],
                "net_mw": sum(Decimal(row["net_mw"]) for row in rows),
                "life_start": min(row["life_start"] or row["registered_on"] for row in rows),
                "life_end": max([_KEPT_ON_UNTIL, *(end - timedelta(days=1) for end in ends)]),
            }
        )
    return units, investments
