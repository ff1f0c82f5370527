"""Catching up finds the firings that Prefect makes."""

from datetime import UTC, datetime
from itertools import islice
from pathlib import Path

import pytest
from support.processes import eventually

from liquida.base.errors import UsageError
from liquida.pipeline.schedules import Schedule

at = datetime.fromisoformat


def schedule(cron):
    return Schedule(name="s", regime="coal", period="monthly", cron=cron, inputs="x")


@pytest.mark.parametrize(
    ("cron", "after", "expected"),
    [
        (
            "30 2 * * *",
            "2026-03-28T00:00Z",
            ["2026-03-28T01:30Z", "2026-03-29T01:30Z", "2026-03-30T00:30Z"],
        ),  # No 02:30.
        ("30 2 * * *", "2026-10-24T00:30Z", ["2026-10-25T00:30Z", "2026-10-26T01:30Z"]),  # Two of them: the first.
        ("30 2 * * *", "2026-10-25T00:30Z", ["2026-10-26T01:30Z"]),
        ("0 7 15 * 1", "2026-01-10T00:00Z", ["2026-01-12T06:00Z", "2026-01-15T06:00Z"]),  # Either day.
        ("0 7 */10 * 1", "2026-01-10T00:00Z", ["2026-01-11T06:00Z", "2026-01-12T06:00Z"]),  # Other crons ask for both.
        ("0 7 L * *", "2026-02-01T00:00Z", ["2026-02-28T06:00Z", "2026-03-31T05:00Z"]),
    ],
)
def test_the_times_of_a_cron_line(imported, cron, after, expected):
    assert list(islice(imported.firings.times(cron, at(after)), len(expected))) == list(map(at, expected))


def test_each_period_is_owed_once_in_order_at_its_last_firing(imported):
    owed = imported.firings.firings(schedule("0 * * * *"), at("2025-11-20T00:00Z"), at("2026-01-02T10:00Z"))
    assert list(owed.items()) == [
        ((2025, 10), at("2025-11-30T22:00Z")),
        ((2025, 11), at("2025-12-31T22:00Z")),
        ((2025, 12), at("2026-01-02T10:00Z")),
    ]


@pytest.mark.parametrize("cron", ["0 25 * * *", "0 7 31 2 *", "0 7 LW * *", "R 7 * * *"])
def test_a_line_that_prefect_would_never_fire_is_refused(imported, cron):
    from liquida.flows.serving import require_cron_lines

    with pytest.raises(UsageError, match="schedule 2 cron"):
        require_cron_lines([schedule("0 7 15 * *"), schedule(cron)], Path("liquida.toml"))


def test_the_server_schedules_the_same_times(imported, served):
    runs = eventually(lambda: served.api.runs("late", "SCHEDULED"), "the scheduler")
    theirs = sorted(at(run["expected_start_time"]) for run in runs if run["auto_scheduled"])
    assert theirs and theirs == list(islice(imported.firings.times("0 0 1 1 *", datetime.now(UTC)), len(theirs)))
