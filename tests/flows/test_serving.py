"""Schedules, in the processes that `liquida serve` starts."""

import json
import os
import signal
import sys
from contextlib import suppress
from datetime import UTC, datetime

import httpx
import psutil
import pytest
from support import liquida, one_unit
from support.processes import child_running, eventually, finish, start

from liquida.pipeline.schedules import Schedule


def ledger(served, year):
    return liquida("ledger", "non-peninsular", "--year", year, "--workspace", served.workspace, "--json").json[
        "records"
    ]


def test_the_server_is_private_and_serves_once(served):
    assert sys.platform == "win32" or (served.workspace / "prefect/server.json").stat().st_mode & 0o777 == 0o600
    assert httpx.post(f"{served.api.url}/flow_runs/filter", trust_env=False, timeout=120).status_code == 401
    page = httpx.get(f"http://127.0.0.1:{served.port}/v2/", trust_env=False, follow_redirects=True, timeout=120)
    assert "<html" in page.text
    again = liquida("serve", "--config", served.folder / "liquida.toml", "--workspace", served.workspace)
    assert "served already" in again.err


def test_a_run_waits_for_its_inputs_and_is_issued(served):
    run = served.api.start(
        "late", state={"type": "SCHEDULED", "state_details": {"scheduled_time": "2024-02-29T06:00Z"}}
    )
    eventually(lambda: [task for task in served.api.tasks(run) if task["run_count"] > 1], "a second look")
    (served.folder / "inputs").mkdir(exist_ok=True)
    one_unit().write(served.folder / "arriving/2023").parent.rename(served.folder / "inputs/late")
    assert eventually(lambda: served.api.runs("late", "COMPLETED", "FAILED"), "its end")[0]["state_type"] == "COMPLETED"
    (record,) = ledger(served, 2023)
    assert (record["by"], record["companies"]["SYN-A"]["due"]) == ("schedule late", "876000.00")
    (served.workspace / "schedules/late.txt").unlink()


def test_a_command_uses_the_served_server(served, tmp_path):
    arguments = ["--from", "2022-01", "--to", "2022-02", "--inputs", tmp_path / "absent", "--json"]
    done = finish(start("backfill", "non-peninsular", *arguments, "--workspace", served.workspace))
    assert (done.code, [period["status"] for period in done.json["periods"]]) == (1, ["failed", "failed"]), done.err
    (run,) = served.api.post("/flow_runs/filter", flow_runs={"name": {"like_": "2022-01 to 2022-02"}})
    assert (run["state_type"], "2 of 2 periods" in run["state"]["message"]) == ("FAILED", True)
    children = served.api.post("/flow_runs/filter", flow_runs={"parent_flow_run_id": {"any_": [run["id"]]}})
    assert {child["name"] for child in children} == {"non-peninsular 2022-01", "non-peninsular 2022-02"}
    assert not list(served.workspace.glob("prefect/beside-*"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGTERM")
def test_what_an_operator_cancels_stays_cancelled_and_what_a_stop_or_a_crash_breaks_is_caught_up(served, webhook):
    api, seen = served.api, set()
    long_ago = datetime(datetime.now(UTC).year - 1, 6, 1, tzinfo=UTC).isoformat()
    bookmarks = {name: served.workspace / f"schedules/{name}.txt" for name in ("cancelled", "down")}

    def restart(how):
        before = served.starts()
        how(child_running(served.process, "schedules_process"))
        eventually(lambda: served.starts() > before, "the schedules to start again")

    def next_waiting(name):
        def waiting():
            return [run for run in api.runs(name, "RUNNING") if run["id"] not in seen and api.tasks(run["id"])]

        (run,) = eventually(waiting, f"{name} to be caught up")
        seen.add(run["id"])
        return run

    for bookmark in bookmarks.values():
        bookmark.write_text(long_ago, encoding="utf-8")
    restart(psutil.Process.terminate)
    cancelled, stopped = next_waiting("cancelled"), next_waiting("down")
    api.cancel(cancelled["id"])
    eventually(lambda: api.state_of(cancelled["id"]) == "CANCELLED", "the cancellation")
    assert [path.read_text(encoding="utf-8") > long_ago for path in bookmarks.values()] == [True, False]

    restart(psutil.Process.terminate)
    killed = next_waiting("down")
    assert (api.state_of(stopped["id"]), webhook.told("down")) == ("CANCELLED", [])

    bookmarks["cancelled"].write_text(long_ago, encoding="utf-8")  # The server's word is enough too.
    restart(lambda process: os.killpg(process.pid, signal.SIGKILL))  # With its runs, as in a power cut.
    crashing = next_waiting("down")
    assert (api.state_of(killed["id"]), len(webhook.told("down", "crashed"))) == ("CRASHED", 1)

    for process in child_running(served.process, "schedules_process").children():
        with suppress(psutil.NoSuchProcess):
            process.kill()
    eventually(lambda: len(webhook.told("down", "crashed")) == 2, "word of the crash")
    assert api.state_of(crashing["id"]) == "CRASHED"
    assert [run["id"] for run in api.runs("cancelled") if not run["auto_scheduled"]] == [cancelled["id"]]
    assert webhook.told("cancelled") == []


def test_a_schedule_fires_and_the_webhook_hears_in_secret_that_no_inputs_came(served, webhook):
    run = eventually(lambda: served.api.runs("ticking", "FAILED"), "the schedule to fire")[0]
    assert (run["auto_scheduled"], "have not arrived" in run["state"]["message"]) == (True, True)
    due = Schedule(**run["parameters"]["schedule"]).period_at(datetime.fromisoformat(run["expected_start_time"]))
    assert due in [(notice["year"], notice["month"]) for notice in webhook.told("ticking", "inputs-missing")]
    kept = [served.api.post(f"/{kind}/filter") for kind in ("deployments", "flow_runs", "task_runs", "logs")]
    assert webhook.SECRET not in json.dumps(kept)
    assert all(
        webhook.SECRET.encode() not in path.read_bytes() for path in served.workspace.glob("prefect/prefect.db*")
    )
