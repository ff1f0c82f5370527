"""`diff` and `reconcile`."""

from decimal import Decimal

import openpyxl
import pytest
from support import CASES, SMALL_CASE, case_names, liquida, one_unit

from liquida.base.resources import regime_names


def test_diff_tells_what_moved_and_why(tmp_path):
    before = (
        one_unit(annuity="1000.00").repeat("units", 0, unit_id="U2").repeat("units", 0, unit_id="U3", company="SYN-B")
    )
    after = one_unit(annuity="1010.00").repeat("units", 0, unit_id="U2", fixed_annuity_eur="700.00")
    after.add("outages", unit_id="U1", start_date="2023-01-01", end_date="2023-01-01").parameter(
        "financial_rate", "0.06"
    )
    ids = [
        liquida("settle", *inputs.arguments(inputs.write(tmp_path / name)), "--direct", "--json").json["run_id"]
        for name, inputs in (("a", before), ("b", after))
    ]
    done = liquida("diff", *ids, "--json")
    moves = [
        (c["company"], i["item"], i["change"])
        for c in done.json["companies"]
        for t in c["concepts"]
        for i in t["items"]
    ]
    assert moves == [("SYN-B", "U3", "-1000.00"), ("SYN-A", "U2", "-300.00"), ("SYN-A", "U1", "10.00")]
    assert (done.code, done.json["change"]) == (1, "-1290.00")
    causes = done.json["causes"]
    assert [(t["table"], t["added"], t["removed"], t["changed"]) for t in causes["inputs"]] == [
        ("units", 0, 1, 2), ("outages", 1, 0, 0), ("parameters", 1, 0, 0),
    ]  # fmt: skip
    assert causes["parameters"] == [{"name": "financial_rate", "before": "0.0558", "after": "0.06"}]
    assert "changed units.csv, line 3 (U2): fixed_annuity_eur 1000.00 -> 700.00" in liquida("diff", *ids).out
    assert liquida("diff", ids[0], ids[0]).code == 0


@pytest.mark.parametrize("regime", regime_names())
def test_diff_adds_up_in_every_regime(settled, regime):
    before, after = map(settled, case_names(regime)[-2:])
    done = liquida("diff", before.id, after.id, "--workspace", before.directory.parents[1], "--json")
    assert Decimal(done.json["change"]) == sum(after.totals.values()) - sum(before.totals.values())
    for company in done.json["companies"]:
        name = company["company"]
        items = sum(Decimal(item["change"]) for concept in company["concepts"] for item in concept["items"])
        assert items == after.totals.get(name, 0) - before.totals.get(name, 0)


def test_reconcile_with_every_figure(own_copy):
    done = liquida("reconcile", "latest", CASES / SMALL_CASE / "expected.csv", "--json")
    assert (done.code, done.json["not_listed"], done.json["differences"]) == (0, 0, [])


def test_reconcile_a_partial_spanish_workbook(own_copy, tmp_path):
    book, total = openpyxl.Workbook(), own_copy.totals["SYN-A"]
    for row in (
        ["Empresa", "Concepto", "Importe"],
        ["SYN-A", "Retribución por costes fijos", float(total + Decimal("0.01"))],
    ):
        book.active.append(row)
    book.save(tmp_path / "ours.xlsx")
    done = liquida("reconcile", "latest", tmp_path / "ours.xlsx", "--json")
    assert (done.code, [(d["name"], d["difference"], d["line"]) for d in done.json["differences"]]) == (
        1, [("fixed_remuneration", "0.01", 2)],
    )  # fmt: skip
    assert liquida("reconcile", "latest", tmp_path / "ours.xlsx", "--tolerance", "0.01").code == 0


@pytest.mark.parametrize(
    ("rows", "words"),
    [("SYN-Z,,total,1\n", "not in the run"), ("SYN-A,,total,lots\n", "line 2"), ("", "lists no figure")],
)
def test_reconcile_never_agrees_by_default(own_copy, tmp_path, rows, words):
    (tmp_path / "ours.csv").write_text("company,item,name,value\n" + rows, encoding="utf-8")
    done = liquida("reconcile", "latest", tmp_path / "ours.csv")
    assert (done.code, words in done.out + done.err) == (1, True)
