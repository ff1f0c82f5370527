"""A run's totals and findings, as artifacts in Prefect's UI."""

from prefect.artifacts import create_table_artifact

from liquida.base.period import period_name
from liquida.pipeline.settling import STORED_RUN
from liquida.pipeline.stages import Stage
from liquida.store.run import Run, manifest_of

ARTIFACTS = Stage("publish", "artifacts", "Shows the run's totals and findings here.", [STORED_RUN])


def record_artifacts(run: Run) -> None:
    manifest = manifest_of(run)
    subject = f"{manifest['regime']}-{period_name(manifest['year'], manifest['month'])}"
    tables = {
        "totals": [
            {"company": c, "total": total, "currency": manifest["currency"]} for c, total in manifest["totals"].items()
        ],
        "findings": [
            {key: finding[key] for key in ("severity", "rule", "count", "message")} for finding in run.findings
        ],
    }
    for name, table in tables.items():
        description = f"The {name} of run {run.id} ({manifest['status']})."
        create_table_artifact(table, key=f"{subject}-{name}", description=description)
