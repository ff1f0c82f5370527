"""A real Prefect server, as its operator sees it."""

import httpx


class Api:
    def __init__(self, address):
        self.url, self.credential = f"http://127.0.0.1:{address['port']}/api", address["credential"]

    def post(self, path, **body):
        auth = tuple(self.credential.split(":"))
        return httpx.post(self.url + path, json=body, auth=auth, timeout=120, trust_env=False).raise_for_status().json()

    def state_of(self, flow_run):
        return self.post("/flow_runs/filter", flow_runs={"id": {"any_": [flow_run]}})[0]["state_type"]
