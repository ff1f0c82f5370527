"""A real Prefect server, as its operator sees it; and a webhook."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import httpx


class Api:
    def __init__(self, address):
        self.url, self.credential = f"http://127.0.0.1:{address['port']}/api", address["credential"]

    def request(self, method, path, body=None):
        auth = tuple(self.credential.split(":"))
        answer = httpx.request(method, self.url + path, json=body, auth=auth, timeout=120, trust_env=False)
        return answer.raise_for_status().json()

    def post(self, path, **body):
        return self.request("POST", path, body)

    def state_of(self, flow_run):
        return self.request("GET", f"/flow_runs/{flow_run}")["state_type"]

    def runs(self, deployment, *states):
        wanted = {"state": {"type": {"any_": states}}} if states else {}
        return self.post("/flow_runs/filter", flow_runs=wanted, deployments={"name": {"any_": [deployment]}})

    def tasks(self, flow_run):
        return self.post("/task_runs/filter", flow_runs={"id": {"any_": [str(flow_run)]}})

    def start(self, deployment, **run):
        (found,) = self.post("/deployments/filter", deployments={"name": {"any_": [deployment]}})
        return self.post(f"/deployments/{found['id']}/create_flow_run", **run)["id"]

    def cancel(self, flow_run):
        """As the UI's button does."""
        self.post(f"/flow_runs/{flow_run}/set_state", state={"type": "CANCELLING", "name": "Cancelling"})


class Webhook:
    SECRET = "the-secret-part"

    def __init__(self):
        self.received = []

    def told(self, schedule, status=None):
        return [n for n in self.received if n["schedule"] == schedule and status in (None, n["status"])]

    @contextmanager
    def listening(self):
        received = self.received

        class Receiver(BaseHTTPRequestHandler):
            def do_POST(self):
                received.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
                self.send_response(204)
                self.end_headers()

        with HTTPServer(("127.0.0.1", 0), Receiver) as server:
            self.address = f"http://127.0.0.1:{server.server_port}/{self.SECRET}"
            threading.Thread(target=server.serve_forever, daemon=True).start()
            yield self
            server.shutdown()
