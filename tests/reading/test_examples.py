"""Folders as people have them: each gives the figures of its clean twin, or is refused with its cause."""

import json
from pathlib import Path

import pytest
from support import Inputs, calculate

EXAMPLES = Path(__file__).with_name("examples")
_clean_figures = {}


def clean_figures(inputs, folder):
    content = tuple((path.name, path.read_bytes()) for path in sorted(folder.iterdir()))
    if content not in _clean_figures:
        _clean_figures[content] = calculate(inputs, folder).figures
    return _clean_figures[content]


@pytest.mark.parametrize("name", sorted(path.parent.name for path in EXAMPLES.glob("*/about.json")))
def test_example(name):
    about = json.loads((EXAMPLES / name / "about.json").read_text(encoding="utf-8"))
    year, _, month = about["period"].partition("-")
    inputs = Inputs(about["regime"], int(year), int(month) if month else None)
    outcome = calculate(inputs, EXAMPLES / name / "given")
    if about["expect"] == "same":
        assert outcome.figures, outcome.findings
        assert outcome.figures == clean_figures(inputs, EXAMPLES / name / "clean")
    severity = "warning" if about["expect"] == "same" else "error"
    if severity == "error" or "rule" in about:
        said = [
            json.dumps(finding, ensure_ascii=False).casefold()
            for finding in outcome.findings
            if finding.severity == severity and about.get("rule") in (None, finding.rule)
        ]
        assert any(all(word.casefold() in text for word in about.get("names", [])) for text in said), outcome.findings
