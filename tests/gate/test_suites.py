"""Users' own suites, and Data Docs."""

import json
import re
import shlex
from html.parser import HTMLParser
from pathlib import Path

import yaml
from support import calculate, liquida, one_unit
from support.running import built

from liquida.declarations.regime import load_regime

PAGE = Path(__file__).parents[2] / "docs" / "suites.md"
BETWEEN = "expect_column_values_to_be_between"


def fleet():
    """U1 of 10 MW on line 2, U2 of 30.5 MW on line 3 and U3 of 10 MW on line 4. U2 has a long outage, on line 3."""
    inputs = one_unit().repeat("units", 0, unit_id="U2", net_mw="30.5", company="SYN-B")
    inputs.repeat("units", 0, unit_id="U3", territory="melilla")
    inputs.add("outages", unit_id="U1", start_date="2023-01-01", end_date="2023-01-02")
    return inputs.add("outages", unit_id="U2", start_date="2023-02-01", end_date="2023-03-01")


def expectation(kind, rule=None, severity=None, **kwargs):
    return {"type": kind, "kwargs": kwargs, "meta": {"rule": rule} if rule else {}, "severity": severity or "critical"}


def query(text, rule=None, **more):
    return expectation("unexpected_rows_expectation", rule, unexpected_rows_query=text) | more


def suites(tmp_path, files):
    """Each file is its text, or a list of expectations."""
    (folder := tmp_path / "suites").mkdir(exist_ok=True)
    for name, content in files.items():
        dump = json.dumps if name.endswith(".json") else yaml.safe_dump
        text = content if isinstance(content, str) else dump({"name": name, "expectations": content})
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def places(outcome):
    return {f.rule: [(e["file"], e["line"]) for e in f.examples] for f in outcome.findings}


def invalid(inputs, folder):
    """The problems of `suite-invalid`, which must block the run and be its only finding."""
    with built(inputs, suites=folder) as build:
        assert [(f.rule, f.severity) for f in build.verdict.findings] == [("suite-invalid", "error")]
        return next(check.problems for check in build.verdict.checks if check.rule == "suite-invalid")


def test_the_page_takes_a_user_from_an_empty_folder_to_a_blocked_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    codes, printed, page = [], "", PAGE.read_text(encoding="utf-8")
    for name, language, block in re.findall(r"(?:`(\S+)`)?[:.]?\n\n```(\w+)\n(.*?)```", page, re.DOTALL):
        if language == "yaml":
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(block, encoding="utf-8")
        elif language == "sh":
            done = liquida(*shlex.split(block)[1:])
            codes.append(done.code)
            printed = done.out + done.err
        else:
            assert [line for line in block.splitlines() if line not in printed.splitlines()] == [], printed
    assert codes == [0, 3, 0]
    assert "unit-too-large" in Path("site/index.html").read_text(encoding="utf-8")


def test_each_kind_of_expectation_names_its_lines(tmp_path):
    in_ceuta = {"type": "comparison", "column": {"name": "territory"}, "operator": "==", "parameter": "ceuta"}
    units = {
        "between": (expectation(BETWEEN, column="net_mw", max_value=30), [3]),
        "condition": (expectation(BETWEEN, column="net_mw", min_value=20, row_condition=in_ceuta), [2]),
        "old-condition": (
            expectation(
                BETWEEN, column="net_mw", min_value=20, row_condition='col("territory")=="melilla"', condition_parser="great_expectations"
            ),
            [4],
        ),
        "dates": (expectation(BETWEEN, column="life_start", min_value="2000-01-02"), [2, 3, 4]),
        "mostly": (expectation(BETWEEN, column="net_mw", max_value=30, mostly=0.6), None),
        "set": (expectation("expect_column_values_to_be_in_set", column="territory", value_set=["ceuta"]), [4]),
        "regex": (expectation("expect_column_values_to_match_regex", column="unit_id", regex=r"[12]{1}$"), [4]),
        "like": (expectation("expect_column_values_to_not_match_like_pattern", column="company", like_pattern="%-B"), [3]),
        "length": (expectation("expect_column_value_lengths_to_equal", column="territory", value=5), [4]),
        "null": (expectation("expect_column_values_to_not_be_null", column="name"), [2, 3, 4]),
        "unique": (expectation("expect_column_values_to_be_unique", column="net_mw"), [2, 4]),
        "compound": (expectation("expect_compound_columns_to_be_unique", column_list=["company", "net_mw"]), [2, 4]),
        "pair": (expectation("expect_column_pair_values_a_to_be_greater_than_b", column_A="net_mw", column_B="standard_hours"), [2, 3, 4]),
        "z": (expectation("expect_column_value_z_scores_to_be_less_than", column="net_mw", threshold=1, double_sided=True), [3]),
        "sum": (expectation("expect_column_sum_to_be_between", column="net_mw", max_value=50), [None]),
        "median": (expectation("expect_column_median_to_be_between", column="net_mw", max_value=10), None),
        "quantile": (
            expectation("expect_column_quantile_values_to_be_between", column="net_mw", quantile_ranges={"quantiles": [0.9], "value_ranges": [[0, 11]]}),
            [None],
        ),
        "distinct": (expectation("expect_column_distinct_values_to_equal_set", column="territory", value_set=["ceuta"]), [None]),
        "type": (expectation("expect_column_values_to_be_of_type", column="life_start", type_="DATE"), None),
        "columns": (expectation("expect_table_column_count_to_equal", value=len(load_regime("non-peninsular").inputs["units"].columns)), None),
        "rows": (expectation("expect_table_row_count_to_equal_other_table", other_table_name="outages"), [None]),
        "star": (query("SELECT * FROM {batch} WHERE net_mw > 30; "), [3]),
        "key": (query("SELECT unit_id FROM {batch} WHERE net_mw > 30 -- Too large."), [3]),
        "no-batch": (query("SELECT count(*) FROM units, run WHERE year = 2023"), [None]),
    }  # fmt: skip
    long = "SELECT * FROM {batch} JOIN units USING (unit_id) WHERE end_date - start_date > 20 AND net_mw > 30"
    files = {
        "units.json": [each | {"meta": {"rule": rule}} for rule, (each, _) in units.items()],
        "outages.yaml": [query(long, "joined")],
        "README.md": "Ours.",
    }
    outcome = calculate(fleet(), suites=suites(tmp_path, files))
    assert "suite-invalid" not in outcome.errors, outcome.finding("suite-invalid").examples
    expected = {rule: [("units.csv", line) for line in lines] for rule, (_, lines) in units.items() if lines}
    assert places(outcome) == expected | {"joined": [("outages.csv", 3)]}
    assert [outcome.finding("between").examples[0][key] for key in ("column", "value")] == ["net_mw", "30.5"]
    assert "observed 50.5" in outcome.finding("sum").message


