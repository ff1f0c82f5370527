"""`reconcile`, with our own workbooks and with tables under our own headings."""

import openpyxl
import pytest
from support import SMALL_CASE, liquida

from liquida.reports.model import write_model
from liquida.store.run import figure_values, manifest_of

CASES = [
    "non-peninsular/transfer-tax-2021",
    "transmission/worked-2024",
    "coal/annual-2013",
    "subsystems/synthetic-three-subsystems-1988-06",
]


def reconcile(run, path, *more):
    return liquida("reconcile", run.id, path, "--workspace", run.directory.parents[1], *more)


def report_of(run, company):
    return run.directory / "companies" / manifest_of(run)["companies"][company] / "report.xlsx"


@pytest.mark.parametrize(("case", "language"), [*((case, "es") for case in CASES), (CASES[1], "en")])
def test_every_figure_of_a_report_and_of_a_model_agrees(settled, tmp_path, case, language):
    run = settled(case) if language == "es" else settled(case, lang=language)
    for company in run.totals:
        done = reconcile(run, report_of(run, company), "--json").json
        assert (done["differences"], done["compared"]) == ([], sum(key[0] == company for key in figure_values(run)))
        write_model(run, company, tmp_path / "model.xlsx")
        done = reconcile(run, tmp_path / "model.xlsx", "--json").json
        assert (done["differences"], done["compared"] > 5) == ([], True)


def test_an_edited_report_shows_where_it_differs_in_spanish(settled, tmp_path):
    run = settled("transmission/worked-2024")
    book = openpyxl.load_workbook(report_of(run, "SYN-A"))
    sheet = book["Instalación"]
    at = [cell.value for cell in sheet[1]].index("Amortización (€)") + 1
    sheet.cell(2, at).value += 1000.5
    sheet.cell(3, 1).value = "B9"
    book.save(tmp_path / "edited.xlsx")
    found = reconcile(run, tmp_path / "edited.xlsx", "--json").json["differences"]
    assert [(d["sheet"], d["line"], d["name"], d["difference"]) for d in found if d["ours"]] == [
        ("Instalación", 2, "depreciation", "1000.50")
    ]
    assert {d["item"] for d in found if not d["ours"]} == {"B9"}
    done = reconcile(run, tmp_path / "edited.xlsx", "--lang", "es")
    assert (
        done.code,
        [text for text in ("+1.000,50", "no está en la ejecución", "coinciden") if text not in done.out],
    ) == (1, [])


def test_a_model_that_a_script_saved_has_no_values_to_agree(settled, tmp_path):
    write_model(run := settled(SMALL_CASE), "SYN-A", tmp_path / "model.xlsx")
    openpyxl.load_workbook(tmp_path / "model.xlsx").save(tmp_path / "model.xlsx")
    done = reconcile(run, tmp_path / "model.xlsx")
    assert (done.code, "no stored value" in done.err) == (1, True)


@pytest.mark.parametrize(
    "text",
    [
        "Instalación;Tipo;Amortización (€);Días en servicio\nT1;x;150.000,02;365\n",
        "Company,Asset,Depreciation (€),Days in service\nSYN-A,T1,150000.02,365\n",
        "Empresa;Instalación;Concepto;Importe\nSYN-A;T1;Amortización (€);150000,02\nSYN-A;T1;days_in_service;365\n",
        "Asset,Concept,Amount\nT1,Depreciation (€),150000.02\nPre-1998 block,Financial return,111600\n",
    ],
)
def test_a_table_under_the_headings_of_a_report(settled, tmp_path, text):
    (tmp_path / "ours.csv").write_text(text, encoding="utf-8")
    done = reconcile(settled("transmission/worked-2024"), tmp_path / "ours.csv", "--json", "--company", "SYN-A").json
    differences = [(d["item"], d["name"], d["difference"]) for d in done["differences"]]
    assert (done["compared"], differences) == (2, [("T1", "depreciation", "0.01")])


def test_a_company_is_asked_for_where_several_could_be_meant(settled, tmp_path):
    (tmp_path / "ours.csv").write_text("name,value\ntotal,1\n", encoding="utf-8")
    done = reconcile(settled("transmission/worked-2024"), tmp_path / "ours.csv")
    assert (done.code, "--company" in done.err) == (1, True)
