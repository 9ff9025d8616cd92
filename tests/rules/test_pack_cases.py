"""Every shipped pack against the cases that stand beside it."""

import pytest

from checker.packs.loading import list_packs
from checker.verdicts.pack_cases import read_pack_cases, unproven_rules

PACKS = list_packs()
CASES = [
    pytest.param(pack, case, id=f"{pack.id}/{case.file.stem}/{case.case.name}")
    for pack in PACKS
    for case in read_pack_cases(pack)
]


@pytest.mark.parametrize(("pack", "case"), CASES)
def test_case_holds(pack, case):
    assert [fault.describe("en") for fault in case.faults(pack)] == []


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.id)
def test_every_rule_has_a_case_that_holds_and_one_that_does_not(pack):
    assert [problem.describe("en") for problem in unproven_rules(pack, read_pack_cases(pack))] == []
