"""`backfill` and `serve`."""

from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Annotated, Any

from typer import Exit, Option

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.cli import options as o
from liquida.cli.output import note, print_json, print_table, showing_progress


def backfill(
    regime: o.RegimeName,
    first: Annotated[str, Option("--from", metavar="YYYY[-MM]", help="The first period.", show_default=False)],
    last: Annotated[str, Option("--to", metavar="YYYY[-MM]", help="The last period.", show_default=False)],
    inputs: Annotated[str, Option(metavar="PATTERN", help="A path, with {year} and {month}.", show_default=False)],
    issue: Annotated[bool, Option("--issue", help="Issue the periods in order, up to the first that fails.")] = False,
    jobs: Annotated[int, Option(min=1, max=32, metavar="N", help="Periods settled at once.")] = 2,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    strict: o.Strict = False,
    lang: o.Lang = "es",
    decimal: o.DecimalMark = None,
    parameters: o.Parameters = None,
    as_json: o.Json = False,
) -> None:
    """Settle a range of months or years, side by side.

    Exit 3 if the gate blocks any; else 1 if any fails or cannot be issued.
    """
    from liquida.cli import engines
    from liquida.declarations.regime import load_regime
    from liquida.pipeline.periods import Period, inputs_of, periods_between, settle_periods
    from liquida.pipeline.request import Request
    from liquida.store.run import summary, unless_blocked
    from liquida.store.workspace import Workspace

    load_regime(regime)
    inputs_of(inputs, periods_between(first, last)[0])
    place = Workspace.at(workspace)

    with showing_progress(), engines.ready(place, direct=direct) as settle:

        def settle_one(period: Period) -> dict[str, Any]:
            request = Request(regime, *period, inputs_of(inputs, period), lang, strict, decimal, parameters)
            return summary(unless_blocked(settle(request)))

        if direct:
            outcomes = settle_periods(settle_one, regime, first, last, jobs, place if issue else None)
        else:
            from liquida import flows

            options = (lang, strict, decimal, parameters, issue, jobs)
            outcomes = flows.backfill(regime, first, last, inputs, place.root, *options)
    if as_json:
        print_json({"regime": regime, "periods": outcomes})
    else:
        rows = [
            [str(Period(each["year"], each["month"])), each["status"], each["run_id"], _remark(each)]
            for each in outcomes
        ]
        print_table(["Period", "Outcome", "Run", "Remark"], rows)
    blocked = any(outcome["status"] == "blocked" for outcome in outcomes)
    raise Exit(GateBlocked.exit_code if blocked else int(any("error" in outcome for outcome in outcomes)))


def _remark(outcome: dict[str, Any]) -> str:
    if outcome.get("issued"):
        return f"issue {outcome['issued']['sequence']}"
    return str(outcome.get("error") or ", ".join(finding["rule"] for finding in outcome["findings"]))


def serve(
    config: Annotated[Path, Option(metavar="FILE", help="The schedules.")] = Path("liquida.toml"),
    workspace: o.WorkspaceFolder = None,
    example: Annotated[bool, Option("--example", help="Print a commented configuration, and exit.")] = False,
) -> None:
    """Run the schedules, with Prefect's server and UI on 127.0.0.1, or on PREFECT_API_URL."""
    if example:
        print((Path(__file__).parents[1] / "liquida.example.toml").read_text(encoding="utf-8"), end="")
        return
    from filelock import FileLock, Timeout

    from liquida.pipeline.schedules import load_config
    from liquida.service.server import HOST, address_file, prefect_server
    from liquida.store.workspace import Workspace

    settings = load_config(config)
    place = Workspace.at(workspace or settings.workspace)
    place.create()
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        try:
            stack.enter_context(FileLock(place.root / "serve.lock", blocking=False))
        except Timeout:
            raise LiquidaError(f"The workspace {place.root} is being served already.") from None
        note("Starting Prefect...")
        wait = stack.enter_context(prefect_server(place, serve_on=settings.port))
        from liquida.flows.serving import serve_schedules

        wait()
        if address_file(place).exists():
            note(f"Prefect's UI: http://{HOST}:{settings.port}  Sign in with the credential in {address_file(place)}")
        serve_schedules(settings.schedule, place, note)
