"""The reference is current, the links lead somewhere, and the examples run."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from support import liquida

from liquida.reports.reference import pages

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert found
    return found


def test_the_reference_is_current():
    """Rewrite it with: python -m liquida.reports.reference docs/reference"""
    assert {path.name: path.read_text(encoding="utf-8") for path in ROOT.glob("docs/reference/*")} == pages()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https:)([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_tour_of_the_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in blocks("docs/commands.md", "sh")[0].splitlines():
        done = liquida(*shlex.split(line)[1:])
        assert done.code == 0, (line, done.err)


def test_the_readmes_explanation_is_real(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for step in blocks("README.md", "console")[0].split("$ ")[1:]:
        command, _, shown = step.partition("\n")
        done = liquida(*shlex.split(command)[1:])
        assert done.code == 0, done.err
        assert shown in done.out


def test_the_python_example(tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", blocks("docs/python.md", "python")[0]], cwd=tmp_path, capture_output=True, check=False
    )
    assert (done.returncode, b"index.html" in done.stdout) == (0, True), done.stderr
