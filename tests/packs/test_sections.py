"""The one walk that finds the formulas of a pack."""

from checker.packs.definition import CONDITION_SECTIONS, PackDefinition
from checker.packs.sections import SECTIONS, EntryName, walk_formulas


def found(formulas):
    return [(".".join(one.path), one.subject, one.source, one.kind) for one in formulas]


def test_each_formula_of_a_file_comes_with_its_subject_and_kind():
    tree = {
        "parameters": {"limit_m": {"value": "80"}},
        "quantities": {"span": {"half_m": {"title": "Half", "formula": "length_m / 2"}}},
        "states": {"frost": {"temperature_c": "-5", "initial": "true"}},
        "hypotheses": {
            "broken": {"state": "daily", "factors": {"along": "2"}, "breakage": {"two_at": "a"}}
        },
        "rules": {"span.short": {"each": "span", "check": "b"}, "pole.bending": {"when": "c"}},
        "findings": {"long": {"each": "span", "says": "{demand} of {d}, or {e * times}; {d}"}},
    }
    assert found(walk_formulas(tree, SECTIONS)) == [
        ("quantities.span.half_m.formula", "span", "length_m / 2", None),
        ("states.frost.temperature_c", "state", "-5", "number"),
        ("states.frost.initial", "state", "true", "flag"),
        ("hypotheses.broken.factors.along", "hypothesis", "2", "number"),
        ("hypotheses.broken.breakage.two_at", "stop", "a", "flag"),
        ("rules.span.short.check", "span", "b", "flag"),
        ("rules.pole.bending.when", "", "c", "flag"),
        ("findings.long.says", "span", "d", None),
        ("findings.long.says", "span", "e ", None),
    ]


def test_what_is_malformed_is_passed_over():
    tree = {
        "quantities": {"span": ["half_m"]},
        "states": "frost",
        "hypotheses": {"broken": {"factors": "2", "at": {"a": "b"}}},
        "rules": {"span.short": None},
    }
    assert list(walk_formulas(tree, SECTIONS)) == []


def test_a_validated_pack_also_gives_the_formulas_that_it_has_by_default():
    rule = {"title": "Short", "each": "span", "check": "b"}
    definition = PackDefinition.model_validate(
        {"id": "own", "hypotheses": {"h": {"state": "daily", "breakage": {}}}, "rules": {"r": rule}}
    )
    assert found(definition.formulas(*CONDITION_SECTIONS)) == [
        ("hypotheses.h.breakage.weight_share", "hypothesis", "1", "number"),
        ("rules.r.check", "span", "b", "flag"),
        ("rules.r.advisory", "span", "false", "flag"),
    ]


def test_a_quantity_is_named_by_its_subject_and_any_other_entry_by_its_section():
    assert EntryName.at(("quantities", "span", "half_m", "formula")) == ("span", "half_m")
    assert EntryName("site", "altitude_m").path == ("quantities", "site", "altitude_m")
    assert EntryName("rules", "span.short").path == ("rules", "span.short")
