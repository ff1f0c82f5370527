"""Who may reach what."""

import io
import re
import zipfile

import pytest
from support import liquida
from support.console import PASSWORD, Client, running, words

from liquida.console.app import ROUTERS
from liquida.console.sessions import Sessions
from liquida.console.users import Users
from liquida.console.wording import Refused
from liquida.store.workspace import Workspace

ALL, STAFF, APPROVER = {None, "preparer", "approver", "company"}, {"preparer", "approver"}, {"approver"}
SIGNED_IN = ALL - {None}
# Every other route is for preparers and approvers.
OPEN_TO = {
    "GET /": ALL,
    "GET /api/health": ALL,
    "GET /static/{name}": ALL,
    "GET /sign-in": ALL,
    "POST /sign-in": ALL,
    "POST /sign-out": SIGNED_IN,
    "GET /company": {"company"},
    "GET /ledger/{regime}/{number}/{sequence}/statements/{name}": SIGNED_IN,
    "GET /runs/{run_id}/files/companies/{slug}/{name}": SIGNED_IN,
    "GET /runs/{run_id}/companies/{slug}/model.xlsx": SIGNED_IN,
    "GET /runs/{run_id}/companies/{slug}/pack.zip": SIGNED_IN,
    "POST /api/runs/{run_id}/issue": APPROVER,
    "POST /runs/{run_id}/issue": APPROVER,
    "GET /ledger/{regime}/{number}/{sequence}/void": APPROVER,
    "POST /ledger/{regime}/{number}/{sequence}/void": APPROVER,
}
NAMES = {"static": "console.css", "statements": "syn-a.pdf", "{slug}": "report.pdf", "files": "figures.csv"}


def test_every_route_with_every_role_and_with_none(busy, half_a_year):
    routes = [(method, route.path) for router in ROUTERS for route in router.routes for method in route.methods]
    assert OPEN_TO.keys() < {" ".join(route) for route in routes}
    known = {"run_id": half_a_year.issued, "job_id": half_a_year.job, "regime": "non-peninsular", "slug": "syn-a"}
    wrong = []
    for method, path in routes:
        address = path.format(**known, number=2023, sequence=1, name=NAMES.get(path.split("/")[-2]))
        for role in ALL:
            answer = busy[role].request(method, address)
            status = 401 if "/sign-in?next=" in answer.headers.get("location", "") else answer.status_code
            if role in OPEN_TO.get(f"{method} {path}", STAFF):
                expected = {200, 303} if method == "GET" else {200, 303, 400, 409}
                expected |= {401, 403} if path == "/sign-in" else set()
            else:
                expected = {401} if role is None else {403} if role == "preparer" and path != "/company" else {404}
            if status not in expected or "default-src 'none'" not in answer.headers["content-security-policy"]:
                wrong.append((role, method, path, status))
    assert wrong == []


def test_a_company_reads_only_its_own_part_of_what_stands(busy, half_a_year):
    company, issued = busy["company"], half_a_year.issued
    page = company.get("/company")
    assert ("SYN-B" in page.text, half_a_year.voided in page.text) == (False, False)
    pack = zipfile.ZipFile(io.BytesIO(company.get(f"/runs/{issued}/companies/syn-a/pack.zip").content))
    assert b"U1" in pack.read("inputs/units.csv") and b"SYN-B" not in pack.read("inputs/units.csv")
    assert company.get("/ledger/non-peninsular/2023/3/statements/syn-a.pdf").content.startswith(b"%PDF")
    hidden = [
        *(f"/runs/{run}/files/companies/syn-a/report.pdf" for run in (half_a_year.voided, half_a_year.draft)),
        *(f"/runs/{run}/companies/syn-a/model.xlsx" for run in (issued[:8], "latest", "0" * 16)),
        f"/runs/{issued}/files/companies/syn-b/report.pdf",
        f"/runs/{issued}/companies/syn-b/pack.zip",
        "/ledger/non-peninsular/2023/1/statements/syn-b.pdf",
    ]
    assert {(each.status_code, words(each)) for each in map(company.get, hidden)} == {
        (404, words(company.get("/nowhere")))
    }


