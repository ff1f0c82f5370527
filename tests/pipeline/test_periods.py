"""Backfills, and which period a schedule settles."""

from datetime import datetime

import pytest
from support import liquida, one_unit

from liquida.pipeline.schedules import Bookmark, Schedule, load_config
from liquida.store.workspace import Workspace

at = datetime.fromisoformat


def schedule(**changes):
    return Schedule(
        **{"name": "s", "regime": "coal", "period": "monthly", "cron": "0 7 15 * *", "inputs": "x", **changes}
    )


@pytest.mark.parametrize(
    ("changes", "scheduled", "period"),
    [
        ({}, "2026-01-15T06:00Z", (2025, 12)),
        ({}, "2026-03-31T22:00Z", (2026, 3)),  # Already 1 April in Madrid.
        ({}, "2026-03-31T21:59Z", (2026, 2)),
        ({"period": "annual"}, "2025-12-31T23:00Z", (2025, None)),
        ({"period": "annual", "regime": "transmission"}, "2025-10-01T05:00Z", (2026, None)),
    ],
)
def test_the_period_comes_from_the_scheduled_time_in_madrid(changes, scheduled, period):
    assert schedule(**changes).period_at(at(scheduled)) == period


def test_a_bookmark_starts_when_first_asked_and_only_moves_on(workspace):
    bookmark = Bookmark(Workspace.at(workspace), schedule())
    assert (
        bookmark.start(at("2025-11-20T00:00Z")) == bookmark.start(at("2026-02-01T00:00Z")) == at("2025-11-19T23:59:59Z")
    )
    bookmark.advance(at("2026-01-15T06:00Z"))
    bookmark.advance(at("2025-12-15T06:00Z"))
    assert bookmark.read() == at("2026-01-15T06:00Z")


def test_the_example_configuration_loads(tmp_path):
    (tmp_path / "liquida.toml").write_text(liquida("serve", "--example").out, encoding="utf-8")
    assert load_config(tmp_path / "liquida.toml").schedule[0].inputs == str(tmp_path / "inputs/islands/{year}-{month}")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("0 7 15 * *", "0 25 * * *", "schedule 1 cron"),
        ("0 7 15 * *", "0 7 15 *", "schedule 1 cron"),
        ("# webhook_env =", "webhook_env =", "ISLANDS_WEBHOOK must hold"),
        ("issue =", "isue =", "isue"),
        ('"transmission"', '"wind"', "wind"),
        ("4200", "", "line"),
    ],
)
def test_a_wrong_configuration_is_explained(tmp_path, old, new, words):
    (tmp_path / "liquida.toml").write_text(liquida("serve", "--example").out.replace(old, new), encoding="utf-8")
    done = liquida("serve", "--config", tmp_path / "liquida.toml")
    assert (done.code, words in done.err) == (2, True), done.err


def test_backfill_reports_each_period_and_issues_up_to_the_first_that_fails(tmp_path):
    for month, inputs in (("01", one_unit()), ("02", one_unit(net_mw="x")), ("03", one_unit())):
        inputs.write(tmp_path / f"2023-{month}")
    command = [
        "backfill",
        "non-peninsular",
        "--from",
        "2023-01",
        "--inputs",
        tmp_path / "{year}-{month}",
        "--direct",
        "--issue",
    ]
    done = liquida(*command, "--to", "2023-04", "--json")
    outcomes = [(period["status"], bool(period["issued"])) for period in done.json["periods"]]
    assert (done.code, outcomes) == (3, [("settled", True), ("blocked", False), ("settled", False), ("failed", False)])
    one_unit().write(tmp_path / "2023-02")
    assert [liquida(*command, "--to", "2023-03").code for _ in range(2)] == [0, 0]
    records = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    assert [record["month"] for record in records] == [1, 2, 3]
