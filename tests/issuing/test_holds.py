"""The ways in which an ordinary year could issue the wrong money. Each ends in a hold, a caution or a refusal."""

import io
import pickle
import shutil
import sys
from copy import deepcopy
from datetime import date

import pytest
from support import Inputs, liquida, one_unit
from support.issuing import message, pdf_text, rules, settle
from support.processes import tree

import liquida as python
from liquida.issuing import holds
from liquida.issuing.orders import Approval, preview
from liquida.issuing.unattended import issue_unattended
from liquida.store.workspace import Workspace

# Both units earn 100 EUR for each hour available, times the month's factor: in Ceuta, 1.04 in January.
JANUARY_DAY = "2,496.00"


def fleet(month, days=(3, 10, 17)):
    inputs = one_unit(annuity="800000.00", month=month).repeat("units", 0, unit_id="U2", company="SYN-B")
    for day in days:
        inputs.add("outages", unit_id="U1", start_date=f"2023-01-{day:02}", end_date=f"2023-01-{day:02}")
    return inputs


@pytest.fixture(scope="module")
def issued_once(tmp_path_factory):
    root = tmp_path_factory.mktemp("january")
    return root / "workspace", settle(fleet(1), root / "in", "--issue", "--workspace", root / "workspace")


@pytest.fixture
def january(issued_once, workspace):
    shutil.copytree(issued_once[0], workspace)
    return issued_once[1]


@pytest.fixture
def attempt(tmp_path):
    folders = (tmp_path / f"delivery-{number}" for number in range(100))
    return lambda inputs, *more: settle(inputs, next(folders), "--issue", *more)


def outages_only(month, *days):
    inputs = Inputs("non-peninsular", 2023, month).header_only("outages", "unit_id", "start_date", "end_date")
    for day in days:
        inputs.add("outages", unit_id="U1", start_date=day, end_date=day)
    return inputs


def test_a_sound_month_needs_no_flag(january, attempt):
    issued = attempt(fleet(2), "--hold-cautions")["issued"]
    assert (issued["status"], issued["sequence"], issued["holds"], issued["cautions"]) == ("issued", 2, [], [])


def test_only_the_new_months_files(january, attempt, workspace):
    held = attempt(fleet(2, days=()).add("outages", unit_id="U1", start_date="2023-02-01", end_date="2023-02-01"))
    assert ("issued" in held, held["status"], rules(held["holds"])) == (False, "settled", ["history-missing"])
    assert all(words in held["error"] for words in ("3 of 3 in outages", "--add-to issued"))
    assert "changes by 7,488.00 EUR" in message(held["cautions"], "history-changed")
    before = tree(workspace)
    shown = liquida("issue", "latest", "--preview", "--lang", "es")
    assert (shown.code, "Faltan filas" in shown.out, "7.488,00" in shown.out) == (1, True, True)
    with pytest.raises(python.LiquidaError) as raised:
        python.issue(python.open_run(held["run_id"]))
    assert pickle.loads(pickle.dumps(raised.value)).holds == held["holds"]
    assert tree(workspace) == before


def test_a_changed_month_is_a_caution_with_its_amount_and_goes_on_the_statement(january, attempt, workspace):
    corrected = fleet(2, days=(3, 10))
    assert rules(attempt(corrected, "--hold-cautions")["holds"]) == ["history-changed"]
    issued = attempt(corrected, "--hold-cautions", "--accept", "history-changed", "--reason", "#Appeal *upheld*")[
        "issued"
    ]
    assert f"SYN-A ({JANUARY_DAY} EUR)" in message(issued["cautions"], "history-changed")
    own, other = (pdf_text(workspace / f"ledger/non-peninsular/2023/0002/statements/syn-{c}.pdf") for c in "ab")
    assert all(words in own for words in ("2.496,00 € corrigen", "#Appeal *upheld*", issued["run_id"], "738/2015"))
    assert ("no cambia" in other, "SYN-A" in other) == (True, False)


