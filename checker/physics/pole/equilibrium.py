"""Finds which guys are taut, what they pull, and how far the pole deflects.

A guy that would be compressed goes slack, which changes the stiffness. So the pole is solved with a
guess of the taut guys, the guess is corrected, and this repeats until the two agree. In second
order the guess also holds the springs' forces, since those change the stiffness too.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import eliminate, identity, magnitude, solve_system, substitute
from checker.physics.pole.batches import by_pole, select
from checker.physics.pole.mesh import Mesh
from checker.physics.pole.shapes import Shapes, softening_by
from checker.physics.pole.springs import Springs, at_ties, spring_stiffness

_MAX_STEPS = 300
_BOLD_STEPS = 20  # After these, turn to slower rules that do not cycle. See `_next_guess`.
_SETTLED_SHARE = 1e-7  # The error that is accepted, as a share of the greatest tension.
_LINK_NOISE_DAN = 1e-6  # A link between poles that sway alike carries only noise.
_ROUNDING = 1e-12  # Of stiffness × movement: a smaller tension is noise, and the guy is slack.


@dataclass(frozen=True)
class State:
    """One solution of a batch: how much of each shape the poles take, and the springs' forces."""

    amplitude: Floats
    """(plane, shape, pole, frame): NaN where the iteration did not converge."""
    taut: Flags
    """(spring, frame): whether it carries force. A link always does."""
    tension_dan: Floats
    """(spring, frame)."""
    pull_dan: Floats
    """(component, spring, frame): each spring's force on its near end."""
    unstable: Flags
    """(frame): whether its stiffness is not positive definite."""


@dataclass(frozen=True)
class _Poles:
    """The poles' part of the equations, which stays the same from one step to the next."""

    bending_work: Floats
    """(plane, shape, pole, frame)."""
    axial_work: Floats
    """(tie shape, pole, frame)."""
    stiffness: Floats
    """(shape, shape, pole, frame): in bending, less what the loads' compression takes from it."""
    tie_softening: Floats
    """(tie, shape, shape, pole, frame): what each daN downward at a tie takes from it."""


class _Deflection(NamedTuple):
    """The solution of one linear system."""

    amplitude: Floats
    """(plane, shape, pole, frame)."""
    movement_m: Floats
    """(component, spring, frame): each near end's movement less its far end's."""
    unstable: Flags


def first_order_state(shapes: Shapes, springs: Springs) -> State:
    """The equilibrium with the loads on the undeflected poles."""
    ties, poles, spring_count, frames = springs.incidence.shape
    work = by_pole(shapes.bending_work, poles)
    bare = State(
        amplitude=work,  # A bare pole's stiffness is the identity.
        taut=np.ones((spring_count, frames), dtype=bool),
        tension_dan=np.zeros((spring_count, frames)),
        pull_dan=np.zeros((3, spring_count, frames)),
        unstable=np.zeros(frames, dtype=bool),
    )
    if not spring_count:
        return bare
    # In first order the springs change only the tie shapes. The others stay as in the bare pole.
    equations = _Poles(
        bending_work=work[:, :ties],
        axial_work=by_pole(shapes.axial_work, poles),
        stiffness=identity(ties, poles, frames),
        tie_softening=np.zeros((ties, ties, ties, poles, frames)),
    )
    guess = replace(bare, amplitude=bare.amplitude[:, :ties])
    state = _settle(equations, springs, guess, second_order=False)
    amplitude = np.concatenate([state.amplitude, bare.amplitude[:, ties:]], axis=1)
    return replace(state, amplitude=amplitude)


def second_order_state(mesh: Mesh, shapes: Shapes, springs: Springs, start: State) -> State:
    """The equilibrium with the loads on the deflected poles, from the first-order state."""
    _, poles, spring_count, _ = springs.incidence.shape
    shape_count, shaft_count = shapes.tip_m.shape
    stiffness = identity(shape_count, shaft_count)
    stiffness -= softening_by(shapes.compression_dan, mesh, shapes)
    if not spring_count:  # The axial forces are known, so there is nothing to iterate.
        amplitude, unstable = solve_system(stiffness, shapes.bending_work)
        return replace(start, amplitude=by_pole(amplitude, poles), unstable=unstable)
    tie_softening = np.array([softening_by(below, mesh, shapes) for below in shapes.below_tie])
    equations = _Poles(
        bending_work=by_pole(shapes.bending_work, poles),
        axial_work=by_pole(shapes.axial_work, poles),
        stiffness=by_pole(stiffness, poles),
        tie_softening=by_pole(tie_softening, poles),
    )
    return _settle(equations, springs, start, second_order=True)


def _settle(equations: _Poles, springs: Springs, guess: State, *, second_order: bool) -> State:
    """Iterates until each frame settles, proves unstable or gives NaN.

    A frame keeps its first settled state, so its answer does not depend on the rest of its batch.
    """
    # For each frame that is still in the arrays: its place in the batch, and whether it goes on.
    place = np.arange(len(guess.unstable))
    pending = np.ones(len(place), dtype=bool)
    final = select(guess, place)  # A copy.
    final.amplitude[:] = np.nan
    for step in range(_MAX_STEPS):
        found, settled = _step(equations, springs, guess, second_order=second_order)
        finished = np.flatnonzero(pending & (settled | found.unstable))
        for name, column in vars(found).items():
            getattr(final, name)[..., place[finished]] = column[..., finished]
        pending[finished] = False
        pending &= ~np.isnan(found.tension_dan).any(axis=0)
        if not pending.any():
            break
        guess = _next_guess(guess, found, bold=step < _BOLD_STEPS)
        # Once half have settled, it pays to go on with the others alone.
        if pending.mean() <= 0.5:
            kept = np.flatnonzero(pending)
            equations = select(equations, kept)
            springs = select(springs, kept)
            guess = select(guess, kept)
            place = place[kept]
            pending = pending[kept]
    return final


