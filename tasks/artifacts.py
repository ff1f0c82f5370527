"""A run's totals and findings, as artifacts in Prefect's UI."""

from prefect.artifacts import create_table_artifact

from liquida.pipeline.request import period_name
from liquida.store.run import Run, manifest_of
from liquida.tasks.stages import as_task


def _record_artifacts(run: Run) -> None:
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


record_artifacts = as_task(_record_artifacts, "artifacts")
