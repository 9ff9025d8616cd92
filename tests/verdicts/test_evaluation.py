"""Missing data and failed calculations never pass, and every verdict names what it rests on."""

import pytest
import yaml

from checker.common.problems import InputError
from checker.packs.loading import load_pack
from checker.verdicts.evaluation import evaluate
from tests.support.lines import OPERATORS, project_from, report_of, verdict, worked_line


@pytest.fixture
def under_rule(tmp_path):
    """The worked line under a pack of one rule, `it`, over its spans of 50 m."""

    def run(check, tree=None, **more):
        rule = {"title": {"es": "r", "en": "r"}, "each": "span", "basis": "assumed"}
        pack = {"id": "mine", "rules": {"it": rule | {"check": check} | more}}
        (tmp_path / "mine.yaml").write_text(yaml.safe_dump(pack))
        return evaluate(project_from(tree or worked_line()), load_pack(tmp_path / "mine.yaml"))

    return run


@pytest.mark.parametrize(
    ("check", "status", "demand", "limit", "utilisation"),
    [
        ("length_m <= 100", "pass", 50, 100, 0.5),
        ("length_m >= 100", "fail", 50, 100, 2),
        ("length_m - 60 >= 5", "fail", -10, 5, None),
        ("length_m >= 0.1 * 3 / 0.3 * 50", "pass", 50, 50, 1),
        ("length_m < 50", "fail", 50, 50, 1),
        ("length_m >= 10 and length_m <= 62.5", "pass", 50, 62.5, 0.8),
        ("length_m <= 10 or length_m >= 40", "pass", 50, 40, 0.8),
        ("length_m == 50", "pass", None, None, None),
        ("length_m / 0 <= 1", "fail", None, 1, None),
        ("sqrt(-length_m) <= 1", "error", None, None, None),
        ("first(sqrt(-length_m), 0) <= 1", "error", None, None, None),
        ("route.easement_m * 0 <= 1", "missing_data", None, None, None),
        ("route.easement_m ** 0 <= 1", "missing_data", None, None, None),
        ("not route.easement_m > 1", "missing_data", None, None, None),
        ("route.easement_m > 1 or length_m <= 100", "pass", 50, 100, 0.5),
        ("route.easement_m > 1 and length_m <= 25", "fail", 50, 25, 2),
        ("first(route.easement_m, 5) <= 10", "pass", 5, 10, 0.5),
    ],
)
def test_outcomes(under_rule, check, status, demand, limit, utilisation):
    found = verdict(under_rule(check), "it", "R1/P1-P2")
    assert found.status == status
    assert (found.demand, found.limit, found.utilisation) == pytest.approx(
        (demand, limit, utilisation)
    )
    assert found.utilisation is None or (found.utilisation <= 1) == (status == "pass")
    assert found.missing == (("routes.easement_m",) if status == "missing_data" else ())


@pytest.mark.parametrize(
    ("more", "verdicts", "report"),
    [
        ({"when": "route.easement_m > 1"}, {"missing_data"}, "incomplete"),
        ({"when": "length_m > 99"}, set(), "incomplete"),
        ({"exempt": "length_m > 1"}, {"not_applicable"}, "incomplete"),
        ({"declared": "given(route.easement_m)"}, set(), "incomplete"),
        ({"advisory": True}, {"pass"}, "incomplete"),
        ({}, {"pass"}, "pass"),
    ],
)
def test_a_report_passes_only_when_something_binding_was_checked(
    under_rule, more, verdicts, report
):
    found = under_rule("length_m <= 100", **more)
    assert ({v.status for v in found.verdicts()}, found.status) == (verdicts, report)
    assert found.by_rule["it"].undeclared == (2 if "declared" in more else 0)


@pytest.mark.parametrize("pack_id", OPERATORS)
@pytest.mark.parametrize(
    ("site", "field"),
    [
        ({"wind_speed_ms": None}, "site.wind_region"),
        ({"temperature_c": {"coincident": 15}}, "site.temperature_c.mean"),
    ],
)
def test_a_terminal_is_not_passed_without_its_weather(pack_id, site, field):
    found = verdict(report_of(worked_line(**site), pack_id), "pole.bending", "P1", "normal")
    assert (found.status, found.demand) == ("missing_data", None)
    assert field in found.missing


def test_a_hill_with_no_size_is_missing_data():
    found = verdict(
        report_of(worked_line(topography="hill"), "epm-gm12"), "pole.bending", "P2", "normal"
    )
    assert found.status == "missing_data"
    assert "site.topography.height_m" in found.missing


def test_one_missing_elevation_touches_only_what_depends_on_it():
    tree = worked_line()
    del tree["structures"][2]["ground_m"]
    report = report_of(tree, "epm-gm12")
    assert verdict(report, "conductor.uplift", "P2").missing == ("structures.ground_m",)
    assert verdict(report, "pole.bending", "P2", "normal").status == "pass"


def test_a_verdict_names_the_figures_that_set_its_basis():
    report = report_of(worked_line(topography="flat"), "epm-gm12")

    def basis_and_figures(hypothesis):
        found = verdict(report, "pole.bending", "P2", hypothesis)
        return found.basis, {report.assumptions[place].id for place in found.assumptions}

    assert basis_and_figures("broken_wire") == ("assumed", {"parameters.reduced_wind_share"})
    assert basis_and_figures("unbalance") == ("secondary", {"catalog.poles.12x1050"})
    defaults = {
        assumption.id: assumption.value
        for assumption in report.assumptions
        if assumption.kind == "default"
    }
    assert defaults["structure.embedment_m"] == "1.8 m"
    assert defaults["structure.exposure"] == "C"


def test_a_design_may_replace_an_assumed_figure_and_no_other():
    usual = verdict(report_of(worked_line(), "ebsa"), "pole.bending", "P2", "normal")
    tree = worked_line() | {"parameters": {"ebsa": {"topography_factor": 1.1}}}
    report = report_of(tree, "ebsa")
    assert verdict(report, "pole.bending", "P2", "normal").demand == pytest.approx(
        1.21 * usual.demand
    )
    assert "design" in {assumption.kind for assumption in report.assumptions}
    with pytest.raises(InputError, match="abnormal_factor"):
        report_of(worked_line() | {"parameters": {"ebsa": {"abnormal_factor": 0.1}}}, "ebsa")


@pytest.mark.parametrize(
    "replaced",
    [
        {"force_coefficient": 0},
        {"topography_factor": -1},
        {"maintenance_load_dan": -5000},
        {"steel_modulus_gpa": 0},
    ],
)
def test_a_design_cannot_replace_a_load_away(replaced):
    with pytest.raises(InputError, match="beyond what the pack allows"):
        report_of(worked_line() | {"parameters": {"ebsa": replaced}}, "ebsa")
