"""A schedule's flow, fired at chosen times, on a real server."""

import json
from datetime import datetime

import pytest
from support import liquida, one_unit

from liquida.base.errors import GateBlocked, InputsNotReady, IssueHeld, LiquidaError, PassingFailure

MONTHLY = {"regime": "non-peninsular", "period": "monthly", "cron": "0 7 15 * *", "issue": True, "retries": 0}


@pytest.fixture
def schedule(tmp_path, webhook):
    return {**MONTHLY, "name": tmp_path.name, "inputs": str(tmp_path / "{month}"), "webhook": webhook.address}


@pytest.fixture
def fire(flows, schedule, monkeypatch):
    """At 07:00 in Madrid on the 15th of a month of 2023."""

    def at(month, **options):
        when = datetime.fromisoformat(f"2023-{month:02}-15T{6 if month < 4 else 5:02}:00Z")
        monkeypatch.setattr("prefect.runtime.flow_run.get_scheduled_start_time", lambda: when)
        return flows.scheduled_settlement(schedule, **options)

    return at


@pytest.fixture
def heard(webhook, schedule):
    return lambda: [(notice["month"], notice["status"]) for notice in webhook.told(schedule["name"])]


def issued():
    records = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
    return [(record["month"], record["kind"]) for record in records]


def test_missed_periods_are_taken_in_order_and_each_fault_is_told(fire, heard, tmp_path, webhook, schedule):
    with pytest.raises(InputsNotReady):
        fire(1)
    one_unit().write(tmp_path / "01")
    one_unit(net_mw="ten").write(tmp_path / "03")
    with pytest.raises(GateBlocked):
        fire(4)
    assert (issued(), heard()) == ([(1, "issue")], [(12, "inputs-missing"), (2, "inputs-missing"), (3, "blocked")])
    blocked = webhook.told(schedule["name"], "blocked")[0]
    assert blocked["run_id"] and "value-invalid" in [finding["rule"] for finding in blocked["findings"]]


def test_a_period_with_a_record_is_never_issued_again(fire, heard, tmp_path, webhook, schedule, served):
    one_unit().write(tmp_path / "01")
    assert fire(2)["issued"] == fire(2)["issued"]
    assert liquida("void", "non-peninsular", "--year", 2023, "--reason", "Wrong files").code == 0
    one_unit(annuity="900000.00").write(tmp_path / "01")
    state = fire(2, return_state=True)
    with pytest.raises(IssueHeld):
        state.result()
    assert (issued(), heard()) == ([(1, "issue"), (1, "void")], [(1, "held")])
    (notice,) = webhook.told(schedule["name"])
    assert ([hold["rule"] for hold in notice["holds"]], "issued" in notice) == (["period-issued"], False)
    assert webhook.SECRET not in json.dumps(served.api.request("GET", f"/flow_runs/{state.state_details.flow_run_id}"))


def test_cautions_hold_if_asked_and_a_delivery_never_adds_across_a_gap(fire, heard, tmp_path, webhook, schedule):
    schedule.update(hold_cautions=True, add_to="issued")
    for month, inputs in (("01", one_unit()), ("02", one_unit("SYN-B", unit_id="U2")), ("03", one_unit())):
        inputs.write(tmp_path / month)
    fire(2)
    with pytest.raises(LiquidaError, match="2023-03 adds to the last issue, which is of 2023-01"):
        fire(4)
    assert (issued(), heard()) == ([(1, "issue")], [(2, "held"), (3, "failed")])
    assert "company-new" in [hold["rule"] for hold in webhook.told(schedule["name"])[0]["holds"]]


@pytest.mark.parametrize("failure", [PassingFailure("No memory."), OSError("No space."), KeyError("a fault")])
def test_a_failure_of_ours_is_told_as_a_crash_and_caught_up(flows, fire, heard, tmp_path, monkeypatch, failure):
    def failing(*_, **__):
        raise failure

    one_unit().write(tmp_path / "01")
    monkeypatch.setattr(flows.scheduled, "settle", failing)
    for month in (2, 3):
        with pytest.raises(type(failure)):
            fire(month)
    assert heard() == [(1, "crashed"), (1, "crashed")]


def test_a_firing_cancelled_before_it_started_is_not_caught_up(fire, heard, schedule, served):
    with pytest.raises(InputsNotReady):
        fire(1)
    state = {"type": "SCHEDULED", "state_details": {"scheduled_time": "2023-03-15T06:00Z"}}
    flow, parameters = served.api.post("/flows/", name="scheduled-settlement"), {"schedule": {"name": schedule["name"]}}
    served.api.cancel(served.api.post("/flow_runs/", flow_id=flow["id"], parameters=parameters, state=state)["id"])
    with pytest.raises(InputsNotReady):
        fire(4)
    assert [month for month, _ in heard()] == [12, 1, 3]


def test_cancelling_the_settlement_within_it_issues_nothing_then_or_later(flows, fire, served, tmp_path, monkeypatch):
    from prefect.runtime import flow_run

    one_unit().write(tmp_path / "01")
    with monkeypatch.context() as during, pytest.raises(LiquidaError, match="cancelled"):
        during.setattr(flows.settling, "record_artifacts", lambda _: served.api.cancel(flow_run.id))
        fire(2)
    with pytest.raises(InputsNotReady):
        fire(3)
    assert issued() == []
