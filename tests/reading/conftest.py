from dataclasses import dataclass

import pytest
from support import liquida


@dataclass
class Read:
    code: int
    rows: list
    findings: list
    files: list

    def column(self, name):
        assert self.code == 0, self.findings
        return [row[name] for row in self.rows]

    @property
    def errors(self):
        return {finding["rule"] for finding in self.findings if finding["severity"] == "error"}

    @property
    def warnings(self):
        assert self.code == 0, self.findings
        return {finding["rule"] for finding in self.findings}

    @property
    def said(self):
        return " ".join(example["message"] for finding in self.findings for example in finding["examples"])

    @property
    def faults(self):
        """The rule, line and column of every example."""
        return [(f["rule"], e["line"], e["column"]) for f in self.findings for e in f["examples"]]


@pytest.fixture
def read(tmp_path):
    """Reads text, bytes or files with `inspect`."""

    def inspect(content, table="availability", *options, regime="non-peninsular", name="data.csv"):
        paths = content if isinstance(content, list) else [content]
        if isinstance(content, str | bytes):
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
            paths = [tmp_path / name]
        done = liquida("inspect", regime, table, *paths, "--json", *options)
        rows = [dict(zip(done.json["columns"], row, strict=True)) for row in done.json["rows"]]
        return Read(done.code, rows, done.json["findings"], done.json["files"])

    return inspect


@pytest.fixture
def write(tmp_path):
    """Writes text files, by their names, in the folder where `read` puts its own. Gives their paths."""

    def written(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return [tmp_path / name for name in files]

    return written
