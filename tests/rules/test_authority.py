"""A reviewer must never cite a norm for a check or a limit that is not that norm's.

The expected limits and clauses are the norms'. Afinia's and Electrohuila's are as their public
transcriptions give them.
"""

from functools import cache

import pytest

from checker.answers.comparison import comparison_matrix, explain_differences
from checker.packs.loading import list_packs
from checker.verdicts.evaluation import evaluate
from tests.support import lines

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


@pytest.mark.parametrize("pack", COLOMBIAN, ids=lambda pack: pack.id)
def test_a_figure_that_may_set_a_limit_is_cited_to_whoever_has_its_authority(pack):
    needed = {"operator": OWN_SOURCES.get(pack.id, set()), "national": {"retie-2024"}}
    for name, rule in pack.definition.rules.items():
        for figure in rule.limit_from:
            authority = pack.authority_of(name, figure)
            if authority in needed:
                assert next(iter(pack.cited_for(name, figure).cite)) in needed[authority], figure


# Designs. Each is the worked line, whose wire breaks at 2,000 daN, with something changed.

GUY = {"cable": "EHS 3/8", "below_top_m": 0.2, "angle_deg": 60, "azimuth_deg": 180, "earthed": True}
ARM = {
    "length_m": 2.2,
    "mass_kg": 0,
    "area_cm2": 10,
    "vertical_modulus_cm3": 5,
    "horizontal_modulus_cm3": 10,
    "strength_mpa": 300,
}


def line():
    return lines.worked_line(wind_region=2, wind_zone="C")


def raven():
    """A conductor that EPM's and Afinia's tables list."""
    tree = line()
    tree["routes"][0]["conductor"] = "Raven"
    return tree


def messenger():
    return lines.tree_of(lines.ROOT / "tests/cases/designs/messenger-limit.yaml")


def guyed():
    """P1's anchor is EPM's block on a rod. P3's has a capacity of its own."""
    tree = line()
    tree["structures"][0]["guys"] = [GUY | {"rod_m": 1.5}]
    tree["structures"][2]["guys"] = [GUY | {"azimuth_deg": 0, "anchor_capacity_dan": 1200}]
    return tree


def materials():
    tree = line()
    poles = ["12x1050 steel", "12x1050 fibreglass", "40 ft class 2"]
    for structure, pole in zip(tree["structures"], poles, strict=True):
        structure["pole"] = pole
    return tree


def unrated():
    """The catalog gives P1 no rating in torsion, nor for vertical loads."""
    tree = line()
    tree["structures"][0]["pole"] = "16x1050"
    return tree


def low_guy():
    """P1 bends most where its guy holds it, and not at the ground."""
    tree = line()
    tree["structures"][0]["guys"] = [GUY | {"below_top_m": 3, "rod_m": 2.5}]
    return tree


def fitted(*, tested=False):
    tree = line()
    catalog = tree["catalog"]
    catalog["crossarms"] = {"arm": ARM | {"tested": tested}}
    catalog["hardware"] = {"bolt": {"strength_dan": 3000, "tested": tested}}
    catalog["assemblies"]["level"] |= {"crossarm": "arm", "hardware": "bolt", "clamp": "bolt"}
    return tree


def fitted_and_tested():
    return fitted(tested=True)


def tight_on_tested_clamps():
    """Three times the tension is more than the 80 % of the wire's strength that a clamp needs."""
    tree = fitted(tested=True)
    tree["routes"][0]["stringing"] = {"daily_percent": 30}
    return tree


def stacked():
    tree = line()
    tree["catalog"]["assemblies"]["level"]["wires"] = [{"below_top_m": 0.2}, {"below_top_m": 1.2}]
    return tree


def short_spans():
    """So little sag that GM-12's equation 35 asks for less spacing than RETIE does."""
    tree = line()
    for stop in tree["routes"][0]["stops"][:2]:
        stop["span_m"] = 10
    return tree


def forest():
    tree = line()
    tree["routes"][0]["stops"][0]["crossings"] = [{"kind": "forest"}]
    return tree


project_of = cache(lambda design: lines.project_from(design()))


@cache
def report_of(design, pack_id):
    return evaluate(project_of(design), lines.pack(pack_id))


def clauses(citations):
    return "; ".join(f"{cited.name} {cited.clause}" for cited in citations)


def who_sets(report, verdict):
    """A verdict's authority and clauses in one line. Summaries give a check of ours no clause."""
    if verdict.authority == "apoyo":
        return "apoyo"
    cited = report.pack.citations(report.pack.cited_for(verdict.rule, verdict.limit_from))
    return f"{verdict.authority}: {clauses(cited)}"


