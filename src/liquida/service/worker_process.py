"""The warm worker's process. It takes a job from each line of its input, and answers in lines of JSON."""

import gc
import json
import os
import queue
import signal
import sys
import tempfile
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from liquida.base.errors import LiquidaError
from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.pipeline import settling
from liquida.pipeline.request import Request
from liquida.regimes import samples
from liquida.service.children import end_with_parent
from liquida.store.workspace import Workspace


def main() -> None:
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    end_with_parent(lines.put)
    answers = os.dup(sys.stdout.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # Whatever a library prints goes to the log.

    def tell(event: dict[str, Any]) -> None:
        os.write(answers, json.dumps(event).encode() + b"\n")

    gc.disable()  # Starting makes millions of objects, and no garbage worth the search.
    from liquida.flows import history, jobs

    _warm_up()
    interrupted = json.loads(lines.get())["interrupted"]  # The first line comes when the server is up.
    try:
        history.require_reachable()
    except LiquidaError as error:
        tell({"state": "failed", "error": error.text._asdict()})
        return
    if interrupted:
        history.mark_crashed(interrupted)
    gc.freeze()
    gc.set_threshold(200_000, 50, 50)
    gc.enable()
    since = datetime.now(UTC)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        tell({"state": "ready"})
        while True:
            jobs.run_job(json.loads(lines.get())["settle"], tell)
            gc.collect()
    history.wait_until_recorded(since)


def _warm_up() -> None:
    """Settles a small sample and throws it away, since libraries leave much of their loading to the first use."""
    regimes = [load_regime(name) for name in regime_names()]
    with tempfile.TemporaryDirectory(prefix="liquida-") as name:
        inputs = Path(name, "inputs")
        year = samples.write_sample(regimes[0], inputs, "small", 1)
        settling.settle(Request(regimes[0].name, year, None, inputs), Workspace(Path(name, "workspace")))


if __name__ == "__main__":
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    main()
    os._exit(0)  # Taking the libraries apart would take seconds.
