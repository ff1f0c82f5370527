"""`--add-to`."""

import shutil

import pytest
from support import Inputs, liquida, one_unit
from support.issuing import rules, settle

import liquida as python
from liquida.declarations.regime import load_regime


def month_of(row, column):
    return int(row[column]) if column == "month" else int(row[column][5:7])


@pytest.mark.parametrize(
    ("case", "ends"),
    [
        ("non-peninsular/variable-2019", range(1, 13)),
        ("coal/annual-2013", (6, 12)),
        ("transmission/worked-2024", (6, 12)),
        ("subsystems/synthetic-three-subsystems-1988-06", (3, 12)),
    ],
)
def test_deliveries_give_the_figures_of_one_cumulative_folder(settled, tmp_path, case, ends):
    whole, base = Inputs.of_case(case), []
    dated = {name: table.dated.by for name, table in load_regime(whole.regime).inputs.items() if table.dated}
    for start, end in zip([0, *ends], ends, strict=False):
        delivery = Inputs(whole.regime, whole.year, whole.month, headers=whole.headers)
        for name, rows in whole.tables.items():
            own = (
                [row for row in rows if start < month_of(row, dated[name]) <= end]
                if name in dated
                else rows * (not start)
            )
            if own or not start:
                delivery.tables[name] = own
        done = settle(delivery, tmp_path / str(end), *base)
        base = ["--add-to", done["run_id"]]
    assert done["status"] == "settled", done
    run = python.open_run(done["run_id"])
    assert (run.directory / "figures.csv").read_bytes() == (settled(case).directory / "figures.csv").read_bytes()


def outages(*rows):
    inputs = Inputs("non-peninsular", 2023)
    for start, end in rows:
        inputs.add("outages", unit_id="U1", start_date=start, end_date=end)
    return inputs


def hours_out(done):
    return python.open_run(done["run_id"]).figures.query("name == 'unavailable_hours'").value.item()


def test_rows_are_added_or_replaced_and_dropped_only_when_asked(tmp_path, workspace):
    first = one_unit()
    first.tables |= outages(("2023-01-01", "2023-01-01"), ("2023-01-10", "2023-01-10")).tables
    (first.write(tmp_path / "first") / "SYNTHETIC.txt").touch()
    shutil.copytree(load_regime("non-peninsular").folder / "parameters", tmp_path / "law")
    with (tmp_path / "law/scalars.csv").open("a", encoding="utf-8") as file:
        file.write("\n")
    base = settle(first, tmp_path / "first", "--parameters", tmp_path / "law")
    later = outages(("2023-01-10", "2023-01-12"), ("2023-01-20", "2023-01-20"))
    second = settle(later, tmp_path / "second", "--add-to", base["run_id"])
    assert second["added_to"]["tables"] == [{"table": "outages", "added": 1, "replaced": 1, "whole": False}]
    assert (hours_out(second), rules(second["findings"])) == (5 * 24, ["parameter-overridden"])
    assert settle(later, tmp_path / "second", "--add-to", "latest") == second
    assert "outages: 1 rows added, 1 replaced" in liquida("show", "latest").out
    assert liquida("runs", "--json").json["runs"][-1]["marks"] == ["synthetic"]
    lines = liquida("sql", "latest", "SELECT day(start_date), _line FROM outages ORDER BY 1", "--json").json["rows"]
    assert lines == [[1, 2], [10, 2], [20, 3]]
    liquida("export", "latest", tmp_path / "run.zip")
    liquida("import", tmp_path / "run.zip", "--workspace", tmp_path / "auditor")
    assert liquida("rerun", "latest", "--workspace", tmp_path / "auditor", "--json").json["same_bytes"]
    assert (
        "not among the inputs"
        in settle(later, tmp_path / "second", "--add-to", "latest", "--replace", "units")["error"]
    )
    assert hours_out(settle(later, tmp_path / "second", "--add-to", "latest", "--replace", "outages")) == 4 * 24


def test_a_blocked_run_is_mended_by_one_file(tmp_path):
    blocked = settle(one_unit().add("outages", unit_id="U1", start_date="never", end_date="2023-01-01"), tmp_path / "a")
    mended = outages(("2023-01-01", "2023-01-01"))
    assert hours_out(settle(mended, tmp_path / "b", "--add-to", blocked["run_id"], "--replace", "outages")) == 24


def test_what_cannot_be_a_base(own_copy, tmp_path):
    delivery = outages(("2023-01-01", "2023-01-01"))
    assert "is of non-peninsular 2020" in settle(delivery, tmp_path / "a", "--add-to", own_copy.id)["error"]
    assert "nothing to add to" in settle(delivery, tmp_path / "a", "--add-to", "issued")["error"]
    assert "goes with --add-to" in settle(delivery, tmp_path / "a", "--replace", "outages")["error"]
    what_if = settle(one_unit(), tmp_path / "b", "--set", "financial_rate=0.1")
    assert "is a what-if" in settle(delivery, tmp_path / "a", "--add-to", what_if["run_id"])["error"]
