"""A design's tensions in the states that a pack adds."""

import pytest
import yaml

from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.packs.loading import load_pack
from checker.readers.opening import open_project
from checker.reports.design_workbook.converting import converted_workbook
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line

ICE = "states: {ice: {temperature_c: -5, ice_mm: 10, basis: assumed}}"


def line_with(at_p1=None, of_route=None):
    """The worked line, with a section on each side of P2."""
    tree = worked_line()
    route = tree["routes"][0]
    route["stops"][1]["function"] = "anchor"
    route["stops"][0]["tensions_dan"] = at_p1
    route["tensions_dan"] = of_route
    return tree


def test_a_tension_in_the_packs_own_state_is_used_as_declared(overlay):
    pack = overlay(ICE)
    project = project_from(line_with({"ice": 700}), packs=[pack])
    assert verdict(evaluate(project, pack), "conductor.tension", "R1/P1..P2", "ice").demand == 700
    assert not any("ice" in note.describe("en") for note in project.notes)


def test_a_routes_tensions_serve_the_sections_that_give_none(overlay):
    pack = overlay(ICE)
    project = project_from(line_with({"ice": 700}, {"daily": 120, "ice": 500}), packs=[pack])
    sheet = evaluate(project, pack).sheet
    assert sheet.numbers("cable", "ice.horizontal_dan").tolist() == [700, 500]
    assert sheet.numbers("cable", "daily.horizontal_dan").tolist() == [100, 120]


def test_a_pack_that_lacks_the_state_is_named_in_a_warning(overlay):
    project = project_from(line_with({"ice": 700}), packs=[overlay(ICE), load_pack("retie")])
    (warning,) = [note for note in project.notes if "«ice»" in note.describe("en")]
    assert warning.severity == "warning"
    assert "not used under retie" in warning.describe("en")


@pytest.mark.parametrize(("written", "meant"), [("max_wnd", "max_wind"), ("icee", "ice")])
def test_a_misspelt_state_is_refused(overlay, written, meant):
    for tree in (line_with({written: 700}), line_with(of_route={written: 700})):
        with pytest.raises(
            InputError, match=f"design.yaml:.*the state «{written}».*did you mean {meant}"
        ):
            project_from(tree, packs=[overlay(ICE)])


def test_a_workbook_keeps_them(tmp_path):
    folder = tmp_path / "rules" / "iced"
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text(f"id: iced\nextends: retie\n{ICE}")
    tree = line_with({"daily": 110, "ice": 700}, {"daily": 120, "ice": 500})
    source = SourceFile("design.yaml", yaml.safe_dump(tree).encode())
    content = converted_workbook(source, libraries=[tmp_path]).workbook.content
    (route,) = open_project(SourceFile("design.xlsx", content), libraries=[tmp_path]).design.routes
    assert route.tensions_dan == {"daily": 120, "ice": 500}
    assert route.stops[0].tensions_dan == {"daily": 110, "ice": 700}
