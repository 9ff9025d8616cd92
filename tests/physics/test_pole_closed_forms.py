"""The solver against beam theory worked here."""

import numpy as np
import pytest
from pytest import approx

from checker.physics.pole import tip_flexibility
from tests.support.poles import buckling_factor, ground_guy, one_pole, solve

pytestmark = pytest.mark.filterwarnings("error")

# The default pole of `one_pole`.
HEIGHT, MODULUS, DIAMETER = 10.0, 1.2e9, 0.25
EI, EA = MODULUS * np.pi * DIAMETER**4 / 64, MODULUS * np.pi * DIAMETER**2 / 4
EULER = np.pi**2 * EI / (2 * HEIGHT) ** 2


def at_top(**load):
    return [{"height_m": HEIGHT} | load]


def linear(pole):
    return solve(*pole, second_order=False)


def prop(bearing_deg, **rest):
    """A level guy at the top, long and stiff enough to be a roller."""
    guy = {"bearing_rad": np.radians(bearing_deg), "length_m": 1e9, "stiffness_dan_m": 1e9}
    return {"height_m": HEIGHT} | guy | rest


@pytest.mark.parametrize("at_m", [0.37, 4.0, 7.123, 10.0, 11.5])
def test_a_force_acts_at_its_true_height(at_m):
    low, high = sorted([at_m, HEIGHT])
    expected = low**2 * (3 * high - low) / (6 * EI)
    assert linear(one_pole([{"height_m": at_m, "y_dan": 1}])).tip_m[0] == approx(expected)
    assert tip_flexibility(HEIGHT, DIAMETER, DIAMETER, np.inf, at_m) / MODULUS == approx(expected)


def test_a_cone_and_a_tube():
    cone = 64 * HEIGHT**3 / (3 * np.pi * 0.36**3 * 0.12)
    tube = 64 * HEIGHT**3 / (3 * np.pi * (0.25**4 - 0.23**4))
    flexibility = tip_flexibility(
        HEIGHT,
        np.array([0.36, 0.25, np.nan]),
        np.array([0.12, 0.25, 0.2]),
        np.array([np.inf, 0.01, 1]),
        HEIGHT,
    )
    assert flexibility == approx([cone, tube, np.nan], nan_ok=True)
    pole = one_pole(at_top(x_dan=1), ground_diameter_m=0.36, top_diameter_m=0.12)
    assert linear(pole).tip_m[0] == approx(cone / MODULUS, rel=1e-3)


def test_a_couple_bends_only_what_is_below_it():
    response = linear(one_pole([{"height_m": 6.5, "moment_x_dan_m": 100}]))
    assert response.tip_m[0] == approx(100 * 6.5 * (HEIGHT - 6.5 / 2) / EI)
    assert response.station_moment_dan_m == approx(100.0 * (response.station_height_m <= 6.5))


def test_the_peak_may_be_just_above_a_couple():
    loads = [*at_top(x_dan=10), {"height_m": 0.5, "moment_x_dan_m": -90}]
    assert linear(one_pole(loads)).peak_moment_dan_m[0] == approx(95)


def test_triangular_wind_and_the_weight_of_a_cone():
    response = linear(one_pole(wind_x_dan=60, wind_height_m=HEIGHT / 3))
    above = 1 - response.station_height_m / HEIGHT
    assert response.tip_m[0] == approx(60 * HEIGHT**3 / (15 * EI), rel=1e-4)
    assert response.station_shear_dan == approx(60 * above**2)
    assert response.station_moment_dan_m == approx(60 * HEIGHT / 3 * above**3)
    cone = linear(one_pole(weight_dan=700, ground_diameter_m=0.3, top_diameter_m=0.15))
    assert cone.station_axial_dan == approx(100 * ((1 + above) ** 3 - 1))


@pytest.mark.parametrize("share", [0.1, 0.5, 0.95])
def test_beam_column(share):
    k = np.sqrt(share * EULER / EI)
    response = solve(*one_pole(at_top(x_dan=10, down_dan=share * EULER)), second_order=True)
    moment = 10 * np.tan(k * HEIGHT) / k
    assert response.base_moment_x_dan_m[0] == approx(moment, rel=1e-3)
    assert response.tip_m[0] == approx((moment - 10 * HEIGHT) / (share * EULER), rel=1e-3)


def test_euler_and_greenhill():
    assert buckling_factor(*one_pole(at_top(down_dan=1)))[0] == approx(EULER, rel=1e-4)
    assert buckling_factor(*one_pole(weight_dan=1))[0] == approx(7.837 * EI / HEIGHT**2, rel=1e-3)


def test_a_pole_held_both_ways_buckles_as_fixed_and_pinned():
    props = [prop(bearing, pretension_dan=10) for bearing in (0, 90, 180, 270)]
    factor = buckling_factor(*one_pole(at_top(down_dan=1), props))
    assert factor[0] == approx(20.19 * EI / HEIGHT**2, rel=0.005)