def test_half_a_year_of_production(attempt):
    inputs = Inputs.of_case("non-peninsular/variable-2023-07")
    inputs.tables["production"] = [row for row in inputs.tables["production"] if row["date"] < "2023-07"]
    held = attempt(inputs)
    assert "2023-07" in message(held["holds"], "months-uncovered")
    assert "months-uncovered" in rules(held["findings"])


def test_a_repeated_backfill_or_a_late_schedule_does_not_undo_a_correction(january, attempt, tmp_path, workspace):
    fleet(1).write(tmp_path / "2023-01")
    backfill = [
        "backfill",
        "non-peninsular",
        "--from",
        "2023-01",
        "--to",
        "2023-01",
        "--inputs",
        tmp_path / "{year}-{month}",
    ]
    backfill += ["--direct", "--issue", "--json", "--lang", "en"]  # Another run id, as under another release.
    assert liquida(*backfill).json["periods"][0]["issued"] == january["issued"]
    correction = attempt(fleet(1, days=(3, 10)))
    done = liquida(*backfill)
    (period,) = done.json["periods"]
    assert (done.code, period["issued"], rules(period["holds"])) == (1, None, ["run-superseded"])
    assert "Settle the corrected files" in period["error"]
    assert rules(attempt(fleet(2))["holds"]) == ["run-superseded"]
    place, other = Workspace.at(workspace), settle(fleet(1, days=(3, 10, 11)), tmp_path / "other")
    assert issue_unattended(place, place.find(correction["run_id"]), Approval(), scheduled=True)["sequence"] == 2
    with pytest.raises(python.IssueHeld, match="period-issued.*--preview"):
        issue_unattended(place, place.find(other["run_id"]), Approval(), scheduled=True)


def test_an_outage_pasted_twice(attempt):
    held = attempt(fleet(1).set("outages", 0, unavailable_mw=4).repeat("outages", 0))
    assert "outages.csv, line 5 and outages.csv, line 2. Remove the copy" in message(held["holds"], "row-repeated")


def test_a_company_spelt_anew_is_held_until_the_register_joins_it(january, attempt, tmp_path, workspace):
    held = attempt(fleet(2).set("units", 1, company="SYN-B, S.A."))
    assert "liquida register" in message(held["holds"], "company-renamed")
    shown = preview(place := Workspace.at(workspace), place.find(held["run_id"]), Approval())
    header = "company;name;tax_id;also_known_as;language\n"

    def register(lines):
        (tmp_path / "register.csv").write_text(header + lines, encoding="utf-8")
        return liquida("register", tmp_path / "register.csv")

    assert "line 3: 'SYN-B' is claimed by line 2" in register("SYN-A;;;SYN-B;\nSYN-B;;;;\n").err
    assert register("SYN-B;Synthetic B;X0000000;SYN-B, S.A.|B;en\n").code == 0
    with pytest.raises(python.LiquidaError, match="no longer what was shown"):
        preview(place, place.find(held["run_id"]), Approval(shown=shown.digest))
    issued = python.issue(held["run_id"], hold_cautions=True)
    assert list(issued["companies"]) == ["SYN-A", "SYN-B"]
    assert issued["companies"]["SYN-B"]["previously_issued"] == "77376.00"
    statement = pdf_text(workspace / "ledger/non-peninsular/2023/0002/statements/syn-b.pdf")
    assert all(words in statement for words in ("Settlement statement", "Synthetic B", "Tax id X0000000", "77,376.00"))
    assert "paid as one company" in register("SYN-B;;;;\n").err
    python.void("non-peninsular", 2023, reason="Trial")
    assert register("SYN-B;;;;\n").code == 0


