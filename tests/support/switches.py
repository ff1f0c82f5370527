"""Readings' what-ifs, tried against figures that a test works out itself."""

from decimal import Decimal
from fractions import Fraction
from functools import cache

from support.running import calculate

_SHOWN = Fraction(1, 10**10)


class Switches:
    """The switches of a group do not touch each other's figures, so one calculation tries them all."""

    def __init__(self, make_inputs, *groups):
        self.groups = groups
        self.names = [name for group in groups for name in group]
        self._outcome = cache(lambda *names: calculate(make_inputs(), what_ifs=dict.fromkeys(names, "true")))

    def check(self, name):
        """A group maps each switch to a figure's key, its value as shipped, and its value under the switch."""
        (group,) = [group for group in self.groups if name in group]
        key, taken, other = group[name]
        assert taken != other
        for outcome, wanted in ((self._outcome(), taken), (self._outcome(*group), other)):
            assert abs(Fraction(outcome[key]) - Fraction(wanted)) <= _SHOWN, (outcome[key], wanted)


def in_cents(value):
    exact = Fraction(value)
    return Decimal(int(abs(exact) * 100 + Fraction(1, 2)) * (1 if exact > 0 else -1)) / 100
