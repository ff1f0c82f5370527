"""What the user asks for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

from liquida.base.errors import UsageError
from liquida.base.language import Language, Text
from liquida.declarations.regime import load_regime
from liquida.reading.delivery import DateOrder, PeriodLength
from liquida.reading.values.numbers import Mark
from liquida.store.run import Run


@dataclass(frozen=True)
class Request:
    regime: str
    year: int
    month: int | None
    inputs: Path | Mapping[str, Any]
    """A folder, ZIP or workbook, or a pandas frame for each table."""
    lang: Language = "es"
    strict: bool = False
    decimal: Mark | None = None
    parameters: Path | None = None
    what_ifs: Mapping[str, str] = field(default_factory=dict)
    dates: DateOrder | None = None
    periods: PeriodLength | None = None
    mapping: Path | None = None
    suites: Path | None = None
    add_to: Run | None = None
    replace: Sequence[str] = ()
    """With `add_to`: the tables that are delivered whole."""

    def __post_init__(self) -> None:
        load_regime(self.regime)
        if self.month is not None and (type(self.month) is not int or not 1 <= self.month <= 12):
            raise UsageError(
                Text(
                    f"The month must be 1 to 12, not {self.month!r}.", f"El mes debe ir de 1 a 12, y no {self.month!r}."
                )
            )
        if type(self.year) is not int or not 1 <= self.year <= 9999:
            raise UsageError(
                Text(
                    f"The year must be a number such as 2024, not {self.year!r}.",
                    f"El año debe ser un número como 2024, y no {self.year!r}.",
                )
            )
        if self.lang not in ("es", "en"):
            raise UsageError(
                Text(
                    f"The language must be es or en, not {self.lang!r}.",
                    f"El idioma debe ser es o en, y no {self.lang!r}.",
                )
            )
        if self.decimal not in (None, "point", "comma"):
            raise UsageError(
                Text(
                    f"The decimal mark must be point or comma, not {self.decimal!r}.",
                    f"El signo decimal debe ser point o comma, y no {self.decimal!r}.",
                )
            )
        if self.dates not in (None, *get_args(DateOrder)):
            raise UsageError(
                Text(
                    f"The order of dates must be day-first or month-first, not {self.dates!r}.",
                    f"El orden de las fechas debe ser day-first o month-first, y no {self.dates!r}.",
                )
            )
        if self.periods not in (None, *get_args(PeriodLength)):
            raise UsageError(
                Text(
                    f"Periods must be hours or quarters, not {self.periods!r}.",
                    f"Los periodos deben ser hours o quarters, y no {self.periods!r}.",
                )
            )
        if self.replace and not self.add_to:
            raise UsageError(Text("--replace goes with --add-to.", "--replace solo se usa con --add-to."))
        if self.mapping and not self.mapping.is_file():
            raise UsageError(
                Text(
                    f"The mapping {self.mapping} does not exist.",
                    f"No existe el fichero de correspondencias {self.mapping}.",
                )
            )
        if self.suites and not self.suites.is_dir():
            raise UsageError(
                Text(
                    f"The folder of suites {self.suites} does not exist.",
                    f"No existe la carpeta de comprobaciones {self.suites}.",
                )
            )
        if isinstance(self.inputs, Path) and not self.inputs.exists():
            raise UsageError(
                Text(
                    f"The inputs {self.inputs} do not exist. Give a folder, a ZIP or a workbook.",
                    f"No existen los datos {self.inputs}. Indique una carpeta, un ZIP o un libro.",
                )
            )
        if self.parameters and not self.parameters.is_dir():
            raise UsageError(
                Text(
                    f"The parameters folder {self.parameters} does not exist.",
                    f"No existe la carpeta de parámetros {self.parameters}.",
                )
            )
