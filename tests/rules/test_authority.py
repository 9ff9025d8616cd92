"""A reviewer must never cite the operator for a check that is not the operator's."""

import pytest

from checker.packs.loading import list_packs

COLOMBIAN = [pack for pack in list_packs() if pack.id != "rus-wood"]
# The documents in which each pack's operator speaks.
OWN_SOURCES = {
    "epm-gm12": {"gm-12", "nc-ra6-001"},
    "essa-ntr": {"gm-12", "nc-ra6-001", "uis-2023"},
    "aire-iec60826": {"aire-b2", "uis-2023"},
    "ebsa": {"uis-2023"},
    "afinia": {"afinia-2020"},
    "electrohuila": {"eh-raa-004"},
}


@pytest.mark.parametrize("pack", COLOMBIAN, ids=lambda pack: pack.id)
def test_every_rule_says_who_asks_and_cites_them_first(pack):
    needed = {"operator": OWN_SOURCES.get(pack.id, set()), "national": {"retie-2024"}}
    unfounded = [
        (name, rule.authority)
        for name, rule in pack.definition.rules.items()
        if rule.authority is None
        or (rule.authority in needed and next(iter(rule.cite)) not in needed[rule.authority])
    ]
    assert unfounded == []


@pytest.mark.parametrize("pack", COLOMBIAN, ids=lambda pack: pack.id)
def test_doubts_and_checks_of_the_data_are_ours(pack):
    ours = [
        name
        for name in pack.definition.rules
        if name.startswith(("data.", "reported.", "wind.landform"))
        or name in ("pole.bending_doubt", "pole.overturning_doubt", "guy.anchor_doubt")
    ]
    assert {pack.authority_of(name) for name in ours} == {"apoyo"}
