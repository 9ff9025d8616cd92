"""A stand-in decides no verdict that is given, and shows in no report."""

import io
import random
import re
import shutil
import subprocess
import zipfile
from dataclasses import replace

import orjson
import pytest

from checker.answers.comparison.differences import find_disputes
from checker.answers.comparison.matrix import comparison_matrix
from checker.answers.explanation import explain
from checker.answers.margins import find_margins
from checker.answers.sizing import size
from checker.common.source_file import SourceFile
from checker.design.model import Design
from checker.design.site import MapOrigin
from checker.design.writing import design_yaml
from checker.network.project import project_of
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.document.calculation_html import calculation_html
from checker.reports.formats import MEDIA_TYPES, render
from checker.reports.json_explanation import calculation_json
from checker.reports.pictures import pole_svg
from checker.reports.tables.mechanics import stringing_table
from checker.reports.terminal.explanation import explanation_lines
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result

SITE = """
site:
  {altitude_m: 1250, area: rural, wind_region: 3, soil: hard, exposure: C,
   temperature_c: {minimum: 8, coincident: 14, mean: 21, conductor_max: 60}}
route: {voltage_kv: 13.2, stringing: {daily_percent: 9}}
"""
HEADER = "Ruta;Apoyo;Este;Norte;Cota;Poste;Conductor;Armado;Retenidas"
STAND_INS = {
    "pole": ["10x510", "16x1350", "12x4080"],
    "conductor": ["Swan", "Hawk"],
    "assembly": ["vertical", "flag", "flat-shield"],
}


def opened(rows, header=HEADER, site=SITE):
    table = SourceFile("line.csv", "\n".join([header, *rows]).encode())
    return open_project(table, SourceFile("defaults.yaml", site.encode()))


def generated(seed, about):
    """A trunk on a slope, with a second circuit on some of its poles, a branch and a crossing."""
    chance = random.Random(seed)
    unevenness = (0.02, 0.4)[seed % 2]
    places, east = {}, 0
    for number in range(14):
        north = chance.uniform(-3, 3)
        places[f"T{number}"] = (east, north, 1250 + 0.06 * east + chance.uniform(-1, 1))
        east += 60 * (1 + chance.uniform(-unevenness, unevenness))
    for name, beside, aside, norths in (
        ("B", "T3", 0, (50, 105, 150)),
        ("X", "T11", 20, (-70, -22, 25, 80)),
    ):
        east, _, ground = places[beside]
        for number, north in enumerate(norths):
            places[f"{name}{number}"] = (east + aside, north, ground + chance.uniform(-1, 1))
    routes = {
        "A": ([f"T{number}" for number in range(14)], "Raven", "flat"),
        "C": (["T5", "T6", "T7", "T8"], "Triplex 2", "twisted-underbuild"),
        "R": (["T3", "B0", "B1", "B2"], "Sparrow", "flat-tap"),
        "Z": (["X0", "X1", "X2", "X3"], "Sparrow", "flat"),
    }
    poles = {name: chance.choice(["12x510", "12x750", "12x1050", "14x1050"]) for name in places}
    doubtful = chance.choice(["T1", "T3", "T6", "T8", "T11", "X1"])
    doubtful_route = chance.choice("CRZ")
    if about == "pole":
        poles[doubtful] = "PM-25"
    rows = []
    for route, (stops, conductor, assembly) in routes.items():
        if about == "conductor" and route == doubtful_route:
            conductor = "Zorzal"
        for name in stops:
            is_doubtful = about == "assembly" and name == doubtful and route in "AZ"
            guys = 1 if name in ("T0", "T13", "B2", "X0") else ""
            place = ";".join(f"{figure:.2f}" for figure in places[name])
            own = "ZZ9" if is_doubtful else assembly
            rows.append(f"{route};{name};{place};{poles[name]};{conductor};{own};{guys}")
    return opened(rows)


def with_stand_in(project, about, name, **more):
    """The same project with another item, and maybe more, wherever that thing is in doubt."""
    tree = project.design.model_dump(mode="json", exclude_defaults=True)
    stops = [stop for route in tree["routes"] for stop in route["stops"]]
    for part in (*tree["structures"], *tree["routes"], *stops):
        if about in part.get("doubts", {}):
            part.update({about: name}, **more)
    return project_of(Design.model_validate(tree), project.catalog)


def given(project, pack):
    """The verdicts that were not withheld, by rule, element and hypothesis."""
    verdicts = {}
    for verdict in evaluate(project, find_pack(pack)).verdicts():
        is_withheld = any(".doubts." in field for field in verdict.missing)
        verdicts[verdict.rule, verdict.element, verdict.hypothesis] = (verdict, is_withheld)
    return verdicts


def check_alike(verdict, other):
    assert other.status == verdict.status, verdict
    if verdict.utilisation is not None:
        assert other.utilisation == pytest.approx(verdict.utilisation, rel=0.03, abs=0.01), verdict


