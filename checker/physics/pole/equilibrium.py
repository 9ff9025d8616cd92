"""Finds which guys are taut, what they pull, and how far the pole deflects.

A guy that would be compressed goes slack, which changes the stiffness. So the pole is solved with a
guess of the taut guys, the guess is mended, and this repeats until the two agree.
"""

from dataclasses import dataclass, replace

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import eliminate, gram, identity, magnitude, substitute
from checker.physics.pole.batches import select
from checker.physics.pole.mesh import Mesh
from checker.physics.pole.shapes import Shapes
from checker.physics.pole.springs import Springs, at_ties, by_pole, spring_stiffness

_MAX_STEPS = 300
_BOLD_STEPS = 20  # After these, turn to slower rules that do not cycle.
_SETTLED = 1e-7  # Of the greatest tension.
_NOTHING_DAN = 1e-6  # A link between poles that sway alike carries only noise.
_ROUNDING = 1e-12  # Of stiffness × movement: a smaller tension is noise, and the guy is slack.


@dataclass(frozen=True)
class State:
    """One solution of a batch: how much of each shape the poles take, and the springs' forces."""

    amplitude: Floats
    """(x or y, shape, pole, frame); NaN where the iteration did not converge."""
    taut: Flags
    tension_dan: Floats
    pull_dan: Floats
    """(x, y or down; spring; frame): each spring's force on its near end."""
    unstable: Flags


@dataclass(frozen=True)
class _Poles:
    """The poles' part of the equations, which stays the same from one step to the next."""

    bending_work: Floats
    axial_work: Floats
    stiffness: Floats
    """Of the bending shapes, less what the loads' compression takes from it."""
    softening: Floats
    """(tie, shape, shape, pole, frame): what each daN downward at a tie takes from it."""


def first_order_state(shapes: Shapes, springs: Springs) -> State:
    """The equilibrium with the loads on the undeflected poles."""
    ties, poles, count, frames = springs.ends.shape
    work = by_pole(shapes.bending_work, poles)
    bare = State(
        amplitude=work,
        taut=np.ones((count, frames), dtype=bool),
        tension_dan=np.zeros((count, frames)),
        pull_dan=np.zeros((3, count, frames)),
        unstable=np.zeros(frames, dtype=bool),
    )
    if not count:
        return bare
    # In first order the shapes that do not move the ties keep the bare pole's amplitudes.
    pole = _Poles(
        work[:, :ties],
        by_pole(shapes.axial_work, poles),
        identity(ties, poles, frames),
        np.zeros((ties, ties, ties, poles, frames)),
    )
    state = _settle(pole, springs, replace(bare, amplitude=pole.bending_work), second_order=False)
    return replace(state, amplitude=np.concatenate([state.amplitude, work[:, ties:]], axis=1))


def second_order_state(mesh: Mesh, shapes: Shapes, springs: Springs, start: State) -> State:
    """The equilibrium with the loads on the deflected poles, from the first-order state."""
    stiffness = identity(*shapes.tip_m.shape)
    stiffness -= gram(shapes.slope, shapes.compression_dan * mesh.point_length_m)
    if not len(start.taut):
        amplitude = shapes.bending_work.copy()
        unstable = eliminate(stiffness, amplitude, keep=0)
        substitute(stiffness, amplitude, keep=0)
        return replace(start, amplitude=by_pole(amplitude, 1), unstable=unstable)
    softening = np.array(
        [gram(shapes.slope, below * mesh.point_length_m) for below in shapes.below_tie]
    )
    parts = shapes.bending_work, shapes.axial_work, stiffness, softening
    pole = _Poles(*(by_pole(part, springs.ends.shape[1]) for part in parts))
    return _settle(pole, springs, start, second_order=True)


def _settle(pole: _Poles, springs: Springs, state: State, *, second_order: bool) -> State:
    """Iterates, keeping each problem's first settled state so that its neighbours do not matter."""
    rows = np.arange(len(state.unstable))
    final = select(state, rows)
    final.amplitude[:] = np.nan
    pending = np.ones(len(rows), dtype=bool)
    for step in range(_MAX_STEPS):
        new, settled = _step(pole, springs, state, second_order=second_order)
        finished = np.flatnonzero(pending & (settled | new.unstable))
        for name, column in vars(new).items():
            getattr(final, name)[..., rows[finished]] = column[..., finished]
        pending[finished] = False
        pending &= ~np.isnan(new.tension_dan).any(axis=0)
        if not pending.any():
            break
        state = _advance(state, new, bold=step < _BOLD_STEPS)
        # Once half have settled, it pays to go on with the others alone.
        if pending.mean() <= 0.5:
            kept = np.flatnonzero(pending)
            pole = select(pole, kept)
            springs = select(springs, kept)
            state = select(state, kept)
            rows = rows[kept]
            pending = pending[kept]
    return final


