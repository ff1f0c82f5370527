"""Whatever happens in a year, what fell due adds up to the figure that stands."""

import random
import shutil
from decimal import Decimal
from functools import cache

import pytest
from support import Inputs, liquida, one_unit

import liquida as python

MONTHS = (3, 6, None)
EVERY_HOLD = ["run-superseded", "base-superseded", "company-renamed", "history-missing"]
SAME_COMPANY = {"SYN-A": "SYN-A", "SYN-B": "SYN-B", "SYN-B SA": "SYN-B"}


@pytest.fixture(scope="module")
def run_of(tmp_path_factory):
    """Settles each variant once, for all the years."""
    root = tmp_path_factory.mktemp("variants")

    @cache
    def run(month, variant):
        folder = root / f"{month}-{variant}"
        if variant == "delivery":
            outage = Inputs("non-peninsular", 2023).add(
                "outages", unit_id="U1", start_date="2023-03-01", end_date="2023-09-30"
            )
            base = run(MONTHS[0], "first")
            return python.settle(
                "non-peninsular", 2023, month, inputs=outage.write(folder), workspace=root, add_to=base
            )
        inputs = one_unit(annuity={"first": "8000.01", "renamed": "8000.01", "corrected": "7333.33"}[variant])
        if variant != "corrected":
            inputs.repeat("units", 0, unit_id="U2", company="SYN-B SA" if variant == "renamed" else "SYN-B")
        return python.settle("non-peninsular", 2023, month, inputs=inputs.write(folder), workspace=root)

    return run


def by_company(amounts):
    totals = dict.fromkeys(SAME_COMPANY.values(), Decimal(0))
    for name, amount in amounts:
        totals[SAME_COMPANY[name]] += Decimal(amount)
    return totals


@pytest.mark.parametrize("seed", range(3))
def test_a_random_year(seed, run_of, workspace, tmp_path):
    chance, stack, kinds = random.Random(seed), [], set()
    (tmp_path / "register.csv").write_text("company,also_known_as\nSYN-B,SYN-B SA\n", encoding="utf-8")
    for turn in range(16):
        action = chance.choices(["issue", "void", "register", "repeat"], [6, 2, 0.5, 1])[0]
        if action == "register":
            assert liquida("register", tmp_path / "register.csv").code == 0
        elif action == "void" and stack:
            python.void("non-peninsular", 2023, reason="Trial", sequence=stack.pop()[0])
        elif action == "repeat" and stack:
            assert python.issue(stack[-1][1].id)["sequence"] == stack[-1][0]
        else:
            month = MONTHS[min(turn // 6 + chance.choice([0, 0, 1]), 2)]
            run = run_of(month, chance.choice(["first", "renamed", "corrected", "delivery"]))
            for part in (f"runs/{run.id}", "store"):
                shutil.copytree(run.directory.parents[1] / part, workspace / part, dirs_exist_ok=True)
            try:
                issued = python.issue(run.id, accept=EVERY_HOLD * chance.randint(0, 1), reason="Trial")
                if not stack or issued["sequence"] != stack[-1][0]:
                    stack.append((issued["sequence"], run))
            except python.LiquidaError as refusal:
                assert isinstance(refusal, python.IssueHeld) or "has been issued" in str(refusal)
        records = liquida("ledger", "non-peninsular", "--year", 2023, "--json").json["records"]
        kinds |= {record["kind"] for record in records}
        due = by_company((name, line["due"]) for record in records for name, line in record["companies"].items())
        assert due == by_company(stack[-1][1].totals.items() if stack else ())
    assert (kinds, liquida("verify").code) == ({"issue", "void"}, 0)