def assert_set_by(expected, design, pack_id, rule, element, limit=None):
    """Holds for the element's verdicts under every hypothesis."""
    report = report_of(design, pack_id)
    verdicts = [found for found in report.verdicts(rule) if found.element == element]
    assert {who_sets(report, found) for found in verdicts} == {expected}
    if limit is not None:
        assert verdicts[0].limit == pytest.approx(limit, rel=2e-3)


# Conductors

AS_STRUNG = "national: RETIE 3.20.6.1 a"


@pytest.mark.parametrize(
    ("pack_id", "design", "state", "percent", "expected"),
    [
        ("retie", line, "daily", 60, "borrowed: GM-12 6.3.1"),
        ("ebsa", line, "max_wind", 60, "borrowed: GM-12 6.3.1"),
        ("icel", line, "min_temp", 60, "borrowed: GM-12 6.3.1"),
        ("epm-gm12", raven, "daily", 14, "operator: GM-12 tabla 3"),
        ("epm-gm12", line, "daily", 18, "operator: GM-12 tabla 2"),
        ("epm-gm12", line, "max_temp", 60, "operator: GM-12 6.3.1"),
        ("essa-ntr", raven, "min_temp", 22.5, "operator: GM-12 tabla 3"),
        ("aire-iec60826", line, "min_temp", 35, "borrowed: GM-12 tabla 2"),
        ("aire-iec60826", line, "max_temp", 60, "borrowed: GM-12 6.3.1"),
        ("afinia", raven, "daily", 15, "operator: Afinia tabla 28"),
        ("afinia", line, "daily", 18, "borrowed: GM-12 tabla 2"),
        ("afinia", line, "cold_hours", 60, "borrowed: GM-12 6.3.1"),
        ("electrohuila", line, "max_wind", 50, "operator: EH-RAA-004 hipótesis de cálculo"),
        ("electrohuila", line, "daily", 20, "apoyo"),
        ("electrohuila", line, "min_temp", 60, "borrowed: GM-12 6.3.1"),
        *[(pack.id, line, "stringing", 25, AS_STRUNG) for pack in COLOMBIAN],
    ],
)
def test_a_tension_limit(pack_id, design, state, percent, expected):
    report = report_of(design, pack_id)
    found = lines.verdict(report, "conductor.tension", "R1/P1..P3", state)
    strength_dan = 1948 if design is raven else 2000  # Raven breaks at 4,380 lbf.
    assert who_sets(report, found) == expected
    assert found.limit == pytest.approx(percent / 100 * strength_dan, rel=5e-3)


def test_a_messenger_that_afinia_does_not_list_only_warns_past_epms_limit():
    report = report_of(messenger, "afinia")
    (over,) = [found for found in report.verdicts("conductor.tension") if found.status != "pass"]
    assert (over.status, who_sets(report, over)) == ("warning", "borrowed: GM-12 tabla 2")
    assert report.status == "pass"


# Distances


@pytest.mark.parametrize(
    ("element", "limit", "expected"),
    [
        ("R1/P2-P3", 5.8, "operator: EH-RAA-004 7.1.1"),
        (
            "R1/P1-P2",
            8.1,
            "national: RETIE tabla 3.10.2.a; RETIE 3.20.5.1 b; RETIE título 10 nota 5",
        ),
    ],
)
def test_electrohuilas_height_gives_way_to_a_greater_one_of_retie(element, limit, expected):
    assert_set_by(expected, forest, "electrohuila", "clearance.ground", element, limit)


@pytest.mark.parametrize(
    ("pack_id", "design", "limit", "expected"),
    [
        # 30 cm, 1 cm for each kV over 8.7, and the two wires' radii.
        ("retie", line, 0.355, "national: RETIE tabla 3.10.4.a"),
        ("retie", stacked, 0.46, "borrowed: GM-12 tabla 14"),
        ("afinia", stacked, 0.46, "borrowed: GM-12 tabla 14"),
        ("epm-gm12", stacked, 0.46, "operator: GM-12 tabla 14"),
        ("epm-gm12", line, None, "operator: GM-12 8; GM-12 ec. 35"),
        ("epm-gm12", short_spans, 0.355, "national: RETIE tabla 3.10.4.a"),
        ("retie", messenger, None, "national: RETIE 3.10.4 parágrafo 2"),
        ("epm-gm12", messenger, None, "operator: GM-12 8"),
    ],
)
def test_the_spacing_of_phases(pack_id, design, limit, expected):
    assert_set_by(expected, design, pack_id, "clearance.phases", "P2", limit)


# Poles

