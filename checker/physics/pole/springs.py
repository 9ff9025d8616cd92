"""Models the guys, crossarms and braces as springs that hold the poles at their ties."""

from dataclasses import dataclass

import numpy as np

from checker.physics.arrays import Flags, Floats
from checker.physics.pole.algebra import eliminate, gram, identity, substitute
from checker.physics.pole.batches import Batch
from checker.physics.pole.shapes import Shapes


@dataclass(frozen=True)
class Springs:
    """A batch's guys and links.

    Arrays are (spring, frame), after any other axis. The guys come first.

    The unknowns are the amplitudes of the shapes that move the ties: in x, then y, then down,
    each by shape and then by pole.
    """

    ends: Floats
    """As in `Batch`."""
    two_way: Flags
    """True for a link, which can push as well as pull."""
    direction: Floats
    """From the near end to the far one: x, y and down."""
    reach_m: Floats
    """(x, y or down; shape of a pole; spring; frame): its near end's move less its far end's."""
    approach_m: Floats
    """(unknown, spring, frame): how much nearer its ends come."""
    stiffness_dan_m: Floats
    length_m: Floats
    upright_tension_dan: Floats
    """The tension if the poles were held in their undeformed shape."""


def by_pole(values: Floats, poles: int) -> Floats:
    """With the last axis, of shafts, as (pole, frame)."""
    return values.reshape(*values.shape[:-1], poles, values.shape[-1] // poles)


def by_shaft(values: Floats) -> Floats:
    """The reverse of `by_pole`."""
    return values.reshape(*values.shape[:-2], values.shape[-2] * values.shape[-1])


def build_springs(batch: Batch, shapes: Shapes) -> Springs:
    """The springs of a batch, with each guy's length set so that it has its pretension."""
    guys = batch.guys
    links = batch.links
    ties, poles, count, frames = batch.ends.shape
    level = np.cos(guys.slope_rad)
    nothing = np.zeros_like(links.height_m)
    to_anchor = (
        level * np.cos(guys.bearing_rad),
        level * np.sin(guys.bearing_rad),
        np.sin(guys.slope_rad),
    )
    drop_m = links.height_m - links.far_height_m
    link_m = np.hypot(links.spacing_m, drop_m)
    direction = np.hstack([to_anchor, np.array([links.spacing_m, nothing, drop_m]) / link_m])
    stiffness_dan_m = np.vstack([guys.stiffness_dan_m, links.rigidity_dan / link_m])
    two_way = np.vstack([np.zeros_like(level, bool), np.ones_like(nothing, bool)])
    reach_m = np.einsum("cstnp,tngp->csngp", by_pole(shapes.reach_m, poles), batch.ends)
    reach_m = reach_m.reshape(3, ties * poles, count, frames)
    approach_m = (direction[:, None] * reach_m).reshape(3 * ties * poles, count, frames)

    pretension_dan = np.vstack([guys.pretension_dan, nothing])
    installed = np.einsum("ugp,gp->up", approach_m, pretension_dan)
    installed[2 * ties * poles :] += shapes.own_weight_work.reshape(ties * poles, frames)
    if len(link_m):  # They are bolted on before the guys are installed.
        frame = identity(len(installed), frames) + gram(approach_m, stiffness_dan_m * two_way)
        eliminate(frame, installed[None], keep=0)
        substitute(frame, installed[None], keep=0)
    taken_up_m = np.einsum("ugp,up->gp", approach_m, installed) * ~two_way
    return Springs(
        ends=batch.ends,
        two_way=two_way,
        direction=direction,
        reach_m=reach_m,
        approach_m=approach_m,
        stiffness_dan_m=stiffness_dan_m,
        length_m=np.vstack([guys.length_m, link_m]),
        upright_tension_dan=pretension_dan + stiffness_dan_m * taken_up_m,
    )


def at_ties(springs: Springs, pull_dan: Floats) -> Floats:
    """Forces on the springs' near ends, as forces on the poles: (…, tie, pole, frame)."""
    return np.asarray(np.einsum("tngp,...gp->...tnp", springs.ends, pull_dan))


def spring_stiffness(springs: Springs, along_dan_m: Floats, across_dan_m: Floats) -> Floats:
    """The matrix of springs with one stiffness along each and another across it."""
    matrix = gram(springs.approach_m, along_dan_m - across_dan_m)
    if across_dan_m.any():
        count = springs.reach_m.shape[1]
        for axis, reach_m in enumerate(springs.reach_m):
            block = slice(axis * count, (axis + 1) * count)
            matrix[block, block] += gram(reach_m, across_dan_m)
    return matrix
