"""`settle` through a Prefect server that it starts itself."""

import os
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import psutil
import pytest
from support import CASES, SMALL_CASE, Inputs
from support.processes import ended_afterwards, eventually, finish, free_port, is_gone, start, tree
from support.serving import Api

from liquida.service.server import own_server
from liquida.store.workspace import Workspace

SETTLE = ["settle", *Inputs.of_case(SMALL_CASE).arguments(CASES / SMALL_CASE), "--json"]
# Fails the run if it looks up or connects to anything but this machine.
LOOPBACK_ONLY = """
import os, sys
def audit(event, arguments):
    address = arguments[1] if event == "socket.connect" else arguments if event == "socket.getaddrinfo" else None
    if isinstance(address, tuple) and address[0] not in ("127.0.0.1", b"127.0.0.1"):
        os._exit(66)
sys.addaudithook(audit)
"""
PAUSE_IN_THE_GATE = """
import pathlib, time, liquida.gate.gate as gate
gate.Gate.check_cells = lambda *_: pathlib.Path("paused").touch() or time.sleep(600)
"""


def history(workspace, query):
    with closing(sqlite3.connect(workspace / "prefect/prefect.db")) as connection:
        return connection.execute(query).fetchall()


def server_of(process):
    (server,) = eventually(lambda: psutil.Process(process.pid).children(), "the server")
    return server


def test_a_task_for_each_table_step_and_company_and_the_same_bytes_as_direct(settled, workspace, tmp_path):
    (home := tmp_path / "home").mkdir()
    with ended_afterwards(
        start(*SETTLE, prelude=LOOPBACK_ONLY, env={"HOME": str(home), "USERPROFILE": str(home)})
    ) as process:
        server, done = server_of(process), finish(process)
    assert done.code == 0, done.err
    direct, varying = settled(SMALL_CASE), ("run.duckdb", "execution.json")
    assert tree(workspace / "runs" / done.json["run_id"], varying) == tree(direct.directory, varying)
    tasks = dict(history(workspace, "SELECT name, state_type FROM task_run"))
    assert {
        "snapshot",
        "read units",
        "gate: rules",
        "unit_lives",
        "report syn-a",
        "publish",
        "artifacts",
    } <= tasks.keys()
    assert set(tasks.values()) == {"COMPLETED"}
    artifacts = dict(history(workspace, "SELECT key, data FROM artifact"))
    assert str(direct.totals["SYN-A"]) in artifacts["non-peninsular-2020-totals"]
    assert "parameter-overridden" in artifacts["non-peninsular-2020-findings"]
    assert (is_gone(server), list(home.iterdir())) == (True, [])


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT to one process")
def test_ctrl_c_stops_the_server_and_keeps_the_history(workspace, tmp_path):
    prelude = f"import signal\nsignal.signal(signal.SIGINT, signal.default_int_handler){PAUSE_IN_THE_GATE}"
    with ended_afterwards(start(*SETTLE, prelude=prelude, cwd=tmp_path)) as process:
        server = server_of(process)
        eventually((tmp_path / "paused").exists, "the gate")
        assert {c.laddr.ip for c in server.net_connections() if c.status == psutil.CONN_LISTEN} == {"127.0.0.1"}
        process.send_signal(signal.SIGINT)
        done = finish(process)
    assert (done.code, "Traceback" in done.err, is_gone(server)) == (130, False, True), done.err
    assert dict(history(workspace, "SELECT name, state_type FROM task_run"))["read units"] == "COMPLETED"
    assert not [*workspace.glob("runs/*"), *workspace.glob("tmp/*")]


def test_a_killed_command_leaves_no_server():
    with ended_afterwards(start(*SETTLE)) as process:
        server = server_of(process)
        process.kill()
        assert eventually(lambda: is_gone(server), "the server to end")


def test_a_new_database_is_the_one_that_prefect_would_make(tmp_path):
    program = """
import asyncio, liquida.service.server_shortcuts as ours
ours.create_database("ours.db")
asyncio.run(ours.provide_database_interface().create_db())
"""
    environment = {**os.environ, "PREFECT_HOME": str(tmp_path)}
    subprocess.run([sys.executable, "-P", "-c", program], cwd=tmp_path, env=environment, check=True, timeout=600)

    def contents(name):
        with closing(sqlite3.connect(tmp_path / name)) as connection:  # A table's constraints come in any order.
            return sorted(sorted(line.strip(", \t") for line in each.splitlines()) for each in connection.iterdump())

    assert contents("ours.db") == contents("prefect.db")


def test_when_the_shortcuts_fail_the_server_starts_in_the_public_way(workspace, tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import sys; sys.modules['liquida.service.server_shortcuts'] = None", encoding="utf-8"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with own_server(Workspace(workspace)) as server:
        server.wait()
        assert Api(vars(server.address)).post("/flows/count") == 0
        family = [p for p in psutil.Process().children(recursive=True) if str(server.address.port) in p.cmdline()]
    assert "The quick start failed" in (workspace / "prefect/server.log").read_text(encoding="utf-8")
    assert len(family) == 2 and eventually(lambda: all(map(is_gone, family)), "both to end")


def test_a_server_that_is_not_there_is_explained():
    done = finish(start(*SETTLE, env={"PREFECT_API_URL": f"http://127.0.0.1:{free_port()}/api"}))
    assert (done.code, "PREFECT_API_URL" in done.err, "Traceback" in done.err) == (1, True, False), done.err
