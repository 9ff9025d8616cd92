"""What goes into the pole solver and what comes out, as columns."""

from dataclasses import dataclass

import numpy as np

from checker.physics.arrays import Floats, Indices


@dataclass(frozen=True)
class Shafts:
    """One row for each shaft: the free part of one pole under one load case."""

    height_m: Floats
    ground_diameter_m: Floats
    top_diameter_m: Floats
    wall_m: Floats
    """Of a round tube; infinity for a solid section."""
    modulus_dan_m2: Floats
    weight_dan: Floats
    """Spread in proportion to the section's area."""
    wind_x_dan: Floats
    wind_y_dan: Floats
    wind_height_m: Floats
    """The wind is spread as the linear distribution that has this centroid."""


@dataclass(frozen=True)
class PointLoads:
    """Forces and moments on the axis, at or above the ground, sorted by their row of `Shafts`."""

    shaft: Indices
    height_m: Floats
    x_dan: Floats
    y_dan: Floats
    down_dan: Floats
    moment_x_dan_m: Floats
    moment_y_dan_m: Floats


@dataclass(frozen=True)
class Guys:
    """Guys, any number for each shaft, sorted by their row of `Shafts`."""

    shaft: Indices
    height_m: Floats
    bearing_rad: Floats
    """From the pole to the anchor, counter-clockwise from x."""
    slope_rad: Floats
    """Below the horizontal."""
    length_m: Floats
    stiffness_dan_m: Floats
    """Along the guy."""
    pretension_dan: Floats
    """The first-order tension once every guy is installed, with no load but the pole's weight.

    It fixes the guy's unstressed length, which second order keeps. At zero the guy is just snug.
    """


@dataclass(frozen=True)
class Links:
    """Pinned bars, crossarms and braces, each from a shaft to the next row of `Shafts`.

    A link's near end is on `shaft`. Its far end is on the next shaft, which stands `spacing_m`
    toward x. Links are sorted by `shaft`. Linked shafts are solved as one frame.
    """

    shaft: Indices
    height_m: Floats
    far_height_m: Floats
    spacing_m: Floats
    rigidity_dan: Floats
    """Modulus × area."""


NO_LINKS = Links(
    shaft=np.empty(0, np.intp),
    height_m=np.empty(0),
    far_height_m=np.empty(0),
    spacing_m=np.empty(0),
    rigidity_dan=np.empty(0),
)


@dataclass(frozen=True)
class Response:
    """The forces and deflections of each shaft, in first or in second order.

    They are all +inf for an unstable shaft.
    They are NaN if the shaft does not converge, or has an input that is NaN or unphysical.
    Base forces are what the pole hands to the ground, guys' pull included; compression is positive.
    """

    tip_m: Floats
    base_moment_x_dan_m: Floats
    base_moment_y_dan_m: Floats
    base_shear_x_dan: Floats
    base_shear_y_dan: Floats
    base_axial_dan: Floats
    link_down_dan: Floats
    """The part of the axial force that comes from the links."""
    peak_moment_dan_m: Floats
    """The greatest between the ground and the top."""
    guy_tension_dan: Floats
    """One for each row of `Guys`."""
    station_shaft: Indices
    """The shaft of each station, sorted.

    A station is a height at which forces are reported. There is one at each of ten even steps, and
    at each load and tie up to the top.
    """
    station_height_m: Floats
    """Rising, from the ground."""
    station_moment_dan_m: Floats
    """Like the axial force and the shear, the greater of just below and just above the station."""
    station_axial_dan: Floats
    station_shear_dan: Floats


@dataclass(frozen=True)
class Solution:
    """All that `solve` finds."""

    linear: Response
    final: Response
    """In second order where that was asked for; elsewhere the same as `linear`."""
    buckling_factor: Floats
    """The multiple of the first-order axial forces, guys' included, at which the frame buckles.

    Taut guys are springs, and their tension resists movement across them. It is infinite with no
    compression, and NaN where `linear` is or where second order was not asked for.
    """
