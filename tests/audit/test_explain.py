import json
from decimal import Decimal

import pytest
from support import CASES, case_names, expected_figures, liquida

from liquida.audit.explain import Explainer
from liquida.base.database import open_stored
from liquida.engine.tracing import Trail
from liquida.store.run import definitions_of

ISLANDS = "non-peninsular/annual-2024"


def nodes(tree):
    yield tree
    for operand in tree.get("operands", []):
        yield from nodes(operand)


def explain(run, *arguments):
    return liquida("explain", run.id, "--workspace", run.directory.parents[1], *arguments)


@pytest.mark.parametrize("case", case_names())
def test_every_figure_of_every_case_unfolds_to_its_sources(settled, case):
    run = settled(case)
    lines = {path.name: len(path.read_bytes().splitlines()) for path in (CASES / case).glob("*.csv")}
    with open_stored(run.directory / "run.duckdb") as connection:
        explainers = {
            company: Explainer(Trail(connection, definitions_of(run)), company, widest=None) for company in run.totals
        }
        for (company, item, name), value in expected_figures(case).items():
            (tree,) = explainers[company].explain(item, name)
            assert abs(Decimal(tree["value"]) - Decimal(value)) <= max(abs(Decimal(value)) / 10**9, Decimal("2e-10"))
            # A sum over no item is zero, and rests on nothing.
            assert any(node["kind"] != "figure" for node in nodes(tree)) or not Decimal(value), (company, item, name)
            for node in nodes(tree):
                if node["kind"] == "figure":
                    assert node["label"] and node["formula"] and node["article"] and node["value"], node
                elif node["kind"] == "input":
                    assert 2 <= node.get("line", node.get("last_line")) <= lines[node["file"]], node
                elif "line" in node:
                    assert node["source"] or (node["file"] and node["line"]), node


def test_a_figure_down_to_the_boe_and_the_lines(settled):
    text = explain(settled(ISLANDS), "--company", "SYN-A", "--item", "A3").out
    for expected in (
        "Fixed-cost remuneration = 472,864.26 EUR",
        "CF × W / H. (RD 738/2015 art. 23.2)",
        "financial_rate = 0.0558 (BOE-A-2019-16862 sole article, 2)",
        "investments.csv, line 3: gross_eur = 12000000.00",
        "availability.csv, lines 2-2210: 2,209 rows",
    ):
        assert expected in text


def test_depth_and_language(settled):
    (tree,) = explain(settled(ISLANDS), "--company", "SYN-A", "--depth", 1, "--lang", "es", "--json").json["figures"]
    assert (tree["name"], tree["value"]) == ("total", "6158474.61")
    assert [(node["label"], node["operands"]) for node in tree["operands"]] == [("Retribución por costes fijos", [])]


def test_a_long_sum_shows_its_largest_items_and_still_adds_up(settled):
    run = settled(ISLANDS)
    with open_stored(run.directory / "run.duckdb") as connection:
        (tree,) = Explainer(Trail(connection, definitions_of(run)), "SYN-B", widest=2).explain(
            "", "fixed_remuneration", 1
        )
    assert [node["kind"] for node in tree["operands"]] == ["figure", "figure", "others"]
    assert sum(Decimal(node["value"]) for node in json.loads(json.dumps(tree))["operands"]) == run.totals["SYN-B"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["SYN-Z"], "It has: SYN-A"),
        (["SYN-A", "--item", "B1"], "nearest is 'A1'"),
        (["SYN-A", "--figure", "x"], "It has: "),
    ],
)
def test_what_does_not_exist_is_said(settled, arguments, words):
    done = explain(settled(ISLANDS), "--company", *arguments)
    assert (done.code, words in done.err) == (1, True), done.err


def test_in_spanish_the_whole_tree_is_spanish(own_copy):
    tree = liquida("explain", "latest", "--company", "SYN-A", "--lang", "es").out
    assert all(words in tree for words in ("véase arriba", "units.csv, línea 2: Potencia neta = ", "anexo V"))
    assert "Inicio de la exención de las limitaciones autorizadas; Fecha = 01/08/2020" in tree
    assert not [
        word for word in (" line ", "annex", "see above", "nothing", "= true", "net_mw", " rows ") if word in tree
    ]
    assert "no figura la empresa" in liquida("explain", "latest", "--company", "X", "--lang", "es").err
