"""The pages in Chromium."""

import json

import psutil
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from support import liquida
from support.console import PASSWORD, Client, add_people, two_companies
from support.processes import ended_afterwards, eventually, is_gone, start

PATIENCE = 420_000


class Person:
    def __init__(self, browser, url, name, **context):
        self.page = page = browser.new_context(base_url=url, **context).new_page()
        page.set_default_timeout(PATIENCE)
        self.trouble = []
        page.on("pageerror", self.trouble.append)
        page.on("console", lambda said: "status of 4" in said.text or self.trouble.append(said.text))
        page.on("request", lambda request: request.url.startswith(url) or self.trouble.append(request.url))
        page.goto("/")
        if name:
            page.locator("#name").fill(name)
            page.locator("#password").fill(PASSWORD)
            with page.expect_navigation():
                page.keyboard.press("Enter")

    def press(self, name, role="button"):
        self.page.get_by_role(role, name=name).first.press("Enter")

    def sees(self, text):
        expect(self.page.locator("main")).to_contain_text(text, timeout=PATIENCE)


def test_a_month_with_two_people(browser, workspace, tmp_path):
    """On the real command, with its worker and its Prefect server."""
    add_people(workspace)
    bad = two_companies(1).set("units", 1, net_mw="diez").write(tmp_path / "bad")
    good = two_companies(1).write(tmp_path / "good")
    with ended_afterwards(start("console", "--port", 0, "--json")) as process:
        url = json.loads("".join(process.stdout.readline() for _ in range(3)))["url"]
        first = Person(browser, url, "approver")
        first.press("Nueva liquidación", "link")
        first.page.locator("[name=regime][value=non-peninsular]").check()
        first.page.locator("#year").fill("2023")
        first.page.locator("#month").select_option("1")
        first.page.locator("#files").set_input_files(sorted(bad.iterdir()))
        first.press("Comprobar y liquidar")
        first.sees("units.csv, línea 3")
        expect(first.page.locator("mark")).to_have_text("diez")

        first.page.locator("#files").set_input_files(good / "units.csv")
        first.press("Comprobar de nuevo")
        first.press("Revisar antes de emitir", "link")
        first.sees("debe emitirla otra persona")
        expect(first.page.get_by_role("button", name="Emitir la liquidación")).to_have_count(0)

        second = Person(browser, url, "second")
        second.press("Revisar y emitir", "link")
        due = liquida("issue", "latest", "--preview", "--json").json["companies"]["SYN-A"]["due"]
        second.sees(in_spanish := f"{float(due):_.2f}".replace(".", ",").replace("_", "."))
        second.press("Emitir la liquidación")
        second.sees("La liquidación está emitida")

        company = Person(browser, url, "company")
        company.sees(in_spanish)
        with company.page.expect_download() as download:
            company.press("Estado (PDF)", "link")
        stored = workspace / "ledger/non-peninsular/2023/0001/statements/syn-a.pdf"
        assert download.value.path().read_bytes() == stored.read_bytes()
        assert [first.trouble, second.trouble, company.trouble] == [[], [], []]

        assert Client(url).get("/api/health").json() == {"ready": True}
        family = psutil.Process(process.pid).children(recursive=True)
        process.terminate()
        assert process.wait(120) in (0, 130)
        assert family and eventually(lambda: all(map(is_gone, family)), "its children to end")


@pytest.mark.parametrize(("language", "width"), [("es", 1280), ("en", 360)])
def test_every_page_is_accessible_and_fits(browser, busy, half_a_year, language, width):
    draft, ledger = f"/runs/{half_a_year.draft}", "/ledger/non-peninsular/2023"
    failed = busy["second"].upload("/api/runs", {"units.csv": b"x"}, regime="coal", year=1900).json()["job"]
    pages = {
        None: ["/sign-in"],
        "company": ["/company", "/runs"],
        "second": [
            "/", "/years/non-peninsular/2023", "/new", f"/jobs/{failed}", "/runs", draft,
            *(f"{draft}/{tab}" for tab in ("changes", "figures", "findings", "readings", "what-if", "issue")),
            f"/runs/{half_a_year.blocked}/findings", "/ledger", ledger, f"{ledger}/1", f"{ledger}/1/void", "/ledger/verify",
        ],
    }  # fmt: skip
    faults = []
    for name, paths in pages.items():
        person = Person(browser, busy.url, name, viewport={"width": width, "height": 800})
        for path in paths:
            status = person.page.goto(f"{path}?lang={language}").status
            found = Axe().run(person.page).response["violations"]
            faults += [(path, each["id"]) for each in found if each["impact"] in ("serious", "critical")]
            faults += [(path, "too wide")] * (person.page.evaluate("document.documentElement.scrollWidth") > width)
            faults += [(path, status)] * (status != (404 if (name, path) == ("company", "/runs") else 200))
        faults += person.trouble
    assert faults == []


def test_a_figure_unfolds_to_its_line_and_a_what_if_is_no_draft(browser, busy, half_a_year):
    person = Person(browser, busy.url, "second")
    person.page.goto(f"/runs/{half_a_year.draft}/figures?company=SYN-A&item=U1")
    folded = person.page.locator("main details:not([open]) > summary:visible")
    while "units.csv" not in person.page.locator("main").inner_text():
        with person.page.expect_response(lambda answer: "part" in answer.url):
            folded.first.press("Enter")
    person.sees("units.csv, line 2")
    person.sees("RD 738/2015")
    person.sees("8,760 h")
    person.press("What-if", "link")
    person.page.locator("[name='set.prorate_fixed_om']").select_option("false")
    person.press("Work it out")
    person.sees("This is a what-if, and cannot be issued.")
