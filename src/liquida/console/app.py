"""The routes put together, and what a failure looks like."""

from contextlib import suppress
from urllib.parse import quote

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from liquida.base.errors import LiquidaError, UsageError
from liquida.console import api
from liquida.console.access import Visit, admit
from liquida.console.desk import Desk
from liquida.console.guard import Guard, Hosts
from liquida.console.pages import company, downloads, entrance, findings, issuing, ledger, overview, runs, settling
from liquida.console.pages.rendering import redirect, render
from liquida.console.wording import Refused, not_found, word

ROUTERS = [
    each.router for each in (api, entrance, overview, settling, findings, runs, issuing, ledger, company, downloads)
]
_NO_ROUTE = (HTTPException, RequestValidationError)


def create_app(desk: Desk, hosts: Hosts) -> Guard:
    app = FastAPI(openapi_url=None, redirect_slashes=False, dependencies=[Depends(admit)])
    app.state.desk = desk
    for router in ROUTERS:
        app.include_router(router)
    for kind in (LiquidaError, OSError, ClientDisconnect, *_NO_ROUTE, Exception):  # The last is logged as well.
        app.add_exception_handler(kind, _failure)
    return Guard(app, hosts)


def _failure(request: Request, error: Exception) -> Response:
    with suppress(LiquidaError):  # The file of users is damaged, so nobody is known.
        Visit.of(request)
    visit = Visit.of(request)
    refusal = _as_refusal(visit, error)
    if visit.is_api:
        challenge = {"WWW-Authenticate": "Bearer"} if refusal.status == 401 else None
        return api.as_json({"status": "failed", "error": str(refusal)}, refusal.status, challenge)
    if refusal.status == 401 and request.method == "GET" and visit.token is None:
        wanted = request.url.path + "?" * bool(request.url.query) + request.url.query
        return redirect(f"/sign-in?next={quote(wanted, safe='/')}")
    return render(visit, "failure", refusal.status, refusal=refusal)


def _as_refusal(visit: Visit, error: Exception) -> Refused:
    if isinstance(error, Refused):
        return error
    if isinstance(error, _NO_ROUTE):
        return not_found() if visit.visitor else Refused(401, word("token_needed" if visit.is_api else "sign_in_first"))
    if not visit.visitor or visit.visitor.role == "company":  # The cause may name a path, or another company.
        return Refused(409 if isinstance(error, LiquidaError) else 500, word("ask_the_regulator"))
    if isinstance(error, LiquidaError):
        return Refused(400 if isinstance(error, UsageError) else 409, error.text)
    if isinstance(error, OSError):
        return Refused(500, word("system_failed", cause=error.strerror))
    return Refused(500, word("unexpected"))