def test_only_critical_blocks_and_a_rule_defaults_to_its_type(tmp_path):
    import great_expectations as gx

    large = [
        gx.expectations.ExpectColumnValuesToBeBetween(column="net_mw", max_value=30, severity="info"),
        gx.expectations.ExpectColumnValuesToBeBetween(
            column="net_mw",
            max_value={"$PARAMETER": "most"},
            severity="warning",
            meta={"rule": "large", "message": {"en": "{unit_id}: {value} {a.b}", "es": "{unit_id} tiene {value}"}},
        ),
    ]
    serialised = gx.ExpectationSuite("mine", large, suite_parameters={"most": 20}).to_json_dict()
    with built(fleet(), suites=suites(tmp_path, {"units.json": json.dumps(serialised, indent="\t")})) as build:
        assert not build.verdict.blocks
        assert [(f.rule, f.severity) for f in build.verdict.findings] == [(BETWEEN, "warning"), ("large", "warning")]
        [found] = next(check.problems for check in build.verdict.checks if check.rule == "large")
    assert (*found.message, found.companies) == ("U2: 30.5 {a.b}", "U2 tiene 30,5", ("SYN-B",))


def test_a_refused_cell_is_not_reported_again(tmp_path):
    folder = suites(tmp_path, {"units.yaml": [expectation("expect_column_values_to_not_be_null", column="net_mw")]})
    assert calculate(fleet().set("units", 1, net_mw="many"), suites=folder).errors == {"value-invalid"}
    assert calculate(fleet().without("units", "net_mw"), suites=folder).errors == {"column-missing"}


