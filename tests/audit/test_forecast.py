"""A forecast gives what settling each later year would, on inputs written out here for that year."""

from decimal import Decimal

import pytest
from openpyxl import load_workbook
from regimes.non_peninsular.islands import Islands
from support import Inputs, calculate, liquida

from liquida.base.catalogues import load_yaml
from liquida.declarations.forecast import Ageing
from liquida.declarations.regime import load_regime


def settled(inputs, folder):
    place = ["--workspace", folder / "workspace"]
    done = liquida("settle", *inputs.arguments(inputs.write(folder / "in")), "--direct", "--json", *place)
    assert done.code == 0, done.out
    return lambda *words: liquida("forecast", "latest", *words, *place)


def totals(inputs, **options):
    outcome = calculate(inputs, **options)
    assert not outcome.errors, outcome.findings
    return {company: str(value) for (company, _, name), value in outcome.figures.items() if name == "total"}


def islands(year):
    """The same operation in any year from 2024, in which `sold` changes hands. `closing` ends on 15 March 2026."""
    inputs = Islands(year).parameter("co2_price_eur_per_t", 80).parameter("compute_generation_tax", True)
    inputs.unit("ageing").investment("ageing", "2001-07-01", 30_000_000, legacy=True)
    inputs.outage("ageing", f"{year - 1}-12-20", f"{year}-02-20", end_hour=7)
    inputs.unit("hourly", life_start="2024-11-01", standard_hours=8784)
    first = "2024-11-01" if year == 2024 else f"{year}-01-01"
    inputs.hourly("hourly", first, f"{year}-12-31").set("availability", {"date": f"{year}-12-05"}, available_mw=1)
    inputs.unit("sold", company="ACME" if year == 2024 else "=BUYER")
    if year == 2024:
        inputs.sale("sold", "2024-06-01", "=BUYER").parameter("financial_rate", "0.0558")
    inputs.unit("closing", life_end="2026-03-15", emission_factor=1, co2_class="diesel", cor_e=1)
    inputs.header_only("production", "unit_id", "date", "hour", "energy_mwh")
    days = ["02-29" if year == 2024 else "02-28", "03-10", "03-20"][: {2026: 2, 2027: 0}.get(year, 3)]
    for day in days:
        inputs.energy("closing", f"{year}-{day}").start("closing", f"{year}-{day}", 9)
    if days:
        inputs.fuel("closing", 2).fuel("closing", 3).account("closing", 2, 700)
        inputs.account("closing", 3, 500 * (len(days) - 1))
    return inputs


@pytest.fixture(scope="module")
def island_forecast(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forecast")
    forecast = settled(islands(2024), folder)
    before = sorted((folder / "workspace").rglob("*"))
    done = forecast("--to", 2027, "--xlsx", folder / "f.xlsx", "--html", folder / "f.html", "--lang", "en", "--json")
    assert sorted((folder / "workspace").rglob("*")) == before
    return forecast, done.json, folder


def test_island_years(island_forecast):
    _, result, _ = island_forecast
    assert {year["year"]: year["totals"] for year in result["years"]} == {
        year: totals(islands(year)) for year in (2025, 2026, 2027)
    }
    said = " ".join(result["assumptions"])
    assert all(words in said for words in ("last holder", "0.0558, applies only before 2026", "provisional"))
    assert "cannot be aged" not in said


def test_the_workbook_and_the_page_hold_the_same_amounts(island_forecast):
    _, result, folder = island_forecast
    book, sums = load_workbook(folder / "f.xlsx"), {}
    for company, year, _, _, amount in book["Rows"].iter_rows(min_row=2):
        assert company.data_type == "s"
        sums[company.value, year.value] = sums.get((company.value, year.value), 0) + Decimal(str(amount.value))
    assert sums == {(c, year["year"]): Decimal(v) for year in result["years"] for c, v in year["totals"].items()}
    assert len(book["Summary"]._charts) == 1
    assert [row[0] for row in book["Assumptions"].iter_rows(min_row=2, values_only=True)] == result["assumptions"]
    page = (folder / "f.html").read_text(encoding="utf-8")
    assert "<svg" in page
    assert f"{sum(map(Decimal, result['years'][-1]['totals'].values())):,}" in page


def test_a_what_if_and_one_company(island_forecast):
    forecast, _, folder = island_forecast
    done = forecast("--to", 2025, "--set", "financial_rate=7%", "--company", "ACME", "--html", folder / "own.html")
    expected = totals(islands(2025), what_ifs={"financial_rate": "0.07"})
    assert f"{Decimal(expected['ACME']):,}" in done.out
    assert "WHAT-IF" in done.out
    assert "BUYER" not in done.out + (folder / "own.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        (["--to", 2024], 2, "after the run's year"),
        (["--to", 2032], 2, "no later than 2031"),
        (["--to", 2025, "--set", "financial_rat=0.05"], 3, "2025 cannot be forecast. parameter-unknown"),
    ],
)
def test_refusals(island_forecast, words, code, said):
    done = island_forecast[0](*words)
    assert (done.code, said in done.err) == (code, True), done.err