def _step(
    equations: _Poles, springs: Springs, guess: State, *, second_order: bool
) -> tuple[State, Flags]:
    """The state that a guess of taut guys and forces gives, and the frames where the two agree."""
    # In second order a spring's tension also resists movement across it.
    across_dan_m = guess.tension_dan / springs.length_m * float(second_order)
    amplitude, movement_m, unstable = _deflect(equations, springs, guess, across_dan_m)

    # Each spring's tension: if it could push, as it really is, and as this solution took it to be.
    shortening_m = (springs.direction * movement_m).sum(axis=0)
    elastic_dan = springs.upright_tension_dan - springs.stiffness_dan_m * shortening_m
    tension_dan = np.where(springs.is_link, elastic_dan, np.maximum(elastic_dan, 0))
    assumed_dan = elastic_dan * guess.taut
    # The pull is that tension along the spring, less `across` × the movement across it, which is
    # the whole movement less its part along the spring.
    pull_dan = springs.direction * (assumed_dan + across_dan_m * shortening_m)
    pull_dan -= across_dan_m * movement_m

    noise_dan = _ROUNDING * springs.stiffness_dan_m * magnitude(movement_m)
    taut = springs.is_link | (elastic_dan > noise_dan)
    error_dan = np.abs(tension_dan - assumed_dan)
    if second_order:
        tension_change_dan = np.abs(tension_dan - guess.tension_dan)
        downward_change_dan = np.abs(pull_dan[2] - guess.pull_dan[2])
        error_dan += tension_change_dan + downward_change_dan
    allowed_dan = _SETTLED_SHARE * np.abs(tension_dan).max(axis=0) + 4 * noise_dan
    settled = (error_dan <= allowed_dan + _LINK_NOISE_DAN * springs.is_link).all(axis=0)
    return State(amplitude, taut, tension_dan, pull_dan, unstable), settled


def _deflect(
    equations: _Poles, springs: Springs, guess: State, across_dan_m: Floats
) -> _Deflection:
    """Solves the frames as linear, with the taut guys and the axial forces of a guess."""
    ties, poles, _, frames = springs.incidence.shape

    # 1. Condense each pole's bending onto its tie shapes, which are all that the springs feel.
    down_dan = at_ties(springs, guess.pull_dan[2])
    bending = equations.stiffness - np.einsum("tijpf,tpf->ijpf", equations.tie_softening, down_dan)
    bending_work = equations.bending_work.copy()
    pole_is_unstable = eliminate(bending, bending_work, keep=ties)

    # 2. Join the poles and the taut springs, and solve for the unknowns.
    stiffness = spring_stiffness(springs, springs.stiffness_dan_m * guess.taut, across_dan_m)
    _add_poles(stiffness, bending[:ties, :ties])
    x_work, y_work = bending_work[:, :ties]
    work = np.concatenate([x_work, y_work, equations.axial_work]).reshape(-1, frames)
    upright_dan = springs.upright_tension_dan * guess.taut
    work += np.einsum("ukf,kf->uf", springs.unit_shortening_m, upright_dan)
    unknowns, frame_is_unstable = solve_system(stiffness, work[None])
    mode_amplitude = unknowns.reshape(3, ties * poles, frames)

    # 3. Recover the shapes that were condensed. `substitute` turns their work into amplitudes.
    tie_amplitude = mode_amplitude[:2].reshape(2, ties, poles, frames)
    amplitude = np.concatenate([tie_amplitude, bending_work[:, ties:]], axis=1)
    substitute(bending, amplitude, keep=ties)
    return _Deflection(
        amplitude=amplitude,
        movement_m=np.einsum("cmkf,cmf->ckf", springs.unit_movement_m, mode_amplitude),
        unstable=pole_is_unstable.any(axis=0) | frame_is_unstable,
    )


def _add_poles(stiffness: Floats, bending: Floats) -> None:
    """Adds the poles' own stiffness to a matrix of (unknown, unknown, frame).

    `bending` is (tie shape, tie shape, pole, frame), and serves both planes. The stiffness of the
    axial shapes is the identity.
    """
    ties, _, poles, _ = bending.shape
    modes = ties * poles
    for pole in range(poles):
        x = slice(pole, modes, poles)
        y = slice(modes + pole, 2 * modes, poles)
        down = slice(2 * modes + pole, 3 * modes, poles)
        stiffness[x, x] += bending[:, :, pole]
        stiffness[y, y] += bending[:, :, pole]
        stiffness[down, down] += np.eye(ties)[:, :, None]


def _next_guess(guess: State, found: State, *, bold: bool) -> State:
    """The next guess: it changes one guy or, once the taut ones are right, the springs' forces.

    A guy wrongly held slack shows a huge tension, and releasing two at once may leave a pole that
    cannot stand: either would pass for instability.

    A bold step changes the most stretched of the wrong guys, or takes the forces that were found.
    A careful one changes the first of them (Murty's rule), or goes half way to those forces.
    """
    wrong = guess.taut != found.taut
    urgency = wrong * (1 + found.tension_dan * float(bold))
    spring = np.arange(len(wrong))[:, None]
    changes = wrong & (spring == urgency.argmax(axis=0))
    full_share = 1 if bold else 0.5
    share = np.where(wrong.any(axis=0), 0, full_share)
    return replace(
        found,
        taut=guess.taut ^ changes,
        tension_dan=guess.tension_dan + share * (found.tension_dan - guess.tension_dan),
        pull_dan=guess.pull_dan + share * (found.pull_dan - guess.pull_dan),
    )
