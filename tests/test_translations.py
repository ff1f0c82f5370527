"""Whatever people read is in both languages: in the YAML files, in the source, and among a regime's codes."""

import ast
import re
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from string import Formatter

import pytest
from support import one_unit
from support.running import built

from liquida.base.catalogues import load_yaml
from liquida.base.language import Text
from liquida.base.resources import regime_names
from liquida.declarations.problems import expected, problem
from liquida.declarations.regime import LAW, load_regime
from liquida.declarations.tables import Column
from liquida.engine.trail import definitions
from liquida.regimes.samples import read_csv
from liquida.reports.style import TEMPLATES, Style

ROOT = Path(__file__).parents[1]
FOLDERS = ("src", "flows", "tasks", "expectations")
ENGLISH = re.compile(
    r"(?<![\w/.-])(the|and|with|of|is|are|not|for|from|which|must|this|that)(?![\w/.-])", re.IGNORECASE
)
ENGLISH_NUMBER = re.compile(r"(?<![\w./-])(0\.\d|\d+\.\d+ ?%|\d{1,3}(,\d{3})+\.\d)")
VERBATIM = re.compile(r"\{[^}]*\}|`[^`]*`|--[a-z-]+( \S+=\S+)?|\S+=\S+")
PROPER_NAMES = {("subsystems", "composition", "party"), ("subsystems", "composition", "company")}


def shipped(pattern):
    return [path for folder in FOLDERS for path in sorted((ROOT / folder).rglob(pattern))]


def placeholders(text):
    try:
        return {name for _, name, _, _ in Formatter().parse(text) if name}
    except ValueError:  # A lone brace: the text is never filled in.
        return set()


def fault(english, spanish):
    if not all(isinstance(text, str) for text in (english, spanish)) or bool(english.strip()) != bool(spanish.strip()):
        return "one language is missing"
    if placeholders(english) != placeholders(spanish):
        return "the placeholders differ"
    prose = VERBATIM.sub("", spanish)
    if ENGLISH.search(prose) or (english == spanish and len(re.findall(r"\b[a-z]{4,}\b", prose)) > 3):
        return "the Spanish is English"
    return "the Spanish has a decimal point" if ENGLISH_NUMBER.search(prose) and "punto" not in prose else None


def pairs_in_yaml(node):
    if isinstance(node, dict) and node.keys() & {"en", "es"}:
        # A comma in an unquoted `{en: a, b}` cuts the text short, and leaves a key of its own.
        yield node.get("en") if len(node) <= 2 else None, node.get("es")
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from pairs_in_yaml(child)


def written(node):
    """A string as it stands in the source; an f-string with a bare mark for each value. None for anything else."""
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) else None


def pairs_in_source(source):
    for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        if getattr(call.func, "id", None) == "Text":
            given = dict(zip(Text._fields, call.args, strict=False)) | {each.arg: each.value for each in call.keywords}
            if None not in (pair := (written(given.get("en")), written(given.get("es")))):
                yield pair


@pytest.mark.parametrize(
    ("english", "spanish", "found"),
    [
        ("Total", None, "one language is missing"),
        ("Total", "", "one language is missing"),
        ("{file} is empty", "el fichero está vacío", "the placeholders differ"),
        ("{file} is empty", "{file} is empty", "the Spanish is English"),
        ("above 0.5 of art. 2.3", "más de 0.5 del art. 2.3", "the Spanish has a decimal point"),
        ("above 0.5 of art. 2.3", "más de 0,5 del art. 2.3", None),
    ],
)
def test_what_counts_as_a_fault(english, spanish, found):
    assert fault(english, spanish) == found


@pytest.mark.parametrize(
    ("pattern", "pairs_in"),
    [
        ("*.yaml", lambda path: pairs_in_yaml(load_yaml(path))),
        ("*.py", lambda path: pairs_in_source(path.read_bytes())),
    ],
    ids=["yaml", "source"],
)
def test_every_text_is_translated(pattern, pairs_in):
    pairs = [(str(path.relative_to(ROOT)), *pair) for path in shipped(pattern) for pair in pairs_in(path)]
    assert len(pairs) > 10
    assert [f"{path}: {found}: {en!r} / {es!r}" for path, en, es in pairs if (found := fault(en, es))] == []


