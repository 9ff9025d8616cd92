"""What the cells under a header look like, for headers that mean different things to different
designers: «Tipo de apoyo» may hold functions, poles or assemblies."""

import re
from collections.abc import Callable, Sequence, Set
from functools import partial

from checker.readers.tables import looks
from checker.readers.tables.fields import Field, field_named
from checker.readers.tables.notation import function_of, is_pole, pole_figures, side_of
from checker.readers.tables.unread import DIRECTIONS

LETTERED_AXES = "E, N"
"""Among the others when both letters head a column: alone, «N» is a row's number."""

NEVER_BY_HEADER_ALONE = frozenset(
    {"table.minutes", "table.seconds", "table.left_deg", "table.right_deg", "table.position"}
)

_HIGHEST_DISTRIBUTION_KV = 69
_HIGHEST_DAILY_PERCENT = 35
_FIRST_YEAR = 1900
_SPANS = frozenset({"stop.span_m", "table.span_m", "table.span_behind_m", "table.chainage_m"})
_ZONE = re.compile(r"\d\d? ?[A-Za-z]?")


def supports(field: Field, cells: Sequence[str], others: Set[str]) -> bool:
    """Whether the cells look like this field's. `others` are what other headers surely mean."""
    most, between = partial(_most, cells), partial(_between, cells)
    match field.name:
        case "structure.id":
            return (
                ("route.id" in others or 2 * len(set(cells)) > len(cells))
                and ("structure.pole" in others or not most(is_pole))
                and ("stop.function" in others or not most(function_of))
            )
        case "structure.pole":
            return most(is_pole)
        case "table.pole_class":
            return not most(is_pole)
        case "stop.function":
            return most(function_of)
        case "structure.material":
            return most(field.meaning)
        case "stop.assembly":
            material = field_named("structure.material").meaning
            return bool(cells) and not (most(is_pole) or most(function_of) or most(material))
        case "table.side":
            return most(side_of)
        case "structure.crs":
            return most(_ZONE.fullmatch) and "structure.x_m" in others
        case "structure.longitude_deg":
            return "structure.latitude_deg" in others
        case "table.span_m":
            return bool(cells) and not {"structure.latitude_deg", "table.pole_class"} & others
        case "table.pole_length_m":
            return "table.pole_class" in others and between(5, 40)
        case "structure.ground_m":
            return between(40, 9000)
        case "structure.x_m" | "structure.y_m":
            return LETTERED_AXES in others
        case "route.voltage_kv":
            return between(0, _HIGHEST_DISTRIBUTION_KV) and not most(looks.voltage_level)
        case "table.voltage_level":
            return bool(cells) and all(map(looks.voltage_level, cells))
        case "route.conductor":
            return not most(looks.is_guy_cable)
        case "table.conductor_detail":
            return "route.conductor" in others and most(looks.is_family_or_size)
        case "table.minutes" | "table.seconds":
            return "stop.deflection_deg" in others
        case "table.left_deg" | "table.right_deg":
            is_paired = bool({"table.left_deg", "table.right_deg"} & others)
            return is_paired and not most(str.isalpha)
        case "table.position":
            is_mapped = {"structure.x_m", "structure.latitude_deg"} & others
            is_needed = not (is_mapped or (DIRECTIONS & others and _SPANS & others))
            return is_needed and most(looks.position_in)
        case "table.anchor":
            return "stop.function" not in others and any(map(looks.is_mark, cells))
        case "route.stringing.daily_percent":
            return between(0, _HIGHEST_DAILY_PERCENT)
        case "stop.reported.tension_dan":
            return between(_HIGHEST_DAILY_PERCENT, 1e4)
    return True


def bears_out(field: Field, cells: Sequence[str], others: Set[str]) -> bool:
    """What is asked, beyond `supports`, of a header that only may mean the field."""
    match field.name:
        case "stop.deflection_deg":
            is_needed = not DIRECTIONS & others
            return _most(cells, looks.is_in_degrees) or (is_needed and _between(cells, -179, 179))
        case "structure.latitude_deg":
            return "structure.longitude_deg" in others and "structure.x_m" not in others
        case "structure.soil.layers":
            return bool(cells) and all(map(field.meaning, cells))
    return True


def evident_field(cells: Sequence[str], others: Set[str]) -> Field | None:
    """The field that these cells can only be, under a header that tells nothing."""
    telling: dict[str, Callable[[str], object]] = {
        "stop.function": lambda cell: len(cell) > 1 and function_of(cell),
        "route.conductor": looks.is_conductor,
        "structure.pole": _is_surely_a_pole,
        "table.position": looks.position_in,
    }
    for name, look in telling.items():
        if len(cells) > 1 and all(look(cell) for cell in cells):
            return field_named(name) if supports(field_named(name), cells, others) else None
    return None


def _is_surely_a_pole(cell: str) -> bool:
    """`12/1050` is, but `12/2024` is a month."""
    figures = pole_figures(cell)
    is_slashed = cell.count("/") == 1 and figures is not None and figures[1] < _FIRST_YEAR
    return is_slashed or (figures is not None and "x" in cell.lower())


def _most(cells: Sequence[str], look: Callable[[str], object]) -> bool:
    return 2 * sum(bool(look(cell)) for cell in cells) > len(cells)


def _between(cells: Sequence[str], low: float, high: float) -> bool:
    return _most(cells, lambda cell: low <= looks.figure(cell) <= high)
