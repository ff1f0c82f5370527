"""`forecast.yaml`: how a run's inputs are carried into later years. A regime without one has no forecast.

`sql/<regime>/forecast/<table>.sql` gives that table's rows for the year in `run`, from the run's own in `base_<table>`
and `base_run`. An input table with no such file stays as it is. A legal table's rows are added to the year's.
"""

from liquida.base.language import Text
from liquida.declarations.base import Declaration


class Assumption(Declaration):
    text: Text
    """It may name `{base}`, the run's year."""
    when: str = "true"
    """A SQL condition, on `run`, `given` and any table. The assumption is stated if it holds in some later year."""


class Ageing(Declaration):
    inputs_cover_the_year: bool = False
    """A monthly run has the whole year's data, so whole years are forecast. Otherwise, the same months of each."""
    held_scalars: list[str] = []
    """In a year for which the law gives none, these keep their last value."""
    details: list[str] = []
    """Figures, as `level.name`, that are shown under the total for information. Those of one name are added up."""
    assumptions: list[Assumption]
