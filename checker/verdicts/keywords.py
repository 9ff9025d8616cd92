"""The design's own keywords, as a reviewer reads them."""

from checker.common.language import Text, verbatim

_WORDS = {
    "tangent": Text("alineación", "tangent"),
    "angle": Text("ángulo", "angle"),
    "anchor": Text("retención", "anchor"),
    "terminal": Text("terminal", "terminal"),
    "phase": Text("fase", "phase"),
    "neutral": Text("neutro", "neutral"),
    "shield": Text("guarda", "shield"),
    "messenger": Text("mensajero", "messenger"),
    "road": Text("vía", "road"),
    "avenue": Text("avenida", "avenue"),
    "crops": Text("cultivos", "crops"),
    "forest": Text("bosque", "forest"),
    "rail": Text("ferrocarril", "railway"),
    "electrified_rail": Text("tren eléctrico", "electric railway"),
    "river": Text("río", "river"),
    "navigable_river": Text("río navegable", "navigable river"),
    "sports_field": Text("campo deportivo", "sports field"),
    "footbridge": Text("puente peatonal", "footbridge"),
    "building": Text("edificación", "building"),
    "sports_building": Text("gradería", "grandstand"),
    "line": Text("otra línea", "another line"),
    "urban": Text("urbana", "urban"),
    "soft": Text("blando", "soft"),
    "medium": Text("medio", "medium"),
    "hard": Text("duro", "hard"),
    "very_hard": Text("muy duro", "very hard"),
    "flat": Text("plano", "flat"),
    "irregular": Text("quebrado", "irregular"),
    "hill": Text("colina", "hill"),
    "ridge": Text("loma", "ridge"),
    "escarpment": Text("escarpe", "escarpment"),
    "upwind": Text("barlovento", "upwind"),
    "downwind": Text("sotavento", "downwind"),
    "concrete": Text("concreto", "concrete"),
    "steel": Text("acero", "steel"),
    "fibreglass": Text("fibra de vidrio", "fibreglass"),
    "wood": Text("madera", "wood"),
}


def word(keyword: str) -> Text:
    return _WORDS.get(keyword) or verbatim(keyword)
