from unittest.mock import patch

import pytest
from support import CASES, Inputs

import liquida


@pytest.fixture(scope="session")
def as_if_large(tmp_path_factory):
    """A worked case, reported the way that a company with very many items is."""
    inputs = Inputs.of_case(case := "transmission/worked-2024")
    with (
        patch.multiple("liquida.reports.tables", MOST_HELD=2, FIRST_ROWS=2, BATCH_ROWS=3),
        patch.multiple("liquida.reports.page_data", MOST_TRAIL_ROWS=0, ITEMS_A_FILE=3),
        patch.multiple("liquida.reports.workbook", BATCH_ROWS=3),
        patch.multiple("liquida.reports.pdf", _ROWS_IN_FULL=2, _ROWS_IN_SUMMARY=2),
        patch.multiple("liquida.reports.page", PAGE_ROWS=2),
    ):
        workspace = tmp_path_factory.mktemp("large")
        return liquida.settle(inputs.regime, inputs.year, inputs=CASES / case, workspace=workspace)
