"""A clean table, dressed in any mix of forms, gives its own rows or a refusal, and never other rows."""

import csv
import io
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from random import Random

import xlsxwriter

SEEDS = 120
DAYS = {date(2024, 3, 31): 23, date(2024, 10, 27): 25, date(2025, 10, 26): 25}
UNITS = {"MWh": 1, "kWh": 1000, "GWh": Decimal("0.001")}


def clean_production(random):
    first = random.choice(
        [date(2024, 1, 2), date(2024, 3, 30), date(2024, 10, 26), date(2025, 10, 25), date(2025, 11, 3)]
    )
    days = [first + timedelta(days=n) for n in range(random.randint(1, 2))]
    density, places = random.choice([0.2, 1]), random.choice([0, 1, 3])
    return {
        (unit, day, hour): Decimal(4 * random.randrange(1, 9000)).scaleb(-places)
        for unit in random.sample(["G1", "Jinámar 2", "RO2-0007"], random.randint(1, 3))
        for day in days
        for hour in range(1, DAYS.get(day, 24) + 1)
        if hour == 7 or random.random() < density
    }


@dataclass
class Dress:
    """One sender's habits."""

    random: Random

    def __post_init__(self):
        pick = self.random.choice
        self.container = pick([";", ";", ",", "\t", "sap", "xlsx", "html"])
        self.comma = self.container != "," and pick([True, True, False])
        self.unit, self.unit_in = pick(list(UNITS)), pick(["header", "bare header", "row", "cell", "title"])
        self.dates = pick(["%Y-%m-%d", "%d/%m/%Y", "%d.%m.%Y", "%Y%m%d", "%m/%d/%Y"])
        self.hours = pick(["rank", "H", "span", "start", "end", "quarter", "HQ"])
        self.shape = pick(["long", "long", "by hour", "by unit"])
        self.grouped = pick([True, False])

    def number(self, value):
        value = (value * UNITS[self.unit]).normalize()
        if self.container == "xlsx" and self.unit_in != "cell":
            return value
        text = f"{value:,f}" if self.grouped and self.container != "," else f"{value:f}"
        return (text.translate(str.maketrans(",.", ".,")) if self.comma else text) + f" {self.unit}" * (
            self.unit_in == "cell"
        )

    def periods(self, day, hour, energy):
        """Each period's place in its day, its label and its energy."""
        if self.hours in ("quarter", "HQ"):
            numbered = [(4 * hour - 4 + q, f"H{hour}Q{q}") for q in (1, 2, 3, 4)]
            return [(n, str(n) if self.hours == "quarter" else label, energy / 4) for n, label in numbered]
        clock = hour - 1 + {23: hour > 2, 24: 0, 25: -(hour > 3)}[DAYS.get(day, 24)]
        letter = {3: "a", 4: "b"}.get(hour, "") if DAYS.get(day) == 25 else ""
        labels = {"rank": str(hour), "H": f"H{hour}", "span": f"{clock:02}-{clock + 1:02}{letter}"}
        labels |= {"start": f"{clock:02}:00", "end": f"{clock + 1:02}:00"}
        return [(hour, labels[self.hours], energy)]

    def table(self, clean):
        """The names of the key's columns, those of the quantity's, and the rows."""
        cells = [
            (unit, f"{day:{self.dates}}", label, self.number(part), place)
            for (unit, day, hour), energy in clean.items()
            for place, label, part in self.periods(day, hour, energy)
        ]
        period = "Periodo" if self.hours == "quarter" else "Hora"
        if self.shape == "long" or len({cell[:3] for cell in cells}) < len(cells):
            return ["Grupo", "Fecha", period], ["Energía"], [list(cell[:4]) for cell in cells]
        across, keys = (2, (0, 1)) if self.shape == "by hour" else (0, (1, 2))
        labels = list(dict.fromkeys(cell[across] for cell in sorted(cells, key=lambda cell: cell[4])))
        rows = {}
        for cell in cells:
            rows.setdefault(tuple(cell[at] for at in keys), {})[cell[across]] = cell[3]
        body = [[*key, *(row.get(label, "") for label in labels)] for key, row in rows.items()]
        return [["Grupo", "Fecha", period][at] for at in keys], labels, body

    def lines(self, clean):
        keys, quantities, body = self.table(clean)
        maybe = lambda *lines: list(lines) if self.random.random() < 0.4 else []
        suffix = {"header": f" ({self.unit})", "bare header": f" {self.unit}"}.get(self.unit_in, "")
        head = [[*keys, *(name + suffix for name in quantities)]]
        head += [[""] * len(keys) + [self.unit] * len(quantities)] * (self.unit_in == "row")
        title = (
            [[f"Producción en {self.unit}"]] if self.unit_in == "title" else maybe(["Producción, datos sintéticos"], [])
        )
        total = ["Total", *[""] * (len(keys) - 1), *[self.number(Decimal(1))] * len(quantities)]
        cut = self.random.randint(1, len(body))
        between = [*maybe(total), *maybe([]), *maybe(*title, *head)]
        return [*title, *head, *body[:cut], *between, *body[cut:], *maybe(total), *maybe([], ["Fuente: propia"])]

    def write(self, lines, folder):
        path = folder / {"xlsx": "a.xlsx", "html": "a.xls"}.get(self.container, "a.txt")
        if self.container == "xlsx":
            with xlsxwriter.Workbook(path) as book:
                sheet = book.add_worksheet()
                for at, line in enumerate(lines):
                    sheet.write_row(at, 0, line)
            return path
        if self.container == "html":
            text = "<table>" + "".join("<tr>" + "".join(f"<td>{c}</td>" for c in line) for line in lines) + "</table>"
        elif self.container == "sap":
            text = "".join(
                f"|{' |'.join(line)} |\n" if line[1:] else f"{''.join(line) or '-' * 40}\n" for line in lines
            )
        else:
            csv.writer(written := io.StringIO(), delimiter=self.container).writerows(lines)
            text = written.getvalue()
        path.write_bytes(text.encode(self.random.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
        return path


def test_the_clean_rows_or_a_refusal(read, tmp_path):
    understood = 0
    for seed in range(SEEDS):
        random = Random(seed)
        clean, dress = clean_production(random), Dress(random)
        # With no day above 12, a sender who writes the month first has to say so.
        flags = ["--dates", "month-first"] if dress.dates == "%m/%d/%Y" else []
        found = read(dress.write(dress.lines(clean), tmp_path), "production", *flags)
        if found.code:
            assert found.errors == {"value-ambiguous"}, (seed, vars(dress), found.findings)
            continue
        rows = [
            ((r["unit_id"], date.fromisoformat(r["date"]), r["hour"]), Decimal(r["energy_mwh"])) for r in found.rows
        ]
        assert sorted(rows) == sorted(clean.items()), (seed, vars(dress))
        understood += 1
    assert understood > SEEDS / 2
