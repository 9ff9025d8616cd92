"""A tapered pole with one guy, as PyNiteFEA 3.2 and OpenSees 3.7 solve it with 20 segments."""

from pytest import approx

from tests.support.poles import reference_pole, solve

NEWTONS = 10  # in a daN


def test_linear():
    response = solve(*reference_pole(), second_order=False)
    assert response.tip_m[0] == approx(0.13491, rel=0.005)
    assert response.guy_tension_dan[0] * NEWTONS == approx(28_866, rel=0.005)
    # The guy is below the load, so the base bends back toward the anchor.
    assert response.base_moment_x_dan_m[0] * NEWTONS == approx(-4_347, rel=0.005)


def test_p_delta():
    response = solve(*reference_pole(), second_order=True)
    assert response.tip_m[0] == approx(0.140, rel=0.005)
    assert response.guy_tension_dan[0] * NEWTONS == approx(29_490, rel=0.005)
    assert 6_231 <= -response.base_moment_x_dan_m[0] * NEWTONS <= 6_270
