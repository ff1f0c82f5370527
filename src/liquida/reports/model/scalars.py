"""The sheet of scalars: each one's value and source, and whether the model follows a change to it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from liquida.base.catalogues import catalogue
from liquida.base.database import Row
from liquida.base.language import Text
from liquida.declarations.model import Label, Sheet
from liquida.declarations.tables import Scalar
from liquida.regimes.samples import read_csv
from liquida.reports.model.formulas import names_in
from liquida.reports.model.stored import CompanyRun
from liquida.reports.model.tabs import Tab
from liquida.reports.model.wording import WORDS
from liquida.reports.style import Style


def scalars_tab(opened: CompanyRun, tabs: Mapping[str, Tab], style: Style) -> Tab:
    words = catalogue(WORDS)
    settled = {row["name"]: row for row in opened.select("FROM scalar_values")}
    legal = {row["name"]: row for row in opened.select(query)} if (query := opened.model.legal_defaults) else {}
    used = {name for tab in tabs.values() for formula in tab.declared.formulas.values() for name in names_in(formula)}
    behind_given = {name for tab in tabs.values() if tab.rows for name in tab.declared.given_rests_on}
    (known,) = opened.select("FROM scalars")
    rows = []
    for name, scalar in opened.regime.spec.scalars.items():
        stated = settled.get(name) or legal.get(name) or _switch_at_rest(opened, name, scalar)
        is_followed = name in (used | legal.keys()) - behind_given and name in known
        status = (
            "outside_total" if name in opened.model.outside_total else "followed" if is_followed else "not_followed"
        )
        value = _typed(stated.get("value"), scalar)
        unit = f" ({style.unit(scalar.unit)})" if scalar.unit not in ("", "fraction") else ""
        rows.append(
            {
                "name": name,
                "about": (scalar.about or Text(name, name)).to(style.language) + unit,
                "value": value,
                "source": _source(stated, style),
                "is_followed": status != "not_followed",
                "followed": words[status].to(style.language),
                "settled_value": value,
            }
        )
    given = ["settled_value", "followed", "source"]
    labels = {name: Label(*words[f"scalar_{name}"]) for name in ("name", "about", "value", *given)}
    sheet = Sheet(
        rows="", title=words["scalars"], named=["value"], keys=["name", "about"], inputs=["value"], given=given, labels=labels
    )  # fmt: skip
    return Tab(sheet, rows)


def _switch_at_rest(opened: CompanyRun, name: str, scalar: Scalar) -> Row:
    """A run from before a switch existed was settled as its shipped value has it."""
    if scalar.type != "boolean":
        return {}
    year, shipped = opened.recipe.year, read_csv(opened.regime.shipped_parameters("scalars"))
    of_year = (row for row in shipped if row["name"] == name and int(row["valid_from"]) <= year <= int(row["valid_to"]))
    return next(of_year, {"value": "false"})


def _typed(value: Any, scalar: Scalar) -> object:
    if value is None:
        return None
    return value == "true" if scalar.type == "boolean" else Decimal(value)


def _source(stated: Row, style: Style) -> str:
    cited, origin = style.cite(stated.get("source") or ""), stated.get("origin", "law")
    if origin == "law" or (cited and not stated["overridden"]):
        return cited
    words = catalogue(WORDS)
    place = words["in_inputs" if origin == "inputs" else "as_what_if"]
    text = words["overridden" if stated["overridden"] else "supplied"]
    return text.fill(place=place, shipped=stated["shipped_value"], source=cited).to(style.language)
