"""Reads the reports back, as their readers' programs would."""

import csv
import re
from decimal import Decimal

import openpyxl
import pytest
from support import CASES, SMALL_CASE, Inputs, case_names, expected_figures, one_unit
from support import liquida as cli
from support.reports import cells, everything, folder_of, pdf_pages, summary_amounts
from support.spanish import spanish_number, write_spanish_workbook

import liquida
from liquida.base.database import thread_count
from liquida.base.resources import regime_names
from liquida.base.text import slugs
from liquida.declarations.regime import load_regime
from liquida.regimes.samples import read_csv
from liquida.reports.style import Style
from liquida.reports.tables import Heading
from liquida.store.run import manifest_of


@pytest.mark.parametrize("regime", regime_names())
def test_the_total_reads_back_from_every_format(settled, regime):
    run = settled(case_names(regime)[-1])
    for company, total in run.totals.items():
        folder = folder_of(run, company)
        first = pdf_pages(folder)[0]
        assert all(text in first for text in (company, spanish_number(total), run.id))
        assert spanish_number(total) in (folder / "report.html").read_text(encoding="utf-8")
        assert total in summary_amounts(folder)
        assert f'href="companies/{folder.name}/report.html"' in (run.directory / "index.html").read_text(
            encoding="utf-8"
        )


@pytest.mark.parametrize("name", regime_names())
def test_every_shipped_source_can_be_cited_in_spanish(name):
    regime = load_regime(name)
    style = Style("es", "EUR", regime.report.citations)
    sources = {row.get("source", "") for path in regime.folder.glob("parameters/*.csv") for row in read_csv(path)}
    with_words = {source for source in sources if re.search(r"\b(?!arts?\b|bis\b)[a-z]{3,}", source)}
    assert with_words
    assert [source for source in with_words if style.cite(source) == source] == []


def test_a_spanish_warning_has_a_decimal_comma(tmp_path):
    inputs = one_unit(net_mw="10.5", territory="baleares", type_code="IT-0013")
    run = liquida.settle(inputs.regime, inputs.year, inputs=inputs.write(tmp_path / "in"))
    assert "10.5 MW" in {finding["rule"]: finding["message"] for finding in run.findings}["power-outside-type"]
    assert "10,5 MW" in (run.directory / "quality.html").read_text(encoding="utf-8")


def test_english_with_overrides_sources_and_hashes(settled):
    run = settled(SMALL_CASE, lang="en")
    folder = folder_of(run, "SYN-A")
    text = " ".join(pdf_pages(folder))
    wanted = [
        f"{run.totals['SYN-A']:,}",
        "not an order to pay",
        "OVERRIDDEN in parameters.csv",
        "BOE-A-2015-8646",
        "(reconstructed)",
    ]
    assert [words for words in [*wanted, manifest_of(run)["inputs"][0]["sha256"]] if words not in text] == []
    book = openpyxl.load_workbook(folder / "report.xlsx")
    assert {"Summary", "Unit", "Parameters", "Findings", "Columns"} <= set(book.sheetnames)
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in book.worksheets[1:])


@pytest.mark.parametrize("case", ["non-peninsular/annual-2024", "transmission/worked-2024", "coal/annual-2013"])
def test_a_report_names_no_other_company(settled, case):
    run = settled(case)
    for company in run.totals:
        text = everything(folder_of(run, company))
        assert [other for other in run.totals if other not in company and other in text] == []


def test_synthetic_what_ifs_are_marked_on_every_page(tmp_path):
    year = cli("sample", "non-peninsular", tmp_path / "in", "--json").json["year"]
    run = liquida.settle("non-peninsular", year, 3, inputs=tmp_path / "in", what_ifs={"financial_rate": "0.07"})
    pages = pdf_pages(folder_of(run, "SYN-CANARIAS"))
    assert len(pages) > 1
    assert all("DATOS SINTÉTICOS · SIMULACIÓN" in page and f"de {len(pages)}" in page for page in pages)
    assert "Cálculo provisional" in pages[0]
    assert cli("issue", run.id).code == 1


