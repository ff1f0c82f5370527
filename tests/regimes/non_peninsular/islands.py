"""Small island inputs, built a row at a time."""

from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal

from support import Inputs

# A Canary four-stroke engine of 4 to 14 MW.
ENGINE = {"territory": "canaries", "type_code": "IT-0055", "net_mw": 10}
CYCLE = {"territory": "balearics", "type_code": "IT-0013", "net_mw": 210}


class Islands(Inputs):
    """Every unit belongs to ACME and is fully available until told otherwise."""

    def __init__(self, year, month=None):
        super().__init__("non-peninsular", year, month)
        self.header_only("outages", "unit_id", "start_date", "end_date")

    def unit(self, unit_id, **cells):
        usual = {"company": "ACME", **ENGINE, "life_start": "1980-01-01", "life_end": "2099-12-31"}
        return self.add("units", unit_id=unit_id, **usual | cells)

    def investment(self, unit_id, start_date, gross_eur, **cells):
        code = f"I{len(self.tables.get('investments', []))}"
        return self.add(
            "investments", investment_id=code, unit_id=unit_id, start_date=start_date, gross_eur=gross_eur, **cells
        )

    def outage(self, unit_id, start_date, end_date, **cells):
        return self.add("outages", unit_id=unit_id, start_date=start_date, end_date=end_date, **cells)

    def hourly(self, unit_id, first, last, available_mw=10, **cells):
        for day, hour in hours_between(first, last):
            self.add("availability", unit_id=unit_id, date=day, hour=hour, available_mw=available_mw, **cells)
        return self

    def energy(self, unit_id, day, energy_mwh=10, hour=1, **cells):
        return self.add("production", unit_id=unit_id, date=day, hour=hour, energy_mwh=energy_mwh, **cells)

    def start(self, unit_id, day, hours_stopped, **cells):
        return self.add("starts", unit_id=unit_id, date=day, hour=1, hours_stopped=hours_stopped, **cells)

    def fuel(self, unit_id, month, price=500, pci=10000, **cells):
        usual = {"fuel": "gasoil", "tonnes": 1, "price_eur_per_t": price, "pci_th_per_t": pci}
        return self.add("fuel", unit_id=unit_id, month=month, **usual | cells)

    def account(self, unit_id, month, income=0, **cells):
        return self.add("accounts", unit_id=unit_id, month=month, dispatch_income_eur=income, **cells)

    def sale(self, unit_id, day, company="BUYER"):
        return self.add("transfers", unit_id=unit_id, date=day, company=company)

    def payment(self, company, month, amount=1):
        return self.add("budget_payments", company=company, month=month, amount_eur=amount)

    def generator(self, unit_id, month=1, invoice=None, **cells):
        """A unit that emits nothing, with accounts and fuel at 0.05 EUR/th for one month."""
        self.unit(unit_id, **{"emission_factor": 0} | cells)
        return self.fuel(unit_id, month).account(unit_id, month, fuel_invoice_eur=invoice)


def day_length(day):
    is_last_sunday = day.weekday() == 6 and (day + timedelta(days=7)).month != day.month
    return {3: 23, 10: 25}.get(day.month, 24) if is_last_sunday else 24


def hours_between(first, last):
    first, last = date.fromisoformat(str(first)), date.fromisoformat(str(last))
    days = (first + timedelta(days=offset) for offset in range((last - first).days + 1))
    return [(day, hour) for day in days for hour in range(1, day_length(day) + 1)]


def to_cents(amount):
    return Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)


def places(outcome, rule):
    return {(example["file"], example["line"], example["column"]) for example in outcome.finding(rule).examples}
