import gc
import os

import pytest
from hypothesis import HealthCheck, Phase, settings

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
for name in [name for name in os.environ if name.startswith(("PREFECT_", "LIQUIDA_WORKSPACE"))]:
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
