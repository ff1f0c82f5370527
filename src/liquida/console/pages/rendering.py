"""From a template to an answer."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi import Response
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from liquida.console.access import LANGUAGE_COOKIE, Visit
from liquida.console.sessions import new_secret
from liquida.console.voice import Voice
from liquida.console.wording import Refused
from liquida.declarations.regime import Regime
from liquida.issuing.amounts import total

HOME = Path(__file__).parents[1]
PAGE_ROWS = 50
_A_YEAR = 365 * 24 * 3600


@dataclass(frozen=True)
class Paged:
    """The part of a long list that `?page=` asks for."""

    number: int
    count: int

    @classmethod
    def of(cls, visit: Visit, count: int) -> "Paged":
        asked = visit.request.query_params.get("page", "")[:9]
        return cls(max(min(int(asked) if asked.isdecimal() else 1, -(-count // PAGE_ROWS)), 1), count)

    @property
    def rows(self) -> slice:
        return slice((self.number - 1) * PAGE_ROWS, min(self.number * PAGE_ROWS, self.count))


@cache
def static_files() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted((HOME / "static").iterdir())}


def render(
    visit: Visit,
    template: str,
    status: int = 200,
    *,
    regime: Regime | None = None,
    errors: Sequence[Refused] = (),
    **values: Any,
) -> Response:
    """In the template, `t` is the page's `Voice`: with `regime`, in its currency and terms."""
    voice, cookie = Voice(visit.language), visit.cookie or new_secret()
    asked = dict(visit.request.query_params)

    def with_query(**changes: object) -> str:
        return "?" + urlencode({key: value for key, value in {**asked, **changes}.items() if value})

    page = (
        _templates()
        .get_template(f"{template}.html.j2")
        .render(
            t=voice.of(regime) if regime else voice,
            regime=regime,
            person=visit.visitor,
            path=visit.request.url.path,
            asked=asked,
            with_query=with_query,
            sent=visit.form,
            form_token=visit.desk.sessions.form_token(cookie),
            errors=errors,
            **values,
        )
    )
    response = Response(page.encode("utf-8", "replace"), status, media_type="text/html")
    if not visit.cookie and template == "sign_in":
        set_cookie(visit, response, visit.cookie_name, cookie)
    if asked.get("lang") == visit.language:
        set_cookie(visit, response, LANGUAGE_COOKIE, visit.language, _A_YEAR)
    return response


def redirect(path: str) -> Response:
    return Response(status_code=303, headers={"Location": path})


def set_cookie(visit: Visit, response: Response, name: str, value: str, seconds: int | None = None) -> None:
    response.set_cookie(name, value, seconds, httponly=True, samesite="lax", secure=visit.request.url.scheme == "https")


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(HOME / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"total": total, "exact": Decimal}
    environment.globals["static_version"] = hashlib.sha256(b"".join(static_files().values())).hexdigest()[:12]
    return environment
