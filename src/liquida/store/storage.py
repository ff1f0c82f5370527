"""Hashing, sealed JSON, and writes that survive a crash."""

import hashlib
import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from liquida.base.errors import LiquidaError
from liquida.base.language import Text

SEAL = "seal"


class Damaged(LiquidaError):
    def __init__(self, path: Path | str, why: Text) -> None:
        super().__init__(Text("{path} is damaged: {why}", "{path} está dañado: {why}").fill(path=path, why=why))
        self.path, self.why, self.cause = path, why, why.en


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hash_damage(path: Path, sha256: str) -> Iterator[Damaged]:
    if not path.is_file():
        yield Damaged(path, Text("it is missing", "falta"))
    elif file_hash(path) != sha256:
        yield Damaged(path, Text("its content does not match its hash", "su contenido no coincide con su huella"))


def json_bytes(document: Any) -> bytes:
    return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode("utf-8", "backslashreplace")


def json_hash(document: Any) -> str:
    return hashlib.sha256(json_bytes(document)).hexdigest()


def sealed(document: dict[str, Any]) -> bytes:
    """The document with a hash of itself, for files that nothing else vouches for."""
    return json_bytes({**document, SEAL: json_hash(document)})


def read_json(path: Path) -> dict[str, Any]:
    try:
        document = json.loads(path.read_bytes())
    except FileNotFoundError:
        raise Damaged(path, Text("it is missing", "falta")) from None
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict):
        raise Damaged(path, Text("it is no JSON object", "no es un objeto JSON"))
    return document


def read_sealed(path: Path) -> dict[str, Any]:
    document = read_json(path)
    document.pop(SEAL, None)
    if sealed(document) != path.read_bytes():
        raise Damaged(path, Text("its content does not match its seal", "su contenido no coincide con su sello"))
    return document


def flush(path: Path) -> None:
    """Forces a file, or a folder's entries, to the disk. Windows cannot open a folder, and needs no such flush."""
    if path.is_dir() and os.name == "nt":
        return
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def move_into_place(built: Path, target: Path) -> None:
    """One atomic rename, after all that it publishes is on the disk."""
    for path in [*built.rglob("*"), built] if built.is_dir() else [built]:
        flush(path)
    target.parent.mkdir(parents=True, exist_ok=True)
    os.replace(built, target)
    flush(target.parent)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A file to write beside `path`, which takes its place only if all goes well."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex}")
    try:
        yield partial
        move_into_place(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def write_atomically(path: Path, content: bytes, mode: int = 0o666) -> None:
    with replacing(path) as partial, open(partial, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        file.write(content)
