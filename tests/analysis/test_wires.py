"""Stringing, spacer cable, and wires that change along a route, against statics worked here."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from checker.common.problems import InputError
from tests.support.lines import ROOT, project_from, report_of, tree_of, verdict

CASES = ROOT / "tests" / "cases" / "designs"
G = 0.980665
SPACER_CABLE = "SM34.5-3x63AAAC / Aluminium Clad Steel 7 Nº 8"


def line(*stops, spans_m=60, **route):
    """A straight, level line of 12 m poles, which stand 10.2 m tall."""
    lengths = np.broadcast_to(spans_m, len(stops) - 1).tolist()
    ahead = [*({"span_m": length} for length in lengths), {}]
    temperatures = {"minimum": 15, "coincident": 25, "mean": 26, "conductor_max": 50}
    site = {"altitude_m": 60, "area": "rural", "wind_region": 3, "soil": "medium"}
    usual = {"id": "R", "voltage_kv": 13.2, "conductor": "Raven", "assembly": "flat"}
    numbered = enumerate(zip(ahead, stops, strict=True), start=1)
    return {
        "format": 1,
        "site": site | {"temperature_c": temperatures},
        "structures": [
            {"id": f"P{n + 1}", "pole": "12x1350", "ground_m": 60} for n in range(len(stops))
        ],
        "routes": [
            usual
            | {"stringing": {"daily_percent": 7}}
            | route
            | {"stops": [{"structure": f"P{n}"} | span | stop for n, (span, stop) in numbered]}
        ],
    }


def sheet_of(tree, pack="aire-iec60826"):
    return report_of(tree, pack).sheet


def notes_of(tree):
    return " ".join(note.describe("en") for note in project_from(tree).notes)


def warmed_dan(tension, weight, span, stiffness, strain):
    """The parabolic change of state."""

    def surplus(new):
        sag_part = (weight * span) ** 2 / 24 * (1 / new**2 - 1 / tension**2)
        return sag_part - strain - (new - tension) / stiffness

    return brentq(surplus, 1, 1e5)


def test_each_section_is_strung_as_its_stop_says_and_creeps_from_there():
    anchor = {"function": "anchor"}
    tree = line(
        {},
        anchor | {"stringing": {"daily_percent": 9}},
        anchor | {"tensions_dan": {"stringing": 150}},
        anchor | {"stringing": {"initial_percent": 25}},
        {},
        stringing={"initial_percent": 12},
    )
    report = report_of(tree, "aire-iec60826")
    strung, daily, creep_c = (
        report.sheet.numbers("cable", name)
        for name in ("stringing.computed_dan", "daily.horizontal_dan", "creep_c")
    )
    assert strung[[0, 2, 3]] == pytest.approx([0.12 * 1948, 0.12 * 1948, 0.25 * 1948])
    assert daily[1] == pytest.approx(0.09 * 1948)
    crept = warmed_dan(strung[0], 0.2162 * G, 60, 8100 * 62.45, 19.1e-6 * creep_c[0])
    assert creep_c[0] > 5
    assert daily[0] == pytest.approx(crept, rel=2e-3)
    assert verdict(report, "declared.tension", "R/P3..P4").status == "fail"
    assert verdict(report, "conductor.tension", "R/P4..P5", "stringing").status == "pass"


def test_a_tension_as_strung_fixes_the_wire_by_itself():
    sheet = sheet_of(line({"tensions_dan": {"stringing": 150}}, {}, stringing=None))
    assert sheet.numbers("cable", "stringing.computed_dan") == pytest.approx([150])
    assert sheet.numbers("cable", "daily.horizontal_dan")[0] < 150


def test_a_clamped_pole_takes_the_difference_of_its_spans():
    stops = {}, {"stringing": {"daily_percent": 10}}, {}
    with pytest.raises(InputError, match="clamped: true"):
        project_from(line({"stringing": {"daily_percent": 7}}, *stops[1:]))
    sheet = sheet_of(line(*stops, spans_m=[40, 80], clamped=True))
    assert sheet.numbers("section", "ruling_span_m") == pytest.approx([40, 80])
    assert sheet.numbers("stop", "function == 'tangent'")[1]
    along_dan = sheet.numbers("stop", "attachments.sum(daily.along_dan)")[1]
    assert along_dan == pytest.approx(3 * 0.03 * 1948)


def test_a_messenger_carries_phases_and_spacers():
    report = report_of(tree_of(CASES / "spacer-cable.yaml"), "aire-iec60826")
    sheet = report.sheet
    weight = (0.4063 + 3 * 0.638 + 1 / 9) * G
    hot = warmed_dan(342, weight, 70, 17200 * 51.1, 11.5e-6 * 38)
    sag_m = hot / weight * (math.cosh(35 * weight / hot) - 1)
    assert sag_m > 4.19
    assert sheet.numbers("wire", "max_temp.sag_m") == pytest.approx([sag_m] * 8, rel=2e-3)
    ground = verdict(report, "clearance.ground", "R1/C1-C2")
    assert ground.status == "fail"
    assert min(ground.demand, ground.limit) == pytest.approx(10.2 - 0.7 - sag_m, abs=0.01)
    assert sheet.numbers("stop", "attachments.sum(daily.ahead_dan)")[0] == pytest.approx(342)
    width_mm = sheet.numbers(
        "stop", "1000 * attachments.sum(wind_dan_per_m) / wire_surface.pressure_dan_m2"
    )
    assert width_mm == pytest.approx([9.144 + 3 * 21.9 + 10 / 9] * 3)
    wires_dan = "attachments.sum(daily.vertical_dan - insulator_weight_dan)"
    carried_dan = sheet.numbers("stop", f"{wires_dan} / lead.daily.loaded_span_m")
    assert carried_dan == pytest.approx([weight] * 3)


def test_a_stored_messenger_keeps_its_own_stringing():
    tree = line({"tensions_dan": {"daily": 100}}, {}, conductor="Covered 1/0 15 kV", assembly="Own")
    messenger = {"role": "messenger", "conductor": "EHS 3/8", "stringing": {"daily_percent": 5}}
    wires = [messenger | {"below_top_m": 0.2}, {"below_top_m": 0.5}, {"below_top_m": 0.7}]
    tree["catalog"] = {"assemblies": {"Own": {"wires": wires, "insulator": "ANSI 55-4"}}}
    sheet = sheet_of(tree)
    assert sheet.numbers("cable", "daily.horizontal_dan") == pytest.approx([0.05 * 6840])
    assert sheet.numbers("cable", "weight_dan_per_m") == pytest.approx((0.4063 + 0.748 + 1 / 9) * G)
    assert "at its own stringing" in notes_of(tree)


def test_the_exports_hot_sags_and_its_other_figures_agree():
    """The trunk of tests/readers/files/line-export.xls, with the cells' own figures."""
    spans_m = [28.4, 31.2, 26.9, 42.7, 44.1, 39.6]
    sags_m = [0.64195, 0.76292, 0.58159, 1.37389, 1.08286, 0.88765]
    ahead_kgf = [324.25, 329.35, 321.42, 344.53, 464.61, 455.80]
    back_kgf = [325.08, 330.79, 321.21, 344.53, 464.20, 457.24]
    clearances_m = [8.908, 8.787, 8.968, 8.929, 9.180, 8.662]
    stops = [{"reported": {}} for _ in range(7)]
    for n, percent in enumerate([5, 5, 5, 5, 7, 7]):
        stops[n]["stringing"] = {"initial_percent": percent}
        stops[n]["reported"] |= {"sag_m": sags_m[n], "ground_clearance_m": clearances_m[n]}
        stops[n]["reported"]["ahead_support_dan"] = f"{ahead_kgf[n]} kgf"
        stops[n + 1]["reported"]["back_support_dan"] = f"{back_kgf[n]} kgf"
    route = {"conductor": SPACER_CABLE, "assembly": None, "phases": 1, "clamped": True}
    tree = line(*stops, spans_m=spans_m, **route)
    levels_m = [62.0, 62.4, 63.1, 63.0, 61.2, 62.8, 63.5]
    for structure, ground_m in zip(tree["structures"], levels_m, strict=True):
        structure["ground_m"] = ground_m
    tree["structures"][4]["pole"] = "14x1050"
    report = report_of(tree, "aire-iec60826")
    assert report.sheet.numbers("span", "lead.max_temp.sag_m") == pytest.approx(sags_m, rel=0.005)
    for rule in ("sag", "support_ahead", "support_back", "ground_clearance"):
        found = [(v.status, v.hypothesis) for v in report.verdicts(f"reported.{rule}")]
        assert found == [("pass", "max_temp")] * 6


