"""What a person at a browser waits for: a company's page, and the console."""

import json
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count, cycle, islice
from pathlib import Path
from threading import Event
from typing import Any

import httpx
from measuring import LIQUIDA
from playwright.sync_api import sync_playwright
from shapes import Inputs

READERS = 20
_PAUSE_SECONDS, _POLL_SECONDS, _PATIENCE_SECONDS = 0.5, 0.05, 300
_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def page_seconds(path: Path, repeats: int) -> float | None:
    """From asking for the page until its tables answer. None if there is no Chromium."""
    found = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not found:
        return None
    with sync_playwright() as playwright:
        browser, tries = playwright.chromium.launch(executable_path=found, args=_OFFLINE), []
        for _ in range(repeats):
            page = browser.new_page(offline=True)
            start = time.perf_counter()
            page.goto(path.as_uri())
            page.locator("[data-table] button.figure").first.wait_for()
            tries.append(time.perf_counter() - start)
            page.close()
        return statistics.median_low(tries)


@dataclass
class Console:
    address: httpx.URL
    _uploads: Iterator[int] = field(default_factory=count)

    def client(self) -> httpx.Client:
        headers = {"Authorization": f"Bearer {self.address.params['token']}"}
        root = self.address.copy_with(query=None)
        return httpx.Client(base_url=root, headers=headers, timeout=_PATIENCE_SECONDS, trust_env=False)

    def wait_for(self, route: str, is_over: Callable[[dict[str, Any]], bool]) -> dict[str, Any]:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        with self.client() as client:
            while not is_over(answer := client.get(route).json()):
                if time.monotonic() > deadline:
                    raise RuntimeError(f"{route} still answers {answer}")
                time.sleep(_POLL_SECONDS)
        return dict(answer)

    def settle(self, inputs: Inputs) -> tuple[float, dict[str, Any]]:
        """Seconds from upload to result, and the run. Each upload ends in one more blank line, so none is stored."""
        files = {path.name: path.read_bytes() for path in sorted(inputs.path.iterdir())}
        files["units.csv"] += b"\n" * next(self._uploads)
        form, parts = {"regime": inputs.regime, "year": str(inputs.year)}, [("files", each) for each in files.items()]
        with self.client() as client:
            start = time.perf_counter()
            job = client.post("/api/runs", data=form, files=parts).raise_for_status().json()["job"]
        ended = self.wait_for(f"/api/jobs/{job}", lambda answer: answer["state"] in ("done", "failed"))
        if ended["state"] != "done" or ended["run"]["status"] != "settled":
            raise RuntimeError(f"The console did not settle {inputs.name}: {ended}")
        return time.perf_counter() - start, ended["run"]

    def read_during_a_run(self, inputs: Inputs, run_id: str) -> tuple[list[float], int, float]:
        """The seconds of each request of 20 readers, how many failed, and the seconds of the run meanwhile."""
        routes = ["/", "/runs", f"/runs/{run_id}", f"/runs/{run_id}/figures", "/ledger", "/api/runs"]
        over = Event()

        def read(reader: int, client: httpx.Client) -> list[tuple[float, bool]]:
            answers = []
            with client:
                over.wait(_PAUSE_SECONDS * reader / READERS)
                for route in islice(cycle(routes), reader, None):
                    start = time.perf_counter()
                    answered = _answers(client, route)
                    answers.append((time.perf_counter() - start, answered))
                    if over.wait(_PAUSE_SECONDS):
                        break
            return answers

        with ThreadPoolExecutor(READERS) as pool:
            readers = pool.map(read, range(READERS), [self.client() for _ in range(READERS)])
            try:
                seconds, _ = self.settle(inputs)
            finally:
                over.set()
            answers = [answer for reader in readers for answer in reader]
        return [taken for taken, _ in answers], sum(not answered for _, answered in answers), seconds


def _answers(client: httpx.Client, route: str) -> bool:
    try:
        return client.get(route).status_code == httpx.codes.OK
    except httpx.TransportError:
        return False


@contextmanager
def warm_console(workspace: Path) -> Iterator[Console]:
    command = [*LIQUIDA, "console", "--port", "0", "--workspace", str(workspace), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            for line in process.stdout or ():
                printed += line
                if line.startswith("}"):
                    break
            if '"url"' not in printed:
                raise RuntimeError(f"The console did not start: {printed}")
            console = Console(httpx.URL(json.loads(printed)["url"]))
            console.wait_for("/api/health", lambda answer: bool(answer.get("ready")))
            yield console
        finally:
            process.terminate()
