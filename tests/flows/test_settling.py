"""The flows `settle` and `backfill`, called from Python, on a real server."""

import re
from pathlib import Path

import pytest
from support import one_unit
from support.processes import eventually

from liquida.base.errors import LiquidaError, PassingFailure
from liquida.engine.steps import StepFailed, Steps
from liquida.gate.gate import Gate

STEPS = Path(__file__).parents[2] / "sql/non_peninsular"


@pytest.fixture
def inputs(tmp_path):
    return one_unit().write(tmp_path / "inputs")


def graph(api, state, last):
    """Each task's state and the tasks with an edge to it, as the UI gets them."""

    def recorded():
        nodes = dict(api.request("GET", f"/flow_runs/{state.state_details.flow_run_id}/graph-v2")["nodes"])
        ended = all(node["end_time"] and node["state_type"] != "RUNNING" for node in nodes.values())
        return ended and last in {node["label"] for node in nodes.values()} and nodes

    nodes = eventually(recorded, "the history")
    states = {node["label"]: node["state_type"] for node in nodes.values()}
    return states, {n["label"]: {nodes[parent["id"]]["label"] for parent in n["parents"]} for n in nodes.values()}


def test_the_edges_are_the_tables_that_each_step_reads(flows, served, inputs):
    state = flows.settle("non-peninsular", 2023, inputs, issue=True, return_state=True)
    states, parents = graph(served.api, state, "issue")
    assert set(states.values()) == {"COMPLETED"}
    steps = {path.stem.partition("_")[2]: path for path in STEPS.glob("[0-9]*")}
    assert len(steps) > 20 and steps.keys() <= parents.keys()
    for name, path in steps.items():  # From the text, and not from the parser that the product asks.
        if path.suffix == ".sql":
            sql = re.sub(r"--.*", "", path.read_text(encoding="utf-8"))
            named = set(re.findall(r"(?:FROM|JOIN|,)\s+(\w+)\b(?!\.)", sql))
            joined = set(re.findall(r"(?:FROM|JOIN)\s+(\w+)", sql))
            assert joined & steps.keys() <= parents[name] & steps.keys() <= named, name
    assert {"read units", "read law_installation_types_all", "period and scalars"} <= parents["unit_lives"]
    assert "investment_years" in parents["investment_annuities"]  # A step in Python.

    def ancestors(name):
        found, waiting = set(), {name}
        while waiting := {parent for each in waiting for parent in parents[each]} - found:
            found |= waiting
        return found

    assert steps.keys() | {"snapshot", "gate: rules"} <= ancestors("report syn-a")
    assert ancestors("issue") == parents.keys() - {"issue", "artifacts"}


def test_a_failed_step_shows_as_that_task(flows, served, inputs, monkeypatch):
    build = Steps.build

    def failing(self, name):
        if name == "unit_fixed":
            raise StepFailed(name, ValueError("planted"))
        build(self, name)

    monkeypatch.setattr(Steps, "build", failing)
    state = flows.settle("non-peninsular", 2023, inputs, return_state=True)
    states, parents = graph(served.api, state, "unit_fixed")
    assert (state.is_failed(), [name for name in states if states[name] != "COMPLETED"]) == (True, ["unit_fixed"])
    assert "fixed_annuities" in parents["unit_fixed"] and "company_totals" not in states


@pytest.mark.parametrize("failures", [2, 3])
def test_a_passing_failure_is_tried_three_times_and_stores_no_verdict(flows, inputs, workspace, monkeypatch, failures):
    left, check = iter(range(failures)), Gate.check_cells

    def short_of_memory(*arguments):
        if next(left, None) is not None:
            raise PassingFailure("No memory.")
        return check(*arguments)

    monkeypatch.setattr(Gate, "check_cells", short_of_memory)
    monkeypatch.setattr(flows.settling, "_PAUSES_SECONDS", (0, 0))
    if failures == 3:
        with pytest.raises(PassingFailure):
            flows.settle("non-peninsular", 2023, inputs)
        assert not list(workspace.glob("runs/*"))
    assert flows.settle("non-peninsular", 2023, inputs)["totals"] == {"SYN-A": "876000.00"}


def test_a_run_cancelled_in_the_ui_issues_nothing(flows, served, inputs, workspace, monkeypatch):
    from prefect.runtime import flow_run

    monkeypatch.setattr(flows.settling, "record_artifacts", lambda _: served.api.cancel(flow_run.id))
    with pytest.raises(LiquidaError, match="cancelled"):
        flows.settle("non-peninsular", 2023, inputs, issue=True)
    assert not list(workspace.glob("ledger/*/*/*"))


def test_a_backfill_fails_if_a_period_does_and_still_gives_each_outcome(flows, tmp_path):
    one_unit().write(tmp_path / "2023-01")
    arguments = ("non-peninsular", "2023-01", "2023-02", str(tmp_path / "{year}-{month}"))
    state = flows.backfill(*arguments, return_state=True)
    assert (state.is_failed(), "1 of 2 periods did not go through: 2023-02 failed" in state.message) == (True, True)
    outcomes = flows.backfill.with_options(name="renamed")(*arguments, issue=True)
    assert [(each["status"], bool(each["issued"])) for each in outcomes] == [("settled", True), ("failed", False)]
    assert flows.backfill("non-peninsular", "2023-01", "2023-01", arguments[-1], return_state=True).is_completed()
