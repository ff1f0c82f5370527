"""What a workbook's number format says about the number that it shows."""

import re
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import lru_cache

from liquida.reading.grid import DATED, SHORTENED, TYPED, without_noise
from liquida.reading.values.moments import DAY_SECONDS, serial_moment
from liquida.reading.values.units import read_unit

ERROR = "#ERROR!"
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, *range(27, 37), *range(50, 59)), "d/m/y"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm"),
    22: "d/m/y h:mm",
}
"""The formats that a workbook gives by number alone. Those of money show whichever currency the reader's system has."""
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|e[+-]|am/pm|.', re.IGNORECASE)
_PLACEHOLDERS = ("0", "#", "?", "general", "standard")


@dataclass(frozen=True)
class Look:
    percent: bool = False
    """It shows 0.5 as 50 %."""
    unit: str = ""
    thousands: int = 0
    """How many times it divides by a thousand for display."""
    date: bool = False
    clock: bool = False
    struck: bool = False

    def cell(self, number: float, from_1904: bool = False) -> str:
        """The grid's cell for a stored number."""
        if self.date or self.clock:
            if self.clock and 0 <= number < 2:
                return clock_text(round(number * DAY_SECONDS))
            try:
                return self.dated(serial_moment(number, from_1904))
            except (OverflowError, ValueError):
                return ERROR
        digits = without_noise(number)
        if self.percent:
            return f"{TYPED}{Decimal(digits).scaleb(2):f}%"
        if self.unit:
            digits = f"{Decimal(digits).scaleb(-3 * self.thousands):f}" + ("%" if self.unit == "%" else f" {self.unit}")
        return TYPED + digits + SHORTENED * self.thousands

    def dated(self, moment: datetime) -> str:
        """Midnight is a time only if the format shows it."""
        return DATED + (moment.isoformat() if self.clock else moment.isoformat().removesuffix("T00:00:00"))


def clock_text(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def unit_among(literal: str) -> str:
    """The unit in the text that a format writes around a number, if it is one."""
    text = literal.strip(" \xa0-+()")
    return text if read_unit(text) else ""


@lru_cache(maxsize=1024)
def look_of(code: str) -> Look:
    tokens = _TOKEN.findall(code)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    bare = [token.lower() for token in tokens]
    digits = [at for at, token in enumerate(bare) if token in _PLACEHOLDERS]
    clock = any(token in ("h", "s", "[h]", "[hh]") for token in bare)
    if (not digits or ":" in bare) and (clock or {"d", "m", "y"} & set(bare)):
        return Look(date=bool({"d", "y"} & set(bare)) or not clock, clock=clock)
    if "%" in bare:
        return Look(percent=True)
    shortening = re.search(r"[0#?](,+)(?![0#?,])", "".join(token if len(token) == 1 else " " for token in bare))
    literal = "".join(_literal(token) for at, token in enumerate(tokens) if at not in digits)
    return Look(unit=unit_among(literal), thousands=len(shortening[1]) if shortening else 0)


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    return "" if len(token) > 1 or token in ".,@" else token
