"""Who is signed in. Sessions live in memory, so a restart signs everybody out."""

import hmac
import math
import secrets
import threading
import time
from collections.abc import Callable

from liquida.console.users import Person, Users, comparable, token_hash
from liquida.console.wording import Refused, word
from liquida.store.manifest import system_user

_SESSION_SECONDS = 12 * 3600
_FREE_TRIES = {"name": 3, "address": 20}
_LONGEST_WAIT, _FORGOTTEN_AFTER = 300, 3600


def new_secret() -> str:
    return secrets.token_hex(32)


class Sessions:
    def __init__(self, users: Users, local_token: str | None, clock: Callable[[], float] = time.monotonic) -> None:
        self._users, self._clock, self._secret = users, clock, secrets.token_bytes(32)
        name = system_user() or "local"
        self._local = [Person(name, "approver", None, token_hash(local_token), local=True)] if local_token else []
        self._open: dict[str, tuple[str, float]] = {}
        """By the hash of a cookie: the person's key, and when it expires."""
        self._tries: dict[tuple[str, str], tuple[int, float]] = {}
        """By name and by address: how many tries have not succeeded, and the time of the last."""
        self._lock = threading.Lock()

    @property
    def has_users(self) -> bool:
        return bool(self._users.everyone())

    def with_token(self, token: str) -> Person | None:
        return self._with_key(token_hash(token))

    def with_cookie(self, cookie: str) -> Person | None:
        key, expires = self._open.get(token_hash(cookie), ("", -math.inf))
        return self._with_key(key) if self._clock() < expires else None

    def with_password(self, name: str, password: str, address: str) -> Person:
        """A try counts before it is judged, so that many at once gain nothing."""
        by_name, by_address = ("name", token_hash(comparable(name))), ("address", address)
        self._count_try(by_name, by_address)
        if not (person := self._users.with_password(name, password)):
            raise Refused(401, word("wrong_password"), "name")
        with self._lock:
            self._tries.pop(by_name, None)
            count, last = self._tries.get(by_address, (1, 0))
            self._tries[by_address] = count - 1, last
        return person

    def begin(self, person: Person) -> str:
        """Returns the cookie."""
        with self._lock:
            now, cookie = self._clock(), new_secret()
            self._open = {key: session for key, session in self._open.items() if now < session[1]}
            self._open[token_hash(cookie)] = person.key, now + _SESSION_SECONDS
        return cookie

    def end(self, cookie: str) -> None:
        with self._lock:
            self._open.pop(token_hash(cookie), None)

    def form_token(self, cookie: str) -> str:
        """What a form must send back. Another site can neither read it nor work it out."""
        return hmac.new(self._secret, cookie.encode("utf-8", "replace"), "sha256").hexdigest()

    def _with_key(self, key: str) -> Person | None:
        return next((each for each in self._users.everyone() or self._local if each.key == key), None)

    def _count_try(self, *keys: tuple[str, str]) -> None:
        with self._lock:
            now = self._clock()
            self._tries = {key: tries for key, tries in self._tries.items() if now - tries[1] < _FORGOTTEN_AFTER}
            if (seconds := max(map(self._next_try, keys)) - now) > 0:
                raise Refused(429, word("too_many_tries", seconds=math.ceil(seconds)), "name")
            for key in keys:
                self._tries[key] = self._tries.get(key, (0, 0))[0] + 1, now

    def _next_try(self, key: tuple[str, str]) -> float:
        count, last = self._tries.get(key, (0, 0))
        excess = count - _FREE_TRIES[key[0]]
        return -math.inf if excess < 0 else last + min(2 << excess, _LONGEST_WAIT)
