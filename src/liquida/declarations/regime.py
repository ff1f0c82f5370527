"""A regime: its three folders, loaded on demand."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from liquida.base.catalogues import load_yaml
from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.resources import package_folder, regime_names
from liquida.declarations.figures import Figures
from liquida.declarations.report import Report
from liquida.declarations.suites import Suite
from liquida.declarations.tables import Column, Table, Tables

LAW = "law_"
"""Prefix of a parameter table's rows that are valid in the run's year. `law_<name>_all` holds every year."""
OVERRIDES = "parameters"
"""The input table that overrides or supplies scalars."""

_NAME_AND_VALUE = {
    "name": Column(
        required=True, folded=True, spanish=["Nombre", "Parámetro"], about=Text("A scalar's name", "Nombre del valor")
    ),
    "value": Column(type="scalar", required=True, spanish=["Valor"], about=Text("Its value", "Su valor")),
}
_VALIDITY = {
    "valid_from": Column(type="integer", required=True, spanish=["Desde"]),
    "valid_to": Column(type="integer", required=True, spanish=["Hasta"]),
    "source": Column(required=True, spanish=["Fuente"]),
}
_SCALARS = Table(
    about=Text("Legal scalars", "Valores legales"), key=["name"], columns={**_NAME_AND_VALUE, "unit": Column()}
)


@dataclass(frozen=True)
class Regime:
    name: str

    @property
    def package(self) -> str:
        return self.name.replace("-", "_")

    @property
    def folder(self) -> Path:
        return package_folder("regimes") / self.package

    @property
    def sql_folder(self) -> Path:
        return package_folder("sql") / self.package

    @property
    def suites_folder(self) -> Path:
        return package_folder("expectations") / self.package

    @cached_property
    def spec(self) -> Tables:
        return Tables(**load_yaml(self.folder / "tables.yaml"))

    @cached_property
    def inputs(self) -> dict[str, Table]:
        overrides = Table(
            about=Text("Overrides or supplies scalars for one run", "Sustituye o aporta valores para una liquidación"),
            spanish=["Parámetros"],
            required=self.spec.parameters_file_required,
            may_be_empty=True,  # Each value that it lacks is then named.
            key=["name"],
            columns=_NAME_AND_VALUE,
        )
        return {**self.spec.inputs, OVERRIDES: overrides}

    @cached_property
    def parameters(self) -> dict[str, Table]:
        """The legal tables, by file name, each with its years and source."""
        scalars = _SCALARS.model_copy(update={"years_shipped_later": self.spec.scalar_years_shipped_later})
        return {
            name: table.model_copy(update={"required": True, "columns": {**table.columns, **_VALIDITY}})
            for name, table in {**self.spec.parameters, "scalars": scalars}.items()
        }

    @cached_property
    def tables(self) -> dict[str, Table]:
        """Every table that is read from a file, by its name in the database."""
        return {**{f"{LAW}{name}_all": table for name, table in self.parameters.items()}, **self.inputs}

    @cached_property
    def figures(self) -> Figures:
        return Figures(**load_yaml(self.folder / "figures.yaml"))

    @cached_property
    def report(self) -> Report:
        return Report(**load_yaml(self.folder / "report.yaml"))

    @cached_property
    def suites(self) -> dict[str, Suite]:
        return {path.stem: Suite(**load_yaml(path)) for path in sorted(self.suites_folder.glob("*.yaml"))}

    def shipped_parameters(self, name: str) -> Path:
        return self.folder / "parameters" / f"{name}.csv"

    def stored_as(self, table: str) -> str:
        """The name under which the rows of `table` were read."""
        return f"{table}_all" if f"{table}_all" in self.tables else table

    def supports(self, year: int) -> bool:
        return self.spec.years[0] <= year <= self.spec.years[1]


@cache
def load_regime(name: str) -> Regime:
    if name not in regime_names():
        raise UsageError(
            Text(
                f"There is no regime {name!r}. Choose one of: {', '.join(regime_names())}.",
                f"No existe el régimen {name!r}. Elija uno de estos: {', '.join(regime_names())}.",
            )
        )
    return Regime(name)
