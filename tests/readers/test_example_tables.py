"""The shipped spreadsheets are read whole, with no alias."""

import checker
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from tests.support.lines import ROOT


def paths(name):
    return ROOT / f"examples/{name}.xlsx", ROOT / f"examples/{name}.defaults.yaml"


def test_the_feeder():
    project = open_project(*map(SourceFile.read, paths("feeder")))
    structures = project.design.structures
    assert [s.id for s in structures if s.guys] == ["P1", "P4", "P6", "P9"]
    assert (structures[0].existing, structures[-1].equipment[0].item) == (True, "1F 25 kVA")
    assert project.unread == ()


def test_the_mountain_line_gets_a_verdict_on_every_frame_and_lacks_nothing():
    design, defaults = paths("mountain-line")
    (report,) = checker.check(design, "electrohuila", defaults=defaults).reports
    assert {v.element for v in report.verdicts if v.rule == "pole.bending"} == {
        f"M{number}" for number in range(1, 9)
    }
    assert [v for v in report.verdicts if v.status == "missing_data" or v.kind == "input"] == []
