"""Great Expectations' verdict on checks.

Its `Validator` builds each expectation and its graph of metrics several times for every batch, and keeps its context in
a global. Here both are built once in a process, and runs in other threads share nothing that changes.
"""

import json
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from great_expectations.expectations.expectation_configuration import ExpectationConfiguration, parse_result_format
from great_expectations.expectations.registry import list_registered_expectation_implementations
from great_expectations.validator.metrics_calculator import MetricsCalculator
from great_expectations.validator.validation_graph import ValidationGraph

from liquida.base.database import open_memory
from liquida.gate.checks import Check
from liquida.gate.library.engine import ROWS_METRICS, Engine

_BASIC, _COUNTS_ONLY = {"result_format": "BASIC"}, {"result_format": "BOOLEAN_ONLY"}
_WITH_ROWS = {"result_format": "COMPLETE", "include_unexpected_rows": True}


@dataclass(frozen=True)
class _Plan:
    expectation: Any
    metrics: Mapping[str, Any]
    edges: Sequence[Any]


def validate(engine: Engine, checks: Sequence[Check]) -> list[dict[str, Any]]:
    """The `success` and `result` of checks on the same rows. Their counts are all taken in one query."""
    engine.turn_to(checks[0].table, checks[0].where)
    plans = [_plan(check.expectation, json.dumps(check.kwargs)) for check in checks]
    resolved = _resolve(engine, [edge for plan in plans for edge in plan.edges])
    return [
        plan.expectation._validate(
            metrics={name: resolved[metric.id] for name, metric in plan.metrics.items()},
            runtime_configuration={"result_format": parse_result_format(dict(_BASIC))},
            execution_engine=engine,
        )
        for plan in plans
    ]


def unexpected_rows_query(engine: Engine, check: Check) -> str | None:
    """Great Expectations' own query for the rows that fail. None if the expectation judges no single row."""
    engine.turn_to(check.table, check.where, with_places=True)
    metrics = _metrics(_expectation(check.expectation, check.kwargs), _WITH_ROWS)
    wanted = [metric for name, metric in metrics.items() if name.endswith(ROWS_METRICS)]
    return str(_resolve(engine, _edges(wanted))[wanted[0].id]) if wanted else None


def expectation_types() -> list[str]:
    return sorted(list_registered_expectation_implementations())


def configured(entry: Mapping[str, Any], suite_parameters: Mapping[str, Any]) -> dict[str, Any]:
    """An entry of a suite as the library understands it, with its parameters filled in. Raises if it is refused."""
    configuration = ExpectationConfiguration(**deepcopy(entry))
    configuration.process_suite_parameters(dict(suite_parameters))
    return dict(configuration.to_domain_obj().configuration.to_json_dict())


@lru_cache(maxsize=2048)
def _plan(kind: str, kwargs: str) -> _Plan:
    expectation = _expectation(kind, json.loads(kwargs))
    # A sample of unexpected values costs a query for each expectation, and the gate finds every line of those that fail.
    metrics = _metrics(expectation, _COUNTS_ONLY if getattr(expectation, "map_metric", None) else _BASIC)
    return _Plan(expectation, metrics, _edges(list(metrics.values())))


def _expectation(kind: str, kwargs: Mapping[str, Any]) -> Any:
    return ExpectationConfiguration(kind, deepcopy(dict(kwargs))).to_domain_obj()


def _metrics(expectation: Any, result_format: Mapping[str, Any]) -> dict[str, Any]:
    dependencies = expectation.get_validation_dependencies(_planner(), {"result_format": dict(result_format)})
    return dict(dependencies.metric_configurations)


def _edges(metrics: list[Any]) -> list[Any]:
    return list(MetricsCalculator(_planner()).build_metric_dependency_graph(metrics).edges)


@cache
def _planner() -> Engine:
    """Which metrics an expectation needs depends on the kind of engine alone."""
    return Engine(open_memory())


def _resolve(engine: Engine, edges: list[Any]) -> dict[Any, Any]:
    graph = ValidationGraph(engine, list({edge.id: edge for edge in edges}.values()))
    return dict(graph.resolve({"catch_exceptions": False}, show_progress_bars=False)[0])
