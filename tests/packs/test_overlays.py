"""The pack language, as an operator's engineer would use it."""

import json

import pytest

from checker.common.problems import InputError
from checker.packs.check_cache import was_checked
from checker.packs.loading import find_pack, load_pack, load_snapshot
from checker.packs.pack import Pack
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line

ASSUMED = "basis: assumed"


def still_air(pack, tree=None):
    """A terminal of the worked line takes 3 × 100 daN × 10 m; its rated moment is 10,297 daN·m."""
    return evaluate(project_from(tree or worked_line(wind_speed_ms=0)), pack)


def test_a_new_source_figure_and_rule(overlay):
    pack = overlay(
        """
sources:
  ntr: {title: Norma, publisher: Operador, year: 2026}
parameters:
  short_span_m: {value: 40, cite: {ntr: 3.10}, basis: secondary}
rules:
  span.short:
    title: Vano corto
    each: span
    when: voltage_kv > 1
    check: length_m <= short_span_m
    cite: {ntr: "3.10"}
"""
    )
    found = verdict(still_air(pack), "span.short", "R1/P1-P2")
    assert (found.status, found.utilisation, found.unit) == ("fail", 1.25, "m")
    assert found.basis == "secondary"
    rule = pack.definition.rules["span.short"]
    assert (rule.title.en, str(pack.citations(rule)[0])) == ("Vano corto", "ntr 3.10")


def test_one_row_or_factor_changes_and_the_rest_stay(overlay):
    pack = overlay(
        f"tables: {{structure_safety_factor: {{rows: {{concrete: 4}}, {ASSUMED}}}}}\n"
        f"hypotheses: {{normal: {{factors: {{along: 2}}, {ASSUMED}}}}}"
    )
    found = verdict(still_air(pack), "pole.bending", "P1", "normal")
    assert (found.demand, found.limit) == pytest.approx((6000, 10297 / 4), rel=1e-4)
    assert "steel" in pack.definition.tables["structure_safety_factor"].rows
    assert pack.definition.hypotheses["normal"].factors["across"] == "1.5"


def test_null_removes_a_rule_a_factor_or_a_key(overlay):
    pack = overlay(
        "rules: {pole.bending_doubt: null, pole.twist: {advisory: null}}\n"
        f"hypotheses: {{normal: {{factors: {{along: null}}, {ASSUMED}}}}}"
    )
    assert "pole.bending_doubt" not in pack.definition.rules
    assert not pack.definition.rules["pole.twist"].advisory
    assert verdict(still_air(pack), "pole.bending", "P1", "normal").demand == pytest.approx(3000)


def test_a_formula_replaces_a_default_and_a_default_a_formula(overlay, tmp_path):
    tree = worked_line(wind_speed_ms=0)
    tree["structures"][0]["embedment_m"] = 2.5
    quantity = "quantities: {structure: {embedment_m: {%s: 3, basis: assumed}}}"
    forced = overlay(quantity % "formula")
    (tmp_path / "child.yaml").write_text("id: child\nextends: own\n" + quantity % "default")
    for pack, depths_m in ((forced, [3, 3, 3]), (load_pack(tmp_path / "child.yaml"), [2.5, 3, 3])):
        assert [v.demand for v in still_air(pack, tree).verdicts("pole.embedment")] == depths_m


def test_a_pack_opens_from_its_snapshot(overlay):
    pack = overlay("title: Propia")
    assert Pack.from_snapshot(pack.snapshot()).sha256 == pack.sha256


def rule(check, each="span", more=""):
    return (
        f"rules:\n  new:\n    title: T\n    each: {each}\n    check: {check}\n    {ASSUMED}\n{more}"
    )