def test_a_company_or_a_unit_left_out(january, attempt):
    held = attempt(
        fleet(2).set("units", 1, unit_id="U3").repeat("units", 1, unit_id="U4", company="SYN-C"), "--hold-cautions"
    )
    assert rules(held["holds"]) == ["company-new", "item-missing", "history-changed"]
    assert "U2 (SYN-B)" in message(held["holds"], "item-missing")
    cautions = attempt(fleet(2).drop("units", 1))["issued"]["cautions"]
    assert rules(cautions) == ["company-missing", "history-changed", "due-negative"]
    assert "SYN-B (77,376.00 EUR). If that is not meant, add their rows" in message(cautions, "company-missing")


@pytest.mark.parametrize(("answer", "records"), [("\n", 1), ("y\n", 2)])
def test_at_a_terminal_a_caution_is_asked_about(january, tmp_path, monkeypatch, answer, records):
    class Terminal(io.StringIO):
        def isatty(self):
            return self is not sys.stderr

    settle(fleet(1, days=(3, 10)), tmp_path / "in")
    monkeypatch.setattr(sys, "stdin", Terminal(answer))
    monkeypatch.setattr(io, "StringIO", Terminal)
    assert "all the same? [y/N]" in liquida("issue", "latest").out
    assert len(liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]) == records


def test_synthetic_and_real_never_share_a_ledger(january, tmp_path):
    (fleet(2).write(tmp_path / "in") / "SYNTHETIC.txt").touch()
    held = settle(fleet(2), tmp_path / "in", "--issue", "--accept", "synthetic-mixed", "--reason", "Hurry")
    assert "another workspace" in message(held["holds"], "synthetic-mixed")


def test_a_period_that_has_not_ended(january, tmp_path, monkeypatch):
    settle(fleet(2), tmp_path / "in")
    for today, expected in ((date(2023, 2, 28), ["period-unfinished"]), (date(2023, 3, 1), [])):
        monkeypatch.setattr(holds, "today", lambda today=today: today)
        assert rules(python.issue("latest", preview=True)["holds"]) == expected
    assert "now ends at record 1, not 0" in liquida("issue", "latest", "--after", 0).err
    assert liquida("issue", "latest", "--after", 1).code == 0


def test_a_delivery_on_a_base_that_was_corrected_or_that_skips_a_month(january, attempt, tmp_path):
    february = settle(outages_only(2, "2023-02-01"), tmp_path / "february", "--add-to", "issued")
    assert attempt(outages_only(1, "2023-01-20"), "--add-to", "issued")["issued"]["sequence"] == 2
    assert "--add-to issued" in message(python.issue(february["run_id"], preview=True)["holds"], "base-superseded")
    held = attempt(outages_only(3, "2023-03-01"), "--add-to", "issued", "--hold-cautions")
    assert (rules(held["holds"]), "2023-02" in held["error"]) == (["months-skipped"], True)


def test_last_years_outages(attempt):
    assert rules(attempt(fleet(1).period(2024, 1), "--hold-cautions")["holds"]) == ["rows-other-year"]


def test_last_months_hourly_files_again(attempt):
    june = Inputs.of_case("coal/june-2013")
    for table in ("production", "market_prices", "fuel_consumption"):
        june.tables[table] = [row for row in june.tables[table] if row["date"] < "2013-07"]
    first = attempt(june)["issued"]
    assert "nothing-new" in rules(attempt(deepcopy(june).period(2013, 7))["issued"]["cautions"]), first


def test_a_last_issue_whose_run_is_lost_cannot_be_compared(january, attempt, workspace):
    shutil.rmtree(workspace / "runs" / january["run_id"])
    assert "Restore it" in message(attempt(fleet(2))["holds"], "history-unreadable")


def test_a_far_year_and_an_overridden_value_are_cautions_and_the_statement_is_marked(attempt, workspace):
    issued = attempt(Inputs.of_case("transmission/branches-2030").parameter("other_activities_share", "0.09"))["issued"]
    assert "parameter-overridden" in rules(issued["cautions"])
    assert ("period-distant" in rules(issued["cautions"])) == (holds.today().year < 2029)
    assert "VALORES LEGALES MODIFICADOS" in pdf_text(next(workspace.glob("ledger/*/*/0001/statements/*.pdf")))
