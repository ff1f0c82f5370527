"""Run by the Python that has the wheel, in an empty folder: both demos settle, and the console starts and stops."""

import json
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx

LIQUIDA = Path(sys.executable).with_name("liquida")


def demos() -> None:
    runs = json.loads(subprocess.check_output([LIQUIDA, "demo", "--json"]))["runs"]
    assert [run["status"] for run in runs] == ["settled"] * 4, runs
    print("The wheel settles", ", ".join(run["regime"] for run in runs))
    published = json.loads(subprocess.check_output([LIQUIDA, "demo", "--published", "--json"]))["published"]
    assert published and all(each["within"] for each in published), published
    print("It matches", sum(each["within"] for each in published), "published figures")


def console() -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    process = subprocess.Popen([LIQUIDA, "console", "--port", str(port)], stdout=subprocess.DEVNULL)
    try:
        deadline = time.monotonic() + 300
        while not _is_ready(port):
            assert process.poll() is None and time.monotonic() < deadline, "The console did not get ready."
            time.sleep(0.5)
        page = httpx.get(f"http://127.0.0.1:{port}/", follow_redirects=True, trust_env=False, timeout=60)
        assert page.status_code < 500 and "<html" in page.text, page.text  # Its templates are in the wheel.
    finally:
        process.terminate()
        code = process.wait(120)
    assert code in (0, 130), code
    print("Its console starts and stops")


def _is_ready(port: int) -> bool:
    with suppress(httpx.HTTPError):
        return bool(httpx.get(f"http://127.0.0.1:{port}/api/health", trust_env=False).json().get("ready"))
    return False


if __name__ == "__main__":
    demos()
    console()
