"""Packs that load and would give verdicts that their authors did not mean."""

import json
import re
from collections import Counter

import pytest

from checker.common.document import Document
from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.lint import lint_pack
from checker.packs.loading import list_packs, load_pack
from checker.packs.unused_inputs import input_notes
from tests.support.lines import ROOT

FIGURES = {
    "longest_ft": 250,
    "longest_m": 80,
    "longest_cm": 8000,
    "pull_kgf": 500,
    "pull_dan": 500,
    "drag_kgf_m2": 40,
    "share_percent": 20,
    "factor": 2.5,
    "m_per_ft": 0.3048,
}
WRONG = [
    ("length_m <= longest_ft", r"«length_m» \(m\) and «longest_ft» \(ft\)"),
    ("length_m <= 0.8 * longest_ft", r"\(m\) and a term in ft"),
    ("length_m <= longest_ft / factor", r"\(m\) and a term in ft"),
    ("length_m <= longest_cm / 1000", r"\(m\) and a term in cm"),
    ("length_m <= pull_dan", r"\(m\) and «pull_dan» \(daN\)"),
    ("pull_dan * length_m <= pull_dan / factor", "daN·m and a term in daN "),
    ("pull_kgf <= pull_dan", r"\(kgf\) and «pull_dan»"),
    ("pull_dan <= share_percent * pull_dan", "a term in %·daN"),
    ("max(length_m, longest_ft) < 9", r"«longest_ft» \(ft\)"),
    ("factor * pull_dan + pull_dan * length_m < 9", "daN and a term in daN·m"),
    ("sin(length_m) < 1", "gives m where ° belongs"),
]
RIGHT = [
    "length_m <= 0.3048 * longest_ft",
    "length_m <= longest_ft * m_per_ft",
    "length_m <= longest_ft / 3.281",
    "length_m <= longest_cm / 200 + 0.6",
    "pull_kgf * dan_per_kgf <= pull_dan / factor",
    "pull_dan <= share_percent / 100 * pull_dan",
    "drag_kgf_m2 >= 0.0042 * (3.6 * wind_speed_ms) ** 2",
    "longest_m >= 0.75 * sqrt(length_m) + voltage_kv / 150",
    "length_m * (1 + 0.03 * altitude_m / 300) <= longest_m",
]


def warnings_of(pack):
    return [warning.describe("en") for warning in lint_pack(pack)]


def test_units_are_checked_through_conversions_and_empirical_formulas(overlay):
    checks = [check for check, _ in WRONG] + RIGHT
    cited = {"basis": "assumed"}
    parameters = {name: {"value": value, **cited} for name, value in FIGURES.items()}
    rules = {
        f"r{n}": {"title": "R", "each": "span", "check": c, **cited} for n, c in enumerate(checks)
    }
    found = warnings_of(
        overlay(f"parameters: {json.dumps(parameters)}\nrules: {json.dumps(rules)}")
    )
    by_rule = {
        int(m[1]): warning
        for warning in found
        if (m := re.search(r"rules\.r(\d+)\.check", warning))
    }
    assert sorted(by_rule) == list(range(len(WRONG)))
    for number, (_, cause) in enumerate(WRONG):
        assert re.search(cause, by_rule[number])


@pytest.mark.parametrize(
    ("extends", "text", "warning"),
    [
        (
            "ebsa",
            "quantities: {structure: {embedment_m: {default: pole.top_cm, basis: assumed}}}",
            "own.yaml:3: quantities.structure.embedment_m.default: the formula gives cm where m",
        ),
        (
            "ebsa",
            "parameters: {overturning_factr: {value: 2, basis: assumed}}",
            "no rule or formula uses this; did you mean overturning_factor",
        ),
        (
            "ebsa",
            "quantities: {structure: {embedmnt_m: {formula: 2}}}",
            "no rule or formula uses this; did you mean embedment_m",
        ),
        (
            "ebsa",
            "tables: {structure_safety_factor: {rows: {concret: 3}, basis: assumed}}",
            "row «concret» is never looked up; did you mean concrete",
        ),
        (
            "ebsa",
            "hypotheses: {storm: {state: daily, on_request: true, basis: assumed}}",
            "no rule takes this hypothesis",
        ),
        (
            "aire-iec60826",
            "parameters: {adopted_normal_factor: {value: 1.5, basis: assumed}}",
            "1.5 has no effect: «max» in site.normal_factor takes 2.",
        ),
    ],
)
def test_an_override_that_does_nothing_is_named(overlay, extends, text, warning):
    assert any(warning in found for found in warnings_of(overlay(text, extends)))


def test_an_override_that_takes_effect_gets_no_warning(overlay):
    text = "parameters: {adopted_normal_factor: {value: 3, basis: assumed}}"
    assert [
        warning for warning in warnings_of(overlay(text, "aire-iec60826")) if "own.yaml" in warning
    ] == []


def test_two_files_of_a_pack_must_not_define_one_name(overlay, tmp_path):
    entry = "parameters: {overturning_factor: {value: 2, basis: assumed}}"
    (tmp_path / "more.yaml").write_text(entry)
    assert "defines this too" in warnings_of(overlay(f"include: [more.yaml]\n{entry}"))[-1]


def test_no_two_files_of_the_mechanics_define_one_term():
    defined = Counter(
        (subject, name, key)
        for file in (ROOT / "rules" / "mechanics").glob("*.yaml")
        for subject, described in read_document(SourceFile.read(file)).tree["subjects"].items()
        for name, term in described.get("quantities", {}).items()
        for key in term.keys() & {"title", "formula"}
    )
    assert [term for term, files in defined.items() if files > 1] == []


def test_the_shipped_packs_have_none():
    assert sorted({warning for pack in list_packs() for warning in warnings_of(pack)}) == []


def test_a_likely_mistake_is_a_warning_unless_strict_and_a_note_of_every_check(overlay, apoyo):
    pack = overlay("parameters: {overturning_factr: {value: 2, basis: assumed}}")
    lenient = apoyo("packs", "validate", "own.yaml")
    assert lenient.exit_code == 0
    assert "Warning: own.yaml:3: parameters.overturning_factr" in lenient.stdout
    assert apoyo("packs", "validate", "own.yaml", "--strict").exit_code == 2
    notes = input_notes(Document({}, lambda _: Place()), [pack])
    assert "parameters.overturning_factr" in [note.place.element for note in notes]


def test_what_a_design_states_and_its_packs_do_not_take_is_noted(overlay):
    fixed = overlay("quantities: {site: {wind_speed_ms: {formula: 30, basis: assumed}}}")
    tree = {"site": {"wind_speed_ms": 40}, "parameters": {"ebsaa": {}, "epm-gm12": {}}}
    notes = input_notes(Document(tree, lambda _: Place()), [fixed, load_pack("ebsa")])
    misspelt, replaced = (note.describe("en") for note in notes if not note.place.file)
    assert re.match("parameters.ebsaa: .* not used; did you mean ebsa", misspelt)
    assert replaced.startswith("site.wind_speed_ms: under own the norm's own wind speed holds")


def test_a_warning_has_a_code_and_does_not_count_as_an_error(overlay):
    (warning,) = lint_pack(overlay("parameters: {spare_m: {value: 2, basis: assumed}}"))
    assert (warning.code, warning.severity) == ("lint.unused_entry", "warning")
