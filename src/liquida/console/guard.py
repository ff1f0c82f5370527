"""What holds for every request and every answer: the Host header, the origin of a form, and the security headers."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from liquida.console.wording import word

POLICY = "Content-Security-Policy"
_NOTHING_ELSE = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
REPORT_POLICY = (
    f"{_NOTHING_ELSE}; script-src 'self' 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; form-action 'none'"
)
"""For a stored page, which has to open from disk too and so carries its own styles and scripts."""
_HEADERS = {
    POLICY: f"{_NOTHING_ELSE}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


@dataclass(frozen=True)
class Hosts:
    """The names that the console answers to. Another site can point a name of its own at us, but no address."""

    names: Collection[str] = ()
    any_address: bool = False

    def admit(self, header: str) -> bool:
        with suppress(ValueError):
            host = urlsplit(f"//{header}").hostname or ""
            named = host in map(str.lower, self.names) or (self.any_address and _address(host) is not None)
            return (named or is_loopback(host)) and not set(header) & set("@/?#\\")
        return False


class Guard:
    def __init__(self, app: ASGIApp, hosts: Hosts) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        answer = self._refusal(scope) if scope["type"] == "http" else None
        await (answer or self._app)(scope, receive, send_guarded)

    def _refusal(self, scope: Scope) -> PlainTextResponse | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host", ""), headers.get("origin")
        if not self._hosts.admit(host):
            return PlainTextResponse("\n".join(reversed(word("wrong_host"))), 400)
        if scope["method"] not in ("GET", "HEAD") and origin and origin.partition("://")[2].lower() != host.lower():
            return PlainTextResponse("\n".join(reversed(word("other_site"))), 403)
        return None


def _address(host: str) -> IPv4Address | IPv6Address | None:
    with suppress(ValueError):
        return ip_address(host)
    return None
