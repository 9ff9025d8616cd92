"""The figures that each of the catalog's tables shows. An item's others open beneath it."""

from checker.common.language import Text

_HEADINGS = {
    "family": Text("Familia", "Family"),
    "size": Text("Calibre", "Size"),
    "kind": Text("Tipo", "Kind"),
    "material": Text("Material", "Material"),
    "diameter_mm": Text("Diámetro, mm", "Diameter, mm"),
    "mass_kg_km": Text("Masa, kg/km", "Mass, kg/km"),
    "mass_kg": Text("Masa, kg", "Mass, kg"),
    "strength_dan": Text("Rotura, daN", "Strength, daN"),
    "breaking_dan": Text("Rotura, daN", "Breaking load, daN"),
    "length_m": Text("Longitud, m", "Length, m"),
    "length_mm": Text("Longitud, mm", "Length, mm"),
    "top_cm": Text("Cima, cm", "Top, cm"),
    "butt_cm": Text("Base, cm", "Butt, cm"),
    "insulator": Text("Aislador", "Insulator"),
    "function": Text("Función", "Function"),
    "voltage_kv": Text("Tensión, kV", "Voltage, kV"),
    "speed_ms": Text("Velocidad, m/s", "Speed, m/s"),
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
