"""The unit of a quantity, and the one that a pack's reports show it in."""

from functools import lru_cache

from checker.common.units import DAN_PER_LBF, KG_PER_LB, M_PER_FT, M_PER_IN

# fmt: off
_SUFFIXES = {
    "dan_m2": "daN/m²", "dan_cm2": "daN/cm²", "dan_mm2": "daN/mm²", "dan_m3": "daN/m³",
    "dan_cm3": "daN/cm³", "kgf_m2": "kgf/m²", "kgf_cm2": "kgf/cm²", "kgf_mm2": "kgf/mm²",
    "kgf_m3": "kgf/m³", "kgf_cm3": "kgf/cm³", "kg_m2": "kg/m²", "kg_m3": "kg/m³", "kg_km": "kg/km",
    "kn_m2": "kN/m²", "kn_m3": "kN/m³", "mm_km": "mm/km", "dan_m": "daN·m", "kgf_m": "kgf·m",
    "kn_m": "kN·m", "lb_ft": "lb·ft", "ft_lb": "lb·ft",
    "dan": "daN", "kn": "kN", "kgf": "kgf", "kg": "kg", "lb": "lb", "lbf": "lb", "lbs": "lb",
    "kip": "kip", "mm": "mm", "cm": "cm", "m": "m", "km": "km", "ft": "ft", "in": "in",
    "mm2": "mm²", "cm2": "cm²", "m2": "m²", "ft2": "ft²", "in2": "in²", "cm3": "cm³", "m3": "m³",
    "cm4": "cm⁴", "m4": "m⁴", "ms": "m/s", "kmh": "km/h", "mph": "mph", "deg": "°", "rad": "rad",
    "c": "°C", "kv": "kV", "kva": "kVA", "gpa": "GPa", "mpa": "MPa", "kpa": "kPa", "pa": "Pa",
    "psf": "psf", "psi": "psi", "ksi": "ksi", "percent": "%", "years": "a", "hours": "h",
}
# fmt: on
_PSF_IN_DAN_M2 = DAN_PER_LBF / M_PER_FT**2
_PSI_IN_MPA = DAN_PER_LBF / M_PER_IN**2 / 1e5
_IMPERIAL = {
    "m": ("ft", M_PER_FT),
    "cm": ("in", 100 * M_PER_IN),
    "mm": ("in", 1000 * M_PER_IN),
    "m²": ("ft²", M_PER_FT**2),
    "kg": ("lb", KG_PER_LB),
    "daN": ("lb", DAN_PER_LBF),
    "daN/m": ("lb/ft", DAN_PER_LBF / M_PER_FT),
    "daN·m": ("lb·ft", DAN_PER_LBF * M_PER_FT),
    "daN/m²": ("psf", _PSF_IN_DAN_M2),
    "Pa": ("psf", 10 * _PSF_IN_DAN_M2),
    "MPa": ("psi", _PSI_IN_MPA),
    "GPa": ("ksi", _PSI_IN_MPA),
}


@lru_cache(maxsize=4096)
def unit_of(name: str, stated: str | None = None) -> str:
    """A name's suffix is its unit, unless one is stated: `_dan`, `_dan_m`, `_dan_per_m`."""
    if stated is not None:
        return stated
    over, per, under = name.rpartition("_per_")
    if per and under in _SUFFIXES:
        return f"{unit_of(f'_{over}')}/{_SUFFIXES[under]}"
    _, *words = name.split("_")
    return _SUFFIXES.get("_".join(words[-2:])) or _SUFFIXES.get("_".join(words[-1:]), "")


def shown_unit(unit: str, system: str) -> tuple[str, float]:
    """The unit to report in, and how many of `unit` make one of it. The engine itself is metric."""
    return _IMPERIAL.get(unit, (unit, 1.0)) if system == "imperial" else (unit, 1.0)