def test_cents_survive_from_a_workbook_to_the_reports(tmp_path):
    inputs = one_unit(annuity="68212208.01")
    inputs.headers["units"] = list(inputs.tables["units"][0])
    run = liquida.settle("non-peninsular", 2023, inputs=write_spanish_workbook(inputs, tmp_path / "in.xlsx"))
    assert run.totals == {"SYN-A": Decimal("68212208.01")}
    assert "68.212.208,01" in pdf_pages(folder_of(run, "SYN-A"))[0]
    assert set(summary_amounts(folder_of(run, "SYN-A"))) == {Decimal("68212208.01")}


def test_users_text_stays_text(tmp_path, workspace):
    names = ["=1+1", "</script><script>x()", "#x *y* $z$ @a", "[red]'--", "../a", "Ñu"]
    inputs = one_unit(names[0], unit_id=names[0], name=names[0])
    for name in names[1:]:
        inputs.repeat("units", 0, company=name, unit_id=name, name=name)
    done = cli("settle", *inputs.arguments(inputs.write(tmp_path / "in")), "--direct")
    run = liquida.Run(next((workspace / "runs").iterdir()))
    assert len({path.name.lower() for path in (run.directory / "companies").iterdir()}) == len(names)
    assert set(run.figures.company) == set(names)
    for name in names:
        folder = folder_of(run, name)
        assert name in done.out and name in pdf_pages(folder)[0]
        assert {cell.data_type for cell in cells(folder) if cell.value == name} == {"s"}
        assert "<script>x" not in (folder / "report.html").read_text(encoding="utf-8")
        assert cli("explain", run.id, "--company", name, "--item", name).code == 0
    assert "<script>" not in (run.directory / "index.html").read_text(encoding="utf-8")
    with (run.directory / "figures.csv").open(encoding="utf-8", newline="") as file:
        assert {row["company"] for row in csv.DictReader(file)} == {"'=1+1", *names[1:]}
    assert cli("reconcile", run.id, run.directory / "figures.csv").code == 0


def test_folder_names_are_safe_and_distinct_everywhere():
    folders = slugs(["ACME", "acme", "Ácme", "CON", "..", "a" * 300, "a" * 301, "SYN-A"])
    assert len(set(folders.values())) == len(folders)
    assert folders["SYN-A"] == "syn-a"
    assert all(len(name) < 60 and name != "con" and name.replace("-", "_").isidentifier() for name in folders.values())


def test_lower_case_codes_with_signs_settle_like_any_other(tmp_path):
    inputs = Inputs.of_case(case := "subsystems/synthetic-three-subsystems-1988-06")
    names = {"a": "=a, 1+1", "b": "b'\"<script>", "c": "c/../[red]#x"}  # In the same order.
    for row in (row for rows in inputs.tables.values() for row in rows):
        row.update({column: names[cell] for column, cell in row.items() if cell in names})
    run = liquida.settle(inputs.regime, inputs.year, inputs.month, inputs=inputs.write(tmp_path / "in"))
    expected = expected_figures(case)
    assert [run.totals[new] for new in names.values()] == [Decimal(expected[old, "", "total"]) for old in names]


def test_a_year_has_no_thousands_mark():
    year, days = (Heading("x", "X", "number", unit, decimals=0) for unit in ("", "d"))
    assert [each.show("2023", Style("es", "EUR")) for each in (year, days)] == ["2023", "2.023"]


def test_the_bytes_do_not_depend_on_the_threads(settled, tmp_path, monkeypatch):
    inputs, run = Inputs.of_case(case := "coal/annual-2013"), settled(case)
    monkeypatch.setenv("LIQUIDA_THREADS", "1" if thread_count() > 1 else "4")
    again = liquida.settle(inputs.regime, inputs.year, inputs=CASES / case)
    assert again.directory != run.directory
    assert manifest_of(again)["outputs"] == manifest_of(run)["outputs"]


def test_a_small_run_is_small_on_disk(settled):
    assert sum(path.stat().st_size for path in settled(SMALL_CASE).directory.rglob("*.*")) < 3_000_000
