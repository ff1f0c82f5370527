"""Flows that differ from Prefect's own in one thing each."""

from typing import Any, Self, cast

from prefect import Flow

from liquida.base.errors import LiquidaError
from liquida.pipeline.periods import Outcome
from liquida.pipeline.schedules import HIDDEN_WEBHOOK


class _Kind(Flow[..., Any]):
    @classmethod
    def of(cls, flow: Flow[..., Any]) -> Self:
        flow.__class__ = cls
        return cast(Self, flow)

    def with_options(self, **options: Any) -> Self:
        return self.of(super().with_options(**options))


class PeriodsFailed(LiquidaError):
    def __init__(self, message: str, outcomes: list[Outcome]) -> None:
        super().__init__(message)
        self.outcomes = outcomes

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.outcomes)


class ReturnsItsOutcomes(_Kind):
    """Its run fails with `PeriodsFailed`, and whoever called it gets the outcomes all the same."""

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        try:
            return super().__call__(*arguments, **options)
        except PeriodsFailed as failed:
            return failed.outcomes


class KeepsItsSecret(_Kind):
    """The server is not told the address of its schedule's webhook."""

    def serialize_parameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        shown = super().serialize_parameters(parameters)
        if isinstance(schedule := shown.get("schedule"), dict) and schedule.get("webhook"):
            schedule["webhook"] = HIDDEN_WEBHOOK
        return shown
