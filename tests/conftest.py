import gc
import os
import shutil
from functools import cache

import pytest
from hypothesis import HealthCheck, Phase, settings
from playwright.sync_api import sync_playwright
from support import CASES, SMALL_CASE, Inputs

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=5,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")
gc.set_threshold(200_000, 50, 50)

# Whatever the developer's shell says, tests use no other server and no other workspace.
for name in [name for name in os.environ if name.startswith(("PREFECT_", "LIQUIDA_WORKSPACE", "LIQUIDA_LANG"))]:
    del os.environ[name]
os.environ.update(
    DO_NOT_TRACK="1",
    PREFECT_SERVER_ANALYTICS_ENABLED="false",
    PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY="false",
    PREFECT_SERVER_API_HOST="127.0.0.1",
)


@pytest.fixture(autouse=True)
def workspace(tmp_path, monkeypatch):
    monkeypatch.setenv("LIQUIDA_WORKSPACE", str(tmp_path / "workspace"))
    return tmp_path / "workspace"


@pytest.fixture(scope="session")
def settled(tmp_path_factory):
    """Gives the run of a worked case, settled once for all tests. They must not change its workspace."""
    import liquida

    root = tmp_path_factory.mktemp("settled")

    @cache
    def run(case, **options):
        inputs = Inputs.of_case(case)
        return liquida.settle(inputs.regime, inputs.year, inputs.month, inputs=CASES / case, workspace=root, **options)

    return run


@pytest.fixture
def own_copy(settled, workspace):
    """The run of a small case, in this test's own workspace."""
    run = settled(SMALL_CASE)
    source = run.directory.parents[1]
    shutil.copytree(run.directory, workspace / "runs" / run.id)
    shutil.copytree(source / "store", workspace / "store")
    shutil.copy(source / "workspace.json", workspace)
    return type(run)(workspace / "runs" / run.id)


@pytest.fixture(scope="module")
def browser():
    """For one module at a time, since Playwright keeps an event loop running, beside which Prefect cannot start."""
    found = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not found:
        (pytest.fail if os.environ.get("LIQUIDA_REQUIRE_BROWSER") else pytest.skip)("no Chromium on the PATH")
    offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=offline)
