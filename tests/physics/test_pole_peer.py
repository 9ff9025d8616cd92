"""Agreement with PyNiteFEA within 1 % on seeded poles with zero to four guys."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests.support.poles import buckling_factor, one_of, random_poles, solve
from tests.support.pynite_pole import analyse, linear_buckling_factor

COUNT = 15
POLES = random_poles(np.arange(COUNT) % 5, seed=7)


@pytest.mark.parametrize("second_order", [False, True])
@pytest.mark.parametrize("index", range(COUNT))
def test_response(index, second_order):
    pole = one_of(POLES, index)
    ours, peer = solve(*pole, second_order=second_order), analyse(*pole, second_order=second_order)
    base_dan_m = [ours.base_moment_x_dan_m[0], ours.base_moment_y_dan_m[0]]
    peak_dan_m = peer.moment_dan_m.max()
    assert ours.tip_m[0] == approx(peer.tip_m, rel=0.01)
    assert base_dan_m == approx(peer.base_moment_dan_m, abs=0.01 * np.hypot(*base_dan_m))
    assert ours.base_axial_dan[0] == approx(peer.base_axial_dan, rel=0.01)
    assert ours.peak_moment_dan_m[0] == approx(peak_dan_m, rel=0.01)
    assert ours.guy_tension_dan == approx(peer.guy_tension_dan, rel=0.01, abs=0.5)
    _, here, there = np.intersect1d(ours.station_height_m, peer.height_m, return_indices=True)
    assert len(here) > 5
    assert ours.station_moment_dan_m[here] == approx(peer.moment_dan_m[there], abs=peak_dan_m / 100)


@pytest.mark.parametrize("lowering", [1, 0.5])
@pytest.mark.parametrize("index", range(10))
def test_buckling(index, lowering):
    shafts, loads, guys = one_of(POLES, index)
    pole = shafts, loads, replace(guys, height_m=guys.height_m * lowering)
    peer = linear_buckling_factor(analyse(*pole, second_order=False).model)
    assert buckling_factor(*pole)[0] == approx(peer, rel=0.01)
