"""A small system for tests: the subsystems a, b and c, the producer p, and no cost that a test does not give."""

from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from math import floor

from support import Inputs

SUBSYSTEMS = ("a", "b", "c")
_PLANT = {
    "kind": "plant", "installed_mw": 1000, "technical_minimum_mw": 0, "investment_cost_pta": 0, "fixed_om_pta_kw": 0,
    "coef_j": "0.5", "availability": 1, "variable_om_pta_kwh": 0, "coef_a": 0, "coef_b": 1, "coef_r": 1,
}  # fmt: skip
_PARAMETERS = {
    "generation_margin": "0.05", "autogenerator_fixed_share": "0.25", "policy_weight": "0.6", "cost_per_policy_pta": 0,
    "cost_per_kw_pta": 0, "working_capital_rate": 0, "structure_cost_pta_kwh": 0,
}  # fmt: skip
_HOURS_IN_MONTH_OF_1990 = (744, 672, 743, 720, 744, 720, 744, 744, 721, 744, 720, 744)


def to_cents(value):
    """For an amount that is not negative."""
    return Decimal(floor(Fraction(value) * 100 + Fraction(1, 2))) / 100


class System(Inputs):
    """Of 1990. A plant belongs to the company that its id starts with."""

    def __init__(self, month=1, producer=True):
        super().__init__("subsystems", 1990, month)
        self.headers["units"] = ["unit_id", *_PLANT]
        self.january_hours = 0
        for name, value in _PARAMETERS.items():
            self.parameter(name, value)
        for name in SUBSYSTEMS:
            self.add("composition", party=name, role="subsystem", company=name, share_pct=100)
            self.add("distribution", company=name, investment_cost_pta=0, operating_cost_pta=0)
            self.plant(f"{name}1")
        if producer:
            self.add("composition", party="p", role="producer", company="p", share_pct=100)
            last_year = {
                "previous_fixed_price_pta_kwh": 1,
                "previous_energy_mwh": 1000,
                "previous_fixed_cost_pta": 1000,
            }
            self.add("producers", producer="p", non_standard_cost_pta=0, **last_year)

    def plant(self, unit_id, share_pct=100, **cells):
        self.add("units", unit_id=unit_id, **{**_PLANT, **cells})
        return self.add("unit_owners", unit_id=unit_id, company=unit_id[0], share_pct=share_pct)

    def block(self, hours=1, demand=(100, 100, 100), start=None, **dispatch):
        """Follows January's last block. A unit's dispatch is (energy, price) or (energy, price, coupled power)."""
        days, hour = divmod(self.january_hours, 24)
        when = {"date": start, "hour": 1} if start else {"date": date(1990, 1, 1) + timedelta(days), "hour": hour + 1}
        self.january_hours += 0 if start else hours
        for name, mwh in zip(SUBSYSTEMS, demand, strict=True):
            self.add("demand", **when, hours=hours, subsystem=name, demand_mwh=mwh)
        for unit_id, cells in dispatch.items():
            columns = dict(zip(("energy_mwh", "price_pta_kwh", "coupled_mw"), cells, strict=False))
            self.add("dispatch", **when, unit_id=unit_id, **columns)
        return self

    def completed(self):
        """Fills the rest of the run with hours in which each subsystem serves itself."""
        alone = {f"{name}1": (100, 1) for name in SUBSYSTEMS}
        self.block(_HOURS_IN_MONTH_OF_1990[0] - self.january_hours, **alone)
        for month, hours in enumerate(_HOURS_IN_MONTH_OF_1990[1 : self.month or 12], 2):
            self.block(hours, start=date(1990, month, 1), **alone)
        return self

    def with_market(self, **revenues):
        for name in SUBSYSTEMS:
            for month in range(1, 13):
                self.add(
                    "market", company=name, month=month, revenue_pta=revenues.get(name, 0), standardised_demand_mwh=10
                )
        return self
