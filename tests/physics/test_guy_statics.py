from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import nnls

from checker.physics.pole import Guys, guy_statics
from tests.support.poles import ground_guy, random_poles, table

pytestmark = pytest.mark.filterwarnings("error")

TOLERANCE = np.radians(5)
LEVER_M = 8 * 0.6  # Height × cos(slope) of a guy at 8 m with a lead of 6 m.
GUYS = random_poles(np.arange(500) % 5, seed=4)[2]
MOMENT = np.random.default_rng(4).uniform(-5000, 5000, (2, 500))


def tensions(moment_x, moment_y, *guys):
    return guy_statics(np.array([moment_x]), np.array([moment_y]), table(Guys, guys), TOLERANCE)


def at(*bearings_deg):
    return [ground_guy(8.0, 6.0, bearing) for bearing in bearings_deg]


def test_300_across_needs_600_in_a_guy_at_60_degrees():
    guy = ground_guy(9.0, 9.0 / np.sqrt(3), 180, pretension_dan=99)
    assert tensions(300 * 9.0, 0.0, guy) == approx([600])


@pytest.mark.parametrize(
    ("moment", "bearings", "moments_taken"),
    [
        ((1000, 700), [180], [1000]),
        ((-1000, 700), [180], [0]),
        ((0, 0), [0, 120, 240], [0, 0, 0]),
        ((1000, 700), [180, 270], [1000, 700]),
        ((1000, -700), [180, 270], [1000, 0]),
        ((1000, 700), [0, 180], [0, 1000]),
        ((1000, 0), [120, 240], [1000, 1000]),
        ((1000, 700), [0, 90, 180, 270], [0, 0, 1000, 700]),
        ((0, 1000), [184, -4], [0, 0]),
        ((500, 1000), [184, -4], [500, 0]),
        ((500, 1000), [184, -4, 90], [500, 0, 0]),
        ((1000, 300), [178, 182], [500, 500]),
        ((0, 1000), [186, -6], [500 / np.sin(np.radians(6))] * 2),
    ],
)
def test_worked_cases(moment, bearings, moments_taken):
    assert tensions(*moment, *at(*bearings)) * LEVER_M == approx(moments_taken, rel=1e-5)


def test_guys_in_one_plane_share_by_stiffness_and_lever():
    high, low = ground_guy(8.0, 6.0, 180, 9e5), ground_guy(4.5, 6.0, 180, 4e5)
    levers = np.array([LEVER_M, 4.5 * 0.8])
    per_tilt = np.array([high["stiffness_dan_m"], low["stiffness_dan_m"]]) * levers
    assert tensions(2000, 0, high, low) == approx(2000 * per_tilt / (per_tilt @ levers))


def test_agrees_with_least_energy_beside_a_very_soft_pole():
    ours = guy_statics(*MOMENT, GUYS, 0.0)
    for shaft in np.unique(GUYS.shaft):
        rows = GUYS.shaft == shaft
        lever = (GUYS.height_m * np.cos(GUYS.slope_rad) * -np.exp(1j * GUYS.bearing_rad))[rows]
        energy = np.diag(1e-5 / np.sqrt(GUYS.stiffness_dan_m[rows]))
        target = np.r_[MOMENT[:, shaft], np.zeros(rows.sum())]
        expected, _ = nnls(np.vstack([lever.real, lever.imag, energy]), target)
        assert ours[rows] == approx(expected, rel=1e-4, abs=0.01)


@pytest.mark.parametrize("mirror", [1, -1])
def test_turning_and_mirroring_change_nothing(mirror):
    moment = (MOMENT[0] + 1j * mirror * MOMENT[1]) * np.exp(2.1j)
    guys = replace(GUYS, bearing_rad=mirror * GUYS.bearing_rad + 2.1)
    expected = guy_statics(*MOMENT, GUYS, TOLERANCE)
    assert guy_statics(moment.real, moment.imag, guys, TOLERANCE) == approx(expected, rel=1e-4)


@pytest.mark.parametrize("name", ["height_m", "bearing_rad", "slope_rad", "stiffness_dan_m"])
def test_an_unknown_guy_spoils_its_own_pole_only(name):
    rows = [guy | {"shaft": shaft} for guy, shaft in zip(at(0, 180, 180), [0, 0, 1], strict=True)]
    rows[0][name] = np.nan
    result = guy_statics(np.full(2, 480.0), np.zeros(2), table(Guys, rows), TOLERANCE)
    assert result == approx([np.nan, np.nan, 100], nan_ok=True)


def test_an_unknown_moment_and_no_guys():
    assert np.isnan(tensions(np.nan, 0, *at(0))).all()
    assert tensions(100, 0).shape == (0,)
    assert guy_statics(np.empty(0), np.empty(0), table(Guys, []), TOLERANCE).shape == (0,)
