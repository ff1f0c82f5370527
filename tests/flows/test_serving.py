"""One real `liquida serve`: its schedules, its server and a worker. One test, since the server is slow to start."""

import json
import os
import shutil
import subprocess
import sys
import threading
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import httpx
import pytest
from support import liquida, one_unit
from support.processes import ended_afterwards, eventually, finish, free_port, start

from liquida.pipeline.schedules import Schedule

CONFIG = """
port = {port}

[[schedule]]  # Fires within a minute.
name = "every-minute"
regime = "non-peninsular"
period = "monthly"
cron = "* * * * *"
inputs = "bad"
issue = true
webhook = "{webhook}"

[[schedule]]  # Last fired on 29 February 2024, while the machine was down, and its inputs are late.
name = "missed"
regime = "non-peninsular"
period = "annual"
cron = "0 7 29 2 *"
inputs = "late/{{year}}"
issue = true
retries = 600
retry_minutes = 0.02
"""
# So that these dates hold in any year, the schedules' "now" is pinned where they look for missed firings.
PINNED_NOW = """
import datetime, liquida.pipeline.schedules as schedules
missed = schedules.Bookmark.missed
pinned = datetime.datetime(2024, 6, 1, tzinfo=datetime.UTC)
schedules.Bookmark.missed = lambda self, until: missed(self, pinned if self.schedule.name == "missed" else until)
"""


@pytest.fixture
def webhook():
    received = []

    class Receiver(BaseHTTPRequestHandler):
        def do_POST(self):
            received.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Receiver) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", received
        server.shutdown()


class Api:
    def __init__(self, address):
        self.url, self.credential = f"http://127.0.0.1:{address['port']}/api", address["credential"]

    def post(self, path, **body):
        auth = tuple(self.credential.split(":"))
        return httpx.post(self.url + path, json=body, auth=auth, timeout=120, trust_env=False).raise_for_status().json()

    def runs(self, state, **filters):
        return self.post("/flow_runs/filter", flow_runs={"state": {"type": {"any_": [state]}}}, **filters)


def of(deployment):
    return {"deployments": {"name": {"any_": [deployment]}}}


def test_serving(tmp_path, workspace, webhook):
    port, (address, received) = free_port(), webhook
    (tmp_path / "liquida.toml").write_text(CONFIG.format(port=port, webhook=address), encoding="utf-8")
    one_unit(net_mw="ten").write(tmp_path / "bad")
    (workspace / "schedules").mkdir(parents=True)
    (workspace / "schedules/missed.txt").write_text("2023-01-01T00:00:00+00:00", encoding="utf-8")
    credential = workspace / "prefect/server.json"
    with (
        (tmp_path / "serve.log").open("w", encoding="utf-8") as log,
        ended_afterwards(start("serve", prelude=PINNED_NOW, cwd=tmp_path, output=log)) as serve,
    ):
        eventually(credential.exists, "the server")
        api = Api(json.loads(credential.read_bytes()))
        assert sys.platform == "win32" or credential.stat().st_mode & 0o777 == 0o600
        assert httpx.post(f"{api.url}/flow_runs/filter", trust_env=False, timeout=120).status_code == 401
        assert (
            "<html" in httpx.get(f"http://127.0.0.1:{port}/", trust_env=False, follow_redirects=True, timeout=120).text
        )
        assert "served already" in liquida("serve", "--config", tmp_path / "liquida.toml").err
        a_missed_run_waits_for_its_inputs_and_is_issued(api, tmp_path)
        a_schedule_fires_and_a_blocked_gate_notifies(api, received, workspace)
        backfill_uses_the_served_server(api, tmp_path, workspace)
        a_worker_runs_a_deployment(api, tmp_path)
        serve.terminate()
        assert serve.wait(300) == 0
    assert not credential.exists()
    assert "Traceback" not in (tmp_path / "serve.log").read_text(encoding="utf-8")


def a_missed_run_waits_for_its_inputs_and_is_issued(api, tmp_path):
    def retried():
        return [run for run in api.post("/task_runs/filter", **of("missed")) if run["run_count"] > 1]

    eventually(retried, "a second look for the inputs")
    one_unit().write(tmp_path / "arriving/2023").parent.rename(tmp_path / "late")
    eventually(lambda: api.runs("COMPLETED", **of("missed")), "the missed run")
    (record,) = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    assert (record["month"], record["companies"]["SYN-A"]["due"]) == (None, "876000.00")


def a_schedule_fires_and_a_blocked_gate_notifies(api, received, workspace):
    run = eventually(lambda: api.runs("FAILED", **of("every-minute")), "the schedule to fire")[0]
    api.post(f"/deployments/{run['deployment_id']}/pause_deployment")
    assert (run["auto_scheduled"], run["run_count"], "net_mw is 'ten'" in run["state"]["message"]) == (True, 1, True)
    due = Schedule(**run["parameters"]["schedule"]).period_at(
        datetime.fromisoformat(run["expected_start_time"]).astimezone(UTC)
    )
    notice = next(notice for notice in received if (notice["year"], notice["month"]) == due)
    assert (notice["status"], "value-invalid" in [finding["rule"] for finding in notice["findings"]]) == (
        "blocked",
        True,
    )
    assert [path.name for path in workspace.glob("ledger/*/*")] == ["2023"]


def backfill_uses_the_served_server(api, tmp_path, workspace):
    arguments = ["--from", "2022-01", "--to", "2022-02", "--inputs", tmp_path / "late/2023", "--issue", "--json"]
    done = finish(start("backfill", "non-peninsular", *arguments))
    assert [period["issued"]["sequence"] for period in done.json["periods"]] == [1, 2], done.err
    children = {run["name"] for run in api.runs("COMPLETED") if run["parent_task_run_id"]}
    assert {"non-peninsular 2022-01", "non-peninsular 2022-02"} <= children
    assert not list(workspace.glob("prefect/beside-*"))


def a_worker_runs_a_deployment(api, tmp_path):
    (team := tmp_path / "team").mkdir()
    shutil.copy(Path(__file__).parents[2] / "prefect.yaml", team)
    settings = {
        "PREFECT_API_URL": api.url,
        "PREFECT_API_AUTH_STRING": api.credential,
        "PREFECT_HOME": str(team / "home"),
    }

    def prefect(*words):
        command = [sys.executable, "-m", "prefect", "--no-prompt", *words]
        done = subprocess.run(
            command, cwd=team, env={**os.environ, **settings}, capture_output=True, timeout=600, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr

    api.post("/work_pools/", name="liquida", type="process")
    prefect("deploy", "--all")
    (deployment,) = api.post("/deployments/filter", **of("settle"))
    parameters = {
        "regime": "non-peninsular",
        "year": 2023,
        "inputs": str(tmp_path / "late/2023"),
        "workspace": str(team / "kept"),
    }
    api.post(f"/deployments/{deployment['id']}/create_flow_run", parameters=parameters)
    prefect("worker", "start", "--pool", "liquida", "--run-once", "--install-policy", "never")
    assert api.runs("COMPLETED", **of("settle"))
    assert liquida("show", "latest", "--workspace", team / "kept", "--json").json["totals"] == {"SYN-A": "876000.00"}
