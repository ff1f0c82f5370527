"""The console inside the test's own process, with a worker that settles directly."""

import html
import re
import socket
import threading
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

import httpx
import uvicorn

import liquida
from liquida.base.errors import GateBlocked, LiquidaError
from liquida.console.app import create_app
from liquida.console.desk import Desk
from liquida.console.guard import Hosts
from liquida.console.jobs import Jobs
from liquida.console.sessions import Sessions
from liquida.console.users import Users
from liquida.store.workspace import Workspace
from support.inputs import one_unit

PASSWORD = "una contraseña sintética"
PEOPLE = {
    "preparer": ("preparer", None),
    "approver": ("approver", None),
    "second": ("approver", None),
    "company": ("company", "SYN-A"),
}


def add_people(root, people=PEOPLE):
    """Returns their tokens. The hashes are cheap ones."""
    users = Users(Workspace(root))
    with patch.dict("liquida.console.users._SCRYPT", n=16):
        return {name: users.add(users.candidate(name, *rest), PASSWORD) for name, rest in people.items()}


def two_companies(month):
    return one_unit(month=month).repeat("units", 0, unit_id="U2", company="SYN-B", fixed_annuity_eur="438000.00")


def outage(inputs, day, unit="U1"):
    return inputs.add("outages", unit_id=unit, start_date=day, end_date=day)


class DirectWorker:
    """With `silent`, it stores the run and never says so, like a worker that is killed at that moment."""

    ready, ui, silent = True, None, False

    def __init__(self, root):
        self.root = root

    def submit(self, arguments, on_event):
        on_event({"state": "running", "stage": "snapshot"})
        try:
            event = {"state": "done", "run_id": liquida.settle(**arguments, workspace=self.root).id}
        except GateBlocked as blocked:
            event = {"state": "done", "run_id": blocked.run_id}
        except LiquidaError as error:
            event = {"state": "failed", "error": error.text._asdict()}
        if not self.silent:
            on_event(event)


class Client(httpx.Client):
    def __init__(self, url, token=None):
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        super().__init__(base_url=url, headers=headers, trust_env=False, timeout=600)

    def upload(self, path, files, **fields):
        """`files` is a folder, or names and contents."""
        if isinstance(files, Path):
            files = {each.name: each.read_bytes() for each in files.iterdir()}
        parts = [(name, (None, str(value))) for name, value in fields.items() if value is not None]
        return self.post(path, files=[*parts, *(("files", each) for each in files.items())])

    def outcome(self, answer):
        """The run of the job that `answer` started."""
        assert answer.status_code in (202, 303), answer.text
        job = self.get(f"/api/jobs/{answer.headers['location'].rpartition('/')[2]}").json()
        assert job["state"] == "done", job
        return job["run"]

    def settle(self, inputs, folder, **fields):
        period = {"regime": inputs.regime, "year": inputs.year, "month": inputs.month}
        return self.outcome(self.upload("/api/runs", inputs.write(folder), **period, **fields))

    def issue(self, run, **order):
        return self.post(f"/api/runs/{run['run_id']}/issue", json=order)

    def hidden_fields(self, path):
        return dict(re.findall(r'type="hidden" name="(\w+)" value="(\w*)"', self.get(path).text))

    def sign_in(self, name, password=PASSWORD, path="/sign-in"):
        return self.post(path, data={**self.hidden_fields("/sign-in"), "name": name, "password": password})


def words(answer):
    """What a page says."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", answer.text)).split())


class Console:
    def __init__(self, url, desk, tokens):
        self.url, self.desk, self.tokens, self.root = url, desk, tokens, desk.workspace.root

    def __getitem__(self, name):
        return Client(self.url, self.tokens.get(name))


@contextmanager
def running(root, tokens, local_token=None):
    workspace, worker = Workspace(root), DirectWorker(root)
    desk = Desk(workspace, worker, Jobs(workspace, worker), Sessions(Users(workspace), local_token), "en")
    server = uvicorn.Server(uvicorn.Config(create_app(desk, Hosts()), log_config=None, lifespan="off", ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        (thread := threading.Thread(target=server.run, args=([listener],))).start()
        try:
            yield Console(f"http://127.0.0.1:{listener.getsockname()[1]}", desk, tokens)
        finally:
            server.should_exit = True
            thread.join()
