"""What operators build every day fails only where a clause says so."""

import pytest

from checker.verdicts.evaluation import evaluate
from tests.rules.everyday import low_voltage, rural, street
from tests.support.lines import OPERATORS, pack, project_from, report_of

EPM, ESSA, AIRE, EBSA = OPERATORS
# Each failure that such lines meet, and the clause that asks for it.
OVERTURNING = {
    ("pole.overturning", "normal"): "3.20.4 l",
    ("pole.stability", "normal"): "3.20.4 l",
    ("pole.strength", "normal"): "3.20.4 a",
}
SECOND_ORDER = {("pole.second_order", "unbalance"): "4"}
CLAUSES = {
    EPM: SECOND_ORDER | {("pole.bending", "unbalance"): "7.4.2"},
    ESSA: SECOND_ORDER | {("pole.bending", "unbalance"): "ec. 101"},
    AIRE: OVERTURNING,
    EBSA: OVERTURNING
    | {("pole.bending", "normal"): "ec. 19", ("pole.bending", "broken_wire"): "ec. 19"},
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", [street, low_voltage, rural])
def test_each_failure_traces_to_its_clause(kind, seed):
    project = project_from(kind(seed))
    for pack_id in OPERATORS:
        report = evaluate(project, pack(pack_id))
        assert report.missing == []
        for found in report.verdicts():
            if found.status in ("fail", "error"):
                cited = report.pack.definition.rules[found.rule].cite.values()
                clause = CLAUSES[pack_id][found.rule, found.hypothesis]
                assert any(clause in clauses for clauses in cited)


@pytest.mark.parametrize("seed", range(2))
def test_low_voltage_passes_but_for_essa_and_streets_pass_aire(seed):
    statuses = [report_of(low_voltage(seed), pack_id).status for pack_id in (EPM, AIRE, EBSA)]
    assert [*statuses, report_of(street(seed), AIRE).status] == ["pass"] * 4