def test_every_word_that_a_report_asks_for_exists():
    asked = {
        "".join(found)
        for path in [*(ROOT / "src/liquida/reports").glob("*"), *TEMPLATES.glob("*")]
        if path.suffix in (".py", ".j2", ".js")
        for found in re.findall(
            r"""\bwords(?:\["(\w+)"\]|\.(\w+)\b(?!\())|style\.say\("(\w+)\"""", path.read_text("utf-8")
        )
    }
    assert len(asked) > 50
    assert asked - Style("es", "EUR").words.keys() == set()


@pytest.mark.parametrize("name", regime_names())
def test_a_regime_has_spanish_for_its_tables_columns_and_listed_values(name):
    missing = []
    for key, table in load_regime(name).inputs.items():
        missing += [key] * (not table.spanish)
        for header, column in table.columns.items():
            missing += [f"{key}.{header}"] * (not column.spanish)
            missing += [f"{key}.{header}: {value}" for value, aliases in column.values.items() if not aliases]
    assert missing == []


@pytest.mark.parametrize("name", regime_names())
def test_a_regime_has_spanish_for_the_legal_codes_that_its_reports_print(name):
    regime, printed, missing = load_regime(name), {}, set()
    for level in definitions(regime)["levels"].values():
        for link in (link for link in level["links"].values() if link.get("legal")):
            printed.setdefault(link["table"].removeprefix(LAW).removesuffix("_all"), set()).update(link["columns"])
    for key, cited in printed.items():
        table = regime.parameters[key]
        for header in {*cited, *table.key} - {header for *of, header in PROPER_NAMES if of == [name, key]}:
            codes = {row.get(header, "") for row in read_csv(regime.shipped_parameters(key))} - {"true", "false"}
            untranslated = codes - {code for code, aliases in table.columns[header].values.items() if aliases}
            missing |= {f"{key}.{header}: {code}" for code in untranslated if re.fullmatch("[a-z][a-z0-9_]{2,}", code)}
    assert sorted(missing) == []


@pytest.mark.parametrize(
    ("value", "english", "spanish"),
    [
        (Decimal("-1234567.50"), "-1234567.50", "-1.234.567,50"),
        (Decimal(2015), "2015", "2015"),
        (12345, "12345", "12345"),
        (date(2024, 2, 1), "2024-02-01", "01/02/2024"),
        (datetime(2024, 2, 1, 6, 30), "2024-02-01 06:30:00", "01/02/2024 06:30:00"),
        ("1.5", "1.5", "1.5"),
    ],
)
def test_a_value_takes_each_languages_form(value, english, spanish):
    assert Text("{x}", "{x}").fill(x=value) == (english, spanish)


def test_a_spanish_message_has_the_users_header_and_spanish_values():
    found = problem("unknown", column="unit_id", value="unit_id", table="units").at(header="Grupo")
    assert found.message.en.startswith("unit_id is 'unit_id'") and found.message.es.startswith("Grupo es 'unit_id'")
    assert expected(Column(type="choice", values={"planned": ["programada"]})).es == "uno de programada"
    assert expected(Column(type="decimal", min="0.5", max="1500")).es == "un número (>= 0,5 y <= 1.500)"


def test_a_spanish_citation_has_spanish_dates_and_decimals():
    cited = Style("es", "EUR").cite("BOE-A-2015-8646 art. 10.1, annex I no. 2 (0.06, 6.5 %), applies from 2025-07-01")
    assert cited == "BOE-A-2015-8646 art. 10.1, anexo I n.º 2 (0,06, 6,5 %), se aplica desde 01/07/2025"


def test_a_rule_names_a_listed_value_and_a_table_in_spanish():
    inputs = one_unit(territory="balearics", type_code="IT-0055")
    inputs.add("outages", unit_id="U9", start_date="2023-03-01", end_date="2023-03-02")
    with built(inputs) as build:
        said = {found.rule: found.message for check in build.verdict.checks for found in check.problems}
    assert "no figura en Grupos (units)" in said["reference-unknown"].es
    wrong = said["type-wrong-territory"]
    assert "balearics" in wrong.en and "Baleares" in wrong.es and "balearics" not in wrong.es


def test_no_refusal_is_written_in_one_language():
    """A message of a library's, passed on after a path, has no words of ours. Python's own callers read English."""
    bare = [
        f"{path.relative_to(ROOT)}:{call.lineno}"
        for path in shipped("*.py")
        for call in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(call, ast.Call) and call.args and path != ROOT / "src/liquida/api.py"
        if getattr(call.func, "id", None) in ("LiquidaError", "UsageError", "InputsNotReady")
        if ENGLISH.search(written(call.args[0]) or "")
    ]
    assert bare == []
