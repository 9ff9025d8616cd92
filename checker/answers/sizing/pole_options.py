"""The poles and foundations that may be tried at a structure, lightest first."""

import math

from checker.catalog.catalog import Catalog
from checker.design.materials import Pole
from checker.design.structures import Foundation, Structure

FRAME_SPACING_M = 1.5
_MOST_LENGTHS = 3
_COLLAR_DM = 2
_MOST_DEEPENING_DM = 6
_WIDEST_DM = 15


def pole_of(structure: Structure, catalog: Catalog) -> Pole:
    return catalog.poles[catalog.resolve("poles", structure.pole, structure.material)]


def stronger(structure: Structure, catalog: Catalog) -> list[Structure]:
    """Of the same length."""
    own = pole_of(structure, catalog)
    return [
        structure.model_copy(update={"pole": name})
        for name, pole in _kin(own, catalog)
        if math.isclose(pole.length_m, own.length_m) and pole.breaking_dan > own.breaking_dan
    ]


def longer(structure: Structure, catalog: Catalog) -> list[Structure]:
    """The lightest pole that is no weaker, or else the strongest, at each of the next lengths."""
    own = pole_of(structure, catalog)
    by_length: dict[float, str] = {}
    for name, pole in _kin(own, catalog):
        chosen = by_length.get(pole.length_m)
        if pole.length_m > own.length_m and not (
            chosen and catalog.poles[chosen].breaking_dan >= own.breaking_dan
        ):
            by_length[pole.length_m] = name
    # An embedment stated for the short pole says nothing of the long one.
    return [
        structure.model_copy(update={"pole": name, "embedment_m": None})
        for name in list(by_length.values())[:_MOST_LENGTHS]
    ]


def founded(structure: Structure, catalog: Catalog, embedment_m: float) -> list[Structure]:
    """A block that grows deeper and then wider, as depth holds more for the same concrete."""
    own = structure.foundation
    key = "side_m" if own and own.side_m else "diameter_m"
    butt_m = pole_of(structure, catalog).butt_cm / 100
    width_dm = max(_decimetres(butt_m) + _COLLAR_DM, _decimetres(getattr(own, key, 0)))
    depth_dm = _decimetres(max(embedment_m, own.depth_m if own else 0))
    deepest_dm = depth_dm + _MOST_DEEPENING_DM
    sizes_dm = [(width_dm, depth) for depth in range(depth_dm, deepest_dm + 1)]
    sizes_dm += [(width, deepest_dm) for width in range(width_dm + 1, _WIDEST_DM + 1)]
    blocks = (Foundation.model_validate({key: w / 10, "depth_m": d / 10}) for w, d in sizes_dm)
    return [structure.model_copy(update={"foundation": block}) for block in blocks]


def _kin(own: Pole, catalog: Catalog) -> list[tuple[str, Pole]]:
    """A pole whose figures are assumed is offered only in place of another such."""
    same = (
        (name, pole)
        for name, pole in catalog.poles.items()
        if (pole.material, pole.species) == (own.material, own.species)
        and (pole.basis != "assumed" or own.basis == "assumed")
    )
    return sorted(same, key=lambda item: (item[1].length_m, item[1].breaking_dan))


def _decimetres(length_m: float) -> int:
    return math.ceil(round(10 * length_m, 6))
