"""The report's tables add up as they are printed."""

from support import Inputs
from support.running import built

from liquida.base.database import rows

SUBTOTALS = {
    "Compensations and balance": ({"compensation", "balance", "total"}, True),
    "Generation costs": ({"generation_fixed_cost", "generation_variable_cost"}, False),
}
"""Each table's subtotals, and whether one is carried into the next."""


def test_each_subtotal_is_the_sum_of_the_rows_above_it():
    with built(Inputs.of_case("subsystems/synthetic-three-subsystems-1988-06")) as build:
        sections = {section.title.en: section.columns[1:] for section in build.regime.report.sections}
        subsystems = rows(build.connection, "FROM party_totals WHERE role = 'subsystem'")
    assert len(subsystems) == 3
    for title, (subtotals, carried) in SUBTOTALS.items():
        assert subtotals <= set(sections[title])
        for figures in subsystems:
            running = 0
            for name in sections[title]:
                if name in subtotals:
                    assert figures[name] == running, name
                    running *= carried
                else:
                    running += figures[name]
