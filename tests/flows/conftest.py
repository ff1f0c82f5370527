"""One real `liquida serve` for all these tests, since it is slow to start."""

import json
import os
from importlib import import_module
from types import SimpleNamespace
from unittest.mock import patch

import psutil
import pytest
from support.processes import ended_afterwards, eventually, free_port, is_gone, start
from support.serving import Api, Webhook

SCHEDULE = """
[[schedule]]
name = "{name}"
regime = "non-peninsular"
period = "annual"
cron = "{cron}"
inputs = "inputs/{name}/{{year}}"
issue = true
retries = {retries}
retry_minutes = 0.02
webhook = "{webhook}"
"""
NEW_YEAR = "0 0 1 1 *"
SCHEDULES = {
    "ticking": ("* * * * *", 0),
    "late": (NEW_YEAR, 900),
    "cancelled": (NEW_YEAR, 900),
    "down": (NEW_YEAR, 900),
}


@pytest.fixture(scope="session")
def webhook():
    with Webhook().listening() as listening:
        yield listening


@pytest.fixture(scope="session")
def served(tmp_path_factory, webhook):
    folder, port = tmp_path_factory.mktemp("served"), free_port()
    schedules = (
        SCHEDULE.format(name=name, cron=cron, retries=retries, webhook=webhook.address)
        for name, (cron, retries) in SCHEDULES.items()
    )
    (folder / "liquida.toml").write_text(f"port = {port}\n{''.join(schedules)}", encoding="utf-8")
    workspace, log = folder / "workspace", folder / "serve.log"
    with (
        log.open("w", encoding="utf-8") as output,
        ended_afterwards(start("serve", "--workspace", workspace, cwd=folder, output=output)) as serve,
    ):

        def starts():
            assert serve.poll() is None, log.read_text(encoding="utf-8")
            return log.read_text(encoding="utf-8").count("Serving.")

        eventually(starts, "the schedules")
        process, api = psutil.Process(serve.pid), Api(json.loads((workspace / "prefect/server.json").read_bytes()))
        yield SimpleNamespace(api=api, folder=folder, workspace=workspace, port=port, process=process, starts=starts)
        family = process.children(recursive=True)
        serve.terminate()
        assert serve.wait(300) == 0
        eventually(lambda: all(map(is_gone, family)), "its processes to end", patience=60)
    assert not (workspace / "prefect/server.json").exists()
    assert Webhook.SECRET not in log.read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def imported(tmp_path_factory):
    """`liquida.flows`, in this process."""
    with patch.dict(os.environ, PREFECT_HOME=str(tmp_path_factory.mktemp("prefect"))):
        return import_module("liquida.flows")


@pytest.fixture
def flows(imported, served, monkeypatch):
    """The same, talking to the served server."""
    from prefect import settings
    from prefect.events.worker import EventsWorker
    from prefect.logging.handlers import APILogWorker

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    ours = {settings.PREFECT_API_URL: served.api.url, settings.PREFECT_API_AUTH_STRING: served.api.credential}
    with settings.temporary_settings(ours):
        yield imported
        APILogWorker.drain_all()
        EventsWorker.drain_all()
