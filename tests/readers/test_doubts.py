"""Text that was not understood costs only the verdicts that depend on it."""

import pytest

from checker.answers.explanation import explain
from checker.catalog.loading import load_catalog
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.design.writing import design_yaml
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.outline import outline_of
from checker.reports.view_loading import view_of
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result

DEFAULTS = """
site:
  {altitude_m: 1250, area: rural, wind_region: 1, soil: hard,
   temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}}
structure: {pole: 12x1350}
route: {voltage_kv: 13.2, conductor: Sparrow, assembly: flat, stringing: {daily_percent: 5}}
"""
POLES = [f"K{number}" for number in range(1, 8)]


def line(header, cell, at="K4", others=""):
    """Seven poles in a row, with one more column."""
    rows = [f"{name};{40 * n};0;{cell if name == at else others}" for n, name in enumerate(POLES)]
    return "\n".join([f"Apoyo;Este;Norte;{header}", *rows])


def checked(text, defaults=DEFAULTS, name="line.csv"):
    files = SourceFile(name, text.encode()), SourceFile("defaults.yaml", defaults.encode())
    return evaluate(open_project(*files), find_pack("epm-gm12"))


def statuses(report, element, rule=None):
    verdicts = report.every_verdict()
    return {v.status for v in verdicts if v.element == element and rule in (None, v.rule)}


def unchecked_in_bending(report):
    return [name for name in POLES if statuses(report, name, "pole.bending") == {"missing_data"}]


def test_the_line_passes_when_nothing_is_in_doubt():
    assert checked(line("Poste", "12x1350")).status == "pass"


@pytest.mark.parametrize(
    ("header", "cell", "unchecked"),
    [
        ("Poste", "PM-25", ["K3", "K4", "K5"]),
        ("Poste", "12x999", ["K3", "K4", "K5"]),
        ("Armado", "ZZ9", ["K3", "K4", "K5"]),
        ("Equipo", "Cosa rara", ["K4"]),
        ("structure.doubts.pole", "PM-25", ["K3", "K4", "K5"]),
        ("structure.doubts.wires", "Ramal", ["K4"]),
    ],
)
def test_an_unknown_name_costs_its_own_pole_and_those_that_share_its_wires(header, cell, unchecked):
    report = checked(line(header, cell))
    assert report.status == "incomplete"
    assert unchecked_in_bending(report) == unchecked
    assert statuses(report, "K1", "pole.bending") == {"pass"}
    assert statuses(report, cell, "input.unread") == {"missing_data"}


def test_an_unknown_pole_has_no_verdict_and_no_figure_of_its_stand_in():
    report = checked(line("Poste", "PM-25"))
    own = [v for v in report.every_verdict() if v.element == "K4"]
    assert {(v.status, v.demand, v.utilisation) for v in own} == {("missing_data", None, None)}
    assert statuses(report, "K3", "pole.embedment") == {"pass"}


def test_a_weak_pole_elsewhere_still_fails():
    text = line("Poste", "PM-25").replace("K1;0;0;", "K1;0;0;8x510")
    assert "fail" in statuses(checked(text), "K1")


def test_a_pole_never_passes_under_a_circuit_whose_conductor_is_unknown():
    rows = [f"A;{name};{40 * n};0;Sparrow" for n, name in enumerate(POLES)]
    rows += ["B;K4;120;0;Zorzal", "B;J1;120;40;Zorzal"]
    report = checked("\n".join(["Ruta;Apoyo;Este;Norte;Conductor", *rows]))
    assert unchecked_in_bending(report) == ["K4"]
    assert statuses(report, "J1", "pole.bending") == {"missing_data"}
    assert statuses(report, "B/K4-J1") == statuses(report, "B/K4..J1") == {"missing_data"}
    assert "missing_data" not in statuses(report, "A/K1-K2")


@pytest.mark.parametrize("assembly", sorted(load_catalog().assemblies)[::4])
def test_an_unknown_conductor_is_a_doubt_on_any_assembly(assembly):
    defaults = DEFAULTS.replace("assembly: flat", f"assembly: {assembly}")
    report = checked(line("Conductor", "Zorzal", others="Zorzal"), defaults)
    assert unchecked_in_bending(report) == POLES


def test_an_unknown_assembly_needs_no_default():
    defaults = DEFAULTS.replace("assembly: flat, ", "")
    assert unchecked_in_bending(checked(line("Armado", "ZZ9", others="ZZ9"), defaults)) == POLES
    report = checked(line("Armado", "ZZ9", others="flat"), defaults)
    assert unchecked_in_bending(report) == ["K3", "K4", "K5"]


@pytest.mark.parametrize("header", ["Poste", "structure.doubts.pole"])
@pytest.mark.parametrize(("meaning", "pole"), [("12x1050", "12x1050"), ("default", "12x1350")])
def test_an_alias_settles_it(header, meaning, pole):
    report = checked(line(header, "PM-25"), DEFAULTS + f"aliases: {{PM-25: {meaning}}}")
    assert report.project.design.structures[3].pole == pole
    assert report.status == "pass"