def check_that_nothing_given_changes(seed, about, pack):
    project = generated(seed, about)
    first = given(project, pack)
    kept = {key: verdict for key, (verdict, is_withheld) in first.items() if not is_withheld}
    assert 0.15 * len(first) < len(kept) < len(first)

    others = [with_stand_in(project, about, name) for name in STAND_INS[about]]
    if about == "assembly":
        others.append(with_stand_in(project, about, "flat-heavy", function="anchor"))
    for other in others:
        # With its doubts settled, so that the verdicts which are compared have their figures.
        settled = orjson.loads(other.design.model_dump_json(exclude_defaults=True))
        stops = [stop for route in settled["routes"] for stop in route["stops"]]
        for part in (*settled["structures"], *settled["routes"], *stops):
            part.pop("doubts", None)
        second = given(project_of(Design.model_validate(settled), other.catalog), pack)
        for key, verdict in kept.items():
            check_alike(verdict, second[key][0])
        waiting = {element for (_, element, _), (_, is_withheld) in first.items() if is_withheld}
        for key, (verdict, _) in second.items():
            # A failure that the stand-in hid must at least be on an element that does not pass.
            if key not in first and verdict.status == "fail" and verdict.kind != "section":
                assert verdict.element in waiting, key


@pytest.mark.parametrize(
    ("seed", "about", "pack"),
    [
        (0, "pole", "epm-gm12"),
        (1, "pole", "aire-iec60826"),
        (0, "assembly", "epm-gm12"),
        (3, "assembly", "ebsa"),
        (2, "conductor", "essa-ntr"),
    ],
)
def test_no_verdict_that_is_given_depends_on_the_stand_in(seed, about, pack):
    check_that_nothing_given_changes(seed, about, pack)


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("is_branch", [True, False])
def test_no_verdict_that_is_given_changes_when_a_near_miss_is_joined(seed, is_branch):
    """A line starts at E, 5 m from the trunk's pole T5, which is its middle or its last."""
    chance = random.Random(seed)
    unevenness = (0.02, 0.4)[seed]
    trunk, other = [], []
    east = north = 0
    for number in range(11 if is_branch else 6):
        trunk.append(f"A;T{number};{east:.1f};0")
        if number == 5:
            start = east
        east += 60 * (1 + chance.uniform(-unevenness, unevenness))
    for number in range(12):
        north += 60 * (1 + chance.uniform(-unevenness, unevenness))
        place = f"{start:.1f};{north:.1f}" if is_branch else f"{start + north:.1f};0"
        other.append(f"B;B{number};{place}")

    def checked(rows, doubted):
        rows = [f"{row};{'B (5.0 m)' if row.split(';')[1] in doubted else ''}" for row in rows]
        site = SITE.replace("route: {", "structure: {pole: 12x750}\nroute: {assembly: flat, ")
        site = site.replace("voltage_kv", "conductor: Raven, voltage_kv")
        return given(opened(rows, "Ruta;Apoyo;Este;Norte;structure.doubts.wires", site), "epm-gm12")

    apart = checked([*trunk, f"B;E;{start + 4:.1f};3", *other], doubted=("T5", "E"))
    if is_branch:
        joined = checked([*trunk, f"B;T5;{start:.1f};0", *other], doubted=())
    else:
        joined = checked([*trunk, *(row.replace("B;", "A;") for row in other)], doubted=())
    kept = {key: one for key, (one, is_withheld) in apart.items() if not is_withheld}
    on_poles = {key: one for key, one in kept.items() if one.kind == "structure" and key[1] != "E"}
    assert is_branch or seed or ("pole.bending", "B5", "normal") in on_poles
    for key, verdict in on_poles.items():
        check_alike(verdict, joined[key][0])


NAMES = ("16x1350", "Linnet", "flag")


@pytest.fixture(scope="module")
def report():
    """A line with an unknown pole and an unknown assembly, and a branch of an unknown conductor."""
    rows = []
    for number in range(10):
        pole = "PM-25" if number == 1 else "12x750"
        assembly = "ZZ9" if number == 5 else "flat"
        guys = 1 if number in (0, 1) else ""
        rows.append(f"A;K{number};{40 * number};0;1250;{pole};Sparrow;{assembly};{guys}")
    rows += ["B;K8;320;0;1250;12x750;Zorzal;flat-tap;", "B;J1;320;40;1250;12x750;Zorzal;flat-tap;"]
    project = opened(rows)
    for about, name in zip(STAND_INS, NAMES, strict=True):
        project = with_stand_in(project, about, name)
    origin = MapOrigin(longitude_deg=-75.5, latitude_deg=6.2)
    return evaluate(replace(project, origin=origin), find_pack("aire-iec60826"))


