"""Res. 2/8/2016, annex I.5: PRL, and each fuel's price by quantity and by thermie. One row per row of price_bases."""

from fractions import Fraction

from liquida.base.database import Row

READS = ("price_bases", "plant_terms", "scalars")
COLUMNS = {
    **dict.fromkeys(("plant", "fuel", "only_for_unit"), "VARCHAR"),
    **dict.fromkeys(("logistics_price_eur_t", "price_eur", "eur_per_te"), "DECIMAL(38, 18)"),
    "exact_eur_per_te": "VARCHAR",  # A fraction, so that the remuneration is rounded once.
}

Prices = tuple[Fraction | None, Fraction | None]
"""By quantity and by thermie. Neither exists where no quantity weights the mean."""


def build(tables: dict[str, list[Row]]) -> list[Row]:
    (scalars,) = tables["scalars"]
    plants = {plant["plant"]: plant for plant in tables["plant_terms"]}
    return [_priced(fuel, plants[fuel["plant"]], scalars) for fuel in tables["price_bases"]]


def _priced(fuel: Row, plant: Row, scalars: Row) -> Row:
    logistics = _logistics(plant, scalars)
    if fuel["basis"] == "annex":
        price, per_te = _from_annex(fuel, plant, scalars)
    elif fuel["basis"] == "index":
        price, per_te = _from_index(fuel, logistics, scalars)
    else:
        price, per_te = _from_purchases(fuel, scalars)
    return {
        **fuel,
        "logistics_price_eur_t": logistics,
        "price_eur": price,
        "eur_per_te": per_te,
        "exact_eur_per_te": None if per_te is None else str(per_te),
    }


def _logistics(plant: Row, scalars: Row) -> Fraction:
    if plant["igcc"]:
        return Fraction(0)
    diesel_change = scalars["diesel_definitive_cent_l"] / scalars["diesel_provisional_cent_l"]
    haulage = scalars["logistics_variable_eur_t_km"] * diesel_change * plant["port_distance_km"]
    return Fraction(scalars["logistics_fixed_eur_t"] + haulage)


def _from_annex(fuel: Row, plant: Row, scalars: Row) -> Prices:
    hhv = plant["coal_hhv_te_t"]
    if scalars["domestic_hhv_from_purchases"] and fuel["analysed_quantity"]:  # R8
        hhv = fuel["bought_te"] / fuel["analysed_quantity"]
    return plant["coal_price_eur_t"], plant["coal_price_eur_t"] / hhv


def _from_index(fuel: Row, logistics: Fraction, scalars: Row) -> Prices:
    if not fuel["burnt_quantity"]:
        return None, None
    mean_hhv = fuel["burnt_hhv_te"] / fuel["burnt_quantity"]
    if fuel["fuel"] == "coke":
        quality = mean_hhv / scalars["coke_reference_hhv_te_t"]
    else:
        quality = fuel["burnt_lhv_te"] / fuel["burnt_quantity"] / scalars["api2_reference_lhv_te_t"]
    price = scalars["api2_usd_t"] / scalars["usd_per_eur"] * quality
    return price, (price + logistics) / mean_hhv


def _from_purchases(fuel: Row, scalars: Row) -> Prices:
    if not fuel["bought_quantity"]:
        return None, None
    price = fuel["bought_eur"] / fuel["bought_quantity"]
    if fuel["fuel"] == "natural_gas":
        return price, price * scalars["mwh_per_te"]
    return price, fuel["bought_eur"] / fuel["bought_te"]
