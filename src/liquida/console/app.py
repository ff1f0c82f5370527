"""The routes put together, and what a failure looks like."""

from fastapi import Depends, FastAPI, Request, Response
from starlette.exceptions import HTTPException

from liquida.base.errors import LiquidaError, UsageError
from liquida.console import api
from liquida.console.access import Visit, admit
from liquida.console.desk import Desk
from liquida.console.guard import Guard, Hosts
from liquida.console.wording import Refused


def create_app(desk: Desk, hosts: Hosts) -> Guard:
    app = FastAPI(openapi_url=None, redirect_slashes=False, dependencies=[Depends(admit)])
    app.state.desk = desk
    app.include_router(api.router)
    for kind in (LiquidaError, HTTPException):
        app.add_exception_handler(kind, _failure)
    return Guard(app, hosts)


def _failure(request: Request, error: Exception) -> Response:
    status = error.status if isinstance(error, Refused) else 400 if isinstance(error, UsageError) else 409
    if isinstance(error, HTTPException):
        status = 404 if Visit.of(request).visitor else 401
    return api.as_json({"status": "failed", "error": str(error)}, status)
