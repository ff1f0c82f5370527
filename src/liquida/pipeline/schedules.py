"""`liquida.toml`: when to settle what; and which firings a workspace has already dealt with."""

import os
import re
import tomllib
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator, model_validator

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.declarations.regime import load_regime
from liquida.pipeline.periods import inputs_of
from liquida.reading.values.moments import MADRID
from liquida.store.storage import write_atomically
from liquida.store.workspace import Workspace

HIDDEN_WEBHOOK = "https://**********"
NO_CRON_LINE = "{!r} is no cron line that ever fires; expected five fields, as '0 7 15 * *'"
_ADDRESS = r"^https?://\S+$"


class Schedule(BaseModel):
    model_config = ConfigDict(extra="forbid", hide_input_in_errors=True)

    name: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]*$", max_length=80)
    regime: str
    period: Literal["monthly", "annual"]
    cron: str
    inputs: str
    issue: bool = False
    hold_cautions: bool = False
    add_to: Literal["issued"] | None = None
    lang: Literal["es", "en"] = "es"
    strict: bool = False
    decimal: Literal["point", "comma"] | None = None
    parameters: str | None = None
    dates: Literal["day-first", "month-first"] | None = None
    periods: Literal["hours", "quarters"] | None = None
    mapping: str | None = None
    suites: str | None = None
    retries: int = Field(default=48, ge=0)
    retry_minutes: float = Field(default=60, gt=0)
    webhook: str | None = Field(default=None, pattern=_ADDRESS, repr=False)
    webhook_env: str | None = Field(default=None, pattern=r"^[A-Za-z_][A-Za-z0-9_-]*$")
    """The environment variable that holds the address, which Prefect's server then never sees."""

    @field_validator("cron")
    @classmethod
    def _five_fields(cls, cron: str) -> str:
        """Prefect, which fires it, is the one to read the fields."""
        if len(cron.split()) != 5:
            raise ValueError(NO_CRON_LINE.format(cron))
        return cron

    @model_validator(mode="after")
    def _usable(self) -> "Schedule":
        if self.webhook and self.webhook_env:
            raise ValueError("give webhook or webhook_env, not both")
        load_regime(self.regime)
        inputs_of(self.inputs, self.period_at(datetime.now(UTC)))
        return self

    def period_at(self, scheduled: datetime) -> Period:
        """What a firing settles: the month before, in Madrid; or the year before, or after for a regime that looks ahead."""
        local = scheduled.astimezone(ZoneInfo(MADRID))
        if self.period == "annual":
            return Period(local.year + (1 if load_regime(self.regime).spec.annual_run_looks_ahead else -1), None)
        before = local.date().replace(day=1) - timedelta(days=1)
        return Period(before.year, before.month)

    def webhook_address(self) -> str:
        address = os.environ.get(self.webhook_env, "") if self.webhook_env else self.webhook or ""
        if not re.fullmatch(_ADDRESS, address) or address == HIDDEN_WEBHOOK:
            raise UsageError(
                Text(
                    f"{self.webhook_env or 'webhook'} must hold the webhook's address, as https://...",
                    f"{self.webhook_env or 'webhook'} debe contener la dirección del aviso, como https://...",
                )
            )
        return address


class Config(BaseModel):
    model_config = ConfigDict(extra="forbid")

    workspace: str | None = None
    port: int = Field(default=4200, ge=1, le=65535)
    schedule: list[Schedule] = Field(min_length=1)


def load_config(path: Path) -> Config:
    """Relative paths start at the file's own folder."""
    try:
        config = Config(**tomllib.loads(path.read_text(encoding="utf-8-sig")))
    except FileNotFoundError:
        raise UsageError(
            Text(
                f"{path} does not exist. Start from: liquida serve --example",
                f"{path} no existe. Empiece con: liquida serve --example",
            )
        ) from None
    except ValidationError as error:
        places = (
            " ".join(str(part + 1 if isinstance(part, int) else part) for part in e["loc"]) for e in error.errors()
        )
        raise UsageError(
            "\n".join(f"{path}: {at}: {e['msg']}" for at, e in zip(places, error.errors(), strict=True))
        ) from None
    except ValueError as error:
        raise UsageError(f"{path}: {error}") from None
    names = [schedule.name.lower() for schedule in config.schedule]
    if repeated := {name for name in names if names.count(name) > 1}:
        raise UsageError(
            Text(
                f"{path}: two schedules are named {min(repeated)}.",
                f"{path}: hay dos programaciones llamadas {min(repeated)}.",
            )
        )
    base = path.absolute().parent
    config.workspace = config.workspace and str(base / config.workspace)
    for schedule in config.schedule:
        if schedule.webhook_env:
            schedule.webhook_address()
        schedule.inputs = str(base / schedule.inputs)
        schedule.parameters = schedule.parameters and str(base / schedule.parameters)
        schedule.mapping = schedule.mapping and str(base / schedule.mapping)
        schedule.suites = schedule.suites and str(base / schedule.suites)
    return config


class Bookmark:
    """The last firing that a schedule saw to its end, or that an operator cancelled. Later ones that are past were missed."""

    def __init__(self, workspace: Workspace, schedule: Schedule) -> None:
        self.path = workspace.root / "schedules" / f"{schedule.name.lower()}.txt"
        self.schedule = schedule
        workspace.create()
        self.path.parent.mkdir(exist_ok=True)

    def read(self) -> datetime | None:
        if not self.path.exists():
            return None
        try:
            return datetime.fromisoformat(self.path.read_text(encoding="utf-8").strip()).astimezone(UTC)
        except ValueError:
            raise UsageError(
                Text(
                    f"{self.path} must hold a time, as 2026-01-15T06:00:00+00:00.",
                    f"{self.path} debe contener un instante, como 2026-01-15T06:00:00+00:00.",
                )
            ) from None

    def start(self, now: datetime) -> datetime:
        """Missed firings come after this. A new schedule starts `now`, and has missed nothing."""
        if (last := self.read()) is None:
            self.advance(last := now - timedelta(seconds=1))
        return last

    def advance(self, firing: datetime) -> None:
        if (last := self.read()) is None or firing > last:
            write_atomically(self.path, firing.astimezone(UTC).isoformat().encode())
