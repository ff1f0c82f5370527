"""The three commands of prefect.yaml, from a clone, through to finished runs on a worker."""

import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

from support import liquida, one_unit
from support.processes import ended_afterwards, eventually

ROOT = Path(__file__).parents[2]


def test_a_worker_settles_into_a_lasting_workspace_and_into_no_other(served, tmp_path):
    api, clone = served.api, tmp_path / "clone"
    for folder in ("src/liquida", "flows", "tasks"):  # None of them may be taken for the installed package.
        shutil.copytree(ROOT / folder, clone / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("prefect.yaml", "pyproject.toml"):
        shutil.copy(ROOT / name, clone)
    settings = {"PREFECT_API_URL": api.url, "PREFECT_API_AUTH_STRING": api.credential, "no_proxy": "127.0.0.1"}
    environment = {**os.environ, **settings, "PREFECT_HOME": str(tmp_path / "home")}
    del environment["LIQUIDA_WORKSPACE"]
    options = {"cwd": clone, "env": environment, "stdin": subprocess.DEVNULL}
    program = shutil.which("prefect", path=sysconfig.get_path("scripts"))
    documented = re.findall(r"^#   prefect (.*)", (clone / "prefect.yaml").read_text(encoding="utf-8"), re.MULTILINE)
    create, deploy, work = ([program, *words.split()] for words in documented)
    for command in (create, deploy):
        done = subprocess.run(command, **options, capture_output=True, timeout=600, check=False)
        assert done.returncode == 0, done.stdout + done.stderr

    given = {"regime": "non-peninsular", "inputs": str(one_unit().write(tmp_path / "inputs")), "issue": True}
    good = api.start("settle", parameters={**given, "year": 2023, "workspace": str(tmp_path / "kept")})
    refused = [
        api.start("settle", parameters={**given, "year": 2023}),
        api.start("backfill", parameters={**given, "first": "2023", "last": "2023", "workspace": "relative"}),
        api.start("islands-monthly", parameters={"workspace": None}),
    ]
    with ended_afterwards(subprocess.Popen(work, **options)):
        ended = {"COMPLETED", "FAILED", "CRASHED"}
        eventually(lambda: {api.state_of(run) for run in (good, *refused)} <= ended, "the worker")
    assert api.state_of(good) == "COMPLETED"
    ledger = liquida("ledger", "non-peninsular", "--year", 2023, "--workspace", tmp_path / "kept", "--json")
    assert ledger.json["records"][0]["companies"]["SYN-A"]["due"] == "876000.00"
    for run in refused:
        assert "must be an absolute path" in api.request("GET", f"/flow_runs/{run}")["state"]["message"]
        assert api.tasks(run) == []
