"""`liquida.toml`: when to settle what; and which firings a workspace has already dealt with."""

import tomllib
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError
from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator, model_validator

from liquida.base.errors import UsageError
from liquida.base.period import Period
from liquida.declarations.regime import load_regime
from liquida.pipeline.periods import inputs_of
from liquida.reading.values.moments import MADRID
from liquida.store.storage import write_atomically
from liquida.store.workspace import Workspace

Webhook = Annotated[str, Field(pattern=r"^https?://\S+$")]


class Schedule(BaseModel):
    model_config = ConfigDict(extra="forbid")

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
    webhook: Webhook | None = None

    @field_validator("cron")
    @classmethod
    def _five_fields(cls, cron: str) -> str:
        try:
            if len(cron.split()) == 5 and next(CronSim(cron, datetime.now(UTC)), None):
                return cron
        except CronSimError:
            pass
        raise ValueError(f"{cron!r} is no cron line; expected five fields, as '0 7 15 * *'")

    @model_validator(mode="after")
    def _usable(self) -> "Schedule":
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

    def firings(self, after: datetime, until: datetime) -> dict[Period, datetime]:
        """For each period that fell due in that time, in order, its last firing."""
        due = {}
        for firing in CronSim(self.cron, after.astimezone(ZoneInfo(MADRID))):
            if firing.astimezone(UTC) > until:
                break
            due[self.period_at(firing)] = firing.astimezone(UTC)
        return due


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
        raise UsageError(f"{path} does not exist. Start from: liquida serve --example") from None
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
        raise UsageError(f"{path}: two schedules are named {min(repeated)}.")
    base = path.absolute().parent
    config.workspace = config.workspace and str(base / config.workspace)
    for schedule in config.schedule:
        schedule.inputs = str(base / schedule.inputs)
        schedule.parameters = schedule.parameters and str(base / schedule.parameters)
        schedule.mapping = schedule.mapping and str(base / schedule.mapping)
        schedule.suites = schedule.suites and str(base / schedule.suites)
    return config


class Bookmark:
    """The last firing that a schedule saw to its end, whatever the outcome. Later ones that are past were missed."""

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
            raise UsageError(f"{self.path} must hold a time, as 2026-01-15T06:00:00+00:00.") from None

    def missed(self, until: datetime) -> dict[Period, datetime]:
        """A new schedule starts at `until`, and has missed nothing."""
        if self.read() is None:
            self.advance(until - timedelta(seconds=1))
        return self.schedule.firings(self.read() or until, until)

    def advance(self, firing: datetime) -> None:
        if (last := self.read()) is None or firing > last:
            write_atomically(self.path, firing.astimezone(UTC).isoformat().encode())