def test_a_pole_held_one_way_buckles_the_other():
    pole = one_pole(at_top(x_dan=10, down_dan=1), [prop(180)])
    assert buckling_factor(*pole)[0] == approx(EULER, rel=1e-3)


def test_a_guy_pulls_toward_the_base_so_its_own_thrust_buckles_a_pinned_length():
    pole = one_pole(guys=[ground_guy(HEIGHT, 5.0, 0, axial_dan=1e8, pretension_dan=100)])
    thrust = 100 * HEIGHT / np.hypot(HEIGHT, 5.0)
    assert buckling_factor(*pole)[0] * thrust == approx(4 * EULER, rel=1e-3)


@pytest.mark.parametrize("loads", [[], at_top(x_dan=100), at_top(down_dan=-50)])
def test_no_compression_no_buckling(loads):
    assert buckling_factor(*one_pole(loads))[0] == np.inf
    assert buckling_factor(*one_pole(loads, [prop(180)]))[0] == np.inf


def test_propped_cantilever_under_wind():
    response = linear(one_pole(guys=[prop(180)], wind_x_dan=80))
    assert response.guy_tension_dan[0] == approx(3 / 8 * 80, rel=1e-4)
    assert response.base_moment_x_dan_m[0] == approx(80 * HEIGHT / 8, rel=1e-4)
    assert response.base_shear_x_dan[0] == approx(5 / 8 * 80, rel=1e-4)


@pytest.mark.parametrize("pretension", [0, 150])
def test_one_guy_shares_by_flexibility_on_top_of_its_pretension(pretension):
    guy = ground_guy(HEIGHT, 6.0, 180, pretension_dan=pretension)
    cos, sin, sway = np.cos(guy["slope_rad"]), np.sin(guy["slope_rad"]), HEIGHT**3 / (3 * EI)
    give = 1 / guy["stiffness_dan_m"] + cos**2 * sway + sin**2 * HEIGHT / EA
    tension = pretension + 500 * cos * sway / give
    response = linear(one_pole(at_top(x_dan=500), [guy], weight_dan=900))
    assert response.guy_tension_dan[0] == approx(tension)
    assert response.base_axial_dan[0] == approx(900 + tension * sin)


def test_a_guy_above_the_top_holds_a_rigid_extension():
    pole = one_pole([{"height_m": 11.0, "x_dan": 300}], [prop(180, height_m=11.0)])
    response = linear(pole)
    assert response.guy_tension_dan[0] == approx(300, rel=1e-5)
    assert response.station_height_m.max() == HEIGHT


def test_unloaded_guys_keep_their_pretensions():
    guys = [
        ground_guy(9.0, 5.0, 0, pretension_dan=200),
        ground_guy(7.5, 5.0, 130, pretension_dan=80),
        ground_guy(9.0, 6.0, 250),
    ]
    response = linear(one_pole(guys=guys, weight_dan=800))
    assert response.guy_tension_dan == approx([200, 80, 0], abs=1e-6)


@pytest.mark.parametrize("second_order", [False, True])
def test_a_slack_guy_changes_nothing(second_order):
    loads = at_top(x_dan=200, down_dan=500)
    bare = solve(*one_pole(loads), second_order=second_order)
    slack = one_pole(loads, [ground_guy(9.0, 5.0, 0, pretension_dan=20)])
    response = solve(*slack, second_order=second_order)
    assert response.guy_tension_dan[0] == 0
    assert response.tip_m == approx(bare.tip_m, rel=1e-4)
    assert buckling_factor(*slack)[0] == approx(EULER / 500, rel=1e-4)


def test_twin_guys_are_one_of_twice_the_stiffness():
    loads = at_top(x_dan=600, y_dan=50, down_dan=300)
    twins = solve(*one_pole(loads, [ground_guy(9.0, 5.0, 180)] * 2), second_order=True)
    single = solve(*one_pole(loads, [ground_guy(9.0, 5.0, 180, 16e5)]), second_order=True)
    assert twins.guy_tension_dan == approx([single.guy_tension_dan[0] / 2] * 2)
    assert twins.tip_m == approx(single.tip_m)


@pytest.mark.parametrize("guys", [[], [prop(180)]])
@pytest.mark.parametrize("share", [1.01, 12, 1000])
def test_past_buckling_is_infinite_even_with_no_load_in_the_weak_plane(guys, share):
    pole = one_pole(at_top(x_dan=10, down_dan=share * EULER), guys)
    response = solve(*pole, second_order=True)
    for name, column in vars(response).items():
        if name not in ("station_shaft", "station_height_m"):
            assert (column == np.inf).all(), name
    assert np.isfinite(linear(pole).tip_m[0])
