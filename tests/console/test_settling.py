"""Uploading, mending and issuing, through the API and the forms."""

import io
import zipfile

import pytest
from support import liquida
from support.console import Client, outage, running, two_companies, words

from liquida.console.uploads import file_name

PERIOD = {"regime": "non-peninsular", "year": 2023}


def test_the_api_answers_as_the_command_line(busy, half_a_year):
    client = busy["preparer"]
    assert client.get("/api/runs").json() == liquida("runs", "--json").json
    assert client.get(f"/api/runs/{half_a_year.draft}").json() == liquida("show", half_a_year.draft, "--json").json


def test_a_zip_settles(console, tmp_path):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in two_companies(None).write(tmp_path / "inputs").iterdir():
            archive.write(path, f"entrega/{path.name}")
    client = console["preparer"]
    run = client.outcome(client.upload("/api/runs", {"Entrega 2023.zip": packed.getvalue()}, **PERIOD))
    assert run["totals"] == {"SYN-A": "876000.00", "SYN-B": "438000.00"}
    assert list((console.root / "console" / "uploads").iterdir()) == []


def test_nobody_issues_their_own_run_or_one_built_on_it(busy, half_a_year, tmp_path):
    more = outage(two_companies(4).without("units"), "2023-04-10")
    built_on_it = busy["preparer"].settle(more, tmp_path / "april", add_to=half_a_year.draft)
    for run in ({"run_id": half_a_year.draft}, built_on_it):
        assert busy["approver"].issue(run).status_code == 403
    held = busy["second"].issue(built_on_it)
    assert (held.status_code, [hold["rule"] for hold in held.json()["holds"]]) == (409, ["history-changed"])
    order = {"accept": ["history-changed"], "reason": "A late outage"}
    assert busy["second"].issue(built_on_it, **order, after=2).status_code == 409
    issued = busy["second"].issue(built_on_it, **order, after=3).json()
    assert (issued["status"], issued["by"], issued["accepted"]) == ("issued", "second", ["history-changed"])


def test_what_is_issued_is_what_was_shown(busy, half_a_year):
    client, page = busy["second"], f"/runs/{half_a_year.draft}/issue"
    form = {**client.hidden_fields(page), "accept": "history-changed", "reason": "A late outage"}
    assert liquida("void", "non-peninsular", "--year", 2023, "--sequence", 1, "--reason", "Meanwhile").code == 0
    again = client.post(page, data=form)
    assert (again.status_code, "nothing was issued" in words(again)) == (409, True)
    assert client.post(page, data=client.hidden_fields(page)).headers["location"] == "/ledger/non-peninsular/2023/5"


def test_a_mended_file_goes_alone_and_keeps_what_was_issued(busy, tmp_path):
    client, header = busy["preparer"], b"unit_id,start_date,end_date\n"
    sent = client.upload(
        "/api/runs", {"outages.csv": header + b"U1,2023-02-31,2023-02-11\n"}, **PERIOD, month=2, add_to="issued"
    )
    page = f"/runs/{client.outcome(sent)['run_id']}/findings"
    assert "outages.csv, line 2" in words(client.get(page))
    assert client.get(f"{page}.xlsx").content.startswith(b"PK")
    mended = client.outcome(client.upload(page, {"outages.csv": header + b"U1,2023-02-10,2023-02-11\n"}))
    whole = two_companies(2).add("outages", unit_id="U1", start_date="2023-02-10", end_date="2023-02-11")
    assert mended["totals"] == client.settle(whole, tmp_path / "whole")["totals"]


def test_users_text_stays_text(console, tmp_path):
    name, client = "<img src=x onerror=alert(1)>", console["preparer"]
    run = client.settle(two_companies(1).set("units", 0, company=name, unit_id=name), tmp_path / "inputs")
    assert console["approver"].issue(run, reason=name).status_code == 200
    here = f"/runs/{run['run_id']}"
    for page in map(client.get, ["/", here, f"{here}/figures", "/ledger/non-peninsular/2023/1"]):
        assert ("<img src=x" in page.text, "&lt;img src=x" in page.text) == (False, True), page.url


@pytest.mark.parametrize(
    ("given", "kept"),
    [("../../units.csv", "units.csv"), (r"C:\datos\grupos.csv", "grupos.csv"), ("nul.csv", "_nul.csv"), ("a:b", "a_b")],
)
def test_a_name_is_never_a_path(given, kept):
    assert file_name(given) == kept


def test_a_refused_upload_leaves_nothing(console, monkeypatch):
    monkeypatch.setattr("liquida.reading.limits.FILE_BYTES", 10)
    client = console["preparer"]
    answers = [
        client.upload("/api/runs", {"units.csv": b"x" * 11}, **PERIOD),
        client.upload("/api/runs", {"..": b"x"}, **PERIOD),
        client.upload("/api/runs", {}, **PERIOD),
        client.upload("/api/runs", {"units.csv": b"x"}, regime="wind", year=2023),
        client.upload("/api/runs", {"units.csv": b"x"}, **PERIOD, add_to="issued"),
    ]
    assert [answer.status_code for answer in answers] == [413, 400, 400, 400, 400]
    assert (list((console.root / "console" / "uploads").iterdir()), console.desk.jobs.everyone()) == ([], [])


def test_after_a_restart_no_job_runs_and_its_submitter_is_remembered(console, tmp_path):
    console.desk.worker.silent = True
    job = console["approver"].upload("/api/runs", two_companies(1).write(tmp_path / "in"), **PERIOD, month=1).json()
    with running(console.root, console.tokens) as again:
        client = Client(again.url, console.tokens["approver"])
        assert client.get(f"/api/jobs/{job['job']}").json()["state"] == "failed"
        assert client.issue({"run_id": "latest"}).status_code == 403
