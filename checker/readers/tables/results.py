"""The state of the designer's results, where their headers name it."""

import re
from collections.abc import Mapping

from checker.readers.tables.columns import Column
from checker.readers.tables.layouts import phrase

_BY_STATE = ("sag_m", "tension_dan", "catenary_m", "weight_span_m")
_STATES = {
    "max_wind": r"viento max|max\w* (?:viento|wind)",
    "min_temp": r"\bfri[oa]\b|\bcold\b|temp\w* min|min\w* temp",
    "max_temp": r"caliente|\bhot\b|temp\w* max|max\w* temp|flecha max\w*(?: m| cm)?$|max\w* sag",
    "daily": r"\beds\b|diari[oa]",
}


def state_named(columns: Mapping[str, Column]) -> str | None:
    """A stop has one state for all its results, so every header must name the same."""
    results = (columns.get(f"stop.reported.{key}") for key in _BY_STATE)
    titles = [phrase(column.heading.title) for column in results if column]
    states = {
        next((s for s, words in _STATES.items() if re.search(words, t)), None) for t in titles
    }
    return states.pop() if len(states) == 1 else None
