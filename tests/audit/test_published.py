"""The official cases, settled from the package."""

from dataclasses import replace
from decimal import Decimal

import pytest
from support import liquida

from liquida.audit import published
from liquida.base.language import grouped
from liquida.store.run import Run


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    place = tmp_path_factory.mktemp("published")
    return place, ["demo", "--published", "--direct", "--lang", "en", "--workspace", place]


def test_the_figures_that_are_met_and_the_five_that_are_not(demo):
    done = liquida(*demo[1], "--json")
    cases = done.json["published"]
    assert done.code == 0
    assert [(case["regime"], case["compared"], case["within"]) for case in cases] == [
        ("non-peninsular", 160, 155),
        ("coal", 44, 44),
    ]
    assert {row["item"]: Decimal(row["ours"]) for row in cases[0]["figures"] if not row["within"]} == {
        "RO2-0110": 0, "RO2-0111": 0, "RO2-0099": 0, "RO1-1087": Decimal("5729844.34"), "RO2-0104": Decimal("2146660.93"),
    }  # fmt: skip


def test_filler_totals_are_not_shown_and_cannot_be_issued(demo):
    place, command = demo
    shown = liquida(*command).out + (place / "published.html").read_text(encoding="utf-8")
    assert shown.count("fits a start on 1 January 2005") == 2
    assert shown.count('class="tag passed"') == 155 + 44
    runs = [Run(folder) for folder in (place / "runs").iterdir()]
    assert len(runs) == 2
    for run in runs:
        assert not [total for total in run.totals.values() if grouped(total).en in shown]
        assert "not official" in liquida("show", run.id, "--workspace", place).out
        assert liquida("issue", run.id, "--workspace", place).code == 1
    assert not list(place.glob("ledger/**/*.json"))


def test_a_miss_that_no_case_declares_fails_the_command(demo, monkeypatch):
    compare = published.OfficialCase.compare

    def off_by_one(case, run):
        comparison = compare(case, run)
        return replace(comparison, figures=[replace(each, ours=each.ours + 1) for each in comparison.figures])

    monkeypatch.setattr(published.OfficialCase, "compare", off_by_one)
    done = liquida(*demo[1], "coal")
    assert (done.code, "Unexplained" in done.out) == (1, True)


@pytest.mark.parametrize("words", [["subsystems"], ["--size", "small"]])
def test_what_has_no_published_case_is_a_usage_error(words):
    assert liquida("demo", "--published", "--direct", *words).code == 2
