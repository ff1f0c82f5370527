"""All that a run is a function of. Its hash is the run's id."""

import hashlib
import re
from dataclasses import asdict, dataclass, field, fields
from functools import cache
from pathlib import Path
from typing import Any

from liquida import __version__
from liquida.base.language import Text
from liquida.base.resources import package_folder, regime_names
from liquida.declarations.problems import Problem
from liquida.declarations.regime import Regime, load_regime
from liquida.store.storage import Damaged, json_hash

WORKBOOK = "*"
"""Stands for the table of a file whose sheets are the tables."""
ID_LENGTH = 16
_ENGINE_FOLDERS = ("base", "declarations", "reading", "engine", "gate", "store", "reports", "pipeline")


@dataclass(frozen=True)
class Recipe:
    regime: str
    year: int
    month: int | None
    options: dict[str, Any]
    synthetic: bool
    inputs: list[dict[str, Any]]
    """`name`, `table` and `sha256` of each file that is read."""
    parameters: list[dict[str, Any]]
    """The same for each legal table, and whether it was `shipped`."""
    remarks: list[dict[str, Any]]
    """Problems met while listing the files, which need not be there any more to be reported again."""
    unlisted: list[str]
    """The tables whose files could not be determined."""
    published: bool = False
    """The inputs are those of a comparison with the BOE."""
    suites: list[dict[str, Any]] = field(default_factory=list)
    """`name` and `sha256` of each of the user's own suites."""
    mappings: list[dict[str, Any]] = field(default_factory=list)
    """The same for each delivery's mapping. Here and in `inputs`, `delivery` numbers those after the first."""
    additions: list[dict[str, Any]] = field(default_factory=list)
    """For each `--add-to`, oldest first: the `base` run, its reading `options`, and the tables to `replace`."""
    rules: dict[str, str] = field(default_factory=dict)
    """Of a stored run, the hashes of the rules that made it. An identity always has today's."""

    @classmethod
    def of(cls, manifest: dict[str, Any], origin: Path | str) -> "Recipe":
        """A manifest may come from elsewhere, so whatever will name a path or reach a query is checked."""
        recipe = cls(**{each.name: manifest[each.name] for each in fields(cls) if each.name in manifest})
        hashes = [str(file["sha256"]) for file in recipe.files]
        period = type(recipe.year) is int and 1 <= recipe.year <= 9999 and recipe.month in (None, *range(1, 13))
        if (
            not period
            or recipe.regime not in regime_names()
            or not all(re.fullmatch("[0-9a-f]{64}", h) for h in hashes)
        ):
            raise Damaged(
                origin,
                Text(
                    "its regime, period or hashes are not those of any run",
                    "su régimen, su periodo o sus huellas no son los de ninguna ejecución",
                ),
            )
        return recipe

    @property
    def files(self) -> list[dict[str, Any]]:
        """All that the run needs from the store."""
        return [*self.inputs, *self.parameters, *self.suites, *self.mappings]

    @property
    def delivery_options(self) -> list[dict[str, Any]]:
        return [*(addition["options"] for addition in self.additions), self.options]

    def replaced_after(self, delivery: int) -> set[str]:
        """The tables that a later delivery gave whole."""
        return {table for addition in self.additions[delivery:] for table in addition["replace"]}

    @property
    def problems(self) -> list[Problem]:
        return [Problem(**{**remark, "message": Text(*remark["message"])}) for remark in self.remarks]

    def identity(self) -> dict[str, Any]:
        return {**asdict(self), "version": __version__, "rules": rule_hashes(load_regime(self.regime))}


def run_id(identity: dict[str, Any]) -> str:
    """The id of a recipe's identity, or of a manifest, which holds one. One of format 1 has fewer keys."""
    keys = [*(each.name for each in fields(Recipe) if each.name != "rules"), "version", "rules"]  # The order counts.
    return json_hash({key: identity[key] for key in keys if key in identity})[:ID_LENGTH]


@cache
def rule_hashes(regime: Regime) -> dict[str, str]:
    """The regime's rule files one by one, and the engine as a whole: a mended engine gives new runs."""
    core = Path(__file__).parents[1]
    files = {"sql/macros.sql": package_folder("sql") / "macros.sql"}
    for prefix, folder in (("sql", regime.sql_folder), ("expectations", regime.suites_folder)):
        files.update({f"{prefix}/{path.relative_to(folder.parent).as_posix()}": path for path in _sources(folder)})
    files.update({f"regimes/{regime.package}/{path.name}": path for path in regime.folder.glob("*.yaml")})
    engine = [path for name in _ENGINE_FOLDERS for path in _sources(core / name)]
    ordered = sorted(engine, key=Path.as_posix)
    return {**{name: _digest([files[name]]) for name in sorted(files)}, "engine": _digest(ordered)}


def _sources(folder: Path) -> list[Path]:
    return [
        path for path in folder.rglob("*.*") if path.suffix in (".py", ".sql", ".yaml", ".typ", ".j2", ".css", ".js")
    ]


def _digest(paths: list[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()
