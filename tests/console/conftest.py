import shutil
from types import SimpleNamespace

import pytest
from support.console import add_people, outage, running, two_companies


@pytest.fixture
def console(workspace):
    with running(workspace, add_people(workspace)) as started:
        yield started


@pytest.fixture(scope="session")
def half_a_year(tmp_path_factory):
    """January is issued, February is issued and voided, March is the approver's draft, and April is blocked."""
    folder = tmp_path_factory.mktemp("console")
    root = folder / "workspace"
    with running(root, tokens := add_people(root)) as console:
        preparer, approver = console["preparer"], console["approver"]
        issued, voided = (preparer.settle(two_companies(month), folder / str(month)) for month in (1, 2))
        assert [approver.issue(run).status_code for run in (issued, voided)] == [200, 200]
        assert approver.post("/ledger/non-peninsular/2023/2/void", data={"reason": "Too soon"}).status_code == 303
        draft = approver.settle(outage(two_companies(3), "2023-01-10"), folder / "3")
        blocked = preparer.settle(two_companies(4).set("units", 1, net_mw="diez"), folder / "4")
        job = console.desk.jobs.everyone()[0].id
    runs = {"issued": issued, "voided": voided, "draft": draft, "blocked": blocked}
    return SimpleNamespace(root=root, tokens=tokens, job=job, **{name: run["run_id"] for name, run in runs.items()})


@pytest.fixture
def busy(half_a_year, workspace):
    """A console on a copy of that workspace."""
    shutil.copytree(half_a_year.root, workspace)
    with running(workspace, half_a_year.tokens) as started:
        yield started
