"""Conductors that follow from a listed one: covered, twisted, or sized in mm²."""

import math
import re
from collections.abc import Mapping

from checker.catalog import name_errors
from checker.catalog.conductor_notation import COVERED, TWISTED, matching_conductors, without_count
from checker.design.materials import Conductor

Built = tuple[str, Conductor]

_CLAD_STRAND = re.compile(
    r"(?:(?:cable|mensajero) )?(?:al|aw|acs|alumoweld|alumini?um[ -]clad(?: steel)?"
    r"|acero (?:recubierto|revestido) (?:de|con|en) aluminio)[ -]*"
    r"7\s*(?:n[o°]?\.?|#|x|/)\s*(\d{1,2})(?:\s*awg)?"
)
_CLASS = re.compile(r"(\d{1,2}(?:[.,]\d)?)\s*kv")
_FAMILY = re.compile(r"aaac|acsr")
_AREA = re.compile(r"[\s-]*(\d{2,3}(?:[.,]\d+)?)\s*(mm\^?2?)?[\s-]*")
_CORES = re.compile(r"([123])\s*[x×]\s*(\d{2,3})\s*\+\s*(?:1\s*[x×]\s*)?(\d\d(?:[.,]6)?)")
_OF_CORES = re.compile(r"cable|aislado|xlpe|a+c\b|\bal\b|mm2|[()]")
# With no unit, any other number may be in AWG or kcmil.
_METRIC_SIZES_MM2 = (25, 35, 40, 50, 63, 70, 95, 100, 120, 125, 150, 160, 185, 200, 240, 280)
_SAME_SIZE = 0.03
_COVER_MM = {15: 3.8, 25: 6.4, 35: 7.6, 46: 10.2}
_COVER_KG_KM_PER_MM2 = 0.95  # polyethylene
_INSULATION_MM = 1.6
_AROUND_CORES = {2: 2.0, 3: 2.155, 4: 2.414}  # the circle around so many, in their diameters
_TWISTED_SOURCE = "Insulated aluminium cores on an AAAC neutral of their sizes; no data sheet"
_COVERED_SOURCE = "The bare conductor under a typical covering; no data sheet"
_SCALED_SOURCE = "The nearest listed AAAC, scaled by area; no data sheet"


def build_conductor(written: str, listed: Mapping[str, Conductor]) -> Built | None:
    text = without_count(written)
    if strand := _CLAD_STRAND.fullmatch(text):
        name = f"Alumoweld 7 No. {strand[1]}"
        return (name, listed[name]) if name in listed else None
    bare = {name: item for name, item in listed.items() if item.covering == "bare"}
    if cores := _CORES.fullmatch(_OF_CORES.sub("", TWISTED.sub("", text)).strip()):
        return _twisted(int(cores[1]), cores[2], cores[3], bare)
    if not COVERED.search(text):
        return _by_area(text, bare)
    core = _core(_CLASS.sub(" ", COVERED.sub(" ", text)), written, bare)
    if core is None:
        return None
    stated = _CLASS.search(text)
    if stated is None:
        raise name_errors.no_insulation_class(written)
    class_kv = next((kv for kv in _COVER_MM if float(stated[1].replace(",", ".")) <= kv), None)
    return _covered(*core, class_kv) if class_kv else None


def standard_name(name: str, conductor: Conductor, standards: Mapping[str, Conductor]) -> str:
    """The standard bare conductor of the same family and size, by which norms tabulate it."""
    kin = {
        other: item
        for other, item in standards.items()
        if item.family == conductor.family and item.covering == "bare"
    }
    area_mm2 = conductor.area_mm2 or _aluminium_mm2(conductor) + _steel_mm2(conductor)
    nearest = min(kin, key=lambda other: _apart(kin[other].area_mm2, area_mm2), default=None)
    if nearest and _apart(kin[nearest].area_mm2, area_mm2) <= _SAME_SIZE:
        return nearest
    # Another stranding has another whole area, and the same aluminium.
    for aluminium_mm2 in (_aluminium_mm2(conductor), area_mm2):
        for other, item in kin.items():
            if _apart(_aluminium_mm2(item), aluminium_mm2) <= _SAME_SIZE:
                return other
    return next(iter(matching_conductors(conductor.size or name, kin, {})), name)


