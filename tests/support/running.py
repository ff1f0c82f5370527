"""Running the product inside the test's own process, which spares importing Great Expectations each time."""

import io
import json
import tempfile
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from liquida.base.database import open_for_work
from liquida.cli.app import run
from liquida.declarations.regime import load_regime
from liquida.engine.figures import FIGURE_TEXT, collect_figures
from liquida.gate.rules import regime_rules
from liquida.pipeline import calculation
from liquida.pipeline.request import Request
from liquida.pipeline.snapshot import take_snapshot
from liquida.pipeline.stages import directly


@dataclass
class Outcome:
    figures: dict
    findings: list

    @property
    def errors(self):
        return {finding.rule for finding in self.findings if finding.severity == "error"}

    @property
    def warnings(self):
        return {finding.rule for finding in self.findings if finding.severity == "warning"}

    def finding(self, rule):
        return {finding.rule: finding for finding in self.findings}[rule]

    def place(self, rule):
        """The file, line and column of the rule's first example."""
        example = self.finding(rule).examples[0]
        return example["file"], example["line"], example["column"]

    def __getitem__(self, key):
        assert not self.errors, self.findings
        return self.figures[key]


@dataclass
class Built:
    regime: object
    connection: object
    verdict: object


@contextmanager
def built(inputs, path=None, **options):
    """A database that has been read, gated and calculated. `path` stands in for the tables of `inputs`."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        request = Request(inputs.regime, inputs.year, inputs.month, path or inputs.write(folder / "inputs"), **options)
        recipe = take_snapshot(request, folder / "store")
        with open_for_work(None, folder) as connection:
            done = calculation.calculate(connection, recipe, folder / "store", folder, directly)
            yield Built(load_regime(inputs.regime), connection, done.verdict)


def calculate(inputs, path=None, **options):
    """Figures, as `outcome[company, item, name]`, and findings. No report is written."""
    with built(inputs, path, **options) as build:
        figures = []
        if not build.verdict.blocks:
            collect_figures(build.connection, build.regime.figures)
            figures = build.connection.execute(f"SELECT company, item, name, {FIGURE_TEXT} FROM figures").fetchall()
        return Outcome({tuple(key): Decimal(value) for *key, value in figures}, build.verdict.findings)


def doubts(regime, findings):
    """The findings of the regime's own warnings that put money in doubt. Sound data has none."""
    tags = [rule.expectation.meta for rule in regime_rules(load_regime(regime))]
    return [finding for finding in findings if finding.rule in {tag.rule for tag in tags if tag.doubts_money}]


def differences(figures, expected, tolerances=None):
    """Money must be exact; other figures agree to nine digits. An official case has tolerances, and lists only some."""
    found = [] if tolerances else [f"{key} is not expected" for key in figures.keys() - expected.keys()]
    for key, text in expected.items():
        money = len(text.partition(".")[2]) == 2
        allowed = 0 if money else max(abs(Decimal(text)) / 10**9, Decimal("2e-10"))
        if tolerances and tolerances[key]:
            allowed = Decimal(tolerances[key])
        if key not in figures or abs(figures[key] - Decimal(text)) > allowed:
            found.append(f"{key} is {figures.get(key)}, expected {text}")
    return found


@dataclass
class Finished:
    code: int
    out: str
    err: str

    @cached_property
    def json(self):
        return json.loads(self.out)


def liquida(*arguments):
    """The command line."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        code = run([str(argument) for argument in arguments])
    return Finished(code, out.getvalue(), err.getvalue())
