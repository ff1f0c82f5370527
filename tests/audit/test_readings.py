"""`readings`: each price is that of the what-if, and the page can be sent."""

import re
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest
from support import CASES, Inputs, calculate, liquida

import liquida as api
from liquida.audit.readings import Priced, appraise, price_readings
from liquida.audit.readings_page import bars, write_readings_page
from liquida.base.resources import regime_names
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv
from liquida.store.run import is_blocked
from liquida.store.workspace import Workspace

COAL = "coal/annual-2013"


def workspace_of(run):
    return Workspace.at(run.directory.parents[1])


def by_id(entries):
    return {each["id"]: each for each in entries}


@pytest.fixture(scope="module")
def appraisal(settled):
    run = settled(COAL)
    return appraise(workspace_of(run), run)


@pytest.mark.parametrize("name", regime_names())
def test_a_what_if_sets_declared_scalars_and_changes_what_ships(name):
    regime = load_regime(name)
    shipped = {(row["name"], row["value"]) for row in read_csv(regime.shipped_parameters("scalars"))}
    assert regime.figures.switches <= regime.spec.scalars.keys()
    for reading_id, reading in regime.figures.readings.items():
        for alternative in reading.alternatives:
            assert not alternative.set or not set(alternative.set.items()) <= shipped, reading_id


def test_each_price_is_what_the_what_if_gives(appraisal):
    priced = appraisal.as_json()["readings"]
    assert len(priced) > 10
    for each in priced:
        outcome = calculate(Inputs.of_case(COAL), what_ifs=each["set"])
        wanted = {company: outcome[company, "", "total"] - total for company, total in appraisal.run.totals.items()}
        assert {company: Decimal(change) for company, change in each["change"].items()} == wanted, each["id"]


def test_every_reading_is_listed_once_and_the_largest_first(appraisal):
    found = appraisal.as_json()
    ids = [each["id"] for each in found["readings"] + found["unpriced"]]
    assert len(ids) == len(set(ids))
    assert load_regime("coal").figures.readings.keys() <= set(ids)
    sizes = [sum(abs(Decimal(change)) for change in each["change"].values()) for each in found["readings"]]
    assert sizes == sorted(sizes, reverse=True)
    assert by_id(found["unpriced"])["R17"]["why"] == "The question does not arise in 2013."
    assert found["same_totals"]


def test_the_supplement_is_worth_half_a_euro_a_regulated_megawatt_hour(appraisal):
    figures = read_csv(CASES / COAL / "expected.csv")
    (epr,) = [row for row in figures if (row["item"], row["name"]) == ("elcogas-g1", "epr_mwh")]
    change = by_id(appraisal.as_json()["readings"])["R18"]["change"]
    assert Decimal(change[epr["company"]]) == -Decimal(epr["value"]) / 2


@pytest.mark.parametrize(("language", "words"), [("en", "Reading taken"), ("es", "Interpretación adoptada")])
def test_the_page_stands_alone(appraisal, tmp_path, language, words):
    write_readings_page(appraisal, tmp_path / "page.html", language)
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert words in page
    assert "<svg" in page
    assert not re.search(r"""(src|href)="(?!data:|#)""", page)


def test_a_bar_that_dwarfs_the_others_is_cut_and_the_rest_keep_their_scale():
    changes = [{"a": Decimal(-20), "b": Decimal(20)}, {"a": Decimal(1000)}, {"a": Decimal(0)}, {"a": Decimal(-30)}]
    drawn = bars([Priced("R", None, None, {"total": change}) for change in changes], "total")
    assert [(bar.start, bar.lost, bar.gained, bar.is_cut) for bar in drawn] == [
        (37.5, 0, 62.5, True),
        (12.5, 25, 25, False),
        (0, 37.5, 0, False),
    ]


def test_a_blocked_alternative_is_unpriced_and_a_company_sees_only_itself(tmp_path, workspace):
    inputs = Inputs("transmission", 2024).header_only("outages", "company", "asset_id", "started_at")
    for company in ("<mine>", "secret"):
        inputs.add("companies", company=company, year=2024, theta=0, igr=1)
        taken = {"kind": "no_unit_value", "incorporated": "true", "useful_life": 10, "recognised_value": 1000}
        inputs.add(
            "assets", company=company, asset_id="a", commissioned_on="2022-01-01", retired_on="2022-06-01", **taken
        )
    inputs.parameter("delay_life_extension", "true")
    api.settle("transmission", 2024, inputs=inputs.write(tmp_path / "in"))
    done = liquida("readings", "latest", "--company", "<mine>", "--html", tmp_path / "page.html", "--json")
    unpriced, page = by_id(done.json["unpriced"]), (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "value-missing" in unpriced["R14.2"]["why"]
    assert unpriced["R9"]["why"] == "This run already takes the alternative."
    assert by_id(done.json["readings"])["R6"]["change"] == {"<mine>": "-155.80"}
    assert "R22" in by_id(done.json["readings"])  # What follows a blocked alternative is still priced.
    assert "secret" not in done.out + page
    assert "<mine>" not in page
    assert len(list((workspace / "runs").iterdir())) == 1
    assert liquida("readings", "latest", "--company", "nobody").code == 2


def test_a_run_of_format_1_is_priced(tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[1] / "store/stored/workspace-format-1.zip") as archive:
        archive.extractall(tmp_path / "old")
    place = Workspace.at(next((tmp_path / "old").rglob("workspace.json")).parent)
    runs = [place.find(folder.name) for folder in (place.root / "runs").iterdir()]
    run = next(run for run in runs if not is_blocked(run))
    found = price_readings(place, run)
    assert {company: Decimal(total) for company, total in found["totals"].items()} == run.totals
    assert {"R4", "R5"} <= by_id(found["readings"]).keys()
