"""Models the guys and the links (crossarms and braces) as springs that hold the poles at the ties.

A spring's tension is what it would be with the poles held undeformed, less its stiffness times its
shortening. The shortening is linear in the unknowns, which are the amplitudes of the tie shapes.
The package's docstring defines the axes, and the letters of `np.einsum`.
"""

from dataclasses import dataclass

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import gram, identity, solve_system
from checker.physics.pole.batches import Batch, by_pole
from checker.physics.pole.model import Guys, Links
from checker.physics.pole.shapes import Shapes


@dataclass(frozen=True)
class Springs:
    """A batch's guys and links. An array is (spring, frame) unless it says otherwise.

    A spring's near end is on a pole. Its far end is a guy's anchor, or on a link's second pole.
    """

    incidence: Floats
    """(tie, pole, spring, frame): 1 at a spring's near end, -1 at its far end, and 0 elsewhere."""
    is_link: Flags
    """A link can push as well as pull, while a guy goes slack."""
    direction: Floats
    """(component, spring, frame): the unit vector from the near end to the far one."""
    unit_movement_m: Floats
    """(component, mode, spring, frame): the near end's movement less the far end's.

    It is the movement that an amplitude of 1 in that mode gives.
    """
    unit_shortening_m: Floats
    """(unknown, spring, frame): the part of that movement that is along the spring."""
    stiffness_dan_m: Floats
    """Along the spring."""
    length_m: Floats
    upright_tension_dan: Floats
    """The tension if the poles were held in their undeformed shape."""


def build_springs(batch: Batch, shapes: Shapes) -> Springs:
    """The springs of a batch, with each guy's length set so that it has its pretension."""
    guys = batch.guys
    links = batch.links
    ties, poles, spring_count, frames = batch.incidence.shape
    modes = ties * poles

    link_direction, link_length_m = _link_geometry(links)
    direction = np.concatenate([_guy_direction(guys), link_direction], axis=1)
    stiffness_dan_m = np.vstack([guys.stiffness_dan_m, links.rigidity_dan / link_length_m])
    pretension_dan = np.vstack([guys.pretension_dan, np.zeros_like(link_length_m)])
    is_link = np.zeros((spring_count, frames), dtype=bool)
    is_link[len(guys.shaft) :] = True

    # For each shape of each pole, the incidence picks out the ties at a spring's two ends.
    tie_movement_m = by_pole(shapes.tie_movement_m, poles)
    end_movement_m = np.einsum("cstpf,tpkf->cspkf", tie_movement_m, batch.incidence)
    unit_movement_m = end_movement_m.reshape(3, modes, spring_count, frames)
    along_spring_m = direction[:, None] * unit_movement_m
    unit_shortening_m = along_spring_m.reshape(3 * modes, spring_count, frames)

    # A guy has its pretension once the poles have yielded to it. To set them upright again would
    # stretch it by as much as that yielding shortened it.
    amplitude = _amplitude_as_installed(
        shapes, unit_shortening_m, pretension_dan, stiffness_dan_m * is_link
    )
    guy_stretch_m = np.einsum("ukf,uf->kf", unit_shortening_m, amplitude) * ~is_link
    return Springs(
        incidence=batch.incidence,
        is_link=is_link,
        direction=direction,
        unit_movement_m=unit_movement_m,
        unit_shortening_m=unit_shortening_m,
        stiffness_dan_m=stiffness_dan_m,
        length_m=np.vstack([guys.length_m, link_length_m]),
        upright_tension_dan=pretension_dan + stiffness_dan_m * guy_stretch_m,
    )


def at_ties(springs: Springs, pull_dan: Floats) -> Floats:
    """Sums the springs' forces at each tie: (…, spring, frame) gives (…, tie, pole, frame).

    `pull_dan` acts on the near ends. A link's far end takes the opposite force.
    """
    return np.asarray(np.einsum("tpkf,...kf->...tpf", springs.incidence, pull_dan))


def spring_stiffness(springs: Springs, along_dan_m: Floats, across_dan_m: Floats) -> Floats:
    """(unknown, unknown, frame): the matrix of springs with these stiffnesses along and across.

    Such a spring resists with `across` in all three components, and with the rest along itself.
    """
    matrix = gram(springs.unit_shortening_m, along_dan_m - across_dan_m)
    if across_dan_m.any():
        modes = springs.unit_movement_m.shape[1]
        for component, movement_m in enumerate(springs.unit_movement_m):
            block = slice(component * modes, (component + 1) * modes)
            matrix[block, block] += gram(movement_m, across_dan_m)
    return matrix


def _guy_direction(guys: Guys) -> Floats:
    """(component, guy, frame): the unit vector from the pole to the anchor."""
    horizontal = np.cos(guys.slope_rad)
    x = horizontal * np.cos(guys.bearing_rad)
    y = horizontal * np.sin(guys.bearing_rad)
    return np.array([x, y, np.sin(guys.slope_rad)])


def _link_geometry(links: Links) -> tuple[Floats, Floats]:
    """Each link's unit vector, (component, link, frame), and its length, (link, frame)."""
    drop_m = links.height_m - links.far_height_m
    length_m = np.hypot(links.spacing_m, drop_m)
    near_to_far_m = np.array([links.spacing_m, np.zeros_like(drop_m), drop_m])
    return near_to_far_m / length_m, length_m


def _amplitude_as_installed(
    shapes: Shapes, unit_shortening_m: Floats, pretension_dan: Floats, link_stiffness_dan_m: Floats
) -> Floats:
    """(unknown, frame): how the poles yield to their own weight and the guys' pretension.

    The links are bolted on before the guys are installed, so they help the poles to resist.
    `link_stiffness_dan_m` is (spring, frame), with zero for a guy.
    """
    unknowns, _, frames = unit_shortening_m.shape
    modes = unknowns // 3
    work: Floats = np.einsum("ukf,kf->uf", unit_shortening_m, pretension_dan)
    downward = slice(2 * modes, None)
    work[downward] += shapes.own_weight_work.reshape(modes, frames)
    if not link_stiffness_dan_m.any():
        return work  # The poles' own stiffness is the identity, so the amplitudes equal the work.
    stiffness = identity(unknowns, frames) + gram(unit_shortening_m, link_stiffness_dan_m)
    amplitude, _ = solve_system(stiffness, work[None])
    return np.asarray(amplitude[0])