def test_a_company_is_known_under_all_its_spellings(busy, tmp_path, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO(PASSWORD))
    token = liquida("user", "add", "other", "--role", "company", "--company", "Synthetic B", "--json").json["token"]
    statement = "/ledger/non-peninsular/2023/1/statements/syn-b.pdf"
    assert Client(busy.url, token).get(statement).status_code == 404
    (tmp_path / "register.csv").write_text("company,also_known_as\nSynthetic B,SYN-B\n")
    assert liquida("register", tmp_path / "register.csv").code == 0
    assert Client(busy.url, token).get(statement).status_code == 200


def test_secrets_are_kept_as_hashes_for_the_owner_alone(console):
    path = console.root / "console" / "users.json"
    assert [each for each in (PASSWORD, *console.tokens.values()) if each in path.read_text(encoding="utf-8")] == []
    assert path.stat().st_mode & 0o777 == 0o600


def test_removing_a_user_ends_their_token_and_session(console):
    browser = Client(console.url)
    cookie = browser.sign_in("preparer").headers["set-cookie"].lower()
    assert ("httponly" in cookie, "samesite=lax" in cookie, browser.get("/runs").status_code) == (True, True, 200)
    assert liquida("user", "remove", "preparer").code == 0
    assert (browser.get("/runs").status_code, console["preparer"].get("/api/runs").status_code) == (303, 401)
    assert [user["name"] for user in liquida("user", "list", "--json").json["users"]] == [
        "approver",
        "second",
        "company",
    ]


def test_wrong_passwords_are_slowed(console):
    now = [0.0]
    sessions = Sessions(Users(Workspace(console.root)), None, lambda: now[0])

    def status(password):
        try:
            return sessions.with_password("approver", password, "127.0.0.1") and 200
        except Refused as refused:
            return refused.status

    assert [*map(status, ["a", "b", "c", PASSWORD])] == [401, 401, 401, 429]
    now[0] += 3
    assert status(PASSWORD) == 200


def test_forms_need_their_token_and_our_own_origin(busy):
    browser, void = Client(busy.url), "/ledger/non-peninsular/2023/1/void"
    browser.sign_in("approver")
    form = {**browser.hidden_fields(void), "reason": "A mistake"}
    assert browser.post(void, data={"reason": "A mistake"}).status_code == 403
    assert browser.post(void, data=form, headers={"Origin": "http://elsewhere.invalid"}).status_code == 403
    assert browser.upload("/new", {"units.csv": b"x"}, regime="coal", year=2013).status_code == 403
    assert browser.get("/api/runs").status_code == 401
    assert browser.post(void, data=form).headers["location"] == "/ledger/non-peninsular/2023/4"


@pytest.mark.parametrize(("host", "status"), [("localhost:1", 200), ("elsewhere.invalid", 400), ("a@localhost", 400)])
def test_the_host_header(console, host, status):
    assert console[None].get("/api/health", headers={"Host": host}).status_code == status


@pytest.mark.parametrize(("wanted", "given"), [("/ledger", "/ledger"), ("//elsewhere.invalid", "/")])
def test_signing_in_leads_only_to_our_own_pages(console, wanted, given):
    assert Client(console.url).sign_in("preparer", path=f"/sign-in?next={wanted}").headers["location"] == given


def test_the_local_person_lasts_until_there_is_a_user(workspace, monkeypatch):
    with running(workspace, {}, "the-printed-token") as console:
        browser = Client(console.url)
        assert browser.get("/?token=another").headers["location"] == "/sign-in"
        browser.get("/?token=the-printed-token")
        assert re.search("Local session", browser.get("/").text)
        monkeypatch.setattr("sys.stdin", io.StringIO(PASSWORD))
        assert liquida("user", "add", "first", "--role", "approver").code == 0
        assert browser.get("/").headers["location"] == "/sign-in"


def test_no_other_host_without_users():
    refused = liquida("console", "--public-name", "liquida.invalid", "--port", "0")
    assert (refused.code, "liquida user add" in refused.err) == (1, True)
