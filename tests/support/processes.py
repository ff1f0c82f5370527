"""The product in real processes."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil

from support.running import Finished


def start(*arguments, prelude="", env=None, cwd=None, output=subprocess.PIPE):
    """`prelude` is Python that runs first, to plant a fault."""
    program = f"{prelude}\nfrom liquida.cli import main\nmain()"
    command = [sys.executable, "-P", "-c", program, *map(str, arguments)]
    environment = {**os.environ, **(env or {})}
    return subprocess.Popen(command, stdout=output, stderr=output, encoding="utf-8", env=environment, cwd=cwd)


def finish(process):
    out, err = process.communicate(timeout=600)
    return Finished(process.returncode, out, err)


@contextmanager
def ended_afterwards(process):
    try:
        yield process
    finally:
        with suppress(psutil.NoSuchProcess):
            family = psutil.Process(process.pid).children(recursive=True) if process.poll() is None else []
            for member in family:
                with suppress(psutil.NoSuchProcess):
                    member.kill()
        process.kill()
        process.wait()


def eventually(condition, what, patience=420):
    """Waits for something that takes as long as the machine needs."""
    deadline = time.monotonic() + patience
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.25)
    return result


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def child_running(parent, module):
    for child in parent.children():
        with suppress(psutil.NoSuchProcess):
            if f"liquida.service.{module}" in child.cmdline():
                return child
    return None


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def tree(folder, leave_out=()):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name not in leave_out)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
