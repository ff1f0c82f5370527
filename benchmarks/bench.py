"""Times every regime, and the yardsticks, on new inputs. Prints the tables of docs/performance.md."""

import argparse
import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

from liquida.base.offline import turn_telemetry_off
from liquida.base.resources import regime_names

PYTHON = [sys.executable, "-P"]
LIQUIDA = [*PYTHON, "-m", "liquida"]
YARDSTICKS = [*PYTHON, str(Path(__file__).with_name("yardsticks.py"))]
ISLANDS, STAGES = "non-peninsular", ("snapshot", "ingest", "gate", "calculate", "report")


@dataclass
class Measure:
    seconds: float
    megabytes: float
    output: str
    stages: dict[str, float] = field(default_factory=dict)


def measure(command: list[str], exit_code: int = 0) -> Measure:
    """Wall time, and the process's peak resident memory, sampled 50 times a second."""
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(command, stdout=out, stderr=err)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
            time.sleep(0.02)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if process.returncode != exit_code:
            sys.exit(f"{command} ended with {process.returncode}:\n{err.read().decode()}")
        return Measure(seconds, peak / 1e6, out.read().decode())


@dataclass
class Bench:
    folder: Path
    repeats: int
    settled: dict[tuple[str, str], Measure] = field(default_factory=dict)

    def median(self, command: list[str], exit_code: int = 0, forget: Path | None = None) -> Measure:
        """`forget` is removed before each try, so that no run is found stored."""
        tries = []
        for _ in range(self.repeats):
            if forget:
                shutil.rmtree(forget, ignore_errors=True)
            tries.append(found := measure(command, exit_code))
            if forget and "--json" in command:
                found.stages = json.loads(Path(json.loads(found.output)["directory"], "execution.json").read_bytes())[
                    "seconds"
                ]
        middle = statistics.median_low(each.seconds for each in tries)
        return next(each for each in tries if each.seconds == middle)

    def sample(self, regime: str, size: str, *options: str) -> list[str]:
        """Writes it, and gives the command that settles it."""
        inputs = self.folder / "-".join([regime, size, *options])
        done = subprocess.run(
            [*LIQUIDA, "sample", regime, inputs, "--size", size, "--json", *options], capture_output=True, check=True
        )
        return [
            *LIQUIDA,
            "settle",
            regime,
            "--year",
            str(json.loads(done.stdout)["year"]),
            "--json",
            "--inputs",
            str(inputs),
        ]

    def direct(self, command: list[str], exit_code: int = 0) -> Measure:
        return self.median([*command, "--direct"], exit_code, forget=self.folder / "workspace")

    def regimes(self) -> None:
        print("| Regime | Size | Whole (s) | " + " | ".join(STAGES) + " | Peak (MB) |\n" + "|---" * 9 + "|")
        for name in [*regime_names(), f"{ISLANDS} --variable"]:
            regime, *options = name.split()
            for size in ("national", "10x"):
                command = self.sample(regime, size, *options)
                found = self.settled[name, size] = self.direct(command)
                stages = " | ".join(f"{found.stages[stage]:.1f}" for stage in STAGES)
                print(f"| {name} | {size} | {found.seconds:.1f} | {stages} | {found.megabytes:,.0f} |", flush=True)
                if name != ISLANDS:
                    shutil.rmtree(command[-1])

    def targets(self) -> None:
        national, tenfold = (self.folder / f"{ISLANDS}-{size}" for size in ("national", "10x"))
        settle = self.sample(ISLANDS, "national")
        yardsticks = {
            "DuckDB floor, national": self.median([*YARDSTICKS, "floor", str(national)]),
            "DuckDB floor, 10x": self.median([*YARDSTICKS, "floor", str(tenfold)]),
            "pandas script, national": self.median([*YARDSTICKS, "pandas", str(national)]),
            "pandas script, 10x": (script := self.median([*YARDSTICKS, "pandas", str(tenfold)])),
            "import great_expectations": (gx := self.median([*PYTHON, "-c", "import great_expectations"])),
            "Empty stack, first use": (new_stack := self.median([*YARDSTICKS, "stack"], forget=self.folder / "home")),
            "Empty stack": (stack := self.median([*YARDSTICKS, "stack"])),
        }
        print("\n| Yardstick | Seconds | Peak (MB) |\n|---|---|---|")
        print(
            "\n".join(f"| {name} | {m.seconds:.1f} | {m.megabytes:,.0f} |" for name, m in yardsticks.items()),
            flush=True,
        )
        first_flow = self.median(settle, forget=self.folder / "workspace")
        flow = self.median(settle, forget=self.folder / "workspace/runs")
        company = min(json.loads(flow.output)["totals"])
        quick = {
            "`--help`": [*LIQUIDA, "--help"],
            "`runs`": [*LIQUIDA, "runs"],
            "`explain`": [*LIQUIDA, "explain", "latest", "--company", company],
            "`settle --direct`, stored": [*settle, "--direct"],
        }
        quick_times = {name: self.median(command).seconds for name, command in quick.items()}
        small = self.direct(self.sample(ISLANDS, "small"))
        header, _, body = (national / "availability.csv").read_bytes().partition(b"\n")
        (national / "availability.csv").write_bytes(header + b"\n" + body.replace(b"\n", b"x\n"))
        bad, good = self.direct(settle, exit_code=3), self.settled[ISLANDS, "national"]
        rows = [
            ("Through Prefect / empty stack", flow.seconds / stack.seconds, 0.85),
            ("The same, both on first use", first_flow.seconds / new_stack.seconds, 0.85),
            (
                "(10x less small) / pandas script",
                (self.settled[ISLANDS, "10x"].seconds - small.seconds) / script.seconds,
                1,
            ),
            ("Every row bad / good run", bad.seconds / good.seconds, 2),
            *((f"{name} / import", seconds / gx.seconds, 0.25) for name, seconds in quick_times.items()),
        ]
        for name in dict.fromkeys(name for name, _ in self.settled):
            one, ten = self.settled[name, "national"], self.settled[name, "10x"]
            rows.append((f"{name}: national / import", one.seconds / gx.seconds, 3))
            rows.append((f"{name}: 10x / national", ten.seconds / one.seconds, 11))
            rows.append((f"{name}: peak at 10x (GB)", ten.megabytes / 1000, 1.5 if name.startswith(ISLANDS) else 3))
        print(
            f"\nThrough Prefect: {flow.seconds:.1f} s, and {first_flow.seconds:.1f} s in a new workspace. Small: {small.seconds:.1f} s."
        )
        print("\n| Measure | Found | At most | Met |\n|---|---|---|---|")
        print(
            "\n".join(
                f"| {name} | {found:.2f} | {most} | {'yes' if found <= most else '**no**'} |"
                for name, found, most in rows
            )
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="tries of each measure; the median is shown")
    repeats = parser.parse_args().repeats
    with tempfile.TemporaryDirectory(prefix="liquida-bench-") as name:
        for setting in [setting for setting in os.environ if setting.startswith("PREFECT_")]:
            del os.environ[setting]
        turn_telemetry_off()
        os.environ.update(
            LIQUIDA_WORKSPACE=str(Path(name, "workspace")),
            PREFECT_HOME=str(Path(name, "home")),
            PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS="300",
            GX_ANALYTICS_ENABLED="false",
        )
        memory = psutil.virtual_memory().total / 2**30
        print(
            f"{os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()} {platform.machine()}, Python {platform.python_version()}\n"
        )
        bench = Bench(Path(name), repeats)
        bench.regimes()
        bench.targets()


if __name__ == "__main__":
    main()
