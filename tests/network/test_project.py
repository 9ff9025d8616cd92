"""A design that makes no sense is refused, with the place and the cause."""

import pytest

from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from tests.support.lines import DATA, project_from, worked_line

FEEDER = (DATA / "rural-feeder.yaml").read_text()


def problems_of(*edits):
    text = FEEDER
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    with pytest.raises(InputError) as refusal:
        open_project(SourceFile("feeder.yaml", text.encode()))
    return [problem.describe("en") for problem in refusal.value.problems]


def line_of(words):
    return FEEDER[: FEEDER.index(words)].count("\n") + 1


def test_every_fault_comes_in_one_run_with_its_line_and_element():
    found = problems_of(
        ("altitude_m", "altitud_m"),
        ("pole: 12x750, x_m: 55", "pole: 12x760, x_m: .nan"),
        ("- P6", "- P66"),
    )
    assert len(found) == 4
    assert found[0].startswith(f"feeder.yaml:{line_of('altitude_m')}: site.altitud_m:")
    assert "altitude_m?" in found[0]
    assert all(f"feeder.yaml:{line_of('id: P2')}: structures[P2]." in one for one in found[1:3])
    assert f"feeder.yaml:{line_of('- P6')}: routes[R1].stops" in found[3]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("- P2", "- {structure: P2, span_m: 70}", "says 70 m, but the coordinates"),
        ("- P3", "- {structure: P3, deflection_deg: 8}", "give -7.99 °"),
        ("x_m: 55", "x_m: 0", "from P1 to P2 would be 0 m"),
        ("- P2\n", "- P2\n      - P2\n", "from P2 to P2 would be 0 m"),
        ("x_m: 349, y_m: 70, ", "", "needs span_m"),
        ("- P7", "- {structure: P7, span_m: 40}", "no span ahead"),
        ("- P1\n", "- {structure: P1, deflection_deg: 9}\n", "end has no deflection"),
        ("      - P7\n", "", "no route stops at this structure"),
        ("    assembly: flat\n", "", "no assembly is given"),
        ("    conductor: Raven\n", "", "no conductor is given"),
        ("conductor: Raven", "conductor: 2x1/0 ACSR", "has 3 phases"),
        ("- P2", "- {structure: P2, assembly: single-phase}", "does not carry the same wires"),
        ("below_top_m: 0.4", "below_top_m: 13", "does not fit a 12 m pole"),
        ("below_top_m: 0.2", "below_top_m: 20", "reaches 20 m down"),
        ("minimum: 10", "minimum: 30", "minimum is above"),
        (
            "- P1\n      - P2",
            "- {structure: P1, tensions_dan: {daily: 170}}\n"
            "      - {structure: P2, tensions_dan: {daily: 180}}",
            "already declares 170 daN",
        ),
    ],
)
def test_refusals(old, new, cause):
    assert any(cause in problem for problem in problems_of((old, new)))


def test_a_closed_ring_stops_twice_at_one_structure():
    tree = worked_line()
    corners = [(0, 0), (30, 0), (30, 40)]
    for structure, (x_m, y_m) in zip(tree["structures"], corners, strict=True):
        structure |= {"x_m": x_m, "y_m": y_m}
    tree["routes"][0]["stops"] = ["P1", "P2", "P3", "P1"]
    assert project_from(tree).network.values("span", "length_m").tolist() == [30, 40, 50]


def test_a_branch_with_no_direction_is_noted():
    tree = worked_line()
    tree["structures"].append({"id": "B", "pole": "12x1050"})
    tree["routes"].append(
        tree["routes"][0] | {"id": "R2", "stops": [{"structure": "P2", "span_m": 30}, "B"]}
    )
    assert any(
        note.describe("en").startswith("R2: with no coord") for note in project_from(tree).notes
    )
