"""The reference is current, the links lead somewhere, and the Python example runs."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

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


def test_the_python_example(tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", blocks("docs/python.md", "python")[0]], cwd=tmp_path, capture_output=True, check=False
    )
    assert (done.returncode, b"index.html" in done.stdout) == (0, True), done.stderr