@pytest.mark.parametrize(
    ("written", "wires"),
    [
        ("SM13.2-3x1/0ACSR / Al7N8", ["Alumoweld 7 No. 8", *["Covered Raven 15 kV"] * 3]),
        ('1xSM34.5-3x1/0ACSR/EHS 3/8"', ["EHS 3/8", *["Covered Raven 35 kV"] * 3]),
        ("SM13,2-2x125AAAC / AW 7#7", ["Alumoweld 7 No. 7", *["Covered Alliance 15 kV"] * 2]),
        (
            "1xACSR 1/0 AWG+1xSM34.5-3x63AAAC / Al7N8",
            ["Alumoweld 7 No. 8", *["Covered Azusa 35 kV"] * 3, "Raven"],
        ),
        ("3x1/0 ACSR + 1x2 ACSR", ["Raven", "Raven", "Raven", "Sparrow"]),
    ],
)
def test_a_name_that_stands_for_several_wires_strings_them_all(written, wires):
    tables = project_from(line({}, {}, conductor=written)).network.tables
    conductors = tables["attachment"].links["conductor"][tables["wire"].links["start"]]
    assert [tables["conductor"].names[row] for row in conductors] == wires


def test_a_column_is_audited_in_one_state_over_its_circuit():
    sheet = sheet_of(line({}, {}))
    hot, cold = (sheet.numbers("span", f"lead.{s}.sag_m").item() for s in ("max_temp", "min_temp"))
    sags_m = (hot, hot, cold, -3)
    tree = line(*({"reported": {"sag_m": sag_m}} for sag_m in sags_m), {})
    stops = tree["routes"][0]["stops"]
    trunk = tree["routes"][0] | {"circuit": "1", "stops": [*stops[:2], "P3"]}
    tree["routes"] = [trunk, trunk | {"id": "B", "stops": stops[2:]}]
    found = report_of(tree, "aire-iec60826").verdicts("reported.sag")
    assert [(v.status, v.hypothesis) for v in found] == [
        (status, "max_temp") for status in ("pass", "pass", "warning", "warning")
    ]


