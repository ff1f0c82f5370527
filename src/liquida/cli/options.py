"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.base.resources import regime_names
from liquida.cli.output import speak

REGIMES = f"One of: {', '.join(regime_names())}."

RegimeName = Annotated[str, Argument(metavar="REGIME", help=REGIMES, show_default=False)]
RunName = Annotated[str, Argument(metavar="RUN", help="A run id, the start of one, or latest.", show_default=False)]
Year = Annotated[int, Option("--year", min=1, max=9999, metavar="N", help="The year settled.", show_default=False)]
Month = Annotated[
    int | None, Option("--month", min=1, max=12, metavar="M", help="Settle from January to this month, on account.")
]
Inputs = Annotated[Path, Option("--inputs", help="A folder, a ZIP or a workbook with the tables.", show_default=False)]
WorkspaceFolder = Annotated[
    Path | None,
    Option("--workspace", metavar="DIR", help="Where runs are kept: $LIQUIDA_WORKSPACE, else ./liquida-workspace."),
]
Json = Annotated[bool, Option("--json", help="Print one JSON object and nothing else.")]
Direct = Annotated[bool, Option("--direct", help="Run the same stages without Prefect. The bytes are the same.")]
Strict = Annotated[bool, Option("--strict", help="Warnings block too.")]
Lang = Annotated[
    Literal["es", "en"] | None,
    Option(
        "--lang",
        envvar="LIQUIDA_LANG",
        callback=speak,
        is_eager=True,
        help="The language of what is printed and written.",
    ),
]
Dates = Annotated[
    Literal["day-first", "month-first"] | None,
    Option("--dates", help="The order in dates of files that leave it open."),
]
Periods = Annotated[
    Literal["hours", "quarters"] | None, Option("--periods", help="What a period is, in files that leave it open.")
]
MappingFile = Annotated[
    Path | None, Option("--mapping", metavar="FILE", help="A mapping.toml that describes your own layouts.")
]
Suites = Annotated[
    Path | None, Option("--suites", metavar="DIR", help="Your own Great Expectations suites, one a table.")
]
Bundle = Annotated[Path, Argument(metavar="FILE.zip", help="The bundle.", show_default=False)]
DecimalMark = Annotated[
    Literal["point", "comma"] | None, Option("--decimal", help="The decimal mark of files that leave it open.")
]
Parameters = Annotated[
    Path | None, Option("--parameters", metavar="DIR", help="Files that replace the shipped legal tables.")
]
WhatIfs = Annotated[
    list[str] | None,
    Option("--set", metavar="NAME=VALUE", help="Change a scalar, as a what-if that cannot be issued. May be repeated."),
]
By = Annotated[str | None, Option("--by", metavar="NAME", help="Who answers for it. Default: the system's user.")]
Reason = Annotated[
    str | None, Option("--reason", metavar="TEXT", help="Why. It goes in the ledger and on the statements.")
]
Accept = Annotated[
    list[str] | None, Option("--accept", metavar="RULE", help="Lift one hold. Needs --reason. May be repeated.")
]
HoldCautions = Annotated[bool, Option("--hold-cautions", help="Cautions hold too, and are accepted in the same way.")]
AddTo = Annotated[
    str | None,
    Option("--add-to", metavar="RUN|issued", help="The inputs hold only what is new or changed since that run."),
]
Replace = Annotated[
    list[str] | None,
    Option("--replace", metavar="TABLE", help="With --add-to: take this table whole, to remove rows. May be repeated."),
]
Size = Literal["small", "national", "10x"]


def parse_what_ifs(settings: list[str] | None) -> dict[str, str]:
    parsed: dict[str, str] = {}
    for setting in settings or []:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise UsageError(
                Text(f"--set takes NAME=VALUE, not {setting!r}.", f"--set espera NOMBRE=VALOR, y no {setting!r}.")
            )
        if name in parsed:
            raise UsageError(Text(f"--set gives {name} twice.", f"--set indica {name} dos veces."))
        parsed[name] = value
    return parsed