def _step(pole: _Poles, springs: Springs, old: State, *, second_order: bool) -> tuple[State, Flags]:
    """The state that the old one's taut guys and axial forces give, and where the two agree."""
    # In second order a spring's tension also resists movement across it.
    across_dan_m = old.tension_dan / springs.length_m * float(second_order)
    amplitude, movement_m, unstable = _deflect(pole, springs, old, across_dan_m)
    approach_m = (springs.direction * movement_m).sum(axis=0)
    trial_dan = springs.upright_tension_dan - springs.stiffness_dan_m * approach_m
    noise_dan = _ROUNDING * springs.stiffness_dan_m * magnitude(movement_m)
    tension_dan = np.where(springs.two_way, trial_dan, np.maximum(trial_dan, 0))
    pull_dan = springs.direction * (trial_dan * old.taut + across_dan_m * approach_m)
    pull_dan -= across_dan_m * movement_m

    error_dan = np.abs(tension_dan - trial_dan * old.taut)
    if second_order:
        error_dan += np.abs(tension_dan - old.tension_dan) + np.abs(pull_dan[2] - old.pull_dan[2])
    allowed_dan = _SETTLED * np.abs(tension_dan).max(axis=0) + 4 * noise_dan
    settled = (error_dan <= allowed_dan + _NOTHING_DAN * springs.two_way).all(axis=0)
    taut = springs.two_way | (trial_dan > noise_dan)
    return State(amplitude, taut, tension_dan, pull_dan, unstable), settled


def _deflect(
    pole: _Poles, springs: Springs, old: State, across_dan_m: Floats
) -> tuple[Floats, Floats, Flags]:
    """One linear solution: bending amplitudes, the springs' movements, and where it is unstable."""
    ties, poles, _, frames = springs.ends.shape
    down_dan = at_ties(springs, old.pull_dan[2])
    bending = pole.stiffness - np.einsum("tijnp,tnp->ijnp", pole.softening, down_dan)
    amplitude = pole.bending_work.copy()
    unstable = eliminate(bending, amplitude, keep=ties).any(axis=0)

    coupled = spring_stiffness(springs, springs.stiffness_dan_m * old.taut, across_dan_m)
    plane = ties * poles
    for number in range(poles):
        x, y, down = (slice(axis * plane + number, (axis + 1) * plane, poles) for axis in range(3))
        coupled[x, x] += bending[:ties, :ties, number]
        coupled[y, y] += bending[:ties, :ties, number]
        coupled[down, down] += np.eye(ties)[:, :, None]
    unknowns = np.concatenate([*amplitude[:, :ties], pole.axial_work]).reshape(1, -1, frames)
    unknowns += np.einsum("ugp,gp->up", springs.approach_m, springs.upright_tension_dan * old.taut)
    unstable |= eliminate(coupled, unknowns, keep=0)
    substitute(coupled, unknowns, keep=0)

    by_axis = unknowns.reshape(3, plane, frames)
    amplitude[:, :ties] = by_axis[:2].reshape(2, ties, poles, frames)
    substitute(bending, amplitude, keep=ties)
    return amplitude, np.einsum("csgp,csp->cgp", springs.reach_m, by_axis), unstable


def _advance(old: State, new: State, *, bold: bool) -> State:
    """The next guess: it changes one guy or, once the taut ones are right, the axial forces.

    A guy wrongly held slack shows a huge tension, and releasing two at once may leave a pole that
    cannot stand: either would pass for instability.
    """
    wrong = old.taut != new.taut
    # Boldly, the most stretched guy first; otherwise the first in order (Murty's rule).
    urgency = wrong * (1 + new.tension_dan * float(bold))
    chosen = wrong & (np.arange(len(wrong))[:, None] == urgency.argmax(axis=0))
    # The forces move toward the new ones only in the frames whose taut guys were right.
    share = np.where(wrong.any(axis=0), 0, 1 if bold else 0.5)
    return replace(
        new,
        taut=old.taut ^ chosen,
        tension_dan=old.tension_dan + share * (new.tension_dan - old.tension_dan),
        pull_dan=old.pull_dan + share * (new.pull_dan - old.pull_dan),
    )
