"""Conductors that are not listed but follow from a listed one: covered, twisted or sized in mm².

Their figures are computed from a bare conductor and typical thicknesses, so their basis is
"assumed". `standard_name` goes the other way, from any conductor to the listed bare one.
"""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from checker.catalog import name_errors
from checker.catalog.conductor_notation import COVERED, TWISTED, matching_conductors, without_count
from checker.design.materials import Conductor

# `Al7N8`, `Alumoweld 7 #8`: a strand of seven aluminium-clad wires, by the gauge of its wires.
_CLAD_STRAND = re.compile(
    r"(?:(?:cable|mensajero) )?(?:al|aw|acs|alumoweld|alumini?um[ -]clad(?: steel)?"
    r"|acero (?:recubierto|revestido) (?:de|con|en) aluminio)[ -]*"
    r"7\s*(?:n[o°]?\.?|#|x|/)\s*(?P<gauge>\d{1,2})(?:\s*awg)?"
)
# `3x70+50`: three phases of 70 mm², twisted around a neutral of 50 mm².
_TWISTED_CORES = re.compile(
    r"(?P<phases>[123])\s*[x×]\s*(?P<phase_mm2>\d{2,3})\s*\+\s*"
    r"(?:1\s*[x×]\s*)?(?P<neutral_mm2>\d\d(?:[.,]6)?)"
)
_TWISTED_FILLERS = re.compile(r"cable|aislado|xlpe|a+c\b|\bal\b|mm2|[()]")
_INSULATION_CLASS = re.compile(r"(?P<kv>\d{1,2}(?:[.,]\d)?)\s*kv")
_FAMILY = re.compile(r"aaac|acsr")
_AREA = re.compile(r"[\s-]*(?P<number>\d{2,3}(?:[.,]\d+)?)\s*(?P<unit>mm\^?2?)?[\s-]*")

# With no unit, any other number may be in AWG or kcmil.
_METRIC_SIZES_MM2 = (25, 35, 40, 50, 63, 70, 95, 100, 120, 125, 150, 160, 185, 200, 240, 280)
_SAME_SIZE_TOLERANCE = 0.03
_COVER_MM_BY_CLASS_KV = {15: 3.8, 25: 6.4, 35: 7.6, 46: 10.2}
_COVER_KG_KM_PER_MM2 = 0.95  # polyethylene
_CORE_INSULATION_MM = 1.6
# The diameter of the circle around so many cores, in diameters of one core.
_BUNDLE_DIAMETERS = {2: 2.0, 3: 2.155, 4: 2.414}


class NamedConductor(NamedTuple):
    """A conductor, and the name under which the catalog finds it."""

    name: str
    conductor: Conductor


class _Sheathed(NamedTuple):
    """The size of a conductor together with its cover."""

    diameter_mm: float
    mass_kg_km: float


def derive_conductor(written: str, listed: Mapping[str, Conductor]) -> NamedConductor | None:
    """The conductor that a name describes, from the listed ones. None if it describes none.

    Raises CauseError for the name of a covered conductor that could mean several.
    """
    text = without_count(written)
    strand = _CLAD_STRAND.fullmatch(text)
    if strand:
        name = f"Alumoweld 7 No. {strand['gauge']}"
        if name not in listed:
            return None
        return NamedConductor(name, listed[name])

    bare = {name: item for name, item in listed.items() if item.covering == "bare"}
    cores = _TWISTED_CORES.fullmatch(_TWISTED_FILLERS.sub("", TWISTED.sub("", text)).strip())
    if cores:
        return _twisted(int(cores["phases"]), cores["phase_mm2"], cores["neutral_mm2"], bare)
    if COVERED.search(text):
        return _covered(text, written, bare)
    return _by_area(text, bare)


def standard_name(name: str, conductor: Conductor, standards: Mapping[str, Conductor]) -> str:
    """The standard bare conductor of the same family and size, by which norms tabulate this one.

    If there is none, the conductor keeps its own name.
    """
    family = {}
    for standard, item in standards.items():
        if item.family == conductor.family and item.covering == "bare":
            family[standard] = item
    same_size = _of_same_size(conductor, family)
    if same_size:
        return same_size
    by_notation = matching_conductors(conductor.size or name, family, {})
    if by_notation:
        return by_notation[0]
    return name


def _of_same_size(conductor: Conductor, family: Mapping[str, Conductor]) -> str | None:
    if not family:
        return None
    area_mm2 = conductor.area_mm2 or _aluminium_mm2(conductor) + _steel_mm2(conductor)
    nearest = min(family, key=lambda name: _size_gap(family[name].area_mm2, area_mm2))
    if _size_gap(family[nearest].area_mm2, area_mm2) <= _SAME_SIZE_TOLERANCE:
        return nearest
    # Another stranding has another whole area, and the same aluminium.
    for aluminium_mm2 in (_aluminium_mm2(conductor), area_mm2):
        for name, item in family.items():
            if _size_gap(_aluminium_mm2(item), aluminium_mm2) <= _SAME_SIZE_TOLERANCE:
                return name
    return None


