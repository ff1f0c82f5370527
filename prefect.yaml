# The same flows on a team's own Prefect work pool. The workers need liquida installed, and must see the paths below.
# A workspace must be an absolute path, since a worker deletes the folder in which it ran.
#   prefect work-pool create liquida --type process
#   prefect deploy --all
#   prefect worker start --pool liquida
name: liquida
build: null
push: null
# The flows come from the installed package, so there is no code to fetch.
pull:
  - prefect.deployments.steps.set_working_directory:
      directory: .

definitions:
  work_pool: &pool
    name: liquida
    job_variables:
      env:
        DO_NOT_TRACK: "1"
        PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY: "false"

deployments:
  - name: settle
    description: One settlement. Give regime, year, inputs and workspace.
    entrypoint: liquida.flows.settle
    work_pool: *pool

  - name: backfill
    description: A range of periods. Give regime, first, last, inputs and workspace.
    entrypoint: liquida.flows.backfill
    work_pool: *pool

  - name: islands-monthly
    description: An example schedule. Set the paths, then make it active.
    entrypoint: liquida.flows.scheduled_settlement
    work_pool: *pool
    schedules:
      - {cron: 0 7 15 * *, timezone: Europe/Madrid, active: false}
    parameters:
      workspace: /srv/liquida/workspace
      schedule: # The keys of a schedule in liquida.toml. Its cron line, the same as above, finds missed firings.
        name: islands-monthly
        regime: non-peninsular
        period: monthly
        cron: 0 7 15 * *
        inputs: /srv/liquida/inputs/islands/{year}-{month}
        issue: true
        hold_cautions: true
        # webhook_env: ISLANDS_WEBHOOK # A variable of the worker's. An address written here would show in the UI.
