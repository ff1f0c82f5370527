"""Starts the server sooner, by private parts of Prefect and alembic. If any of it fails, the public way is taken."""

import os
import sqlite3
import warnings
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import sqlalchemy
import uvicorn
from alembic.runtime.environment import EnvironmentContext
from alembic.runtime.migration import MigrationStep, RevisionStep
from alembic.script import ScriptDirectory
from prefect.server.api.collections import KNOWN_VIEWS
from prefect.server.api.server import create_app
from prefect.server.database import provide_database_interface
from prefect.server.database.alembic_commands import alembic_config
from prefect.server.services import task_run_recorder

_FLUSH_SECONDS = 0.3


def prepare(port: int, with_ui: bool) -> Callable[[], None]:
    """Gives the function that serves."""
    if not (database := Path(os.environ["PREFECT_HOME"], "prefect.db")).exists():
        (new := database.with_suffix(".new")).unlink(missing_ok=True)
        create_database(new)
        new.replace(database)  # A kill must not leave half a database.
    KNOWN_VIEWS.update(dict.fromkeys(KNOWN_VIEWS, ""))  # With no address to fetch them from, it uses its own copies.
    _record_tasks_promptly()
    app = create_app(ephemeral=not with_ui, final=True)
    return partial(uvicorn.run, app, host="127.0.0.1", port=port, log_level="warning")


def _record_tasks_promptly() -> None:
    """A command waits for its last tasks to be recorded, and Prefect's setting for that takes only whole seconds."""
    consumer = task_run_recorder.consumer

    def prompt(**settings: Any) -> Any:
        return consumer(**{**settings, "flush_every": _FLUSH_SECONDS})

    task_run_recorder.consumer = prompt  # type: ignore[assignment]


def create_database(path: Path) -> None:
    """Runs Prefect's own migrations in memory, three times as fast as the server does on disk through its async driver."""
    config, prefect = alembic_config(), provide_database_interface()
    scripts = ScriptDirectory.from_config(config)
    scripts.version_locations = [str(prefect.orm.versions_dir)]

    def steps(*_: Any) -> list[RevisionStep]:
        oldest_first = reversed(list(scripts.walk_revisions()))
        return [MigrationStep.upgrade_from_script(scripts.revision_map, script) for script in oldest_first]

    with (
        closing(sqlite3.connect(":memory:")) as memory,
        sqlalchemy.create_engine("sqlite://", creator=lambda: memory).connect() as connection,
        EnvironmentContext(config, scripts, fn=steps) as environment,
        warnings.catch_warnings(action="ignore", category=sqlalchemy.exc.SAWarning),
    ):
        environment.configure(
            connection=connection, target_metadata=prefect.Base.metadata, transaction_per_migration=True
        )
        environment.run_migrations()
        connection.commit()
        with closing(sqlite3.connect(path)) as file:
            memory.backup(file)