def test_a_shield_wire_begins_and_ends_part_way():
    shielded = {"assembly": "flat-shield"}
    tree = line({}, shielded, shielded, shielded, {}, {}, spans_m=[90, 40, 50, 90, 90])
    report = report_of(tree, "epm-gm12")
    sheet = report.sheet
    assert sheet.numbers("span", "wires.count()").tolist() == [3, 4, 4, 3, 3]
    assert sheet.numbers("cable", "ruling_span_m")[1] == pytest.approx(math.sqrt(189_000 / 90))
    along_dan = sheet.numbers("stop", "attachments.sum(daily.along_dan)")
    assert along_dan[1:5] == pytest.approx([0.08 * 2958, 0, -0.08 * 2958, 0])
    greatest_dan = sheet.numbers("cable", "tensions.max(horizontal_dan, state.name != 'stringing')")
    assert verdict(report, "pole.bending", "P2", "normal").demand > 10.1 * greatest_dan[1]
    assert "P2: a shield wire of route «R» is dead-ended here" in notes_of(tree)
    assert "it is not strung" in notes_of(line({}, shielded, {}))
    with pytest.raises(InputError, match="does not carry the same wires"):
        project_from(line({}, {"assembly": "two-phase"}))


def test_phases_keep_their_sides_when_the_assembly_changes():
    sheet = sheet_of(line({}, {"assembly": "triangle"}))
    offsets_m = [sheet.numbers("wire", f"{end}.position.offset_m") for end in ("start", "end")]
    assert offsets_m[0].tolist() == offsets_m[1].tolist()


def test_wires_hang_at_a_stated_height_or_lowered():
    stops = {"height_m": 6.4}, {}, {"lowered_m": 0.5}, {"height_m": 7, "assembly": "vertical"}
    report = report_of(line(*stops, lowered_m=1.2, lowered_assumed=True), "aire-iec60826")
    heights_m = [6.4] * 3 + [8.8] * 3 + [9.5] * 3 + [7, 6.3, 5.6]
    assert report.sheet.numbers("attachment", "height_m") == pytest.approx(heights_m)
    below_top_m = report.sheet.numbers("attachment", "position.below_top_m")
    assert 10.2 - below_top_m == pytest.approx(heights_m)
    assert "stop.lowered_m" in [ground.id for ground in report.assumptions]
    with pytest.raises(InputError, match="do not fit a pole"):
        project_from(line({"height_m": 12}, {}))


