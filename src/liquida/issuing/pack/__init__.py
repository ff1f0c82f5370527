"""A company's pack: its own inputs, reports, model and statements, with nothing of any other company."""

from liquida.issuing.pack.addressee import spelling_in
from liquida.issuing.pack.archive import write_pack

__all__ = ["spelling_in", "write_pack"]
