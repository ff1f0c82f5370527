"""What the tests share."""

from support.inputs import CASES, Inputs, case_names, expected_figures
from support.running import calculate, differences, liquida

__all__ = ["CASES", "Inputs", "calculate", "case_names", "differences", "expected_figures", "liquida"]
