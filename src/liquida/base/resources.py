"""Where the files that ship with the product are."""

from importlib import import_module
from pathlib import Path


def package_folder(name: str) -> Path:
    """The folder of `liquida.<name>`. In a checkout, `sql` and `expectations` lie outside `liquida/`."""
    return Path(next(iter(import_module(f"liquida.{name}").__path__)))


def regime_names() -> list[str]:
    return sorted(path.parent.name.replace("_", "-") for path in package_folder("regimes").glob("*/tables.yaml"))
