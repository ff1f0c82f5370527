"""`liquida backfill`."""

from typing import Annotated, Any

from typer import Exit, Option

from liquida.base.errors import GateBlocked
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.cli import options as o
from liquida.cli.output import print_json, print_table, spoken
from liquida.cli.progress import showing_progress
from liquida.cli.views import state
from liquida.declarations.regime import load_regime
from liquida.issuing.orders import Approval
from liquida.pipeline.periods import inputs_of, periods_between
from liquida.service import engines
from liquida.store.workspace import Workspace


def backfill(
    regime: o.RegimeName,
    first: Annotated[str, Option("--from", metavar="YYYY[-MM]", help="The first period.", show_default=False)],
    last: Annotated[str, Option("--to", metavar="YYYY[-MM]", help="The last period.", show_default=False)],
    inputs: Annotated[str, Option(metavar="PATTERN", help="A path, with {year} and {month}.", show_default=False)],
    issue: Annotated[bool, Option("--issue", help="Issue the periods in order, up to the first that fails.")] = False,
    by: o.By = None,
    reason: o.Reason = None,
    accept: o.Accept = None,
    hold_cautions: o.HoldCautions = False,
    jobs: Annotated[int, Option(min=1, max=32, metavar="N", help="Periods settled at once.")] = 2,
    workspace: o.WorkspaceFolder = None,
    direct: o.Direct = False,
    strict: o.Strict = False,
    lang: o.Lang = None,
    decimal: o.DecimalMark = None,
    dates: o.Dates = None,
    periods: o.Periods = None,
    mapping: o.MappingFile = None,
    suites: o.Suites = None,
    parameters: o.Parameters = None,
    as_json: o.Json = False,
) -> None:
    """Settle a range of months or years, side by side.

    Exit 3 if the gate blocks any; else 1 if any fails or cannot be issued.
    """
    load_regime(regime)
    inputs_of(inputs, periods_between(first, last)[0])
    place, approval = Workspace.at(workspace), Approval(by, reason, accept or (), hold_cautions)

    options: dict[str, Any] = {"lang": lang or "es", "strict": strict, "decimal": decimal, "parameters": parameters}
    options |= {"dates": dates, "periods": periods, "mapping": mapping, "suites": suites}
    with showing_progress(), engines.ready(place, direct=direct) as engine:
        outcomes = engine.backfill(regime, first, last, inputs, approval if issue else None, jobs, options)
    if as_json:
        print_json({"regime": regime, "periods": outcomes})
    else:
        rows = [
            [str(Period(each["year"], each["month"])), state(each["status"]), each["run_id"], _remark(each)]
            for each in outcomes
        ]
        print_table(
            [
                Text("Period", "Periodo"),
                Text("Outcome", "Resultado"),
                Text("Run", "Ejecución"),
                Text("Remark", "Observación"),
            ],
            rows,
        )
    blocked = any(outcome["status"] == "blocked" for outcome in outcomes)
    raise Exit(GateBlocked.exit_code if blocked else int(any("error" in outcome for outcome in outcomes)))


def _remark(outcome: dict[str, Any]) -> str:
    if outcome.get("issued"):
        cautions = [caution["rule"] for caution in outcome["issued"]["cautions"]]
        issued = spoken(Text("issue {sequence}", "emisión {sequence}").fill(**outcome["issued"]))
        return issued + (f" ({', '.join(cautions)})" if cautions else "")
    return str(outcome.get("error") or ", ".join(finding["rule"] for finding in outcome["findings"]))
