"""`1.400` may be a height over the beach, but in Colombia it is more often 1400 m."""

from checker.common.language import Text
from checker.common.problems import CauseError
from checker.common.units import ambiguous, is_ambiguous, to_number
from checker.readers.remarks import Remarks
from checker.readers.traced import Node

_NEAR = 0.25  # of the site's altitude
_THOUSANDTH = Text(
    "la cota {ground:g} m, en un sitio a {altitude:g} m, parece {meant:g} m con el punto de miles"
    " leído como decimal",
    "an elevation of {ground:g} m, on a site at {altitude:g} m, looks like {meant:g} m with its"
    " thousands point read as a decimal one",
)


def check_elevations(design: Node, remarks: Remarks) -> None:
    site = design.branch("site")
    if site is None or (altitude_m := _metres(written := site.get("altitude_m"))) is None:
        return
    if isinstance(written, str) and 0 < altitude_m < 10 and is_ambiguous(written):
        remarks.refuse(site.place("altitude_m"), ambiguous(written).cause)
    levels = [
        (structure, ground_m)
        for structure in design.branches("structures")
        if (ground_m := _metres(structure.get("ground_m"))) is not None
    ]
    # Elevations from a local datum are small too, but they stray from the altitude's thousandth.
    if all(_is_near(g, altitude_m) or _is_near(1000 * g, altitude_m) for _, g in levels):
        for structure, ground_m in levels:
            if ground_m >= 1 and _is_near(1000 * ground_m, altitude_m):
                cause = _THOUSANDTH.format(
                    ground=ground_m, altitude=altitude_m, meant=1000 * ground_m
                )
                remarks.refuse(structure.place("ground_m"), cause)


def _is_near(ground_m: float, altitude_m: float) -> bool:
    return abs(ground_m - altitude_m) < _NEAR * altitude_m


def _metres(value: object) -> float | None:
    try:
        return None if value is None else to_number(value, "m")
    except CauseError:
        return None  # the model says why, along with every other fault
