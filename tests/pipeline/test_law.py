"""A legal table written for an earlier release is completed from the shipped one, and from nothing else."""

from decimal import Decimal

from support import Inputs, calculate, differences, expected_figures, one_unit
from support.running import built

from liquida.base.database import open_for_work
from liquida.declarations.regime import load_regime
from liquida.pipeline import calculation
from liquida.pipeline.request import Request
from liquida.pipeline.snapshot import take_snapshot
from liquida.pipeline.stages import directly
from liquida.regimes.samples import read_csv, write_csv

ISLANDS = load_regime("non-peninsular")


def shipped(table):
    return read_csv(ISLANDS.shipped_parameters(table))


def line_of(table, **cells):
    return next(line for line, row in enumerate(shipped(table), 2) if cells.items() <= row.items())


def engine():
    return one_unit(territory="canaries", type_code="IT-0055", standard_hours="")


def test_a_scalar_and_a_constant_that_the_users_tables_never_name(tmp_path):
    own = [row | {"value": "0.2"} for row in shipped("scalars") if row["name"] == "unavailability_threshold"]
    write_csv(tmp_path / "scalars.csv", own)
    write_csv(tmp_path / "constants.csv", shipped("constants")[1:])
    with built(one_unit(), parameters=tmp_path) as build:
        assert not build.verdict.has_errors, build.verdict.findings
        found = build.connection.sql("SELECT name, (value, file, _line) FROM scalar_values JOIN files USING (_file)")
        values = dict(found.fetchall())
    assert values["unavailability_threshold"] == ("0.2", "scalars.csv", 2)
    assert values["financial_rate"] == ("0.0558", "liquida/scalars.csv", line_of("scalars", value="0.0558"))


def test_a_column_that_the_users_table_has_no_heading_for(tmp_path):
    own = [{k: v for k, v in row.items() if k != "hours_normal_year"} for row in shipped("installation_types")]
    write_csv(tmp_path / "installation_types.csv", own)
    with built(engine(), parameters=tmp_path) as build:
        query = "SELECT hours_normal_year, source FROM law_installation_types WHERE type_code = 'IT-0055'"
        ((hours, source),) = build.connection.sql(query).fetchall()
    line = line_of("installation_types", type_code="IT-0055")
    assert hours == Decimal(shipped("installation_types")[line - 2]["hours_normal_year"])
    assert f"hours_normal_year: liquida/installation_types.csv:{line}, BOE-A-" in source


def test_a_row_is_added_only_where_rows_are_independent(tmp_path):
    write_csv(tmp_path / "installation_types.csv", shipped("installation_types")[:1])
    assert calculate(engine(), parameters=tmp_path).figures == calculate(engine()).figures != {}
    write_csv(tmp_path / "seasonality.csv", shipped("seasonality")[:1])
    assert calculate(engine(), parameters=tmp_path).errors == {"parameter-missing"}


def test_a_year_that_ships_only_now(tmp_path):
    for table in ("scalars", "plant_values"):
        rows = read_csv(load_regime("coal").shipped_parameters(table))
        write_csv(tmp_path / f"{table}.csv", [row for row in rows if row["valid_from"] <= "2013" <= row["valid_to"]])
    outcome = calculate(Inputs.of_case("coal/shipped-2014"), parameters=tmp_path)
    assert differences(outcome.figures, expected_figures("coal/shipped-2014")) == []


def test_a_table_that_lacks_nothing_cites_no_shipped_file(tmp_path):
    write_csv(tmp_path / "scalars.csv", shipped("scalars")[::-1])
    with built(one_unit(), parameters=tmp_path) as build:
        files = build.connection.sql("SELECT file FROM files WHERE table_name = 'law_scalars_all'").fetchall()
    assert files == [("scalars.csv",)]


def test_a_stored_run_keeps_its_own_values_and_gains_the_new_ones(tmp_path):
    store = tmp_path / "store"
    recipe = take_snapshot(Request(ISLANDS.name, 2023, None, one_unit().write(tmp_path / "in")), store)
    write_csv(store / ("0" * 64), [shipped("scalars")[0] | {"valid_to": 2031}])
    recipe.parameters[:] = [{"name": "scalars.csv", "table": "scalars", "sha256": "0" * 64, "shipped": True}]
    with open_for_work(None, tmp_path) as connection:
        done = calculation.calculate(connection, recipe, store, tmp_path, directly)
        values = connection.sql("SELECT financial_rate, unavailability_threshold FROM scalars").fetchall()
    assert (done.verdict.findings, values) == ([], [(Decimal("0.06503"), Decimal("0.3"))])


def test_a_misspelt_constant_is_not_replaced_by_the_shipped_one(tmp_path):
    rows = [{**row, "name": row["name"].replace("standard_life", "standar_life")} for row in shipped("constants")]
    write_csv(tmp_path / "constants.csv", rows)
    outcome = calculate(engine(), parameters=tmp_path)
    assert outcome.place("parameter-unknown") == (
        "constants.csv",
        line_of("constants", name="standard_life_years"),
        "name",
    )
