"""Data Docs, by Great Expectations' own renderers and in its own folders.

As the library frames them, its pages load scripts, styles and fonts from seven hosts. Here they get our frame and
stylesheet instead, and run no script.
"""

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import great_expectations as gx
from great_expectations.core import ExpectationSuiteValidationResult, ExpectationValidationResult
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration
from great_expectations.expectations.metadata_types import FailureSeverity
from great_expectations.render.components import RenderedDocumentContent
from great_expectations.render.renderer.page_renderer import ExpectationSuitePageRenderer, ValidationResultsPageRenderer
from great_expectations.render.view.view import DefaultJinjaPageView
from jinja2 import ChoiceLoader, FileSystemLoader

from liquida.base.language import Language
from liquida.declarations.suites import QUERY
from liquida.gate.checks import BATCH_COMMENT, EXAMPLES_SHOWN, Check

_FRAME = Path(__file__).with_name("frame")
_FILES = "files"
"""The suite of the checks that have no table."""
# The renderers take some texts for HTML, some for Markdown and some for templates. So users' punctuation passes
# through them as private characters, and comes back as entities.
_PRIVATE = 0xF0000
_HIDDEN = {ord(mark): _PRIVATE + ord(mark) for mark in "<>&\"'$*_`[]\\#!~|"}
_RESTORED = {private: f"&#{mark};" for mark, private in _HIDDEN.items()}


def site_pages(checks: Sequence[Check], run: Mapping[str, str], language: Language) -> Iterator[tuple[str, str]]:
    """The path and text of each file. `run` has its `id`, `title` and `time`."""
    view = DefaultJinjaPageView()
    view.env.loader = ChoiceLoader([FileSystemLoader(_FRAME), *view.env.loader.loaders])  # type: ignore[union-attr]
    suites: dict[str, list[Check]] = {}
    for check in checks:
        suites.setdefault(f"own-{check.table}" if check.suite else check.table or _FILES, []).append(check)

    def page(document: Any, path: str, **more: Any) -> tuple[str, str]:
        text = view.render(document, root="../" * path.count("/"), run=about, **more)  # type: ignore[no-untyped-call]
        return path, str(text).translate(_RESTORED)

    about, listed = {key: html.escape(value) for key, value in run.items()}, []
    for name, members in suites.items():
        tried = [check for check in members if check.verdict != "skipped"]
        failed = [check for check in tried if check.verdict != "passed"]
        stamp = re.sub("[-:]|\\+.*", "", run["time"]) + "Z"
        paths = {"suite": f"expectations/{name}.html", "results": f"validations/{name}/{run['id']}/{stamp}/{name}.html"}
        suite = gx.ExpectationSuite(name, [_configuration(check, language) for check in members])
        yield page(ExpectationSuitePageRenderer().render(suite), paths["suite"])  # type: ignore[no-untyped-call]
        if tried:
            yield page(
                ValidationResultsPageRenderer(run_info_at_end=True).render(_validation(name, tried, run, language)),
                paths["results"],
            )
        blocks = any(check.verdict == "crashed" or check.severity == "error" for check in failed)
        rules = sorted({_text(check.rule) for check in failed})
        listed.append(
            {
                "name": name,
                **paths,
                "all": len(members),
                "tried": len(tried),
                "failed": len(failed),
                "blocks": blocks,
                "rules": rules,
            }
        )
    listed.sort(key=lambda each: (not each["blocks"], not each["failed"], each["name"]))
    yield page(RenderedDocumentContent([]), "index.html", template="index_page.j2", suites=listed)
    yield "static/styles/data_docs.css", (_FRAME / "data_docs.css").read_text(encoding="utf-8")


def _validation(name: str, checks: Sequence[Check], run: Mapping[str, str], language: Language) -> Any:
    passed = sum(check.verdict == "passed" for check in checks)
    statistics = {
        "evaluated_expectations": len(checks),
        "successful_expectations": passed,
        "unsuccessful_expectations": len(checks) - passed,
        "success_percent": 100 * passed / len(checks),
    }
    meta = {
        "great_expectations_version": gx.__version__,
        "run_id": {"run_name": run["id"], "run_time": run["time"]},
        "batch_spec": {"data_asset_name": checks[0].table or _FILES},
    }
    results = [_result(check, language) for check in sorted(checks, key=lambda check: check.verdict == "passed")]
    return ExpectationSuiteValidationResult(passed == len(checks), results, name, statistics=statistics, meta=meta)


def _result(check: Check, language: Language) -> Any:
    result = _as_text(check.result) if check.expectation else {"observed_value": check.count}
    if check.problems:  # The sample of unexpected values is ours, so that each has its file and line.
        result = {"unexpected_count": 0, **result, "partial_unexpected_list": _as_text(list(_lines(check, language)))}
    crash = {"raised_exception": True, "exception_message": check.cause, "exception_traceback": ""}
    return ExpectationValidationResult(
        success=check.verdict == "passed",
        expectation_config=_configuration(check, language),
        result=result,
        exception_info=crash if check.verdict == "crashed" else None,
    )


def _configuration(check: Check, language: Language) -> Any:
    """The library words an expectation on columns by itself, with its bounds. Any other needs our words."""
    severity, expects = "critical" if check.severity == "error" else "warning", _text(check.expects.to(language))
    worded = bool(check.expectation) and QUERY not in check.kwargs
    notes = [f"**{_text(check.rule)}** ({severity})"]
    if worded and not check.expects.en.startswith(check.expectation):
        notes[0] += f": {expects}"
    if check.where:
        notes.append(f"Among the rows where `{_text(check.where)}`")
    if QUERY in check.kwargs:
        notes.append(f"```\n{_text(check.kwargs[QUERY].removesuffix(BATCH_COMMENT))}\n```")
    return ExpectationConfiguration(
        check.expectation or "expect_table_row_count_to_equal",
        dict(check.kwargs) if check.expectation else {"value": 0},
        notes=notes,
        description=None if worded else f"{expects} ({_text(check.name)})",
        severity=FailureSeverity(severity),
    )


def _lines(check: Check, language: Language) -> Iterator[str]:
    for found in check.problems[:EXAMPLES_SHOWN]:
        place = ", ".join(filter(None, [found.file, found.sheet, f"line {found.line}" if found.line else None]))
        yield ": ".join(filter(None, [place, found.message.to(language)])) + f" ({check.severity}: {check.rule})"
    if check.count > EXAMPLES_SHOWN:
        yield f"and {check.count - EXAMPLES_SHOWN:,} more"


def _text(text: str) -> str:
    return text.translate(_HIDDEN)


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(each) for key, each in value.items()}
    if isinstance(value, list | tuple | set):
        return [_as_text(each) for each in value]
    if isinstance(value, float):  # The renderers fail on numpy's own.
        return float(value)
    return _text(value) if isinstance(value, str) else value
