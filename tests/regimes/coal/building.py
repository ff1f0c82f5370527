"""Inputs built plant by plant, so that one run holds many situations."""

from support import Inputs

OWNER = "owner"


def annual_case():
    return Inputs.of_case("coal/annual-2013")


class Fleet:
    """Starts with the worked case's parameters: API 2 at 72 EUR/t, a return of 8 % and CO2 at 4.5 EUR/t."""

    def __init__(self, month=None):
        self.inputs = annual_case().period(2013, month)
        for table in self.inputs.tables.keys() - {"parameters"}:
            self.inputs.header_only(table)
        self.prices = {}

    def plant(self, plant, owners=None, **cells):
        usual = {
            "programming_start": "2013-01-01", "max_volume_mwh": 10**6, "mandated_coal_t": 0,
            "authorised_stock_t": 10**6, "port_distance_km": 0, "reference_consumption_te_mwh": 2500,
            "reference_domestic_share": 0, "emissions_t": 1000,
        }  # fmt: skip
        self.inputs.add("plants", plant=plant, **{**usual, **cells})
        for company, share in (owners or {OWNER: 100}).items():
            self.inputs.add("owners", plant=plant, company=company, share_pct=share)
        self.last_plant = plant
        return self

    def unit(self, unit, **cells):
        self.inputs.add("units", unit=unit, plant=self.last_plant, **{"net_power_mw": 100, **cells})
        self.last_unit = unit
        return self

    def made(self, day, hour, mwh, price=50, **cells):
        """The first price stated for an hour stands. With None, the hour has no price."""
        when = {"date": f"2013-{day}", "hour": hour}
        if price is not None and (day, hour) not in self.prices:
            self.prices[day, hour] = price
            self.inputs.add("market_prices", **when, price_eur_mwh=price)
        return self.has("production", **when, net_mwh=mwh, **cells)

    def burnt(self, day, quantity, fuel="domestic_coal", hhv_te=5000, **cells):
        return self.has("fuel_consumption", date=f"2013-{day}", fuel=fuel, quantity=quantity, hhv_te=hhv_te, **cells)

    def bought(self, day, quantity, amount_eur, fuel="domestic_coal", supplier="mine", **cells):
        record = {"date": f"2013-{day}", "fuel": fuel, "supplier": supplier, "quantity": quantity, **cells}
        self.inputs.add("fuel_purchases", plant=self.last_plant, amount_eur=amount_eur, **record)
        return self

    def has(self, table, **cells):
        self.inputs.add(table, unit=self.last_unit, **cells)
        return self
