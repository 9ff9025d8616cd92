"""The hand method: guys take the whole ground-line moment of rigid poles pinned at the ground.

The poles of a frame tilt as one toward x, and each on its own toward y.
"""

import numpy as np
from numpy.typing import NDArray

from checker.physics.arrays import Floats, Indices, quiet
from checker.physics.pole.algebra import eliminate, gram, substitute
from checker.physics.pole.batches import Frames, alike, in_parts, select
from checker.physics.pole.model import NO_LINKS, Guys, Links

_FRAMES_A_BATCH = 2048
# The poles get this share of the guys' stiffness: just enough to hold what the guys cannot.
_POLE_SHARE = 1e-9
_ROUNDING = 1e-6
_MAX_STEPS = 300
_BOLD_STEPS = 10  # After these, one guy changes at a time (Murty's rule), which cannot cycle.


@quiet
def guy_statics(
    moment_x_dan_m: Floats,
    moment_y_dan_m: Floats,
    guys: Guys,
    plane_tolerance_rad: float,
    links: Links = NO_LINKS,
) -> Floats:
    """The tension of each guy, with no credit for bending, for a brace or for pretension.

    Taut guys share by stiffness, and what they cannot resist is left to the poles. Two guys of a
    pole within `plane_tolerance_rad` of one vertical plane, on either side of it, count as lying
    in it, as do those that are so linked to either.
    """
    frames = Frames.of(len(moment_x_dan_m), links)
    guys_of_frame = frames.runs(guys.shaft)
    guy_count = guys_of_frame.length
    tension_dan = np.empty(len(guys.shaft))
    for group in alike(guy_count, guy_count, frames.poles):
        if not guy_count[group[0]]:
            continue
        for chosen in in_parts(group, _FRAMES_A_BATCH):
            rows = frames.shafts(chosen)
            guy_rows = guys_of_frame.rows(chosen)
            own = select(guys, guy_rows)
            lever_m = _levers_m(own, rows, plane_tolerance_rad)
            moment_dan_m = np.vstack([moment_x_dan_m[rows].sum(axis=0), moment_y_dan_m[rows]])
            tension_dan[guy_rows] = _tensions(moment_dan_m, lever_m, own.stiffness_dan_m)
    return tension_dan


def _levers_m(guys: Guys, rows: Indices, plane_tolerance_rad: float) -> Floats:
    """(tilt, guy, frame): each guy's lever against the frame's tilt in x, and each pole's in y."""
    away = -_in_planes(guys.bearing_rad, guys.shaft, plane_tolerance_rad)
    away *= guys.height_m * np.cos(guys.slope_rad)
    is_on_pole = guys.shaft == rows[:, None]
    return np.vstack([away.real[None], away.imag * is_on_pole])


def _tensions(moment_dan_m: Floats, lever_m: Floats, stiffness_dan_m: Floats) -> Floats:
    """Tilts the poles until the guys that are stretched are those that were taken as taut.

    Moments are (tilt, frame), and levers (tilt, guy, frame).
    """
    poles = len(lever_m) - 1
    whole = (stiffness_dan_m * np.square(lever_m)).sum(axis=(0, 1))
    of_poles = np.diag([poles, *[1] * poles])[:, :, None] * (_POLE_SHARE * whole)
    noise_dan = _ROUNDING * np.abs(moment_dan_m).sum(axis=0) / np.abs(lever_m).sum(axis=0)
    taut = np.ones(stiffness_dan_m.shape, dtype=bool)
    for step in range(_MAX_STEPS):
        matrix = gram(lever_m, stiffness_dan_m * taut) + of_poles
        tilt = moment_dan_m[None].astype(float)
        eliminate(matrix, tilt, keep=0)
        substitute(matrix, tilt, keep=0)
        trial_dan = stiffness_dan_m * np.einsum("tgp,tp->gp", lever_m, tilt[0])
        wrong = np.where(taut, -trial_dan, trial_dan) > noise_dan
        if not wrong.any():
            break
        if step < _BOLD_STEPS:
            taut ^= wrong
        else:
            taut ^= wrong & (np.cumsum(wrong, axis=0) == 1)
    # Adding zero turns a slack guy's −0.0 into 0.0.
    return np.where(wrong.any(axis=0), np.nan, trial_dan * (trial_dan > noise_dan) + 0.0)


def _in_planes(bearing_rad: Floats, shaft: Indices, tolerance_rad: float) -> NDArray[np.complex128]:
    """Unit vectors x + iy of the bearings, each turned into the mean plane of its group."""
    toward = np.exp(1j * bearing_rad)
    apart = np.abs((toward[:, None] * toward.conj()).imag)
    linked = (apart <= np.sin(2 * tolerance_rad) + 1e-9) & (shaft[:, None] == shaft)
    for guy in range(len(toward)):
        linked |= linked[:, guy, None] & linked[guy]
    # Squaring doubles the angle, so that opposite guys agree on their plane.
    plane = np.exp(0.5j * np.angle((linked * np.square(toward)).sum(axis=1)))
    return np.asarray(plane * np.sign((plane * toward.conj()).real))
