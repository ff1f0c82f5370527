"""Times whole commands, and the yardsticks that they are held against."""

import json
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import psutil
from shapes import Inputs, Shapes

PYTHON = [sys.executable, "-P"]
LIQUIDA = [*PYTHON, "-m", "liquida"]
_YARDSTICKS = [*PYTHON, str(Path(__file__).with_name("yardsticks.py"))]


class Line(NamedTuple):
    """A row of the table of targets. With no `most`, it is only shown."""

    name: str
    found: float
    most: float | None = None


@dataclass
class Measure:
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str
    stages: dict[str, float] = field(default_factory=dict)

    @property
    def run(self) -> dict[str, Any]:
        """What `settle --json` printed."""
        return dict(json.loads(self.output))

    @property
    def folder(self) -> Path:
        return Path(self.run["directory"])


def measure(command: Sequence[str], exit_code: int = 0) -> Measure:
    """Wall time, CPU time with that of its children, and its own peak resident memory, sampled 50 times a second."""
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start, used, peak = time.perf_counter(), _children_cpu(), 0
        process = psutil.Popen(list(command), stdout=out, stderr=err)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
            time.sleep(0.02)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if process.returncode != exit_code:
            raise RuntimeError(f"{' '.join(command)} ended with {process.returncode}:\n{err.read().decode()[-2000:]}")
        return Measure(seconds, _children_cpu() - used, peak / 1e6, out.read().decode())


def _children_cpu() -> float:
    times = psutil.Process().cpu_times()
    return float(times.children_user + times.children_system)


@dataclass
class Bench:
    """Takes each named measure once, whichever parts ask for it."""

    folder: Path
    repeats: int
    measures: dict[str, Measure] = field(default_factory=dict)

    @cached_property
    def shapes(self) -> Shapes:
        return Shapes(self.folder / "inputs")

    @property
    def workspace(self) -> Path:
        return self.folder / "workspace"

    def median(self, name: str, attempt: Callable[[], Measure]) -> Measure:
        if name not in self.measures:
            print(f"Measuring: {name}", file=sys.stderr, flush=True)
            tries = [attempt() for _ in range(self.repeats)]
            middle = statistics.median_low(each.seconds for each in tries)
            self.measures[name] = next(each for each in tries if each.seconds == middle)
        return self.measures[name]

    def command(self, name: str, command: Sequence[str], forget: Path | None = None) -> Measure:
        """`forget` is removed before each try."""

        def attempt() -> Measure:
            if forget:
                shutil.rmtree(forget, ignore_errors=True)
            return measure(command)

        return self.median(name, attempt)

    def direct(self, inputs: Inputs, exit_code: int = 0) -> Measure:
        """In a workspace of its own, where its run stays to be looked at."""
        workspace = self.folder / "direct" / inputs.path.name
        return self._settle(inputs.name, inputs, ["--direct", "--workspace", str(workspace)], workspace, exit_code)

    def first_flow(self) -> Measure:
        return self._settle("Through Prefect, first use", self.shapes.islands("national"), [], self.workspace)

    def flow(self, inputs: Inputs) -> Measure:
        """In the workspace where Prefect has its database already."""
        self.first_flow()
        return self._settle(f"{inputs.name}, through Prefect", inputs, [], self.workspace / "runs")

    def _settle(self, name: str, inputs: Inputs, options: list[str], forget: Path, exit_code: int = 0) -> Measure:
        def attempt() -> Measure:
            shutil.rmtree(forget, ignore_errors=True)  # So that no run is found stored.
            found = measure([*LIQUIDA, "settle", *inputs.arguments, "--json", *options], exit_code)
            found.stages = json.loads((found.folder / "execution.json").read_bytes())["seconds"]
            return found

        return self.median(name, attempt)

    def yardstick(self, name: str, script: str) -> Measure:
        return self.command(name, [*_YARDSTICKS, script, str(self.shapes.forty_companies.path)])

    def pandas(self) -> Measure:
        return self.yardstick("Yardstick: pandas script, 10x", "pandas")

    def importing(self) -> Measure:
        return self.command("Yardstick: import great_expectations", [*PYTHON, "-c", "import great_expectations"])

    def new_stack(self) -> Measure:
        return self.command("Yardstick: empty stack, first use", [*_YARDSTICKS, "stack"], self.folder / "home")

    def stack(self) -> Measure:
        self.new_stack()
        return self.command("Yardstick: empty stack", [*_YARDSTICKS, "stack"])
