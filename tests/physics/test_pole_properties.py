"""What must hold for any pole, on seeded random ones."""

from dataclasses import fields, replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from checker.physics.pole import batches, equilibrium
from tests.support.poles import buckling_factor, one_of, random_poles, reference_pole, solve

pytestmark = pytest.mark.filterwarnings("error")

COUNT = 300
POLES = random_poles(np.arange(COUNT) % 6, seed=11)
both_orders = pytest.mark.parametrize("second_order", [False, True])


def turned(angle_rad, mirror):
    def turn(part, x, y):
        vector = (getattr(part, x) + 1j * mirror * getattr(part, y)) * np.exp(1j * angle_rad)
        return replace(part, **{x: vector.real, y: vector.imag})

    shafts, loads, guys = POLES
    return (
        turn(shafts, "wind_x_dan", "wind_y_dan"),
        turn(turn(loads, "x_dan", "y_dan"), "moment_x_dan_m", "moment_y_dan_m"),
        replace(guys, bearing_rad=mirror * guys.bearing_rad + angle_rad),
    )


def test_first_order_base_forces_are_plain_statics():
    shafts, loads, guys = POLES
    response = solve(*POLES, second_order=False)
    tension = response.guy_tension_dan
    pull_y = tension * np.cos(guys.slope_rad) * np.sin(guys.bearing_rad)

    def total(of_shaft, of_loads, of_guys):
        return of_shaft + np.bincount(loads.shaft, of_loads) + np.bincount(guys.shaft, of_guys)

    moment = total(
        shafts.wind_y_dan * shafts.wind_height_m,
        loads.y_dan * loads.height_m + loads.moment_y_dan_m,
        pull_y * guys.height_m,
    )
    axial = total(shafts.weight_dan, loads.down_dan, tension * np.sin(guys.slope_rad))
    shear = total(shafts.wind_y_dan, loads.y_dan, pull_y)
    assert_allclose(response.base_moment_y_dan_m, moment, rtol=0, atol=1e-9)
    assert_allclose(response.base_shear_y_dan, shear, rtol=0, atol=1e-9)
    assert_allclose(response.base_axial_dan, axial, rtol=0, atol=1e-9)


@pytest.mark.parametrize("mirror", [1, -1])
def test_turning_and_mirroring_change_no_size(mirror):
    other = turned(1.234, mirror)
    before, after = solve(*POLES, second_order=True), solve(*other, second_order=True)
    for name in "tip_m", "guy_tension_dan", "station_moment_dan_m", "station_shear_dan":
        assert_allclose(getattr(after, name), getattr(before, name), rtol=1e-6, atol=1e-6)
    assert_allclose(buckling_factor(*other), buckling_factor(*POLES), rtol=1e-6)


def test_stations_rise_from_the_ground_to_the_top_through_every_guy():
    shafts, _, guys = POLES
    response = solve(*POLES, second_order=False)
    assert (np.diff(response.station_shaft) >= 0).all()
    for index, top_m in enumerate(shafts.height_m):
        heights_m = response.station_height_m[response.station_shaft == index]
        assert (heights_m[0], heights_m[-1]) == (0, top_m)
        assert 0 < np.diff(heights_m).min() <= np.diff(heights_m).max() < top_m / 9.99
        assert np.isin(guys.height_m[guys.shaft == index], heights_m).all()


@both_orders
def test_a_problem_does_not_depend_on_its_neighbours(second_order, monkeypatch):
    monkeypatch.setattr(batches, "_SHAFTS_A_BATCH", 16)
    shafts, loads, guys = random_poles(np.arange(60) % 3, seed=5, loads_each=40)
    kept = np.arange(len(loads.shaft)) % 40 < loads.shaft * 7 % 41
    poles = shafts, batches.select(loads, np.flatnonzero(kept)), guys
    together = solve(*poles, second_order=second_order)
    for index in range(0, 60, 5):
        alone = solve(*one_of(poles, index), second_order=second_order)
        moments = together.station_moment_dan_m[together.station_shaft == index]
        assert_allclose(moments, alone.station_moment_dan_m, atol=1e-6)
        assert_allclose(together.guy_tension_dan[guys.shaft == index], alone.guy_tension_dan)


def test_limp_poles_settle_or_fall_and_none_stands_past_buckling():
    shafts, loads, guys = random_poles(np.arange(2000) % 5, seed=3)
    poles = replace(shafts, modulus_dan_m2=shafts.modulus_dan_m2 / 15), loads, guys
    tip_m, buckled = solve(*poles, second_order=True).tip_m, buckling_factor(*poles) < 1
    assert not np.isnan(tip_m).any()
    assert buckled.any()
    assert np.isinf(tip_m[buckled]).all()


@pytest.mark.parametrize(
    ("part", "name", "bad"),
    [
        (part, field.name, np.nan)
        for part, columns in enumerate(POLES)
        for field in fields(columns)
        if field.name != "shaft"
    ]
    + [(0, "height_m", 0), (0, "modulus_dan_m2", -1), (0, "wall_m", 0), (1, "height_m", -1)]
    + [(1, "x_dan", np.inf), (2, "length_m", 0), (2, "stiffness_dan_m", -1)],
)
def test_bad_input_spoils_its_own_problem_only(part, name, bad):
    poles = random_poles([2, 2], seed=1)
    sound = solve(*one_of(poles, 1), second_order=True)
    getattr(poles[part], name)[0] = bad
    for second_order in False, True:
        response = solve(*poles, second_order=second_order)
        assert np.isnan(response.base_moment_x_dan_m).tolist() == [True, False]
        assert np.isnan(response.guy_tension_dan).tolist() == [True, True, False, False]
        assert set(response.station_shaft[np.isnan(response.station_moment_dan_m)]) == {0}
    assert_allclose(response.tip_m, [np.nan, sound.tip_m[0]])
    assert np.isnan(buckling_factor(*poles)).tolist() == [True, False]


def test_no_convergence_is_nan(monkeypatch):
    monkeypatch.setattr(equilibrium, "_MAX_STEPS", 2)
    response = solve(*reference_pole(), second_order=True)
    assert np.isnan([response.tip_m, response.guy_tension_dan, response.peak_moment_dan_m]).all()


@both_orders
def test_no_problems(second_order):
    poles = random_poles(np.zeros(0, dtype=int), seed=1)
    assert {len(column) for column in vars(solve(*poles, second_order=second_order)).values()} == {
        0
    }
    assert buckling_factor(*poles).shape == (0,)


def test_unsorted_rows_are_refused():
    shafts, loads, guys = POLES
    with pytest.raises(ValueError, match="sorted"):
        solve(shafts, replace(loads, shaft=loads.shaft[::-1]), guys, second_order=False)
