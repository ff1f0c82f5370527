"""Settles Spain's regulated electricity payments. The names in `__all__` are the public Python API."""

from typing import TYPE_CHECKING, Any

from liquida.base.errors import GateBlocked, IssueHeld, LiquidaError, UsageError
from liquida.base.findings import Finding

if TYPE_CHECKING:
    from liquida.api import issue, open_run, settle, void
    from liquida.store.run import Run

__version__ = "0.2.0"
__all__ = [
    "Finding",
    "GateBlocked",
    "IssueHeld",
    "LiquidaError",
    "Run",
    "UsageError",
    "__version__",
    "issue",
    "open_run",
    "settle",
    "void",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line starts without DuckDB.
    if name in ("Run", "issue", "open_run", "settle", "void"):
        from liquida import api

        return getattr(api, name)
    raise AttributeError(f"module 'liquida' has no attribute {name!r}")
