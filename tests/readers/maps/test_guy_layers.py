"""A layer or a folder of guys is a doubt of the poles beside it, until one line has it read."""

import pytest

from tests.readers.maps.test_local_faults import AT, DEFAULTS, LINE, POLES
from tests.readers.maps.test_surrounding_text import doubts, kml
from tests.support.maps import laid_out, shapefiles

ANCHOR_X_M = AT["K1"][0] - 12
PIN = f"<Point><coordinates>{-75.5 + ANCHOR_X_M / 110_700},6.2</coordinates></Point>"
FOLDER = f"<Folder><name>Retenidas</name><Placemark><name>R 1</name>{PIN}</Placemark></Folder>"


def with_points(layer, **attributes):
    return shapefiles(POSTES=POLES, Red=LINE, **{layer: [([(ANCHOR_X_M, 0)], attributes)]})


@pytest.mark.parametrize("file", [kml(FOLDER), with_points("Retenidas", TIPO="Directa")])
def test_points_at_the_anchors_are_a_doubt_until_they_are_read_or_ignored(file):
    assert doubts(file) == {("guys", "Retenidas"): ["K1"]}
    assert not doubts(file, "layers: {Retenidas: ignorar}")
    answer = "layers: {Retenidas: retenidas}"
    assert not doubts(file, answer)
    guyed = [each.id for each in laid_out(file, DEFAULTS + answer).structures if each.guys]
    assert guyed == ["K1"]


def test_the_gauge_of_a_guy_is_its_own_cable():
    file = with_points("Retenidas", CALIBRE="3/8")
    (guy,) = laid_out(file, DEFAULTS + "layers: {Retenidas: guys}").structures[0].guys
    assert guy.cable == "3/8"


def test_a_layer_of_foundations_is_a_doubt_too():
    assert doubts(with_points("CIMENTACIONES", N="1")) == {("foundation", "CIMENTACIONES"): ["K1"]}