def test_a_monthly_run_from_before_the_emission_factors(tmp_path):
    def july(year):
        inputs = Islands(year, 7).generator("A", 7, emission_factor=1).energy("A", f"{year}-07-02")
        return (
            inputs.hourly("A", f"{year}-01-01", f"{year}-07-31").without("outages").parameter("co2_price_eur_per_t", 80)
        )

    result = settled(july(2022), tmp_path)("--to", 2024, "--json").json
    weighed = july(2024).set("units", 0, co2_class="diesel", cor_e=1)
    assert Decimal(result["years"][1]["totals"]["ACME"]) == Decimal(totals(weighed)["ACME"]) - 800 * Decimal("0.054")
    assert all(words in " ".join(result["assumptions"]) for words in ("January to July", "that factor is 1"))


def grid(year):
    inputs = Inputs.of_case("transmission/worked-2024").period(year)
    for company in inputs.tables["companies"]:
        company.update(year=year, plan_limit="", quality_incentive=0, work_in_progress=0, half_period_adjustment_2026=0)
    for outage in inputs.tables["outages"]:
        start, end = (
            max(outage["started_at"], "2022-01-01T00:00:00"),
            min(outage["ended_at"] or "9", "2023-01-01T00:00:00"),
        )
        moved = (f"{int(moment[:4]) + year - 2024}{moment[4:]}" for moment in (start, max(start, end)))
        outage.update(zip(("started_at", "ended_at"), moved, strict=True))
    return inputs.parameter("alpha", "0.5").parameter("prudence_rate", "0.01")


def test_transmission_years_from_a_monthly_run(tmp_path):
    result = settled(Inputs.of_case("transmission/worked-2024").period(2024, 3), tmp_path)("--to", 2028, "--json").json
    years = {year["year"]: year["totals"] for year in result["years"]}
    assert {year: years[year] for year in (2025, 2026, 2028)} == {
        year: totals(grid(year)) for year in (2025, 2026, 2028)
    }
    assert "(alpha): not known from 2026 on, so it stays at 0.5" in " ".join(result["assumptions"])


def test_a_regime_that_has_ended_has_no_forecast(tmp_path):
    done = settled(Inputs.of_case("coal/stock-only-2013"), tmp_path)("--to", 2014)
    assert (done.code, "ended in 2014" in done.err) == (1, True)


@pytest.mark.parametrize("name", ["non-peninsular", "transmission"])
def test_declared_names_exist(name):
    regime = load_regime(name)
    declared = Ageing(**load_yaml(regime.folder / "forecast.yaml"))
    assert set(declared.held_scalars) <= regime.spec.scalars.keys()
    assert {regime.stored_as(path.stem) for path in regime.sql_folder.glob("forecast/*.sql")} <= regime.tables.keys()
