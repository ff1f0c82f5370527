"""The rules that every regime shares."""

import csv
import shutil

import pytest
from support import SMALL_CASE, Inputs, calculate, liquida, one_unit

from liquida.declarations.regime import load_regime


def test_every_problem_in_one_pass_and_each_once(tmp_path, workspace):
    inputs = one_unit().repeat("units", 0).repeat("units", 0, unit_id="U2", net_mw="-5", territory="Menorca")
    inputs.repeat("units", 0, unit_id="U3", company="", life_end="never", om_forfieted="true")
    inputs.add("outages", unit_id="U9", start_date="2023-03-26", end_date="2023-03-26", end_hour=24)
    inputs.add("outages", unit_id="U2", start_date="2023-01-01", end_date="2023-01-02", unavailable_mw=3)
    inputs.parameter("financial_rat", "0.05").parameter("financial_rate", "5.58").add("investmens", a=1)
    done = liquida("settle", *inputs.arguments(inputs.write(tmp_path / "in")), "--direct", "--json")
    found = {
        (f["rule"], e["file"], e["line"], e["column"], e["value"]) for f in done.json["findings"] for e in f["examples"]
    }
    assert found == {
        ("duplicate-key", "units.csv", 3, "unit_id", "U1"),
        ("value-invalid", "units.csv", 4, "net_mw", "-5"),
        ("value-invalid", "units.csv", 4, "territory", "Menorca"),
        ("value-missing", "units.csv", 5, "company", ""),
        ("value-invalid", "units.csv", 5, "life_end", "never"),
        ("column-unrecognised", "units.csv", 1, "om_forfieted", "om_forfieted"),
        ("reference-unknown", "outages.csv", 2, "unit_id", "U9"),
        ("hour-invalid", "outages.csv", 2, "end_hour", "24"),
        ("parameter-unknown", "parameters.csv", 2, "name", "financial_rat"),
        ("value-invalid", "parameters.csv", 3, "value", "5.58"),
        ("file-unrecognised", "investmens.csv", None, None, "investmens.csv"),
    }
    assert all(
        name in done.out for name in ("nearest known name is om_forfeited", "nearest known name is investments.csv")
    )
    assert (done.code, done.json["status"], done.json["totals"]) == (3, "blocked", {})
    folder = workspace / "runs" / done.json["run_id"]
    assert not [*folder.glob("figures.*"), *folder.glob("companies")]
    assert liquida("sql", "latest", "FROM unit_lives").code == 1
    with (folder / "findings.csv").open(encoding="utf-8", newline="") as file:
        assert len(list(csv.DictReader(file))) == len(found)
    assert "units.csv, línea 4" in (folder / "quality.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        (one_unit().without("units"), "table-missing"),
        (Inputs.of_case(SMALL_CASE).header_only("units"), "table-missing"),
        (one_unit().without("units", "net_mw"), "column-missing"),
        (Inputs.of_case(SMALL_CASE).set("units", 0, unit_id=""), "value-missing"),
        (one_unit().period(2032), "year-unsupported"),
        (one_unit(annuity="999999999999999.99", standard_hours="0.000001"), "limit-exceeded"),
    ],
)
def test_one_fault_gives_one_rule(inputs, rule):
    assert calculate(inputs).errors == {rule}


def test_strict_blocks_on_a_warning_and_check_stores_nothing(tmp_path, workspace):
    inputs = one_unit(note="x")
    arguments = inputs.arguments(inputs.write(tmp_path / "in"))
    passed, strict = liquida("check", *arguments, "--json"), liquida("check", *arguments, "--strict")
    assert (passed.code, passed.json["status"], strict.code) == (0, "passed", 3)
    assert list(passed.json) == ["status", "regime", "year", "month", "currency", "findings"]
    assert not workspace.exists()


def test_overrides_are_told_and_the_last_word_is_the_what_ifs(tmp_path):
    inputs = one_unit(annuity="", om_eur_per_mw=0).parameter("financial_rate", "7%")
    inputs.add("investments", investment_id="I", unit_id="U1", start_date="2023-01-01", gross_eur="1000", life_years=5)
    from_file, what_if = calculate(inputs), calculate(inputs, what_ifs={"financial_rate": "0,08"})
    assert [outcome["SYN-A", "U1", "financial_return"] for outcome in (from_file, what_if)] == [70, 80]
    assert from_file.finding("parameter-overridden").message == "financial_rate is 0.07 instead of 0.0558"
    assert what_if.place("parameter-overridden") == ("--set", None, "value")
    assert "parameter-overridden" not in calculate(inputs.parameter("financial_rate", "0.05580")).warnings


def test_a_year_with_no_legal_value_stops_the_run_and_so_do_two_values(tmp_path):
    shutil.copytree(load_regime("non-peninsular").folder / "parameters", tmp_path / "law")
    assert calculate(one_unit(), parameters=tmp_path / "law").findings == []
    scalars = tmp_path / "law" / "scalars.csv"
    text = scalars.read_text(encoding="utf-8").replace("0.0558,2021,2025", "0.0558,2021,2022")
    scalars.write_text(text + "regulation_band_share,0.02,2030,2031,Synthetic\n", encoding="utf-8")
    outcome = calculate(one_unit(), parameters=tmp_path / "law")
    assert (outcome.errors, outcome.warnings) == ({"parameter-missing", "duplicate-key"}, {"parameter-overridden"})


def test_a_what_if_that_reads_both_ways_follows_the_decimal_option():
    def message(rule, **options):
        return (
            calculate(Inputs.of_case("coal/annual-2013"), what_ifs={"fixed_om_eur_mw": "35,000"}, **options)
            .finding(rule)
            .message
        )

    assert "--decimal" in message("value-ambiguous")
    assert "is 35 instead" in message("parameter-overridden", decimal="comma")
    assert "is 35000 instead" in message("parameter-overridden", decimal="point")


def test_an_empty_file_of_required_parameters_names_what_it_lacks():
    outcome = calculate(Inputs.of_case("coal/annual-2013").header_only("parameters"))
    assert outcome.errors == {"parameter-missing"}
    assert "api2_usd_t" in [example["value"] for example in outcome.finding("parameter-missing").examples]
