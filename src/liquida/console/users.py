"""Who may sign in. The file holds only hashes, and is read at each request, so that a change acts at once."""

import hashlib
import hmac
import secrets
import threading
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from filelock import FileLock

from liquida.base.errors import LiquidaError, UsageError
from liquida.console.wording import word
from liquida.store.storage import json_bytes, read_json, write_atomically
from liquida.store.workspace import Workspace

Role = Literal["preparer", "approver", "company"]
OWNER_ONLY = 0o600
_LONGEST_NAME = 64
_SCRYPT = {"n": 2**15, "r": 8, "p": 3}
_NOBODY: dict[str, Any] = {**_SCRYPT, "salt": "00" * 16, "hash": ""}
"""Stands for an unknown name's password, so that refusing it takes as long as refusing a wrong one."""
_hashing = threading.Semaphore(2)  # Each hash takes 32 MB and a core.


@dataclass(frozen=True)
class Person:
    name: str
    role: Role
    company: str | None = None
    key: str = ""
    """The hash of their token. A name that is removed and added again has another."""
    local: bool = False
    """The one person of a workspace with no users, who may do everything."""


def console_folder(workspace: Workspace) -> Path:
    workspace.create()
    (folder := workspace.root / "console").mkdir(mode=0o700, exist_ok=True)
    return folder


def comparable(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def token_hash(token: str) -> str:
    """A token is 256 random bits, so a quick hash is enough."""
    return hashlib.sha256(token.encode("utf-8", "replace")).hexdigest()


class Users:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._path = workspace, workspace.root / "console" / "users.json"

    def everyone(self) -> list[Person]:
        return list(map(_person, self._entries()))

    def with_password(self, name: str, password: str) -> Person | None:
        entry = self._entry(name)
        stored = entry["password"] if entry else _NOBODY
        return _person(entry) if hmac.compare_digest(_scrypt(password, stored), stored["hash"]) and entry else None

    def candidate(self, name: str, role: Role, company: str | None) -> Person:
        """Someone who could be added."""
        name, company = (unicodedata.normalize("NFC", text or "").strip() for text in (name, company))
        if not (0 < len(name) <= _LONGEST_NAME and name.isprintable()):
            raise UsageError(word("bad_user_name", length=_LONGEST_NAME))
        if (role == "company") != bool(company):
            raise UsageError(word("company_goes_with_role"))
        if self._entry(name):
            raise LiquidaError(word("user_exists", name=name))
        return Person(name, role, company or None)

    def add(self, person: Person, password: str) -> str:
        """Returns their token, which is kept nowhere."""
        if not password.strip():
            raise UsageError(word("no_password"))
        token, salted = secrets.token_hex(32), {**_SCRYPT, "salt": secrets.token_hex(16)}
        hashes = {"password": {**salted, "hash": _scrypt(password, salted)}, "token_sha256": token_hash(token)}
        with self._lock():
            self.candidate(person.name, person.role, person.company)
            entry = {"name": person.name, "role": person.role, "company": person.company, **hashes}
            self._write([*self._entries(), entry])
        return token

    def remove(self, name: str) -> Person:
        if not (entry := self._entry(name)):
            raise LiquidaError(word("no_such_user", name=name))
        with self._lock():
            self._write([each for each in self._entries() if each != entry])
        return _person(entry)

    def _entries(self) -> list[dict[str, Any]]:
        return list(read_json(self._path)["users"]) if self._path.exists() else []

    def _entry(self, name: str) -> dict[str, Any] | None:
        return next((each for each in self._entries() if comparable(each["name"]) == comparable(name)), None)

    def _lock(self) -> FileLock:
        return FileLock(console_folder(self._workspace) / "users.lock")

    def _write(self, entries: list[dict[str, Any]]) -> None:
        write_atomically(self._path, json_bytes({"users": entries}), OWNER_ONLY)


def _person(entry: dict[str, Any]) -> Person:
    return Person(entry["name"], entry["role"], entry["company"], entry["token_sha256"])


def _scrypt(password: str, terms: dict[str, Any]) -> str:
    typed = unicodedata.normalize("NFKC", password).encode("utf-8", "replace")
    with _hashing:
        cost = {name: terms[name] for name in _SCRYPT}
        return hashlib.scrypt(typed, salt=bytes.fromhex(terms["salt"]), maxmem=2**27, **cost).hex()
