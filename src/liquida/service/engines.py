"""The two ways to run a settlement: as a Prefect flow, or directly. Both go through the same stages."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from liquida.base.errors import GateBlocked
from liquida.base.period import Period
from liquida.gate.judge import load
from liquida.issuing.orders import Approval
from liquida.issuing.unattended import issue_in_order
from liquida.pipeline import settling
from liquida.pipeline.periods import Outcome, inputs_of, settle_periods
from liquida.pipeline.request import Request
from liquida.pipeline.stages import progress
from liquida.service.server import prefect_server
from liquida.store.run import Run, summary, unless_blocked
from liquida.store.workspace import Workspace


@dataclass(frozen=True)
class Direct:
    workspace: Workspace

    def settle(self, request: Request) -> Run:
        return settling.settle(request, self.workspace)

    def backfill(
        self,
        regime: str,
        first: str,
        last: str,
        inputs: str,
        approval: Approval | None,
        jobs: int,
        options: Mapping[str, Any],
    ) -> list[Outcome]:
        def settle_one(period: Period) -> Outcome:
            return summary(unless_blocked(self.settle(Request(regime, *period, inputs_of(inputs, period), **options))))

        outcomes = settle_periods(settle_one, first, last, jobs)
        if approval:
            issue_in_order(self.workspace, outcomes, approval)
        return outcomes


@dataclass(frozen=True)
class AsFlows:
    workspace: Workspace
    flows: ModuleType

    def settle(self, request: Request) -> Run:
        """A blocked run fails its flow run, and is returned like any other."""
        try:
            arguments = {**vars(request), "what_ifs": dict(request.what_ifs), "replace": list(request.replace)}
            arguments["add_to"] = request.add_to and request.add_to.id
            run_id = self.flows.settle(**arguments, workspace=self.workspace.root)["run_id"]
        except GateBlocked as blocked:
            run_id = blocked.run_id
        return Run(self.workspace.root / "runs" / run_id)

    def backfill(
        self,
        regime: str,
        first: str,
        last: str,
        inputs: str,
        approval: Approval | None,
        jobs: int,
        options: Mapping[str, Any],
    ) -> list[Outcome]:
        root, issuing = self.workspace.root, {"issue": approval is not None}
        if approval:
            issuing |= {key: getattr(approval, key) for key in ("by", "reason", "accept", "hold_cautions")}
        return list(self.flows.backfill(regime, first, last, inputs, root, **issuing, jobs=jobs, **options))


@contextmanager
def ready(
    workspace: Workspace, *, direct: bool, meanwhile: Callable[[], None] = lambda: None
) -> Iterator[Direct | AsFlows]:
    """For a flow, the slow imports and `meanwhile` happen while the server starts."""
    if direct:
        meanwhile()
        yield Direct(workspace)
        return
    progress.info("Starting Prefect")
    with prefect_server(workspace) as wait:
        from liquida import flows  # Imports Prefect, which must find the server's settings in place.

        load()
        meanwhile()
        wait()
        yield AsFlows(workspace, flows)
