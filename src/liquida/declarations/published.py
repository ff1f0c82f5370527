"""`published/case.yaml`: a case whose results the BOE printed. `figures.csv` and `inputs/` lie beside it."""

from typing import Literal

from liquida.base.language import Text
from liquida.declarations.base import Declaration

Standing = Literal["official", "fitted", "derived", "assumed", "filler"]


class Miss(Declaration):
    items: list[str]
    why: Text


class PublishedCase(Declaration):
    year: int
    title: Text
    source: Text
    about: Text
    """What is compared, and how the tolerances come about."""
    limits: Text
    """What the agreement does not show."""
    inputs: dict[Standing, list[Text]]
    missed: list[Miss] = []
