"""A run against someone else's figures."""

from liquida.audit.reconcile.comparison import reconcile

__all__ = ["reconcile"]
