"""Whatever a pack says, it is refused with file and line, or it evaluates."""

import copy
import json
from functools import cache

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from checker.common.problems import InputError
from checker.packs.loading import load_pack
from checker.packs.vocabulary import load_vocabulary
from checker.reports.json_result import report_lists, report_opening
from checker.verdicts.evaluation import evaluate
from tests.support.lines import DATA, project_from, tree_of

SEEDED = settings(
    derandomize=True,
    deadline=None,
    max_examples=60,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
CITED = {"cite": {"own": "1"}}
WHOLE = {
    "id": "own",
    "extends": "ebsa",
    "title": {"es": "Propia", "en": "Own"},
    "include": [],
    "units": "metric",
    "models": {"wind": "asce74-2009"},
    "sources": {"own": {"title": "Norm", "year": 2026, "basis": "secondary"}},
    "parameters": {"own_m": {"value": 3, "open": True, **CITED}},
    "tables": {"own": {"by": ["linear", "exact"], "columns": ["a"], "rows": {"1": [2]}, **CITED}},
    "quantities": {"span": {"own_span_m": {"formula": "own[length_m, 'a']", **CITED}}},
    "hypotheses": {
        "own": {"state": "daily", "along": ["min_temp"], "factors": {"along": 2}, **CITED},
        "broken_wire": {"at": "dead_end", "breakage": {"two_at": "true", "weight_share": 1}},
    },
    "rules": {"own": {"title": "T", "each": "span", "check": "own_span_m < own_m", **CITED}},
    "not_checked": {"own": {"title": "T", "reason": "R", **CITED}},
}
WORDS = ["", "own", "retie", "true", "0", "-1", "1e999", "a\0", "*", "a/*", "daily", "case", "{x}"]
JUNK = st.recursive(
    st.none() | st.sampled_from(WORDS) | st.text(max_size=4),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(WORDS), inner, max_size=2)
    ),
    max_leaves=4,
)
QUANTITIES = [
    (subject, name)
    for subject, described in load_vocabulary().subjects.items()
    for name in described.quantities
]
FORMULAS = ["0", "-1", "unlimited", "0 / 0", "true", "false", "0 / 0 > 1", "'odd'", "altitude_m"]


def paths(node, path=()):
    children = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node)
        if isinstance(node, list)
        else ()
    )
    for key, child in children:
        yield (*path, key)
        yield from paths(child, (*path, key))


@cache
def feeder():
    return project_from(tree_of(DATA / "rural-feeder.yaml"))


def refused_or_evaluated(folder, tree):
    (folder / "own.json").write_text(json.dumps(tree))
    try:
        pack = load_pack(folder / "own.json")
    except InputError as error:
        places = [problem.place for problem in error.problems]
        return "refused" if all(place.file and place.line for place in places) else places
    report = evaluate(feeder(), pack)
    json.loads(report_opening(report, "en") + report_lists(report))
    return "evaluated"


def test_the_pack_that_is_damaged_below_is_sound(tmp_path):
    assert refused_or_evaluated(tmp_path, WHOLE) == "evaluated"


@SEEDED
@given(path=st.sampled_from(list(paths(WHOLE))), junk=JUNK)
def test_any_damage_to_a_pack(tmp_path, path, junk):
    tree = node = copy.deepcopy(WHOLE)
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] = junk
    assert refused_or_evaluated(tmp_path, tree) in ("refused", "evaluated")


@SEEDED
@given(quantity=st.sampled_from(QUANTITIES), formula=st.sampled_from(FORMULAS))
def test_any_formula_for_any_quantity(tmp_path, quantity, formula):
    subject, name = quantity
    stated = {subject: {name: {"formula": formula, "basis": "assumed"}}}
    tree = {"id": "own", "extends": "epm-gm12", "quantities": stated}
    assert refused_or_evaluated(tmp_path, tree) in ("refused", "evaluated")
