"""Units of measure as people write them. Two units of one quantity differ by a power of ten, so converting is exact."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from liquida.base.text import fold
from liquida.declarations.tables import Column

CURRENCIES = ("EUR", "pta", "USD", "GBP")
FRACTION, POWER, ENERGY = "fraction", "W", "Wh"
SCALE = "scale"
"""The quantity of a bare `thousands`."""
_SYMBOLS = {"€": " eur ", "$": " usd ", "£": " gbp ", "%": " pct ", "‰": " permil "}
_PREFIXES = {"": 0, "k": 3, "kilo": 3, "m": 6, "mega": 6, "g": 9, "giga": 9}
_PREFIXED = {POWER: "w vatios watts", ENERGY: "wh vatioshora", "VA": "va", "VAr": "var", "V": "v", "J": "j"}
_MONEY = {"EUR": "eur euro euros", "pta": "pta ptas pts peseta pesetas", "USD": "usd dolares dollars", "GBP": "gbp"}
_THOUSANDS, _MILLIONS = "miles mil thousand thousands x1000 000", "millones millon mill million millions mio mm"
_MONEY_SCALES = {0: "", 3: f"k {_THOUSANDS}", 6: f"m {_MILLIONS}", 9: "milesmillones", -2: "c ct cts cent centimos"}
_OTHERS = {
    (FRACTION, 0): "fraction fraccion pu tantoporuno",
    (FRACTION, -2): "pct porciento tantoporciento porcentaje percent",
    (FRACTION, -3): "permil pormil",
    ("t", 0): "t tm tn ton tonelada toneladas tonnes tco2",
    ("t", 3): "kt ktco2 milest milestoneladas",
    ("t", -3): "kg kilos kgco2",
    ("t", -6): "gco2",
    ("m", 0): "m metros metres",
    ("m", 3): "km kms kilometros",
    ("m3", 0): "m3 nm3 kl",
    ("m3", -3): "l litros",
    ("te", 0): "te th termia termias mcal",
    ("te", -3): "kcal",
    ("te", 3): "kte kth gcal",
    ("h", 0): "h hr hrs horas hours",
    ("min", 0): "min minutos minutes",
    ("days", 0): "dias days",
    ("months", 0): "meses months",
    ("years", 0): "anos years",
    ("hp", 0): "cv hp",
    ("VA", 3): "kva",
    (ENERGY, 12): "twh",
    ("EUR", 3): "teur",
    (SCALE, 3): _THOUSANDS.removesuffix(" 000"),
    (SCALE, 6): "millones millions",
}
_UNITS = {
    **{p + n: (q, e) for q, names in _PREFIXED.items() for n in names.split() for p, e in _PREFIXES.items()},
    **{
        spelling: (quantity, exponent)
        for quantity, names in _MONEY.items()
        for exponent, scales in _MONEY_SCALES.items()
        for name in names.split()
        for scale in scales.split() or [""]
        for spelling in (scale + name, name + scale)
    },
    **{name: unit for unit, names in _OTHERS.items() for name in names.split()},
}
# In Spain a small m before a currency is written for both thousands and millions.
_THOUSANDS_OR_MILLIONS = re.compile(r"(?<![^\W_])m[ .]?(€|eur|pta|pts)")
_PER = re.compile(r"/|[ _]per[ _]|[ _]por[ _](?!ciento|uno|mil)|(?<=eur|pta)_(?=[a-z])", re.IGNORECASE)
_FILLERS = ("en", "in", "de", "of")
_WORD = re.compile(r"[^\s()\[\],;:_]+")
_TELLING = (*CURRENCIES, POWER, ENERGY, "VA", FRACTION, SCALE, "t", "?")
_LONGEST_PHRASE, _LONGEST_UNIT = 5, 40


@dataclass(frozen=True)
class Unit:
    quantity: str
    exponent: int = 0
    text: str = field(default="", compare=False)


def spelt(text: str) -> list[str]:
    """The words of `text` as they are compared, with signs such as € spelt out."""
    for symbol, word in _SYMBOLS.items():
        text = text.replace(symbol, word)
    return fold(text).split("_")


@lru_cache(maxsize=4096)
def read_unit(written: str) -> Unit | None:
    text = written.strip().strip("()[]").strip()
    if not text or len(text) > _LONGEST_UNIT or re.search(r"[*#?<>=+]|^[-,.]", text):
        return None
    parts = [_simple(part) for part in _PER.split(text) if fold(part) not in ("ano", "year")]
    if not parts or not all(parts) or len(parts) > 2:
        return None
    above, *below = filter(None, parts)
    if _THOUSANDS_OR_MILLIONS.search(text):
        return Unit("?", 0, text)
    return Unit("/".join([above[0], *(q for q, _ in below)]), above[1] - sum(e for _, e in below), text)


def _simple(text: str) -> tuple[str, int] | None:
    return _UNITS.get("".join(word for word in spelt(text) if word not in _FILLERS))


def units_in(sentence: str) -> list[Unit]:
    """The units that a title or a name states. One that follows a figure, as in `a plant of 500 kW`, states nothing."""
    words, found, at = _WORD.findall(sentence[:1000]), [], 0
    while at < len(words):
        phrases = ((size, read_unit(" ".join(words[at : at + size]))) for size in range(_LONGEST_PHRASE, 0, -1))
        size, unit = next(((size, unit) for size, unit in phrases if unit), (1, None))
        after_figure = at and re.fullmatch(r"(?!(19|20)\d\d$)[\d.]+", words[at - 1]) and fold(words[at]) not in _FILLERS
        if unit and not after_figure and unit.quantity.partition("/")[0] in _TELLING and unit.text not in "wWtT":
            found.append(unit)
        at += size
    return found


def own_unit(column: Column) -> Unit | None:
    return (read_unit(column.unit) or Unit(column.unit, 0, column.unit)) if column.unit else None


def shift(stated: Unit, column: Column) -> int | None:
    """The power of ten that brings a number in `stated` to the column's unit. None for another quantity."""
    own = own_unit(column)
    if stated in map(read_unit, column.other_units):
        return 0
    if own is None:
        return 0 if stated.quantity in CURRENCIES and not stated.exponent and not column.other_units else None
    if stated.quantity == own.quantity:
        return stated.exponent - own.exponent
    if stated.quantity == SCALE and own.quantity in CURRENCIES:
        return stated.exponent
    # A price is often shown as a plain amount: 80,50 € for EUR/MWh.
    is_price = stated.quantity in CURRENCIES and read_unit(column.unit.partition("/")[0]) == stated
    return 0 if is_price else None
