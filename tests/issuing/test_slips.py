"""Deliveries that pass the gate, and are cut short or hold something twice."""

from copy import deepcopy
from decimal import Decimal

import pytest
from support import Inputs, liquida, one_unit
from support.issuing import message, rules, settle

from liquida.base.database import open_stored
from liquida.base.period import Period
from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.issuing.amounts import concepts_in
from liquida.issuing.slips import early_ends
from liquida.regimes.samples import read_csv, write_sample

GRID = "transmission/worked-2024"


def previewed(inputs, folder, *more):
    assert settle(inputs, folder, *more)["status"] == "settled"
    return liquida("issue", "latest", "--preview", "--json").json


def test_a_monthly_transmission_correction_restates_a_twelfth(tmp_path):
    """The deduction for other activities goes from half of 30,000 to all of 54,000, and January bears a twelfth."""
    settle(Inputs.of_case(GRID).period(2024, 1), tmp_path / "1", "--issue")
    corrected = Inputs.of_case(GRID).period(2024, 2).parameter("other_activities_share", "1")
    found = previewed(corrected.set("companies", 0, other_activities_income="54000.00"), tmp_path / "2")
    january = settle(corrected.period(2024, 1), tmp_path / "3")["totals"]["SYN-A"]
    change = Decimal(january) - Decimal(found["companies"]["SYN-A"]["previously_issued"])
    assert change == Decimal(15_000 - 54_000) / 12
    assert f"changes by {change:,} EUR: SYN-A ({change:,} EUR)." in message(found["cautions"], "history-changed")
    assert "unitemised" not in found["concepts"]["SYN-A"]


@pytest.mark.parametrize("name", regime_names())
def test_a_months_concepts_add_up_to_what_is_issued(name, tmp_path):
    regime = load_regime(name)
    year = write_sample(regime, tmp_path / "in", "small", 1)
    run = liquida("settle", name, "--year", year, "--month", 3, "--inputs", tmp_path / "in", "--direct", "--json").json
    figures = read_csv(tmp_path / run["directory"] / "figures.csv")
    issued = {
        row["company"]: Decimal(row["value"])
        for row in figures
        if row["name"] == regime.spec.issued_figure and not row["item"]
    }
    with open_stored(tmp_path / run["directory"] / "run.duckdb") as connection:
        concepts = concepts_in(connection, regime, "stored")
        assert {company: sum(concepts.get(company, {}).values()) for company in issued} == issued
        assert list(early_ends(connection, regime, Period(year, 3))) == []


def test_a_company_sent_again_under_another_spelling(tmp_path):
    settle(Inputs.of_case(GRID).period(2024, 1), tmp_path / "1", "--issue")
    again = Inputs.of_case(GRID).period(2024, 2)
    again.tables = {
        table: [{**row, "company": "SYN-B SA"} for row in again.rows(table, {"company": "SYN-B"})]
        for table in ("companies", "assets")
    }
    found = previewed(again, tmp_path / "2", "--add-to", "issued")
    assert (found["holds"], "'SYN-B SA' = 'SYN-B'" in message(found["cautions"], "company-copied")) == ([], True)
    (tmp_path / "register.csv").write_text("company,also_known_as\nSYN-B,SYN-B SA\n", encoding="utf-8")
    assert liquida("register", tmp_path / "register.csv").code == 0
    assert rules(liquida("issue", "latest", "--json").json["holds"]) == ["company-doubled"]


def test_a_corrected_file_beside_its_original(tmp_path):
    inputs = one_unit(month=1).without("outages").write(tmp_path / "in")
    (inputs / "outages").mkdir()
    for name, megawatts in (("enero.csv", 3), ("enero corregido.csv", 4)):
        rows = f"unit_id,start_date,end_date,unavailable_mw\nU1,2023-01-10,2023-01-11,{megawatts}\n"
        (inputs / "outages" / name).write_text(rows, encoding="utf-8")
    found = liquida("settle", *one_unit(month=1).arguments(inputs), "--direct", "--issue", "--hold-cautions", "--json")
    assert "enero corregido.csv and outages/enero.csv" in message(found.json["holds"], "files-overlap")


def test_a_coal_month_that_is_cut_short_or_lacks_a_file(tmp_path):
    year = write_sample(load_regime("coal"), tmp_path / "sample", "small", 1)
    whole = Inputs("coal", year, 3, {path.stem: read_csv(path) for path in (tmp_path / "sample").glob("*.csv")})

    def until(day, receipts):
        inputs = deepcopy(whole).period(year, int(day[:2]))
        inputs.tables["production"] = [row for row in inputs.tables["production"] if row["date"][5:] <= day]
        inputs.tables["receipts"] = [row for row in inputs.tables["receipts"] if int(row["month"]) <= receipts]
        return inputs

    assert "month-cut-short" not in rules(settle(until("03-31", 3), tmp_path / "3", "--issue")["issued"]["cautions"])
    cautions = previewed(until("04-15", 3), tmp_path / "4")["cautions"]
    assert f"production on {year}-04-15." in message(cautions, "month-cut-short")
    assert "new months in receipts." in message(cautions, "nothing-new")
