"""A published run."""

import csv
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.findings import Finding
from liquida.base.language import Text
from liquida.store.storage import hash_damage, read_json, read_sealed

if TYPE_CHECKING:
    import pandas as pd

FORMAT = 2
"""Of a workspace, of the runs in it, and of a bundle."""
MANIFEST, EXECUTION, DATABASE, DEFINITIONS = "manifest.json", "execution.json", "run.duckdb", "definitions.json"

FigureKey = tuple[str, str, str]


def require_known_format(version: object, what: object) -> None:
    if type(version) is not int or version > FORMAT:
        raise LiquidaError(
            Text(
                f"{what} has format {version}, and this release reads formats up to {FORMAT}. Upgrade liquida.",
                f"{what} tiene el formato {version}, y esta versión lee hasta el {FORMAT}. Actualice liquida.",
            )
        )


@dataclass(frozen=True)
class Run:
    """A settlement that was stored. It never changes."""

    directory: Path

    @property
    def id(self) -> str:
        return str(self._manifest["run_id"])

    @property
    def totals(self) -> dict[str, Decimal]:
        """Each company's `total`."""
        return {company: Decimal(total) for company, total in self._manifest["totals"].items()}

    @property
    def findings(self) -> list[Finding]:
        return [Finding(finding) for finding in self._manifest["findings"]]

    @cached_property
    def figures(self) -> "pd.DataFrame":
        """`company`, `item`, `name` and `value`, a Decimal. The company's own figures have an empty item."""
        import pandas as pd

        values = [(*key, value) for key, value in figure_values(self).items()]
        return pd.DataFrame(values, columns=["company", "item", "name", "value"])

    @cached_property
    def _manifest(self) -> dict[str, Any]:
        manifest = read_sealed(self.directory / MANIFEST)
        require_known_format(manifest.get("format"), self.directory)
        return manifest


def manifest_of(run: Run) -> dict[str, Any]:
    return run._manifest


def findings_in(run: Run, language: str) -> list[Finding]:
    """A run of format 1 has them in English alone."""
    spanish = manifest_of(run).get("findings_es") if language == "es" else None
    return list(map(Finding, spanish)) if spanish else run.findings


def finding_texts(run: Run) -> dict[str, Text]:
    """Each rule's message."""
    return {en.rule: Text(en.message, es.message) for en, es in zip(run.findings, findings_in(run, "es"), strict=True)}


def stored_hashes(manifest: dict[str, Any]) -> set[str]:
    """The files of the store that a run needs."""
    return {
        file["sha256"] for part in ("inputs", "parameters", "suites", "mappings") for file in manifest.get(part, [])
    }


def _intact(run: Run, name: str) -> Path:
    """One of the run's outputs, which is believed only if it has the hash that the manifest gives."""
    for damage in hash_damage(run.directory / name, manifest_of(run)["outputs"].get(name, "")):
        raise damage
    return run.directory / name


def definitions_of(run: Run) -> dict[str, Any]:
    return read_json(_intact(run, DEFINITIONS))


def is_blocked(run: Run) -> bool:
    return bool(manifest_of(run)["status"] == "blocked")


def unless_blocked(run: Run) -> Run:
    if is_blocked(run):
        raise GateBlocked(run.findings, run.id)
    return run


def require_figures(run: Run) -> Run:
    if is_blocked(run):
        raise LiquidaError(
            Text(
                f"Run {run.id} was blocked by the gate and holds no figures. See: liquida show {run.id}",
                f"La ejecución {run.id} quedó bloqueada y no tiene cifras. Vea: liquida show {run.id}",
            )
        )
    return run


def summary(run: Run) -> dict[str, Any]:
    """The JSON object of `settle`."""
    manifest = manifest_of(run)
    keys = ("run_id", "status", "regime", "year", "month", "currency", "totals")
    added = {"added_to": manifest["added_to"]} if "added_to" in manifest else {}
    return {**{key: manifest[key] for key in keys}, "directory": str(run.directory), "findings": run.findings, **added}


def figure_values(run: Run) -> dict[FigureKey, Decimal]:
    """Names from the Parquet file, where text is as it was; values from the CSV, where money has two decimals."""
    from liquida.base.database import file_argument, open_memory  # DuckDB, which listing runs does without.

    if is_blocked(run):
        return {}
    with open_memory() as connection:
        query = "SELECT company, item, name FROM read_parquet(?, hive_partitioning = false)"
        keys = connection.execute(query, [file_argument(_intact(run, "figures.parquet"))]).fetchall()
    with _intact(run, "figures.csv").open(encoding="utf-8", newline="") as file:
        return {key: Decimal(row["value"]) for key, row in zip(keys, csv.DictReader(file), strict=True)}
