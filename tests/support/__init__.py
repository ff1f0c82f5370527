"""What the tests share."""

from support.inputs import CASES, SMALL_CASE, Inputs, case_names, expected_figures, one_unit
from support.running import calculate, differences, liquida

__all__ = [
    "CASES", "SMALL_CASE", "Inputs", "calculate", "case_names", "differences", "expected_figures", "liquida", "one_unit",
]  # fmt: skip