def words_of(content, suffix):
    if suffix == "pdf":
        if not shutil.which("pdftotext"):
            pytest.skip("needs poppler's pdftotext")
        command = ["pdftotext", "-raw", "-", "-"]
        content = subprocess.run(command, input=content, capture_output=True, check=True).stdout
    if suffix in ("xlsx", "kmz"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b" ".join(archive.read(name) for name in archive.namelist())
    return content.decode(errors="ignore")


@pytest.mark.parametrize("suffix", MEDIA_TYPES)
def test_no_format_names_a_stand_in(report, suffix):
    words = words_of(render(Result(report.project, (report,)), suffix, "es"), suffix)
    assert [name for name in NAMES if name in words] == []
    assert all(text in words for text in ("PM-25", "Zorzal", "ZZ9"))
    assert suffix == "json" or ".doubts." not in words


def test_the_result_has_no_figure_of_a_stand_in(report):
    result = orjson.loads(render(Result(report.project, (report,)), "json", "es"))["reports"][0]
    spans = {(span["route"], span["from"]): span for span in result["spans"]}
    without_sag = [name for (_, name), span in spans.items() if not span["sag_m"]]
    assert without_sag == ["K0", "K1", "K4", "K5", "K8"]
    assert spans["A", "K8"]["sag_m"]
    assert {span["length_m"] for span in result["spans"]} == {40}
    assert result["sections"][-1]["tensions_dan"] == {}


def test_a_crew_is_given_no_sag_for_a_wire_that_is_in_doubt(report):
    rows = list(stringing_table(report).plain_rows("es"))
    of_branch = [row for row in rows if row[0] == "B/K8-J1"]
    assert {row[1] for row in of_branch} == {"«Zorzal» (sin leer)"}
    assert {cell for row in of_branch for cell in row[5:]} == {None}
    assert all(row[5] for row in rows if row[0] == "A/K2-K3")


def test_a_withheld_verdict_is_explained_by_its_text_alone(report):
    for explanation in explain(report, "K1"):
        assert (explanation.check, explanation.steps) == (None, ())
        assert "«PM-25»" in calculation_html(explanation, "es")
        assert "«PM-25»" in calculation_json(explanation, "es")["unread"][0]
    verdicts = [explanation.verdict for explanation in explain(report, "K2", "pole.bending")]
    printed = " ".join(explanation_lines(report, verdicts, "es", every=False, full=True))
    assert "«PM-25»" in printed
    assert "daN" not in printed
    assert pole_svg(report, "es", "K1") is pole_svg(report, "es", "K2") is None
    assert pole_svg(report, "es", "K3")


def test_a_verdict_that_is_given_names_no_stand_in(report):
    for element in ("K3", "A/K2-K3"):
        for explanation in explain(report, element):
            words = str(calculation_json(explanation, "es"))
            assert [name for name in NAMES if name in words] == []


def test_sizing_mends_the_rest_and_keeps_the_doubts(report):
    sizing = size(report.project, [report.pack])
    proposal = sizing.to_json("es")
    assert "K9" in {change.structure for change in sizing.changes}
    assert {change.structure for change in sizing.changes}.isdisjoint({"K1", "K5", "J1"})
    assert "B" not in {change.route for change in sizing.changes}
    assert proposal["status"] != "pass"
    assert [name for name in NAMES if name in str(proposal)] == []
    written = open_project(SourceFile("sized.yaml", design_yaml(sizing.design)))
    assert {unread.name for unread in written.unread} == {"PM-25", "ZZ9", "Zorzal"}


def test_the_margins_speak_only_of_verdicts_that_were_given(report):
    margins = find_margins(Result(report.project, (report,))).to_json("es")
    verdicts = list(report.verdicts())
    assert not any(verdicts[one["verdict"]].missing for one in margins["reports"][0]["sensitive"])
    assert [name for name in NAMES if name in str(margins)] == []


def test_two_packs_do_not_disagree_over_what_neither_could_check(report):
    reports = [report, evaluate(report.project, find_pack("ebsa"))]
    rows = {row.element.label: row for row in comparison_matrix(reports)}
    assert [list(find_disputes(rows[name])) for name in ("K1", "J1")] == [[], []]


@pytest.mark.parametrize("about", ["pole", "conductor"])
def test_the_tables_and_the_drawing_are_the_same_whatever_stands_in(report, about):
    """Under this norm a pole's height has no part in the tension, so no figure may differ."""
    # Which rules apply, and so are withheld and counted, does depend on the stand-in.
    of_verdicts = (b"Veredictos", b"Resumen", b"Verificaciones", b"No verificado")
    printed = []
    for name in STAND_INS[about][:2]:
        project = replace(with_stand_in(report.project, about, name), sha256="")
        result = Result(project, (evaluate(project, find_pack("ebsa")),))
        content = render(result, "csv", "es") + render(result, "dxf", "es")
        lines = re.sub(rb"(\.\d{6})\d+", rb"\1", content).splitlines()  # The solver's noise goes.
        printed.append([line for line in lines if not line.startswith(of_verdicts)])
    assert printed[0] == printed[1]