def _covered(text: str, written: str, bare: Mapping[str, Conductor]) -> NamedConductor | None:
    """A name such as `ACSR 1/0 cubierto 15 kV`: a bare core under the cover of its class."""
    core = _bare_core(_INSULATION_CLASS.sub(" ", COVERED.sub(" ", text)), written, bare)
    if core is None:
        return None
    stated_class = _INSULATION_CLASS.search(text)
    if stated_class is None:
        raise name_errors.no_insulation_class(written)
    stated_kv = float(stated_class["kv"].replace(",", "."))
    sufficient_kv = [class_kv for class_kv in _COVER_MM_BY_CLASS_KV if stated_kv <= class_kv]
    if not sufficient_kv:
        return None
    class_kv = min(sufficient_kv)
    sheathed = _sheathed(core.conductor, _COVER_MM_BY_CLASS_KV[class_kv])
    conductor = _assumed_from(
        core.conductor,
        source="sources.covered_conductor",
        covering="covered",
        diameter_mm=round(sheathed.diameter_mm, 1),
        mass_kg_km=round(sheathed.mass_kg_km),
    )
    return NamedConductor(f"Covered {core.name} {class_kv} kV", conductor)


def _bare_core(text: str, written: str, bare: Mapping[str, Conductor]) -> NamedConductor | None:
    names = [name for name in matching_conductors(text, bare, {}) if bare[name].family != "steel"]
    # ACSR comes first, as in the covered conductors that are listed.
    names = [name for name in names if bare[name].family == "acsr"] or names
    if len(names) > 1:
        raise name_errors.ambiguous(written, {name: bare[name] for name in names})
    if names:
        return NamedConductor(names[0], bare[names[0]])
    return _by_area(text, bare)


def _twisted(
    phases: int, phase_mm2: str, neutral_mm2: str, bare: Mapping[str, Conductor]
) -> NamedConductor | None:
    """Insulated phases twisted around a neutral, which bears the tension."""
    phase = _by_area(f"aaac {phase_mm2} mm2", bare)
    neutral = _by_area(f"aaac {neutral_mm2} mm2", bare)
    if not (phase and neutral):
        return None
    phase_core = _sheathed(phase.conductor, _CORE_INSULATION_MM)
    neutral_core = _sheathed(neutral.conductor, _CORE_INSULATION_MM)
    conductor = _assumed_from(
        neutral.conductor,
        source="sources.twisted_cable",
        covering="insulated",
        diameter_mm=round(_BUNDLE_DIAMETERS[phases + 1] * phase_core.diameter_mm, 1),
        mass_kg_km=round(phases * phase_core.mass_kg_km + neutral_core.mass_kg_km),
    )
    name = f"Twisted {phases}x{phase_mm2}+{neutral_mm2.replace(',', '.')}"
    return NamedConductor(name, conductor)


def _by_area(text: str, bare: Mapping[str, Conductor]) -> NamedConductor | None:
    """A name such as `63 mm² AAAC`, whose size is that of the aluminium."""
    family = _FAMILY.search(text)
    area_mm2 = _metric_size_mm2(_FAMILY.sub(" ", text, count=1))
    if not (family and area_mm2):
        return None
    names = [name for name, item in bare.items() if item.family == family[0]]
    names = [name for name in names if _aluminium_mm2(bare[name])]
    if not names:
        return None
    nearest = min(names, key=lambda name: _size_gap(_aluminium_mm2(bare[name]), area_mm2))
    scale = area_mm2 / _aluminium_mm2(bare[nearest])
    if abs(scale - 1) <= _SAME_SIZE_TOLERANCE:
        return NamedConductor(nearest, bare[nearest])
    if bare[nearest].family == "aaac" and 0.5 <= scale <= 2:
        return _scaled_aaac(bare[nearest], area_mm2, scale)
    return None


def _metric_size_mm2(text: str) -> float | None:
    size = _AREA.fullmatch(text)
    if not size:
        return None
    area_mm2 = float(size["number"].replace(",", "."))
    if size["unit"] or area_mm2 in _METRIC_SIZES_MM2:
        return area_mm2
    return None


def _scaled_aaac(model: Conductor, area_mm2: float, scale: float) -> NamedConductor:
    strength_dan = None
    if model.strength_dan is not None:
        strength_dan = round(model.strength_dan * scale)
    conductor = _assumed_from(
        model,
        source="sources.scaled_aaac",
        size=f"{area_mm2:g} mm2",
        area_mm2=area_mm2,
        diameter_mm=round(model.diameter_mm * math.sqrt(scale), 2),
        aluminium_wire_mm=round((model.aluminium_wire_mm or 0) * math.sqrt(scale), 3),
        mass_kg_km=round(model.mass_kg_km * scale, 1),
        strength_dan=strength_dan,
    )
    return NamedConductor(f"AAAC {area_mm2:g} mm2", conductor)


def _sheathed(core: Conductor, thickness_mm: float) -> _Sheathed:
    diameter_mm = core.diameter_mm + 2 * thickness_mm
    cover_mm2 = math.pi / 4 * (diameter_mm**2 - core.diameter_mm**2)
    return _Sheathed(diameter_mm, core.mass_kg_km + _COVER_KG_KM_PER_MM2 * cover_mm2)


def _assumed_from(model: Conductor, source: str, **figures: object) -> Conductor:
    """A copy of a conductor with other figures. `source` is the key of a message that says how."""
    provenance = {"source": source, "basis": "assumed", "note": None, "exceptions": ()}
    return model.model_copy(update=figures | provenance)


def _aluminium_mm2(conductor: Conductor) -> float:
    return (conductor.aluminium_wires or 0) * math.pi / 4 * (conductor.aluminium_wire_mm or 0) ** 2


def _steel_mm2(conductor: Conductor) -> float:
    return (conductor.steel_wires or 0) * math.pi / 4 * (conductor.steel_wire_mm or 0) ** 2


def _size_gap(one_mm2: float | None, other_mm2: float | None) -> float:
    """How far apart two areas are, as the logarithm of their ratio. Infinite if one is unknown."""
    if not (one_mm2 and other_mm2):
        return math.inf
    return abs(math.log(one_mm2 / other_mm2))
