"""The figures that each of the catalog's tables shows. An item's others open beneath it."""

from checker.common.language import Text
from checker.common.messages import Message

_HEADINGS = {
    "family": Message("desk.library.heading_family"),
    "size": Message("desk.library.heading_size"),
    "kind": Message("desk.library.heading_kind"),
    "material": Message("desk.library.heading_material"),
    "diameter_mm": Message("desk.library.heading_diameter_mm"),
    "mass_kg_km": Message("desk.library.heading_mass_kg_km"),
    "mass_kg": Message("desk.library.heading_mass_kg"),
    "strength_dan": Message("desk.library.heading_strength_dan"),
    "breaking_dan": Message("desk.library.heading_breaking_dan"),
    "length_m": Message("desk.library.heading_length_m"),
    "length_mm": Message("desk.library.heading_length_mm"),
    "top_cm": Message("desk.library.heading_top_cm"),
    "butt_cm": Message("desk.library.heading_butt_cm"),
    "insulator": Message("desk.library.heading_insulator"),
    "function": Message("desk.library.heading_function"),
    "voltage_kv": Message("desk.library.heading_voltage_kv"),
    "speed_ms": Message("desk.library.heading_speed_ms"),
}
_COLUMNS = {
    "conductors": "family size diameter_mm mass_kg_km strength_dan",
    "poles": "material length_m breaking_dan top_cm butt_cm",
    "insulators": "kind length_mm mass_kg strength_dan",
    "crossarms": "material length_m",
    "hardware": "strength_dan",
    "assemblies": "function voltage_kv insulator",
    "equipment": "kind mass_kg",
    "wind_regions": "speed_ms",
}


def columns_of(kind: str) -> dict[str, Text]:
    return {key: _HEADINGS[key] for key in _COLUMNS.get(kind, "").split()}
