"""Times the product and its yardsticks on new synthetic inputs. Prints the figures of docs/performance.md."""

import argparse
import os
import platform
import sys
import tempfile
import time
import traceback
from collections.abc import Iterable, Sequence
from pathlib import Path

import psutil
from measuring import Bench, Line, Measure
from parts import PARTS

from liquida.base.offline import turn_telemetry_off

STAGES = ("snapshot", "ingest", "gate", "calculate", "report")


def print_table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    lines = [f"| {' | '.join(cells)} |" for cells in (head, *rows)]
    print(f"\n### {title}\n", lines[0], "|---" * len(head) + "|", *lines[1:], sep="\n")


def target_row(line: Line) -> list[str]:
    found = f"{line.found:,}" if isinstance(line.found, int) else f"{line.found:,.2f}"
    if line.most is None:
        return [line.name, found, "", ""]
    return [line.name, found, str(line.most), "yes" if line.found <= line.most else "**no**"]


def time_row(name: str, found: Measure) -> list[str]:
    stages = [f"{found.stages[stage]:.1f}" if stage in found.stages else "" for stage in STAGES]
    return [name, f"{found.seconds:.1f}", f"{found.cpu_seconds:.1f}", *stages, f"{found.megabytes:,.0f}"]


def isolate(folder: Path) -> None:
    """Whatever the shell says, no other server, workspace or setting is used."""
    for setting in [setting for setting in os.environ if setting.startswith(("PREFECT_", "LIQUIDA_"))]:
        del os.environ[setting]
    turn_telemetry_off()
    os.environ.update(
        LIQUIDA_WORKSPACE=str(folder / "workspace"),
        PREFECT_HOME=str(folder / "home"),
        PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS="300",
        GX_ANALYTICS_ENABLED="false",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeat", type=int, default=1, metavar="N", help="tries of each measure; the median is shown")
    parser.add_argument("--only", action="append", choices=PARTS, help="one part; may be given again")
    options, start = parser.parse_args(), time.perf_counter()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")
    lines: list[Line] = []
    failed = []
    with tempfile.TemporaryDirectory(prefix="liquida-bench-") as name:
        isolate(Path(name))
        bench = Bench(Path(name), options.repeat)
        for part in (part for part in PARTS if part in (options.only or PARTS)):
            try:
                lines.extend(PARTS[part](bench))
            except Exception:  # noqa: BLE001  What the other parts measure is still worth their minutes.
                traceback.print_exc()
                failed.append(part)
    machine = f"{os.cpu_count()} cores, {psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.system()}"
    tries = "one try" if options.repeat == 1 else f"the median of {options.repeat} tries"
    print(
        f"Measured on {machine} {platform.machine()} and Python {platform.python_version()}, "
        f"in {(time.perf_counter() - start) / 60:.1f} minutes. Each figure is {tries}."
    )
    print_table("Targets", ["Measure", "Found", "At most", "Met"], map(target_row, lines))
    head = ["Command", "Whole (s)", "CPU (s)", *STAGES, "Peak (MB)"]
    print_table("Times", head, (time_row(*each) for each in bench.measures.items()))
    if failed:
        sys.exit(f"Parts that failed, and whose rows are missing: {', '.join(failed)}.")


if __name__ == "__main__":
    main()
