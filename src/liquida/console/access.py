"""Who is asking, and whether they may. A route that names no roles answers nobody."""

import hmac
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated, Any, TypeVar
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from starlette.datastructures import ImmutableMultiDict

from liquida.base.language import Language
from liquida.console.desk import Desk
from liquida.console.users import Person
from liquida.console.wording import Refused, not_found, word

Endpoint = TypeVar("Endpoint", bound=Callable[..., Any])
Fields = ImmutableMultiDict[str, str]
ANYONE = ("anyone",)
STAFF = ("preparer", "approver")
APPROVERS = ("approver",)
COMPANIES = ("company",)
SIGNED_IN = (*STAFF, *COMPANIES)
FORM_TOKEN, LANGUAGE_COOKIE = "form_token", "liquida_language"
SMALL_BODY_BYTES = 2**16
_LANGUAGES: dict[str | None, Language] = {"es": "es", "en": "en"}


@dataclass(frozen=True)
class _Rule:
    roles: tuple[str, ...]
    uploads: bool


_rules: dict[Callable[..., Any] | None, _Rule] = {}


def allow(roles: tuple[str, ...], *, uploads: bool = False) -> Callable[[Endpoint], Endpoint]:
    """A route that `uploads` reads its own body, with `uploads.received`, which checks the form's token."""

    def register(endpoint: Endpoint) -> Endpoint:
        _rules[endpoint] = _Rule(roles, uploads)
        return endpoint

    return register


@dataclass
class Visit:
    request: Request
    desk: Desk
    visitor: Person | None = None
    cookie: str = ""
    form: Fields = field(default_factory=Fields)

    @classmethod
    def of(cls, request: Request) -> "Visit":
        if not hasattr(request.state, "visit"):
            request.state.visit = visit = cls(request, request.app.state.desk)
            visit.cookie = request.cookies.get(visit.cookie_name, "")
            if visit.token is not None:
                visit.visitor = visit.desk.sessions.with_token(visit.token)
            elif not visit.is_api:
                visit.visitor = visit.desk.sessions.with_cookie(visit.cookie)
        found: Visit = request.state.visit
        return found

    @property
    def person(self) -> Person:
        if not self.visitor:
            raise Refused(401, word("token_needed" if self.is_api else "sign_in_first"))
        return self.visitor

    @property
    def is_api(self) -> bool:
        return bool(self.request.scope["path"].startswith("/api/"))

    @property
    def token(self) -> str | None:
        scheme, _, token = self.request.headers.get("authorization", "").partition(" ")
        return token.strip() if scheme.lower() == "bearer" else None

    @property
    def cookie_name(self) -> str:
        """Browsers share cookies between ports, and one machine may run two consoles."""
        return f"liquida_session_{(self.request.scope.get('server') or ('', 0))[1]}"

    @property
    def language(self) -> Language:
        asked, kept = self.request.query_params.get("lang"), self.request.cookies.get(LANGUAGE_COOKIE)
        return _LANGUAGES.get(asked) or _LANGUAGES.get(kept) or self.desk.language

    def require_form_token(self, fields: Fields) -> None:
        """No browser adds a bearer token by itself, so a request with one comes from no other site."""
        sent, expected = fields.get(FORM_TOKEN, ""), self.desk.sessions.form_token(self.cookie)
        if not (self.token and self.visitor) and not (
            self.cookie and hmac.compare_digest(sent.encode("utf-8", "replace"), expected.encode())
        ):
            raise Refused(403, word("stale_form"))

    async def small_body(self) -> bytes:
        body = b""
        async for chunk in self.request.stream():
            if len(body := body + chunk) > SMALL_BODY_BYTES:
                raise Refused(413, word("body_too_large"))
        return body


async def admit(request: Request) -> Visit:
    """Runs before every route, and before anything of the request's body is read."""
    visit, rule = Visit.of(request), _rules.get(request.scope.get("endpoint"), _Rule((), uploads=False))
    if rule.roles != ANYONE and visit.person.role not in rule.roles:
        for_approvers = rule.roles == APPROVERS and visit.person.role in STAFF
        raise Refused(403, word("approvers_only")) if for_approvers else not_found()
    if request.method == "POST" and not (visit.is_api or rule.uploads):
        visit.form = Fields(parse_qsl((await visit.small_body()).decode("utf-8", "replace")))
        visit.require_form_token(visit.form)
    return visit


Visiting = Annotated[Visit, Depends(admit)]
