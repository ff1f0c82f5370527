"""Signing in and out, and the files that every page needs."""

import re

from fastapi import APIRouter, Response

from liquida.console.access import ANYONE, SIGNED_IN, Visit, Visiting, allow
from liquida.console.pages.rendering import redirect, render, set_cookie, static_files
from liquida.console.users import Person
from liquida.console.wording import Refused, not_found

router = APIRouter()
_TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_OWN_PATH = re.compile(r"/(?!/)[\w/.?=&%+-]*", re.ASCII)


@router.get("/static/{name}")
@allow(ANYONE)
async def static(name: str) -> Response:
    if name not in static_files():
        raise not_found()
    kept = {"Cache-Control": "max-age=31536000, immutable"}  # Pages ask for it by the hash of its content.
    return Response(static_files()[name], headers=kept, media_type=_TYPES[name.rpartition(".")[2]])


@router.get("/sign-in")
@allow(ANYONE)
def sign_in_form(visit: Visiting) -> Response:
    if visit.visitor:
        return redirect(_wanted(visit))
    return render(visit, "sign_in", has_users=visit.desk.sessions.has_users)


@router.post("/sign-in")
@allow(ANYONE)
def sign_in(visit: Visiting) -> Response:
    sessions, address = visit.desk.sessions, visit.request.client.host if visit.request.client else ""
    try:
        person = sessions.with_password(visit.form.get("name", ""), visit.form.get("password", ""), address)
    except Refused as refused:
        return render(visit, "sign_in", refused.status, errors=[refused], has_users=sessions.has_users)
    return signed_in(visit, person)


@router.post("/sign-out")
@allow(SIGNED_IN)
def sign_out(visit: Visiting) -> Response:
    visit.desk.sessions.end(visit.cookie)
    return redirect("/sign-in")


def signed_in(visit: Visit, person: Person) -> Response:
    """With a new cookie, whatever the browser had."""
    visit.desk.sessions.end(visit.cookie)
    set_cookie(visit, response := redirect(_wanted(visit)), visit.cookie_name, visit.desk.sessions.begin(person))
    return response


def _wanted(visit: Visit) -> str:
    path = visit.request.query_params.get("next", "")
    return path if _OWN_PATH.fullmatch(path) else "/"
