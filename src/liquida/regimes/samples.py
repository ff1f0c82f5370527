"""Synthetic inputs. A regime's `sample.py` has `YEAR`, `ABOUT`, `write` and perhaps `add_variable` and `DEMO_SIZE`."""

import csv
from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any, Literal

from liquida.base.database import Connection, open_for_work
from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.marks import SYNTHETIC_MARK
from liquida.base.text import plain
from liquida.declarations.regime import Regime

Size = Literal["small", "national", "10x"]


def _generator(regime: Regime) -> Any:
    return import_module(f"liquida.regimes.{regime.package}.sample")


def has_variable_part(regime: Regime) -> bool:
    return hasattr(_generator(regime), "add_variable")


def demo_size(regime: Regime) -> Size:
    return getattr(_generator(regime), "DEMO_SIZE", "small")


def write_sample(regime: Regime, folder: Path, size: Size, seed: int, *, variable: bool = False) -> int:
    """Returns the year that the sample is for. Only an earlier sample's files are ever replaced."""
    generator = _generator(regime)
    if variable and not has_variable_part(regime):
        raise UsageError(
            Text(
                f"The regime {regime.name} has no variable part.", f"El régimen {regime.name} no tiene parte variable."
            )
        )
    if folder.is_file() or (folder.exists() and any(folder.iterdir()) and not (folder / SYNTHETIC_MARK).exists()):
        raise UsageError(
            Text(
                f"{folder} holds other files. Give a new or empty folder.",
                f"{folder} contiene otros ficheros. Indique una carpeta nueva o vacía.",
            )
        )
    folder.mkdir(parents=True, exist_ok=True)
    for table in regime.inputs:
        (folder / f"{table}.csv").unlink(missing_ok=True)
    (folder / SYNTHETIC_MARK).write_bytes(
        f"Synthetic data: liquida sample {regime.name} --size {size} --seed {seed}\n{generator.ABOUT}\n"
        "While this file is here, every run made from this folder is marked as synthetic.\n".encode()
    )
    generator.write(folder, size, seed)
    if variable:
        generator.add_variable(folder, size, seed)
    return int(generator.YEAR)


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path: Path, rows: Iterable[Mapping[str, object]], columns: Iterable[str] = ()) -> None:
    """A small table. Its columns are `columns`, then every other key of any row."""
    rows = list(rows)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(
            file, list(dict.fromkeys([*columns, *(k for row in rows for k in row)])), lineterminator="\n"
        )
        writer.writeheader()
        writer.writerows({name: plain(value) for name, value in row.items()} for row in rows)


def generator_database(folder: Path, seed: int) -> Connection:
    """For large tables. `draw(key, n)` is a whole number from 0 to n - 1 that depends only on the seed and the key."""
    connection = open_for_work(None, folder)
    connection.execute("RESET memory_limit")
    connection.execute(f"CREATE TEMP MACRO draw(key, n) AS (hash(hash(key), {int(seed)}) % n::UBIGINT)::INTEGER")
    return connection


def write_query(connection: Connection, path: Path, query: str) -> None:
    """A large table. The query must fix the order of its rows."""
    connection.sql(query).write_csv(str(path.absolute()), header=True)
