"""The page, in a real browser."""

import shutil

import pytest
from playwright.sync_api import expect
from support import case_names
from support.reports import folder_of

from liquida.base.resources import regime_names


@pytest.fixture
def opened(browser):
    """Opens a page, and afterwards requires that it raised no error and asked for nothing but files."""
    page, trouble = browser.new_page(offline=True), []
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", trouble.append)
    page.on("request", lambda request: request.url.startswith("file:") or trouble.append(request.url))

    def go(path):
        page.goto(path.as_uri())
        return page

    yield go
    assert trouble == []


def test_filter_sort_and_unfold(settled, opened):
    page = opened(settled("non-peninsular/annual-2024").directory / "companies/syn-a/report.html")
    table = page.locator("[data-table]").first
    table.locator("th").last.click()
    expect(table.locator("tbody td").first).to_have_text("A2")
    table.get_by_role("searchbox").fill("a3")
    expect(table.locator("tbody tr")).to_have_count(1)
    table.get_by_role("button", name="472.864,26").first.click()
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("CF × W / H. RD 738/2015 art. 23.2")
    dialog.get_by_text("Horas disponibles ponderadas").click()
    expect(dialog).to_contain_text("availability.csv, líneas 2-2210 2.209 filas")


@pytest.mark.parametrize("regime", regime_names())
def test_the_total_unfolds_down_to_input_lines(settled, opened, regime):
    page = opened(min(settled(case_names(regime)[-1]).directory.glob("companies/*/report.html")))
    page.locator(".headlines button").first.click()
    page.evaluate("""async () => {
        for (let level = 0; level < 8; level++) {
            [...document.querySelectorAll("dialog details:not([open])")].slice(0, 150).forEach((node) => (node.open = true));
            await new Promise((resolve) => setTimeout(resolve, 20));
        }
    }""")
    expect(page.get_by_role("dialog")).to_contain_text(".csv, línea")


def unfolded_text(page):
    page.locator(".headlines button").first.click()
    page.evaluate("""async () => {
        const dialog = document.querySelector("dialog");
        for (let level = 0; level < 6; level++) {
            dialog.querySelectorAll("details").forEach((node) => (node.open = true));
            do await new Promise((resolve) => setTimeout(resolve, 20));
            while (dialog.querySelector(".note, details[open] > summary:only-child"));
        }
    }""")
    return page.get_by_role("dialog").text_content()


def test_a_trail_in_files_beside_the_page_unfolds_the_same(settled, as_if_large, opened):
    company = max(as_if_large.totals, key=as_if_large.totals.get)
    small, large = (folder_of(run, company) for run in (settled("transmission/worked-2024"), as_if_large))
    assert list(large.glob("data-*.js")) and not list(small.glob("data-*.js"))
    text = unfolded_text(opened(large / "report.html"))
    assert text == unfolded_text(opened(small / "report.html"))
    assert "assets.csv, línea" in text and "commissioned_on" not in text


def test_a_long_table_loads_its_rows_when_it_is_used(settled, as_if_large, opened):
    company = max(as_if_large.totals, key=as_if_large.totals.get)
    figures = as_if_large.figures
    assets = sorted(figures.item[(figures.company == company) & (figures.name == "om")])
    page = opened(folder_of(as_if_large, company) / "report.html")
    table = page.locator("h2:text-is('Retribución por instalación') + [data-table]")
    expect(table).to_contain_text(f"1-2 de {len(assets)}")
    table.get_by_role("button", name="Siguiente").click()
    expect(table.locator("tbody td").first).to_have_text(assets[2])
    table.get_by_role("searchbox").fill(assets[-1])
    expect(table.locator("tbody td").first).to_have_text(assets[-1])


def test_a_page_without_its_files_says_so(as_if_large, browser, tmp_path):
    page = browser.new_page(offline=True)
    shutil.copy(min(as_if_large.directory.glob("companies/*/report.html")), tmp_path)
    page.goto((tmp_path / "report.html").as_uri())
    page.locator(".headlines button").first.click()
    expect(page.get_by_role("dialog")).to_contain_text("Copie la carpeta entera")
