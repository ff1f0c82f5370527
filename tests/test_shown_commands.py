"""Every command that the README and the manual show is run, in the order of its page."""

import io
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path

import httpx
import pytest
from support import liquida
from support.console import PASSWORD
from support.processes import ended_afterwards, eventually, free_port, start

ROOT = Path(__file__).parents[1]
A_RUN = ["sample non-peninsular inputs", "settle non-peninsular --year 2024 --inputs inputs --direct"]
TAKEN_FOR_GRANTED = {"readings.md": A_RUN, "forecast.md": A_RUN, "console.md": ["sample coal inputs"]}
WITH_A_TEST_OF_ITS_OWN = {"suites.md"}


def shown_commands(page):
    """Each command, with what a `console` block says that it prints."""
    text = page.read_text(encoding="utf-8")
    for language, fenced, indented in re.findall(r"```(\w*)\n(.*?)```|\n\n((?:    [^\n]*\n)+)", text, re.DOTALL):
        if language == "console":
            yield from (step.partition("\n")[::2] for step in re.split(r"^\$ ", fenced, flags=re.MULTILINE)[1:])
        elif language == "sh":
            yield from ((line, "") for line in fenced.splitlines())
        else:
            yield from ((line, "") for line in re.findall(r"^    ((?:liquida|make|curl) .*)", indented, re.MULTILINE))


@dataclass
class Terminal:
    """Does what a reader would. Servers get a free port, and settlements skip Prefect, which has its own tests."""

    servers: ExitStack
    port: int = field(default_factory=free_port)
    token: str = ""

    def type(self, line):
        program, *arguments = shlex.split(line, comments=True)
        return getattr(self, program)(arguments)

    def liquida(self, arguments):
        if arguments[0] in ("console", "serve") and "--example" not in arguments:
            return self._serve(arguments)
        arguments, target = (arguments[:-2], arguments[-1]) if ">" in arguments else (arguments, None)
        direct = ["--direct"] * (arguments[0] in ("settle", "demo"))
        done = liquida(*arguments, *direct)
        assert done.code == 0, (arguments, done.err)
        if target:
            Path(target).write_text(done.out.replace("port = 4200", f"port = {self.port}"), encoding="utf-8")
        if arguments[:2] == ["user", "add"]:
            self.token = self.token or max(done.out.split(), key=len)
        return done.out

    def _serve(self, arguments):
        self.servers.close()
        port = ["--port", self.port] * (arguments[0] == "console")
        process = self.servers.enter_context(ended_afterwards(start(*arguments, *port)))

        def answers():
            assert process.poll() is None, process.communicate()
            with suppress(httpx.HTTPError):
                return httpx.get(f"http://127.0.0.1:{self.port}/api/health", trust_env=False).is_success

        eventually(answers, arguments)

    def python(self, arguments):
        subprocess.run([sys.executable, *arguments], check=True)

    def curl(self, arguments):
        if not shutil.which("curl"):
            pytest.skip("no curl on the PATH")
        shutil.make_archive("inputs", "zip", "inputs")
        typed = [each.replace("$TOKEN", self.token).replace(":8750", f":{self.port}") for each in arguments]
        assert b'"job"' in subprocess.check_output(["curl", "--silent", "--fail", "--noproxy", "*", *typed])

    def make(self, arguments):
        """It would install into the checkout, so make only plans it. .ci/installed.py runs the demos and the console."""
        subprocess.run(["make", "--dry-run", "--directory", ROOT, *arguments], check=True)

    def prefect(self, arguments):
        """tests/flows/test_work_pool.py runs those of prefect.yaml."""
        assert f"#   prefect {shlex.join(arguments)}\n" in (ROOT / "prefect.yaml").read_text(encoding="utf-8")


PAGES = [
    page
    for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))
    if page.name not in WITH_A_TEST_OF_ITS_OWN and any(shown_commands(page))
]


def test_the_guides_are_among_the_pages():
    assert {"README.md", "guia.md", "operations.md", "companies.md", "console.md"} <= {page.name for page in PAGES}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_of_a_page_work(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "stdin", io.StringIO(f"{PASSWORD}\n" * 9))
    Path("Disponibilidad.csv").write_text("Grupo;Fecha;Hora;available_mw\nU1;31/01/2024;1;10,5\n", encoding="utf-8")
    assert not any(liquida(*line.split()).code for line in TAKEN_FOR_GRANTED.get(page.name, []))
    with ExitStack() as servers:
        terminal = Terminal(servers)
        for line, printed in shown_commands(page):
            assert printed in (terminal.type(line) or ""), line
