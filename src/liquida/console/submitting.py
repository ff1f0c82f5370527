"""From a form to a job."""

from pathlib import Path
from typing import Any, get_args

from liquida.base.errors import LiquidaError
from liquida.base.language import Language
from liquida.base.resources import regime_names
from liquida.console.access import Fields, Visit
from liquida.console.jobs import Job
from liquida.console.uploads import Upload
from liquida.console.wording import Refused, word
from liquida.declarations.regime import Regime, load_regime
from liquida.issuing.bases import find_base
from liquida.reading.delivery import DateOrder, PeriodLength
from liquida.reading.discovery import WORKBOOK_EXTENSIONS, assign, is_passed_over
from liquida.reading.values.numbers import Mark

HINTS = {"decimal": get_args(Mark), "dates": get_args(DateOrder), "periods": get_args(PeriodLength)}
"""What the sender may say about files that leave it open."""


def submit(visit: Visit, upload: Upload) -> Job:
    fields = upload.fields
    if fields.get("regime") not in regime_names():
        raise Refused(400, word("choose_regime", known=", ".join(regime_names())), "regime")
    regime, year = load_regime(fields["regime"]), _number(fields, "year", 9999)
    month = _number(fields, "month", 12) if fields.get("month") else None
    try:
        base = find_base(visit.desk.workspace, regime.name, year, fields.get("add_to") or None)
    except LiquidaError as error:
        raise Refused(400, error.text, "add_to") from None
    arguments = {
        "regime": regime.name,
        "year": year,
        "month": month,
        "inputs": str(inputs_in(upload.files, regime)),
        "add_to": base and base.id,
        "replace": [table for table in fields.getlist("replace") if table],
        **chosen(fields, {**HINTS, "lang": get_args(Language)}),
    }
    return visit.desk.jobs.submit(upload.folder, arguments, visit.person.name)


def chosen(fields: Fields, choices: dict[str, tuple[Any, ...]]) -> dict[str, str]:
    given = {name: fields[name] for name in choices if fields.get(name)}
    for name, value in given.items():
        if value not in choices[name]:
            raise Refused(400, word("bad_choice", name=name, known=", ".join(choices[name])), name)
    return given


def inputs_in(folder: Path, regime: Regime) -> Path:
    """A lone ZIP or workbook holds the tables, unless it is named after one. Otherwise the folder does."""
    files = [path for path in folder.iterdir() if not is_passed_over(path.name)]
    if not files:
        raise Refused(400, word("no_files"), "files")
    lone = len(files) == 1 and files[0].suffix.lower() in (".zip", *WORKBOOK_EXTENSIONS)
    return files[0] if lone and not assign([files[0].name], regime.inputs).tables else folder


def _number(fields: Fields, name: str, most: int) -> int:
    text = fields.get(name, "")
    if not (text.isascii() and text.isdecimal() and len(text) <= 4 and 1 <= int(text) <= most):
        raise Refused(400, word(f"bad_{name}"), name)
    return int(text)