def test_a_value_that_the_file_states_settles_the_text_beside_it():
    text = line("Poste;structure.doubts.pole", "12x1050;PM-25", others=";")
    assert checked(text).status == "pass"


def test_unread_guys_turn_a_failure_into_a_question_that_keeps_its_figures():
    weak = DEFAULTS.replace("12x1350", "12x510").replace("daily_percent: 5", "daily_percent: 12")
    report = checked(line("structure.doubts.guys", "VA-2", at="K1"), weak)
    bending = [v for v in report.every_verdict() if (v.element, v.rule) == ("K1", "pole.bending")]
    questions = [v for v in bending if v.status == "missing_data"]
    assert questions
    assert all(v.utilisation > 1 for v in questions)
    assert "fail" not in statuses(report, "K1", "pole.bending")
    assert "fail" in statuses(report, "K7", "pole.bending")


def test_a_converted_design_keeps_its_doubts():
    design = checked(line("Poste", "PM-25")).project.design
    report = checked(design_yaml(design).decode(), name="converted.yaml")
    assert unchecked_in_bending(report) == ["K3", "K4", "K5"]


def test_an_unknown_name_is_still_refused_in_yaml_and_in_the_defaults():
    design = design_yaml(checked(line("Poste", "12x1050")).project.design).decode()
    with pytest.raises(InputError, match="PM-25"):
        checked(design.replace("12x1050", "PM-25"), name="line.yaml")
    with pytest.raises(InputError, match="PM-25"):
        checked(line("Poste", "12x1050"), DEFAULTS.replace("12x1350", "PM-25"))


def test_each_text_is_one_finding_that_holds_the_verdicts_which_wait_for_it():
    report = checked(line("Poste;Equipo", "PM-25;", others=";").replace("0;;", "0;;Cosa rara", 1))
    view = viewed(report)
    pole, equipment = sorted(outline_of(view).blocking, key=lambda one: one.elements, reverse=True)
    assert all(part in pole.sentence() for part in ("«PM-25»", "pole of K4", "line.csv:5", "K3"))
    assert all(part in equipment.sentence() for part in ("«Cosa rara»", "of K1", "line.csv:2"))
    assert pole.authority == equipment.authority == "Apoyo's own check"
    assert pole.worst.structures == ("K3", "K4", "K5")
    gathered = sorted([*pole.worst.verdicts, *equipment.worst.verdicts])
    assert gathered == sorted(verdict.number for verdict in view.blocking_verdicts)


def test_hundreds_of_texts_make_one_short_finding_and_no_warnings():
    rows = [f"K{number};{40 * number};0;PM-{number}" for number in range(200)]
    view = viewed(checked("\n".join(["Apoyo;Este;Norte;Poste", *rows])))
    (finding,) = view.findings
    assert all(part in finding.text for part in ("200 texts", "«PM-1» at K1 [D3]", "188 more"))
    assert len(finding.text) < 700
    assert view.design.warnings == []
    assert sum("«PM-" in note for note in view.design.notes) == 200


def test_a_question_gives_its_text_and_its_figures():
    weak = DEFAULTS.replace("12x1350", "12x510").replace("daily_percent: 5", "daily_percent: 12")
    report = checked(line("structure.doubts.guys", "VA-2", at="K1"), weak)
    (question,) = [one for one in viewed(report).findings if one.element == "K1"]
    assert question.utilisation > 1
    assert all(part in question.text for part in ("«VA-2»", "against a limit of", "%"))
    assert explain(report, "K1", "pole.bending")[0].steps


def test_an_assembly_that_may_anchor_uneven_spans_costs_its_whole_section():
    easts = (0, 30, 60, 90, 190, 290, 390)
    rows = [f"{name};{east};0;flat" for name, east in zip(POLES, easts, strict=True)]
    text = "\n".join(["Apoyo;Este;Norte;Armado", *rows]).replace(";90;0;flat", ";90;0;ZZ9")
    assert unchecked_in_bending(checked(text)) == POLES


def test_a_stray_structure_is_said_to_be_on_no_route():
    rows = [f"A;{name};{40 * n};0" for n, name in enumerate(POLES)]
    report = checked("\n".join(["Ruta;Apoyo;Este;Norte", *rows, "(sin ruta);K9;0;90"]))
    (finding,) = viewed(report).findings
    assert finding.text.startswith("No route passes through K9")


def viewed(report):
    return view_of(Result(report.project, (report,)), "en").reports[0]


def test_an_unknown_pole_keeps_the_material_that_its_row_states():
    report = checked(line("Poste;Material", "PM-25;Fibra", others=";"))
    structure = report.project.design.structures[3]
    assert (structure.doubts.pole, structure.material) == ("PM-25", "fibreglass")


def test_a_converted_design_names_every_unknown_item_of_a_pole():
    rows = line("Equipo", "Cosa rara").splitlines()
    rows.insert(5, "K4;120;0;Otra cosa")
    design = checked("\n".join(rows)).project.design
    assert "Cosa rara; Otra cosa" in design_yaml(design).decode()
