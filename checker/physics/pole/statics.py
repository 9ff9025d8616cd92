"""The hand method: guys take the whole ground-line moment of rigid poles pinned at the ground.

The poles of a frame tilt as one toward x, and each on its own toward y. So a frame has one
tilt more than it has poles. The tilt axis, which is i in `np.einsum`, has the one toward x first.
"""

import numpy as np
from numpy.typing import NDArray

from checker.physics.arrays import Floats, Indices, quiet
from checker.physics.pole.algebra import gram, solve_system
from checker.physics.pole.batches import Frames, alike, in_parts, select
from checker.physics.pole.model import NO_LINKS, Guys, Links

_FRAMES_A_BATCH = 2048
# The poles get this share of the guys' stiffness: just enough to hold what the guys cannot.
_POLE_SHARE = 1e-9
_ROUNDING = 1e-6  # Of moment ÷ lever: a smaller tension is noise.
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
    in it. So does a third guy that shares a plane in that way with either of them. A guy of a
    frame that is within that angle of the frame's own plane counts as lying in that.
    """
    frames = Frames.of(len(moment_x_dan_m), links)
    guys_of_frame = frames.runs(guys.shaft)
    guy_count = guys_of_frame.length
    tension_dan = np.empty(len(guys.shaft))
    for group in alike(guy_count, frames.poles, sort_by=guy_count):
        if not guy_count[group[0]]:
            continue
        for chosen in in_parts(group, _FRAMES_A_BATCH):
            rows = frames.shafts(chosen)
            guy_rows = guys_of_frame.rows(chosen)
            their_guys = select(guys, guy_rows)
            lever_m = _levers_m(their_guys, rows, plane_tolerance_rad)
            moment_dan_m = np.vstack([moment_x_dan_m[rows].sum(axis=0), moment_y_dan_m[rows]])
            tension_dan[guy_rows] = _tensions(moment_dan_m, lever_m, their_guys.stiffness_dan_m)
    return tension_dan


def _levers_m(guys: Guys, rows: Indices, plane_tolerance_rad: float) -> Floats:
    """(tilt, guy, frame): each guy's lever against the frame's tilt in x, and each pole's in y."""
    # Horizontal vectors are complex, x + iy. A tilt away from its anchor stretches a guy.
    away = -_in_planes(guys.bearing_rad, guys.shaft, plane_tolerance_rad)
    if len(rows) > 1:
        # Were a guy of a frame the least bit skewed, its pole could tilt toward y and slacken it.
        is_across = np.abs(away.imag) <= np.sin(plane_tolerance_rad)
        away = np.where(is_across, np.sign(away.real), away)
    lever_m = away * (guys.height_m * np.cos(guys.slope_rad))
    is_on_pole = guys.shaft == rows[:, None]  # (pole, guy, frame)
    return np.vstack([lever_m.real[None], lever_m.imag * is_on_pole])


def _tensions(moment_dan_m: Floats, lever_m: Floats, stiffness_dan_m: Floats) -> Floats:
    """Tilts the poles until the guys that are stretched are those that were taken as taut.

    Moments are (tilt, frame), and levers (tilt, guy, frame). Stiffnesses and the tensions that come
    out are (guy, frame). The tensions of a frame that does not settle are NaN.
    """
    of_poles = _token_pole_stiffness(lever_m, stiffness_dan_m)
    noise_dan = _ROUNDING * np.abs(moment_dan_m).sum(axis=0) / np.abs(lever_m).sum(axis=0)
    loads_dan_m = moment_dan_m[None].astype(float)
    taut = np.ones(stiffness_dan_m.shape, dtype=bool)
    for step in range(_MAX_STEPS):
        tilt_rad, _ = solve_system(gram(lever_m, stiffness_dan_m * taut) + of_poles, loads_dan_m)
        # What each guy would carry if it were taut and could push.
        elastic_dan = stiffness_dan_m * np.einsum("ikf,if->kf", lever_m, tilt_rad[0])
        # A guy is wrong if it was taken as taut and pushes, or as slack and is stretched.
        wrong = np.where(taut, -elastic_dan, elastic_dan) > noise_dan
        if not wrong.any():
            break
        if step < _BOLD_STEPS:
            taut ^= wrong
        else:
            first_wrong = wrong & (np.cumsum(wrong, axis=0) == 1)
            taut ^= first_wrong
    # Adding zero turns a slack guy's −0.0 into 0.0.
    tension_dan = elastic_dan * (elastic_dan > noise_dan) + 0.0
    return np.where(wrong.any(axis=0), np.nan, tension_dan)


def _token_pole_stiffness(lever_m: Floats, stiffness_dan_m: Floats) -> Floats:
    """(tilt, tilt, frame): a tiny stiffness for each pole, so that every tilt has a solution."""
    poles = len(lever_m) - 1
    of_guys = (stiffness_dan_m * np.square(lever_m)).sum(axis=(0, 1))
    poles_in_tilt = [poles] + [1] * poles
    return np.asarray(np.diag(poles_in_tilt)[:, :, None] * (_POLE_SHARE * of_guys))


def _in_planes(bearing_rad: Floats, shaft: Indices, tolerance_rad: float) -> NDArray[np.complex128]:
    """(guy, frame): unit vectors x + iy of the bearings, each turned into its group's mean plane.

    A group is the guys of one pole that count as lying in one vertical plane.
    """
    toward = np.exp(1j * bearing_rad)
    # These are (guy, guy, frame).
    sine_between = np.abs((toward[:, None] * toward.conj()).imag)
    grouped = (sine_between <= np.sin(2 * tolerance_rad) + 1e-9) & (shaft[:, None] == shaft)
    for guy in range(len(toward)):  # Two guys that are grouped with this one are grouped too.
        grouped |= grouped[:, guy, None] & grouped[guy]
    # Squaring doubles the angle, so that opposite guys agree on their plane.
    doubled_angle_rad = np.angle((grouped * np.square(toward)).sum(axis=1))
    plane = np.exp(0.5j * doubled_angle_rad)
    side = np.sign((plane * toward.conj()).real)
    return np.asarray(plane * side)
