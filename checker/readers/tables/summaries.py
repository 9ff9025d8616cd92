"""Sheets that number their rows and are not tables of structures: quantities and stringing."""

from checker.readers.tables.headers import Header
from checker.readers.tables.layouts import STRUCTURES, phrase

_ROW_NUMBERS = frozenset({"no", "item", "codigo", "id"})
_QUANTITIES = frozenset({"cantidad", "cant", "unidad", "und", "quantity", "qty", "unit"})
_POSITIONS = frozenset({"structure.x_m", "structure.latitude_deg", "table.chainage_m"})
_SPANS = frozenset({"stop.span_m", "table.span_m", "table.span_behind_m"})


def is_summary(header: Header) -> bool:
    """To be asked only beside another table, since one alone may number its poles this way."""
    words = {heading: phrase(heading.text or heading.group) for heading in header.headings}
    sure = {
        heading: {m.field.name for m in heading.meanings(STRUCTURES)[0] if not m.needs_evidence}
        for heading in header.headings
    }
    fields = {name for names in sure.values() for name in names}
    names = {words[heading] for heading in sure if "structure.id" in sure[heading]}
    if not names or not names <= _ROW_NUMBERS or fields & _POSITIONS:
        return False
    if _QUANTITIES & set(words.values()) and not fields & _SPANS:
        return True
    return "structure.pole" not in fields and any(w.startswith("temp") for w in words.values())
