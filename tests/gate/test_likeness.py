"""Repeated rows, and companies spelt in two ways."""

import pytest
from support import calculate, one_unit

OUTAGE = {"unit_id": "U1", "start_date": "2023-01-01", "end_date": "2023-01-01", "unavailable_mw": "1"}


def test_a_repeated_row_warns_with_both_places():
    inputs = one_unit()
    for start in ("2023-01-01", "2022-12-31", "2023-01-01"):
        inputs.add("outages", **{**OUTAGE, "start_date": start})
    finding = calculate(inputs).finding("row-repeated")
    assert (finding.severity, finding.count) == ("warning", 1)
    assert "line 4 of outages.csv repeats line 2 of outages.csv" in finding.message


@pytest.mark.parametrize(("other", "errors"), [("ELECTRICA SA", {"value-ambiguous"}), ("Eléctrica, S.L.", set())])
def test_two_spellings_of_a_company(other, errors):
    inputs = one_unit(company="Eléctrica, S.A.")
    inputs.add("units", **{**inputs.tables["units"][0], "unit_id": "U2", "company": other})
    assert calculate(inputs).errors == errors