RETIE_FLOOR = "national: RETIE 3.20.4 a; RETIE 2.3.26.1.1 i"
EPM_TABLE_12 = "operator: GM-12 tabla 12; RETIE 2.3.26.1.1 i"
AFINIA_FACTORS = "operator: Afinia tabla 36; Afinia tabla 37"


@pytest.mark.parametrize(
    ("pack_id", "design", "element", "expected"),
    [
        ("retie", materials, "P1", RETIE_FLOOR),
        ("epm-gm12", line, "P1", "operator: GM-12 7.4.2; GM-12 tabla 12"),
        ("epm-gm12", materials, "P1", EPM_TABLE_12),
        ("epm-gm12", materials, "P2", EPM_TABLE_12),
        ("essa-ntr", line, "P1", "operator: UIS 4.4; UIS ec. 98; UIS ec. 101"),
        ("essa-ntr", materials, "P2", EPM_TABLE_12),
        ("ebsa", materials, "P1", "operator: UIS 2.1.4; UIS ec. 19; UIS tabla 2"),
        ("ebsa", materials, "P2", "borrowed: RETIE 2.3.26.1.1 i"),
        ("aire-iec60826", materials, "P3", "operator: AIR-E tabla B2.10; UIS 2.2.3"),
    ],
)
def test_bending_by_material(pack_id, design, element, expected):
    assert_set_by(expected, design, pack_id, "pole.bending", element)


@pytest.mark.parametrize("pack_id", ["retie", "epm-gm12", "essa-ntr", "ebsa"])
def test_no_norm_gives_wood_a_safety_factor(pack_id):
    for rule in ("pole.bending", "pole.strength", "pole.second_order"):
        assert_set_by("apoyo", materials, pack_id, rule, "P3")
    assert_set_by(RETIE_FLOOR, materials, pack_id, "pole.strength", "P2")


@pytest.mark.parametrize(
    ("pack_id", "expected"),
    [
        ("retie", RETIE_FLOOR),
        ("epm-gm12", "operator: GM-12 7.4; GM-12 tabla 12"),
        ("aire-iec60826", "operator: AIR-E tabla B2.10"),
        ("afinia", AFINIA_FACTORS),
        ("ebsa", "operator: UIS tabla 2"),
        ("icel", "borrowed: UIS ec. 62"),
    ],
)
def test_bending_above_the_ground_takes_the_packs_own_factors(pack_id, expected):
    assert_set_by(expected, low_guy, pack_id, "pole.bending_along", "P1")
    assert_set_by(RETIE_FLOOR, low_guy, pack_id, "pole.section", "P1")


@pytest.mark.parametrize(
    ("pack_id", "authority"), [("retie", "borrowed"), ("epm-gm12", "operator")]
)
def test_deflection_and_buckling_are_epms(pack_id, authority):
    table_13 = f"{authority}: GM-12 7.3.2; GM-12 tabla 13"
    assert_set_by(table_13, guyed, pack_id, "pole.deflection", "P2", 0.03 * 10.2)
    assert_set_by(f"{authority}: NC-RA6-001 6.2", guyed, pack_id, "pole.buckling", "P1", 1.5)


@pytest.mark.parametrize(
    ("pack_id", "design", "rule", "limit", "expected"),
    [
        ("aire-iec60826", line, "torsion", 891, "operator: AIR-E tabla B2.10; UIS 2.2.1.2.1"),
        ("aire-iec60826", unrated, "torsion", 0.5 * 1029.7, "apoyo"),
        ("afinia", line, "torsion", 891, AFINIA_FACTORS),
        ("afinia", unrated, "torsion", 0.5 * 1029.7, "apoyo"),
        (
            "aire-iec60826",
            line,
            "vertical",
            2034,
            "operator: AIR-E B2.6.1; UIS tabla 4; UIS tabla 5",
        ),
        ("aire-iec60826", guyed, "vertical", 3 * 2034, "borrowed: Afinia tabla 46"),
        ("aire-iec60826", unrated, "vertical", None, "apoyo"),
        ("afinia", line, "vertical", 2034, AFINIA_FACTORS),
        ("afinia", guyed, "vertical", 3 * 2034, "operator: Afinia tabla 46"),
        ("afinia", unrated, "vertical", None, "apoyo"),
    ],
)
def test_a_poles_ratings(pack_id, design, rule, limit, expected):
    assert_set_by(expected, design, pack_id, f"pole.{rule}", "P1", limit)


