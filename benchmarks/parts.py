"""The benchmark's parts. Each gives its rows of the table of targets."""

import shutil
import statistics
from collections.abc import Callable, Iterator
from pathlib import Path

from browsing import READERS, page_seconds, warm_console
from measuring import LIQUIDA, Bench, Line, Measure
from shapes import ISLANDS

from liquida.base.resources import regime_names

TRANSMISSION = "transmission"


def islands(bench: Bench) -> Iterator[Line]:
    shapes, script = bench.shapes, bench.pandas()
    bench.yardstick("Yardstick: DuckDB floor, 10x", "floor")
    small, clean = bench.direct(shapes.islands("small")), bench.direct(shapes.forty_companies)
    yield Line(
        "Islands: (10x with 40 companies less small) / pandas", (clean.seconds - small.seconds) / script.seconds, 0.6
    )
    yield Line("Islands: peak at 10x (GB)", clean.megabytes / 1000, 1.5)
    spanish = _same_totals(bench.direct(shapes.spanish_excel), clean)
    yield Line("Islands: 10x as Spanish Excel saves it / clean", spanish.seconds / clean.seconds, 1.3)
    yield Line("Islands: a small run on disk (MB)", sum(_megabytes(path) for path in small.folder.rglob("*.*")), 3)
    national = bench.direct(shapes.islands("national"))
    yield Line("Islands: national / import", national.seconds / bench.importing().seconds, 3)
    yield Line("Islands: 10x / national", clean.seconds / national.seconds, 11)
    yield Line("Islands: every row bad / good", bench.direct(shapes.every_row_bad, 3).seconds / national.seconds, 2)
    workbook = _same_totals(bench.direct(shapes.workbook), national)
    yield Line("Islands: a national workbook / clean CSV", workbook.seconds / national.seconds)
    quarters = _same_totals(bench.direct(shapes.quarter_hours), national)
    yield Line("Islands: national by quarter-hours / by hours", quarters.seconds / national.seconds, 4)


def transmission(bench: Bench) -> Iterator[Line]:
    script, tenfold = bench.pandas(), bench.shapes.sample(TRANSMISSION, "10x")
    direct = bench.direct(tenfold)
    flow = _same_totals(bench.flow(tenfold), direct)
    yield Line("Transmission: 10x, whole command through Prefect / pandas", flow.seconds / script.seconds, 2)
    yield Line("Transmission: 10x, with `--direct` / pandas", direct.seconds / script.seconds, 2)
    yield Line("Transmission: peak at 10x (GB)", max(flow.megabytes, direct.megabytes) / 1000, 1.5)
    yield Line("Transmission: largest page at 10x (MB)", _megabytes(_largest(direct, "report.html")), 10)
    yield Line("Transmission: largest file beside it (MB)", _megabytes(_largest(direct, "*.js")), 10)
    national = bench.direct(bench.shapes.sample(TRANSMISSION, "national"))
    yield Line("Transmission: largest national page (MB)", _megabytes(page := _largest(national, "report.html")), 3)
    if (seconds := page_seconds(page, bench.repeats)) is not None:
        yield Line("Transmission: that page ready in Chromium (s)", seconds, 1)
    yield Line("Transmission: national / import", national.seconds / bench.importing().seconds, 3)
    yield Line("Transmission: 10x / national", direct.seconds / national.seconds, 11)


def commands(bench: Bench) -> Iterator[Line]:
    national = bench.shapes.islands("national")
    flow = bench.flow(national)
    yield Line("Through Prefect / empty stack", flow.seconds / bench.stack().seconds, 0.85)
    yield Line("The same, both on first use", bench.first_flow().seconds / bench.new_stack().seconds, 0.85)
    quick = {
        "`--help`": ["--help"],
        "`runs`": ["runs"],
        "`explain`": ["explain", "latest", "--company", min(flow.run["totals"])],
        "`settle --direct`, stored": ["settle", *national.arguments, "--direct"],
    }
    for name, arguments in quick.items():
        seconds = bench.command(name, [*LIQUIDA, *arguments]).seconds
        yield Line(f"{name} / import", seconds / bench.importing().seconds, 0.25)


def console(bench: Bench) -> Iterator[Line]:
    national, stack = bench.shapes.islands("national"), bench.stack()
    with warm_console(bench.folder / "console") as served:
        first, run = served.settle(national)
        yield Line("Console: first upload to result / empty stack", first / stack.seconds, 0.25)
        later = statistics.median_low(served.settle(national)[0] for _ in range(bench.repeats))
        yield Line("Console: a later upload to result / empty stack", later / stack.seconds, 0.25)
        yield Line("Console: a later upload to result (s)", later)
        waits, failed, meanwhile = served.read_during_a_run(national, run["run_id"])
    yield Line(f"Console: requests of {READERS} readers during a run", len(waits))
    yield Line("Console: those that failed", failed, 0)
    yield Line("Console: their median wait (s)", statistics.median(waits))
    yield Line("Console: their 95th percentile (s)", statistics.quantiles(waits, n=20, method="inclusive")[-1])
    yield Line("Console: that run / one with no readers", meanwhile / later)


def regimes(bench: Bench) -> Iterator[Line]:
    others = [(name, False) for name in regime_names() if name not in (ISLANDS, TRANSMISSION)]
    for regime, variable in [*others, (ISLANDS, True)]:
        name = "Islands with variable costs" if variable else regime.capitalize()
        national = bench.direct(bench.shapes.sample(regime, "national", variable=variable))
        tenfold = bench.direct(inputs := bench.shapes.sample(regime, "10x", variable=variable))
        shutil.rmtree(inputs.path)
        yield Line(f"{name}: national / import", national.seconds / bench.importing().seconds, 3)
        yield Line(f"{name}: 10x / national", tenfold.seconds / national.seconds, 11)
        yield Line(f"{name}: peak at 10x (GB)", tenfold.megabytes / 1000, 1.5 if variable else 3)


def _same_totals(found: Measure, clean: Measure) -> Measure:
    if found.run["totals"] != clean.run["totals"]:
        raise RuntimeError(f"The totals in {found.folder} are not those in {clean.folder}.")
    return found


def _megabytes(path: Path) -> float:
    return path.stat().st_size / 1e6


def _largest(settled: Measure, pattern: str) -> Path:
    return max(settled.folder.glob(f"companies/*/{pattern}"), key=_megabytes)


PARTS: dict[str, Callable[[Bench], Iterator[Line]]] = {
    part.__name__: part for part in (islands, transmission, commands, console, regimes)
}
