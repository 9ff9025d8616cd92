"""The poles, depths and foundations that sizing may try at a structure.

Each `with_…` function returns copies of the structure, one for each option, from the lightest up.
Whether an option is good enough is for the searches, and so for the packs, to say.
"""

import math

from checker.answers.sizing.parts import Part
from checker.catalog.catalog import Catalog
from checker.design.materials import Pole
from checker.design.structures import Foundation, Structure

FRAME_SPACING_M = 1.5
"""The distance between the two poles of an H-frame that sizing proposes."""

_MAX_LONGER_LENGTHS = 3
_ESTIMATED_TWIST_ARM_M = 0.5
"""A pole with no rating for twist is expected to take its breaking load on this arm."""

# Holes and foundations are sized in whole decimetres.
_WIDER_THAN_BUTT_DM = 2
_MAX_DEEPENING_DM = 6
_MAX_WIDTH_DM = 15


def pole_of(structure: Structure, catalog: Catalog) -> Pole:
    """The catalog's entry for a structure's pole."""
    return catalog.poles[catalog.resolve("poles", structure.pole, structure.material)]


def pole_strength(pole: Pole, part: Part) -> float:
    """A pole's rating for bending, twist or weight. The last is NaN if the catalog lacks it."""
    if part is Part.POLE_TWIST:
        return pole.torsion_dan_m or _ESTIMATED_TWIST_ARM_M * pole.breaking_dan
    if part is Part.POLE_WEIGHT:
        return min((rating.load_dan for rating in pole.vertical), default=math.nan)
    return pole.breaking_dan


def with_stronger_poles(structure: Structure, catalog: Catalog) -> list[Structure]:
    """The structure with each stronger pole of the same length."""
    own = pole_of(structure, catalog)
    options = []
    for name, pole in _substitutes_for(own, catalog):
        if math.isclose(pole.length_m, own.length_m) and pole.breaking_dan > own.breaking_dan:
            options.append(structure.model_copy(update={"pole": name}))
    return options


def with_lightest_pole(structure: Structure, catalog: Catalog) -> Structure:
    """The structure with the weakest pole of the same length."""
    own = pole_of(structure, catalog)
    for name, pole in _substitutes_for(own, catalog):
        if math.isclose(pole.length_m, own.length_m) and pole.breaking_dan < own.breaking_dan:
            return structure.model_copy(update={"pole": name})
    return structure


def with_longer_poles(structure: Structure, catalog: Catalog) -> list[Structure]:
    """The structure with one pole of each of the next few lengths.

    It is the lightest pole of that length that is no weaker than its own, or else the strongest.
    """
    own = pole_of(structure, catalog)
    name_by_length: dict[float, str] = {}
    for name, pole in _substitutes_for(own, catalog):
        if pole.length_m <= own.length_m:
            continue
        chosen = name_by_length.get(pole.length_m)
        if chosen is None or catalog.poles[chosen].breaking_dan < own.breaking_dan:
            name_by_length[pole.length_m] = name
    names = list(name_by_length.values())[:_MAX_LONGER_LENGTHS]
    # An embedment stated for the short pole says nothing of the long one.
    return [structure.model_copy(update={"pole": name, "embedment_m": None}) for name in names]


def with_deeper_holes(structure: Structure, embedment_m: float) -> list[Structure]:
    """The structure set ever deeper. One that stands in a block is held by the block alone."""
    if structure.foundation:
        return []
    first_dm = math.floor(round(10 * embedment_m, 6)) + 1
    options = []
    for depth_dm in range(first_dm, first_dm + _MAX_DEEPENING_DM):
        options.append(structure.model_copy(update={"embedment_m": depth_dm / 10}))
    return options


def footing_strength(structure: Structure, catalog: Catalog, embedment_m: float) -> float:
    """A figure in proportion to the wind that overturns the pole, in any one soil.

    The soil's moment grows with the buried width and with the cube of the depth. The load's lever
    reaches down to the pivot, at two thirds of that depth, and a lower pole catches less wind.
    """
    pole = pole_of(structure, catalog)
    width_m = pole.butt_cm / 100
    depth_m = embedment_m
    block = structure.foundation
    if block:
        width_m = block.side_m or block.diameter_m or width_m
        depth_m = block.depth_m
    free_height_m = pole.length_m - embedment_m
    lever_m = free_height_m + 2 * depth_m / 3
    return width_m * depth_m**3 / (lever_m * free_height_m)


def with_foundations(structure: Structure, catalog: Catalog, embedment_m: float) -> list[Structure]:
    """The structure in ever larger blocks, which keep the shape of any that it has.

    The block grows deeper first and then wider, as depth holds more for the same concrete.
    """
    own = structure.foundation
    width_field = "side_m" if own and own.side_m else "diameter_m"
    width_dm = _decimetres(pole_of(structure, catalog).butt_cm / 100) + _WIDER_THAN_BUTT_DM
    depth_dm = _decimetres(embedment_m)
    if own:
        width_dm = max(width_dm, _decimetres(getattr(own, width_field)))
        depth_dm = max(depth_dm, _decimetres(own.depth_m))

    deepest_dm = depth_dm + _MAX_DEEPENING_DM
    deeper_dm = [(width_dm, depth) for depth in range(depth_dm, deepest_dm + 1)]
    wider_dm = [(width, deepest_dm) for width in range(width_dm + 1, _MAX_WIDTH_DM + 1)]
    options = []
    for width, depth in deeper_dm + wider_dm:
        block = Foundation.model_validate({width_field: width / 10, "depth_m": depth / 10})
        options.append(structure.model_copy(update={"foundation": block}))
    return options


def _substitutes_for(own: Pole, catalog: Catalog) -> list[tuple[str, Pole]]:
    """The catalog's poles of the same material and species, by length and then by strength.

    A pole whose figures are assumed is offered only in place of another such.
    """
    substitutes = []
    for name, pole in catalog.poles.items():
        if pole.material != own.material or pole.species != own.species:
            continue
        if pole.basis != "assumed" or own.basis == "assumed":
            substitutes.append((name, pole))
    return sorted(substitutes, key=_length_then_strength)


def _length_then_strength(entry: tuple[str, Pole]) -> tuple[float, float]:
    _, pole = entry
    return pole.length_m, pole.breaking_dan


def _decimetres(length_m: float) -> int:
    """A length rounded up to whole decimetres. Floating-point error does not round it up."""
    return math.ceil(round(10 * length_m, 6))
