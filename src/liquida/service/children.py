"""Processes that never outlive the one that started them."""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

Child = subprocess.Popen[bytes]


def start(module: str, *arguments: object, environment: Mapping[str, str], **options: Any) -> Child:
    """In a group of its own, so that Ctrl-C reaches only us, and we stop each child in its turn."""
    return subprocess.Popen(
        [sys.executable, "-P", "-m", f"liquida.service.{module}", *map(str, arguments)],
        stdin=subprocess.PIPE,
        env=environment,
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        **options,
    )


def stop(child: Child, patience: float = 0) -> None:
    """Asks it to end, if given the seconds to wait; then kills it, and whatever it started."""
    if child.stdin is None or child.stdin.closed:
        return
    if patience:
        child.terminate()
        with suppress(subprocess.TimeoutExpired):
            child.wait(patience)
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(child.pid, signal.SIGKILL)
    child.kill()
    child.wait()
    with suppress(OSError):
        child.stdin.close()


def end_with_parent(on_line: Callable[[bytes], None] = lambda _: None) -> None:
    """For the child to call. Its standard input closes when the parent dies, even if that was killed."""

    def watch() -> None:
        with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as lines:
            for line in lines:
                on_line(line)
        if sys.platform != "win32" and os.getpgrp() == os.getpid():
            os.killpg(os.getpid(), signal.SIGKILL)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