def test_a_code_sets_the_function_and_the_voltage():
    codes = "MT331-2", "MT334-2", "MT332-2", "MT332-2"
    stops = [{"assembly": code} for code in codes]
    stops[1]["function"] = "tangent"
    tree = line(*stops, voltage_kv=None, assembly=None)
    sheet = sheet_of(tree)
    assert sheet.numbers("stop", "dead_end").tolist() == [1, 1, 0, 1]
    assert sheet.numbers("route", "voltage_kv").tolist() == [34.5]
    assert "P2: it is stated to be a tangent, but its assembly" in notes_of(tree)
    assert "P4: assembly «MT332-2» is for a tangent, but the route ends" in notes_of(tree)
    assert "is checked at 13.2 kV" in notes_of(line(*stops))


@pytest.mark.parametrize("guys", [[], [{"count": 1}]])
def test_a_branch_of_unknown_direction_leaves_its_pole_unchecked(guys):
    tree = line({}, {}, {})
    tree["structures"].append({"id": "B", "pole": "12x1350", "ground_m": 60})
    tree["structures"][1]["guys"] = guys
    branch = {"id": "B", "assembly": "flat-tap", "direction_unknown": True}
    stops = [{"structure": "P2", "span_m": 30}, "B"]
    tree["routes"].append(tree["routes"][0] | branch | {"stops": stops})
    report = report_of(tree, "epm-gm12")
    assert verdict(report, "pole.bending", "P2", "normal").status == "missing_data"
    assert verdict(report, "pole.bending", "B", "normal").status in ("pass", "fail")
    assert not [v for v in report.verdicts() if v.status == "error"]
    assert not [v for v in report.verdicts() if v.element == "P2" and v.status == "fail"]


def test_tables_go_by_family_and_size():
    tree = tree_of(CASES / "own-conductor.yaml")
    own = tree["catalog"]["conductors"].pop("RAVEN")
    for name, left_out in (("RAVEN", None), ("Waxwing", "size"), ("Mío", "area_mm2")):
        tree["catalog"]["conductors"] = {name: {k: v for k, v in own.items() if k != left_out}}
        tree["routes"][0]["conductor"] = name
        found = verdict(report_of(tree, "epm-gm12"), "conductor.tension", "R1/P1..P3", "daily")
        assert (found.status, found.utilisation) == ("fail", pytest.approx(16 / 14))


def test_uplift_is_tried_in_the_wind():
    report = report_of(tree_of(CASES / "uplift-in-wind.yaml"), "ebsa")
    found = verdict(report, "conductor.uplift", "P2", "max_wind")
    assert (found.status, found.demand) == ("fail", pytest.approx(-35, abs=1))


def test_a_cool_conductor_draws_a_warning():
    report = report_of(tree_of(CASES / "cool-conductor.yaml"), "ebsa")
    assert verdict(report, "data.conductor_max", "R1/P1..P3").status == "warning"


@pytest.mark.parametrize("seed", range(6))
def test_on_any_route_the_poles_hold_all_that_the_spans_pull_and_weigh(seed):
    random = np.random.default_rng(seed)
    assemblies = ["flat", "flat-shield", "triangle", "vertical", "flat-shield-34.5"]
    stops = [
        {"assembly": str(random.choice(assemblies))}
        | ({"function": "anchor"} if random.random() < 0.2 else {})
        | ({"height_m": float(random.uniform(7, 9))} if random.random() < 0.3 else {})
        for _ in range(12)
    ]
    tree = line(
        *stops,
        spans_m=random.uniform(30, 90, 11),
        conductor=SPACER_CABLE if seed % 3 == 0 else "Raven",
        clamped=seed % 2 == 0,
        stringing={"initial_percent": 9},
    )
    report = report_of(tree, "epm-gm12")
    sheet, pulling = report.sheet, "start.position.pulling"
    assert sheet.numbers("attachment", "min_temp.along_dan").sum() == pytest.approx(0, abs=1e-6)
    held_dan = sheet.numbers("attachment", "min_temp.vertical_dan - insulator_weight_dan").sum()
    hung_dan = sheet.numbers("wire", f"{pulling} * cable.weight_dan_per_m * span.length_m").sum()
    assert held_dan == pytest.approx(hung_dan)
    assert not [v for v in report.verdicts() if v.status in ("error", "missing_data")]
