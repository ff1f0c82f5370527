"""The warm worker, with its real server. One test, since both are slow to start."""

import json
import os
import queue
import subprocess
import sys

import psutil
from support import one_unit
from support.processes import child_running, ended_afterwards, eventually, is_gone
from support.serving import Api

from liquida.service.worker import WarmWorker
from liquida.store.run import summary
from liquida.store.workspace import Workspace


class Job:
    def __init__(self, worker, inputs, **arguments):
        self.coming, self.events = queue.SimpleQueue(), []
        worker.submit({"regime": "non-peninsular", "year": 2023, "inputs": str(inputs), **arguments}, self.coming.put)

    def next(self):
        self.events.append(self.coming.get(timeout=420))
        return self.events[-1]

    def end(self):
        while self.next()["state"] == "running":
            pass
        return self.events[-1]

    @property
    def flow_run(self):
        return self.events[0]["flow_run_url"].rpartition("/")[2]


def child(module):
    return child_running(psutil.Process(), module)


def test_the_worker(tmp_path, workspace):
    place, good, before = Workspace(workspace), one_unit().write(tmp_path / "good"), dict(os.environ)
    with WarmWorker(place) as worker:
        first = Job(worker, good)
        assert not worker.ready
        assert summary(place.find(first.end()["run_id"]))["totals"] == {"SYN-A": "876000.00"}
        stages = [event["stage"] for event in first.events[:-1]]
        assert (worker.ready, stages) == (True, ["snapshot", "ingest", "gate", "calculate", "report", "publish"])
        url, credential = worker.ui
        api = Api(json.loads(credential.read_bytes()))
        assert first.events[0]["flow_run_url"].startswith(url)
        assert api.state_of(first.flow_run) == "COMPLETED"

        blocked = Job(worker, one_unit(net_mw="ten").write(tmp_path / "bad")).end()
        assert (blocked["state"], summary(place.find(blocked["run_id"]))["status"]) == ("done", "blocked")
        assert "do not exist" in Job(worker, tmp_path / "absent").end()["error"]["en"]
        assert "ajena a sus datos" in Job(worker, good, colour="red").end()["error"]["es"]

        (dead := child("server_process")).kill()
        eventually(lambda: child("server_process") not in (dead, None), "another server")
        assert Job(worker, good).end() == first.events[-1]

        doomed, behind = Job(worker, good, month=3), Job(worker, good)
        doomed.next()
        child("worker_process").kill()
        assert "ended unexpectedly" in doomed.end()["error"]["en"]
        assert behind.end() == first.events[-1]
        assert api.state_of(doomed.flow_run) == "CRASHED"

        family, running, waiting = (
            [child("worker_process"), child("server_process")],
            *(Job(worker, good, month=month) for month in (4, 5)),
        )
        running.next()
    assert ["was stopped" in job.end()["error"]["en"] for job in (running, waiting)] == [True, True]
    assert (all(map(is_gone, family)), credential.exists(), worker.ready) == (True, False, False)
    assert {**os.environ, "PYTEST_CURRENT_TEST": ""} == {**before, "PYTEST_CURRENT_TEST": ""}


def test_the_caller_imports_nothing_slow_and_killing_it_leaves_no_process(workspace):
    program = """
import sys, time
sys.modules.update(prefect=None, great_expectations=None)
from liquida.service.worker import WarmWorker, Workspace
with WarmWorker(Workspace.at(None)):
    time.sleep(600)
"""
    with ended_afterwards(subprocess.Popen([sys.executable, "-P", "-c", program])) as caller:
        family = eventually(lambda: len(found := psutil.Process(caller.pid).children()) == 2 and found, "both")
        caller.kill()
        assert eventually(lambda: all(map(is_gone, family)), "them to end")