@pytest.mark.parametrize(
    ("pack_id", "expected"),
    [
        ("retie", "borrowed: NC-RA6-001 6.1; NC-RA6-001 6.4"),
        ("essa-ntr", "operator: NC-RA6-001 6.1; NC-RA6-001 6.4"),
        ("aire-iec60826", "operator: AIR-E B2.6.4; NC-RA6-001 6.1"),
        ("afinia", "borrowed: AIR-E B2.6.4; NC-RA6-001 6.1"),
    ],
)
def test_overturning(pack_id, expected):
    assert_set_by(expected, line, pack_id, "pole.overturning", "P2")


@pytest.mark.parametrize("pack_id", ["retie", "essa-ntr", "aire-iec60826", "afinia", "ebsa"])
def test_reties_floor_is_national_at_any_packs_factors(pack_id):
    assert_set_by("national: RETIE 3.20.4 l; NC-RA6-001 6.1", line, pack_id, "pole.stability", "P2")
    assert_set_by("national: RETIE 3.20.6.4", guyed, pack_id, "guy.strength", "P1/G1")


# Guys

BLOCK_DAN = 1274 * 0.980665
"""NC-RA6-001 Table 15, for a 1.5 m rod at 60° in hard soil."""


@pytest.mark.parametrize(
    ("pack_id", "element", "limit", "expected"),
    [
        ("retie", "P3/G1", 1200, "borrowed: NC-RA6-001 6.3"),
        ("epm-gm12", "P1/G1", BLOCK_DAN, "operator: NC-RA6-001 6.3; NC-RA6-001 tabla 15"),
        ("epm-gm12", "P3/G1", 1200, "operator: NC-RA6-001 6.3"),
        ("aire-iec60826", "P1/G1", BLOCK_DAN / 1.2, "borrowed: NC-RA6-001 tabla 15"),
        ("aire-iec60826", "P3/G1", 1000, "operator: AIR-E B2.6.4"),
        ("afinia", "P1/G1", 8975 / 1.2, "operator: Afinia tabla 47; AIR-E B2.6.4"),
        ("afinia", "P3/G1", 1000, "borrowed: AIR-E B2.6.4"),
    ],
)
def test_an_anchor(pack_id, element, limit, expected):
    assert_set_by(expected, guyed, pack_id, "guy.anchor", element, limit)


def test_icel_gives_no_factor_for_a_guys_cable():
    assert_set_by("apoyo", guyed, "icel", "guy.cable", "P1/G1")


def test_epm_gives_no_tolerance_on_a_guys_direction():
    assert_set_by("apoyo", guyed, "epm-gm12", "guy.direction", "P1")


# Hardware

RETIE_HARDWARE = "national: RETIE 3.17.18 b"
RETIE_CLAMP = "national: RETIE 3.17.18 d; RETIE 3.17.18 b"
EBSA_TABLE_2 = "operator: UIS tabla 2"


@pytest.mark.parametrize(
    ("pack_id", "design", "rule", "limit", "expected"),
    [
        ("retie", fitted, "crossarm.stress", 300 / 3, RETIE_HARDWARE),
        ("epm-gm12", fitted, "crossarm.stress", 300 / 3, RETIE_HARDWARE),
        (
            "epm-gm12",
            fitted_and_tested,
            "crossarm.stress",
            300 / 2.5,
            "operator: GM-12 7.4.4; GM-12 tabla 12",
        ),
        ("retie", fitted, "insulator.load", 7000 / 2.5, "borrowed: GM-12 7.4.6"),
        ("ebsa", fitted_and_tested, "insulator.load", 7000 / 3, EBSA_TABLE_2),
        ("ebsa", fitted_and_tested, "crossarm.stress", 300 / 3, EBSA_TABLE_2),
        ("ebsa", fitted_and_tested, "hardware.load", 3000 / 3, EBSA_TABLE_2),
        ("ebsa", fitted_and_tested, "hardware.clamp", 0.8 * 2000, RETIE_CLAMP),
        ("ebsa", tight_on_tested_clamps, "hardware.clamp", 3000 / 3, EBSA_TABLE_2),
    ],
)
def test_hardware(pack_id, design, rule, limit, expected):
    assert_set_by(expected, design, pack_id, rule, "P1", limit)


# Comparisons


def test_a_comparison_cites_the_limit_that_decided_under_each_pack():
    reports = [report_of(messenger, "aire-iec60826"), report_of(messenger, "afinia")]
    cited = []
    for row in comparison_matrix(reports):
        for difference in explain_differences(reports, row):
            for cause in difference.causes:
                if cause.id == "conductor.tension":
                    cited += [clauses(side.citations) for side in cause.sides]
    assert cited == ["GM-12 tabla 2", "GM-12 tabla 2"]
