"""A company's reports name no file that only other companies have rows in."""

import hashlib
import re

from support import Inputs, one_unit
from support import liquida as cli
from support.reports import everything, folder_of

import liquida
from liquida.regimes.samples import write_csv
from liquida.reports.privacy import SeenFiles


def split(inputs, folder, table, file_of):
    """Writes a table as a subfolder, each row in the file that `file_of` gives it."""
    rows = inputs.tables.pop(table)
    (folder / table).mkdir(parents=True)
    for name in {file_of(row) for row in rows}:
        write_csv(folder / table / f"{name}.csv", [row for row in rows if file_of(row) == name])


def test_only_own_files_are_named_or_hashed(tmp_path):
    inputs, folder = one_unit().repeat("units", 0, unit_id="U2", company="SYN-B"), tmp_path / "in"
    inputs.parameter("financial_rate", "0.07")
    for unit in ("U1", "U2"):
        inputs.add("outages", unit_id=unit, start_date="2023-03-01", end_date="2023-03-02")
    sender = {"U1": "alfa", "U2": "bravo"}
    split(inputs, folder, "units", lambda row: f"{sender[row['unit_id']]}-fleet")
    split(inputs, folder, "outages", lambda row: f"{sender[row['unit_id']]}-stops")
    write_csv(folder / "outages" / "charlie-none.csv", [], ["unit_id", "start_date", "end_date"])
    (folder / "delta-notes.csv").write_text("a,b\n1,2\n", encoding="utf-8")
    run = liquida.settle(inputs.regime, inputs.year, inputs=inputs.write(folder))
    assert "file-unrecognised" in {finding.rule for finding in run.findings}
    for company, own, other in (("SYN-A", "alfa", "bravo"), ("SYN-B", "bravo", "alfa")):
        text = everything(folder_of(run, company))
        assert all(name in text for name in (f"units/{own}-fleet.csv", f"outages/{own}-stops.csv", "parameters.csv"))
        assert not re.search(f"{other}|charlie|delta-notes", text)
        hashes = [hashlib.sha256((folder / f"units/{n}-fleet.csv").read_bytes()).hexdigest() for n in (own, other)]
        assert [each in text for each in hashes] == [True, False]


def test_figures_that_rest_on_everyones_rows_name_no_one_elses_file(tmp_path):
    inputs, folder = Inputs.of_case("subsystems/synthetic-three-subsystems-1988-06"), tmp_path / "in"
    split(inputs, folder, "demand", lambda row: f"sent-by-{row['subsystem']}")
    run = liquida.settle(inputs.regime, inputs.year, inputs.month, inputs=inputs.write(folder))
    for company in "abc":
        text = everything(folder_of(run, company))
        assert set(re.findall(r"sent-by-(\w)", text)) == {company}
        assert "dispatch.csv" in text


def test_an_item_with_rows_in_several_files_cites_them_in_order(tmp_path):
    inputs = one_unit()
    for month in range(1, 13):
        inputs.add("outages", unit_id="U1", start_date=f"2023-{month:02}-01", end_date=f"2023-{month:02}-01")
    split(inputs, tmp_path / "in", "outages", lambda row: row["start_date"])
    run = liquida.settle(inputs.regime, inputs.year, inputs=inputs.write(tmp_path / "in"))
    told = cli("explain", run.id, "--company", "SYN-A", "--item", "U1", "--figure", "unavailable_hours", "--json").out
    assert list(dict.fromkeys(re.findall(r"outages/2023-(\d\d)-01.csv", told))) == [f"{n:02}" for n in range(1, 13)]


def test_a_warning_that_quotes_another_file_loses_its_name():
    files = SeenFiles([], frozenset({"a.csv"}), re.compile(r"data\.csv|a\.csv"), "elsewhere")
    assert (
        files.masked("line 2 of data.csv repeats line 9 of a.csv") == "line 2 of data.csv repeats line 9 of elsewhere"
    )