def _core(text: str, written: str, bare: Mapping[str, Conductor]) -> Built | None:
    names = [n for n in matching_conductors(text, bare, {}) if bare[n].family != "steel"]
    names = [n for n in names if bare[n].family == "acsr"] or names  # as the listed covered ones
    if len(names) > 1:
        raise name_errors.ambiguous(written, {name: bare[name] for name in names})
    return (names[0], bare[names[0]]) if names else _by_area(text, bare)


def _by_area(text: str, bare: Mapping[str, Conductor]) -> Built | None:
    """A size in mm² is that of the aluminium."""
    family, size = _FAMILY.search(text), _AREA.fullmatch(_FAMILY.sub(" ", text, count=1))
    if not (family and size):
        return None
    area_mm2 = float(size[1].replace(",", "."))
    kin = {n: c for n, c in bare.items() if c.family == family[0] and _aluminium_mm2(c)}
    if not (kin and area_mm2 and (size[2] or area_mm2 in _METRIC_SIZES_MM2)):
        return None
    name = min(kin, key=lambda other: _apart(_aluminium_mm2(kin[other]), area_mm2))
    model = kin[name]
    scale = area_mm2 / _aluminium_mm2(model)
    if abs(scale - 1) <= _SAME_SIZE:
        return name, model
    if model.family != "aaac" or not 0.5 <= scale <= 2:
        return None
    return f"AAAC {area_mm2:g} mm2", _assumed(
        model,
        _SCALED_SOURCE,
        size=f"{area_mm2:g} mm2",
        area_mm2=area_mm2,
        diameter_mm=round(model.diameter_mm * math.sqrt(scale), 2),
        aluminium_wire_mm=round((model.aluminium_wire_mm or 0) * math.sqrt(scale), 3),
        mass_kg_km=round(model.mass_kg_km * scale, 1),
        strength_dan=model.strength_dan and round(model.strength_dan * scale),
    )


def _covered(name: str, core: Conductor, class_kv: int) -> Built:
    diameter_mm, mass_kg_km = _sheathed(core, _COVER_MM[class_kv])
    return f"Covered {name} {class_kv} kV", _assumed(
        core,
        _COVERED_SOURCE,
        covering="covered",
        diameter_mm=round(diameter_mm, 1),
        mass_kg_km=round(mass_kg_km),
    )


def _twisted(
    phases: int, phase_mm2: str, neutral_mm2: str, bare: Mapping[str, Conductor]
) -> Built | None:
    """`3x70+50`, of which the neutral bears the tension."""
    phase, neutral = (_by_area(f"aaac {size} mm2", bare) for size in (phase_mm2, neutral_mm2))
    if not (phase and neutral):
        return None
    core_mm, core_kg_km = _sheathed(phase[1], _INSULATION_MM)
    return f"Twisted {phases}x{phase_mm2}+{neutral_mm2.replace(',', '.')}", _assumed(
        neutral[1],
        _TWISTED_SOURCE,
        covering="insulated",
        diameter_mm=round(_AROUND_CORES[phases + 1] * core_mm, 1),
        mass_kg_km=round(phases * core_kg_km + _sheathed(neutral[1], _INSULATION_MM)[1]),
    )


def _sheathed(core: Conductor, thickness_mm: float) -> tuple[float, float]:
    """Its diameter in mm and its mass in kg/km."""
    diameter_mm = core.diameter_mm + 2 * thickness_mm
    cover_mm2 = math.pi / 4 * (diameter_mm**2 - core.diameter_mm**2)
    return diameter_mm, core.mass_kg_km + _COVER_KG_KM_PER_MM2 * cover_mm2


def _assumed(model: Conductor, source: str, **figures: object) -> Conductor:
    grounds = {"source": source, "basis": "assumed", "note": None, "exceptions": ()}
    return model.model_copy(update=figures | grounds)


def _aluminium_mm2(conductor: Conductor) -> float:
    return (conductor.aluminium_wires or 0) * math.pi / 4 * (conductor.aluminium_wire_mm or 0) ** 2


def _steel_mm2(conductor: Conductor) -> float:
    return (conductor.steel_wires or 0) * math.pi / 4 * (conductor.steel_wire_mm or 0) ** 2


def _apart(one: float | None, other: float | None) -> float:
    return abs(math.log(one / other)) if one and other else math.inf
