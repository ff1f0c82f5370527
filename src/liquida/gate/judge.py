"""The door to Great Expectations, and the line between a check that cannot run and a failure of ours."""

import os
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from types import ModuleType
from typing import Any

import duckdb

from liquida.base.database import Connection
from liquida.base.errors import PassingFailure
from liquida.base.language import Language, Text
from liquida.gate.checks import Check

Vet = Callable[[str], None]
"""Sees each query first, and raises if it may not run."""

_IMPORTING = threading.Lock()
_PASSING = (
    MemoryError, ImportError, OSError, SystemError, KeyboardInterrupt,
    duckdb.OperationalError, duckdb.InterruptException, duckdb.FatalException, duckdb.InternalError,
)  # fmt: skip
_OUR_FAILURE = Text(
    "Great Expectations failed ({cause}). Nothing was stored; try again.",
    "Great Expectations falló ({cause}). No se ha guardado nada; inténtelo de nuevo.",
)


class Crash(Exception):
    """The expectation or its query is at fault, and would be again."""


def load() -> ModuleType:
    """Does the slow import now."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    with _IMPORTING:
        try:
            from liquida.gate.library import validation
        except Exception as error:
            raise PassingFailure(_OUR_FAILURE.fill(cause=repr(error))) from error
    return validation


def load_meanwhile() -> None:
    """Starts the slow import in the background, while DuckDB reads large files."""
    import pandas  # noqa: F401  DuckDB looks for it, and must not find it half imported.

    threading.Thread(target=load, daemon=True).start()


def judge(connection: Connection, checks: Sequence[Check], vet: Vet | None = None) -> None:
    """Sets each check's verdict and result, or the cause of its crash."""
    batches: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        batches.setdefault((check.table, check.where), []).append(check)
    for batch in batches.values():
        try:
            outcomes = _validate(connection, batch, vet)
        except Crash as crash:
            if len(batch) == 1:
                batch[0].verdict, batch[0].cause = "crashed", str(crash)
            else:  # One at a time, to learn which.
                for check in batch:
                    judge(connection, [check], vet)
            continue
        for check, outcome in zip(batch, outcomes, strict=True):
            check.verdict = "passed" if outcome["success"] else "failed"
            check.result = dict(outcome.get("result") or {})


def unexpected_rows_query(connection: Connection, check: Check, vet: Vet | None = None) -> str | None:
    """The query for the rows that fail an expectation. None if it judges the table as a whole."""
    library = load()
    engine = library.Engine(connection, vet)
    with crashes(engine.errors):
        query: str | None = library.unexpected_rows_query(engine, check)
    return query


def configured(entry: Mapping[str, Any], suite_parameters: Mapping[str, Any]) -> dict[str, Any]:
    """An entry of a suite as Great Expectations understands it."""
    library = load()
    with crashes():
        return dict(library.configured(entry, suite_parameters))


def expectation_types() -> list[str]:
    return list(load().expectation_types())


def site_pages(checks: Sequence[Check], run: Mapping[str, str], language: Language) -> dict[str, str]:
    """The files of Data Docs, by path."""
    load()
    from liquida.gate.library import data_docs

    return dict(data_docs.site_pages(checks, run, language))


def _validate(connection: Connection, batch: Sequence[Check], vet: Vet | None) -> list[Any]:
    library = load()
    engine = library.Engine(connection, vet)
    with crashes(engine.errors):
        return list(library.validate(engine, batch))


@contextmanager
def crashes(swallowed: Sequence[BaseException] = ()) -> Iterator[None]:
    """Turns an error into a `Crash`, unless anything behind it may pass with time: that says nothing of the data."""
    try:
        yield
    except Exception as error:
        causes = list(_chain(error))
        _raise_if_passing([*causes, *swallowed])
        raise Crash(_first_words(swallowed[-1] if swallowed else error)) from error
    _raise_if_passing(swallowed)


def _raise_if_passing(errors: Sequence[BaseException]) -> None:
    for error in errors:
        if isinstance(error, _PASSING) or (type(error) is RuntimeError and "interrupted" in str(error)):
            raise PassingFailure(_OUR_FAILURE.fill(cause=f"{type(error).__name__}: {_first_words(error)}")) from error


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        error = error.__cause__ or error.__context__


def _first_words(error: BaseException) -> str:
    """Without the echo of the query, which DuckDB adds after a blank line."""
    return " ".join(str(error).partition("\n\n")[0].split())[:500]