def test_a_bad_file_blocks_with_its_name_and_cause(tmp_path):
    sound = yaml.safe_dump({"expectations": [expectation(BETWEEN, column="net_mw", max_value=99)]})
    aliases = "".join(f"- &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))
    cases = {
        "unit.yaml": (sound, "nearest is units"),
        "units.txt": (sound, "no suite"),
        "units.yaml": (sound + "expectations: []", "comes twice"),
        "units.yml": (sound.replace("expectations", "expectation"), "'expectation' is no key"),
        "units.json": ('{"expectations": [', "cannot be read"),
        "outages.yaml": ("expectations: [", "cannot be read"),
        "outages.json": ('{"name": "a", "expectations": []}', "would check nothing"),
        "fuel.yaml": ("", "would check nothing"),
        "starts.yaml": ("- &a0 [1]\n" + aliases, "too large"),
        "accounts.yaml": ("expectations: !!python/name:os.getcwd", "cannot be read"),
    }
    found = invalid(fleet(), suites(tmp_path, {name: text for name, (text, _) in cases.items()}))
    assert {p.file: cases[p.file][1] in p.message.en for p in found} == dict.fromkeys(cases, True), found


def test_a_bad_expectation_blocks_at_its_line_whatever_its_severity(tmp_path):
    (secret := tmp_path / "secret.csv").write_text("word\nhidden\n", encoding="utf-8")
    cases = [
        (expectation("expect_column_values_to_be_betwen", column="net_mw"), f"nearest is {BETWEEN}"),
        (expectation(BETWEEN, column="Potencia neta", max_value=1), "nearest is net_mw"),
        (expectation("expect_column_to_exist", column="size"), "no column of units"),
        (expectation(BETWEEN, column="net_mw", maximum=1), "maximum"),
        (expectation(BETWEEN, column="net_mw", max_value={"$PARAMETER": "unset"}), "unset"),
        (expectation("expect_column_values_to_be_increasing", column="net_mw"), "write it as"),
        (expectation("expect_column_values_to_match_regex", column="unit_id", regex="("), "could not be run"),
        ({"kwargs": {}}, "has no type"),
        (query("FROM {batch} WHERE size > 1"), "size"),
        (query("FROM {batch} WHERE {"), "could not be run"),
        (query("FROM {batch} WHERE unit_id::INTEGER > 1"), "U1"),
        (query("FROM unit_lives"), "unit_lives"),
        (query("DELETE FROM {batch}"), "single SELECT"),
        (query("FROM {batch}; DROP TABLE units"), "single SELECT"),
        (query(f"COPY units TO '{tmp_path}/copy.csv'"), "single SELECT"),
        (query(f"ATTACH '{tmp_path}/other.duckdb'"), "single SELECT"),
        (query("FROM units) AS a, (FROM units"), "cannot be read"),
        (query(f"FROM read_csv('{secret}')"), "calls read_csv()"),
        (query(f"FROM '{secret}'"), "could not be run"),
        (query("FROM duckdb_settings()"), "calls duckdb_settings()"),
    ]
    lines = ["expectations:", *(f"  - {json.dumps(each | {'severity': 'warning'})}" for each, _ in cases)]
    found = sorted(invalid(fleet(), suites(tmp_path, {"units.yaml": "\n".join(lines)})), key=lambda p: p.line)
    assert [(p.file, p.line) for p in found] == [("units.yaml", line) for line in range(2, len(cases) + 2)]
    assert [p.message.en for p, (_, cause) in zip(found, cases, strict=True) if cause not in p.message.en] == []
    assert ("hidden" in str(found), sorted(path.name for path in tmp_path.iterdir())) == (
        False,
        ["secret.csv", "suites"],
    )


def test_a_query_that_runs_on_is_stopped(tmp_path):
    endless = "WITH RECURSIVE r (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r) FROM r, {batch} WHERE n < 0"
    folder = suites(tmp_path, {"units.yaml": [query(endless, meta={"time_limit_seconds": 0.2}), query(endless)]})
    [found] = invalid(fleet(), folder)
    assert "stopped after 0.2 s" in found.message.en


def test_suites_count_in_the_id_and_travel_in_the_bundle(tmp_path):
    settle = ["settle", *fleet().arguments(fleet().write(tmp_path / "in")), "--direct", "--json", "--suites"]
    runs = [
        liquida(*settle, suites(tmp_path, {"units.yaml": [query(f"FROM units WHERE net_mw > {most}")]})).json
        for most in (1, 30)
    ]
    assert [run["findings"][0]["count"] for run in runs] == [3, 1]
    elsewhere = ["--workspace", tmp_path / "elsewhere", "--json"]
    assert liquida("export", runs[1]["run_id"], tmp_path / "run.zip").code == 0
    assert liquida("import", tmp_path / "run.zip", *elsewhere).code == 0
    assert liquida("rerun", runs[1]["run_id"], *elsewhere).json["same_bytes"]


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.names, self.targets, self.text = set(), [], ""
        self.feed(page.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.names.add(tag)
        self.targets += [value for name, value in attributes if name in ("href", "src") and not value.startswith("#")]

    def handle_data(self, data):
        self.text += data


def test_data_docs_need_no_network_and_keep_users_text_as_text(tmp_path, workspace):
    markup = "<script>a</script> ![b](c.png) $d"
    inputs = fleet().set("units", 1, name=markup)
    named = {"type": "comparison", "column": {"name": "name"}, "operator": "==", "parameter": markup}
    units = [
        expectation(
            "expect_column_values_to_not_be_in_set", markup, column="name", value_set=[markup], row_condition=named
        ),
        expectation("expect_column_distinct_values_to_be_in_set", column="name", value_set=["x"]),
        query(f"FROM {{batch}} WHERE name = '{markup}'", description=markup),
        query(f'SELECT "{markup}" FROM {{batch}}'),
    ]
    arguments = [*inputs.arguments(inputs.write(tmp_path / "in")), "--suites", suites(tmp_path, {"units.yaml": units})]
    assert liquida("settle", *arguments, "--direct").code == 3
    stored, site = sorted(workspace.glob("runs/**/*")), tmp_path / "site"
    for _ in range(2):  # An earlier site is replaced.
        assert liquida("data-docs", "latest", site, "--json").json["same_findings"]
    pages = {page: Tags(page) for page in site.rglob("*.html")}
    assert [page for page, tags in pages.items() if tags.names & {"script", "img", "iframe"}] == []
    assert [t for page, tags in pages.items() for t in tags.targets if not (page.parent / t).is_file()] == []
    assert [page for page, tags in pages.items() if "Traceback" in tags.text] == []
    [own] = site.glob("validations/own-units/*/*/*.html")
    assert f"units.csv, line 3: name is {markup}" in pages[own].text
    assert sorted(workspace.glob("runs/**/*")) == stored
    assert [liquida("data-docs", "latest", folder).code for folder in (tmp_path / "in", stored[0] / "site")] == [2, 2]