def quantity(subject, name, formula):
    return f"quantities:\n  {subject}:\n    {name}: {{formula: '{formula}', {ASSUMED}}}"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("paramters: {}", 3, "did you mean parameters"),
        ("rules: [a]", 3, "expected keys"),
        ("rules:\n  pole.bendin: null", 4, "did you mean pole.bending"),
        ("rules:\n  new: {each: span, check: 'true', basis: assumed}", 4, "required"),
        ("parameters:\n  new: {value: 3}", 4, "needs «cite»"),
        ("parameters:\n  abnormal_factor: {value: 1}", 4, "needs «cite»"),
        ("parameters:\n  new: {value: 3, cite: {nobody: '1'}}", 4, "not among the «sources»"),
        ("parameters:\n  new: {value: .nan, basis: assumed}", 4, "not a number"),
        ("parameters:\n  length_m: {value: 3, basis: assumed}", 4, "already has a quantity"),
        ("tables:\n  new: {by: [linear], rows: {a: 1}, basis: assumed}", 4, "not a number"),
        ("tables:\n  new: {rows: {1: 1, 1.0: 2}, basis: assumed}", 4, "twice"),
        ("tables:\n  new: {rows: {a: [1, 2]}, basis: assumed}", 4, "columns"),
        ("models:\n  wind: asce74_2020", 4, "did you mean asce74-2020"),
        ("models:\n  wind: {use: asce74-2020, pole_base: butt}", 4, "name alone"),
        ("include: [../*.yaml]", 3, "names no files"),
        ("hypotheses:\n  new: {state: max_wind, pull: {share: 0.5}}", 4, "unknown key"),
        ("hypotheses:\n  normal:\n    factors:\n      along: big", 6, "has no «big»"),
        ("hypotheses:\n  normal:\n    factors:\n      along: along_factor", 6, "circle"),
        ("hypotheses:\n  normal:\n    at: structure.cases.count() > 0", 5, "cannot depend"),
        (rule("lenght_m < 1"), 7, "did you mean length_m"),
        (rule("length_m"), 7, "where a condition belongs"),
        (rule("length_m <"), 7, "cannot be parsed"),
        (rule("__import__('os')"), 7, "has no «__import__»"),
        (rule("area == 'urbano'"), 7, "is not one of"),
        (rule("true", each="pole"), 6, "not among the «subjects»"),
        (rule("true", "case", "    hypotheses: [nromal]"), 9, "did you mean normal"),
        (quantity("structure", "free_height_m", "centroid_m"), 5, "circle"),
        (quantity("structure", "guyed", "1"), 5, "where a condition belongs"),
        (quantity("structure", "guyed", "cases.any(windy)"), 5, "cannot depend"),
        (quantity("state", "name", '"daily"'), 5, "no other formula"),
        (quantity("estructura", "x", "1"), 4, "did you mean structure"),
        ("quantities:\n  span:\n    new: {formula: 3 * length_m}", 5, "needs «cite»"),
        ("quantities:\n  span:\n    voltage_kv: {default: 1, basis: assumed}", 5, "design gives"),
    ],
)
def test_a_bad_pack_is_refused_at_its_line(overlay, text, line, cause):
    with pytest.raises(InputError) as refusal:
        overlay(text)
    first = refusal.value.problems[0]
    assert first.place.file.endswith("own.yaml")
    assert first.place.line == line
    assert cause in first.cause.en


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a/pack.yaml": "id: a\nextends: b", "b/pack.yaml": "id: b\nextends: a"}, "a → b → a"),
        ({"a/pack.yaml": "id: b\nextends: retie"}, "folder's name"),
        ({"a/pack.yaml": "id: retie\nextends: ebsa"}, "already the id"),
        ({"a/pack.yaml": "id: a\nextends: " + "x" * 5000}, "there is no pack"),
        ({"a/pack.yaml": "id: a\ninclude: [t.yaml]", "a/t.yaml": "extends: retie"}, "main file"),
        ({"a/pack.yaml": "id: a\nextends: b", "b/pack.yaml": "id: b\nrule: {}"}, "unknown key"),
        ({"a/pack.yaml": "id: a\n" + rule("windy", "case")}, "never be evaluated"),
        ({"a/pack.yaml": "id: a"}, "no rules"),
    ],
)
def test_a_bad_library_is_refused(tmp_path, files, cause):
    for name, text in files.items():
        (tmp_path / "rules" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "rules" / name).write_text(text)
    with pytest.raises(InputError, match=cause) as refusal:
        find_pack("a", [tmp_path])
    assert refusal.value.problems[0].place.line


@pytest.mark.parametrize("formula", ["sqrt(-1)", "0 / 0", "positive(0)"])
def test_a_formula_with_no_value_is_an_error_and_no_pass(overlay, formula):
    report = still_air(overlay(quantity("structure", "safety_factor", formula)))
    assert {found.status for found in report.verdicts("pole.bending")} == {"error"}


def test_a_rules_authority_is_its_own_or_its_sources_and_falls_with_its_check(overlay):
    pack = overlay(
        "rules:\n"
        "  pole.overturning: {authority: apoyo}\n"
        "  pole.embedment: {check: embedment_m >= 2, basis: assumed}\n"
        "  own: {title: Own, each: span, check: length_m > 1, cite: {retie-2024: x}}"
    )
    asked_by = map(pack.authority_of, ("pole.overturning", "pole.embedment", "own"))
    assert list(asked_by) == ["apoyo", "operator", "national"]


def test_a_snapshot_with_no_authorities_takes_those_of_todays_pack():
    stored = json.loads(load_pack("ebsa").snapshot())
    for entry in (*stored["pack"]["rules"].values(), *stored["pack"]["sources"].values()):
        entry.pop("authority", None)
    assert load_snapshot(json.dumps(stored)).authority_of("pole.embedment") == "national"


def test_a_plausible_range_is_set_alone_and_falls_with_its_figure(overlay, tmp_path):
    ranged = overlay("parameters: {overturning_factor: {plausible: {range: [1, 2], reason: R}}}")
    assert ranged.definition.parameters["overturning_factor"].plausible.range == (1, 2)
    (tmp_path / "heir.yaml").write_text(
        "id: heir\nextends: own\nparameters: {overturning_factor: {value: 2, basis: assumed}}"
    )
    assert (
        not load_pack(tmp_path / "heir.yaml").definition.parameters["overturning_factor"].plausible
    )


def test_a_pack_is_checked_again_only_when_a_file_of_it_changes(overlay):
    assert overlay("version: 2") is overlay("version: 2")
    assert overlay("version: 3").version == "3"


def test_what_is_remembered_of_a_pack_never_hides_a_later_fault(overlay, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    layers = overlay("rules: {pole.embedment: {when: embedment_m > 0}}").layers
    assert was_checked(layers)
    with pytest.raises(InputError, match="embedmnt_m"):
        overlay("rules: {pole.embedment: {when: embedmnt_m > 0}}")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "own.yaml"))  # which cannot be written in
    assert not was_checked(overlay("version: 4").layers)


def test_an_heir_that_removes_what_an_inherited_finding_reads_still_loads(overlay, tmp_path):
    overlay(
        "quantities: {structure: {extra_m: {formula: 1}}}\n"
        "findings: {mine: {title: T, says: '{extra_m}', rules: [pole.embedment]}}"
    )
    heir = "id: heir\nextends: own\nquantities: {structure: {extra_m: null}}"
    (tmp_path / "heir.yaml").write_text(heir)
    pack = load_pack(tmp_path / "heir.yaml")
    assert "mine" not in pack.definition.findings
    assert Pack.from_snapshot(pack.snapshot()).sha256 == pack.sha256
    with pytest.raises(InputError, match="extra_m"):
        overlay("findings: {mine: {title: T, says: '{extra_m}'}}")
