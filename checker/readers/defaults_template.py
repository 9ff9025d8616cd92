"""Writes a blank defaults file for a table, with a key for each thing that the table lacks.

`apoyo template --for` saves it, and `apoyo check` prints it when it refuses a table with no site.
"""

from collections.abc import Sequence
from statistics import median
from typing import Any

from checker.common.document import child
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.readers.reading import Reading

_Hints = dict[str, Text]
"""The lines of one section of the file, each with the comment that stands beside it."""

_SITE_HINTS: _Hints = {
    "area:": Message("defaults.hint_area"),
    "wind_region:": Message("defaults.hint_wind_region"),
    "soil:": Message("defaults.hint_soil"),
    "temperature_c:": verbatim("°C"),
    "  minimum:": Message("defaults.hint_minimum_temperature"),
    "  coincident:": Message("defaults.hint_coincident_temperature"),
    "  mean:": Message("defaults.hint_mean_temperature"),
    "  conductor_max:": Message("defaults.hint_conductor_temperature"),
}
_HINT_BY_ROUTE_KEY = {
    "voltage_kv": Message("defaults.hint_voltage"),
    "conductor": Message("defaults.hint_conductor"),
    "assembly": Message("defaults.hint_assembly"),
    "stringing": Message("defaults.hint_stringing"),
}


def missing_site_problems(reading: Reading, file: str) -> list[Problem]:
    """The refusal of a table that has no site, followed by the lines of the file to fill in.

    It is empty for a design that has a site, or that did not come from a table.
    """
    if not reading.plan.tables or child(reading.document.tree, "site"):
        return []
    problems = [Problem(Place(file), Message("defaults.no_site"))]
    for line in template_lines(reading):
        problems.append(Problem(Place(), Message("defaults.template_line", line=line)))
    return problems


def template_lines(reading: Reading) -> list[Text]:
    """The lines of the blank defaults file for this design."""
    structures = child(reading.document.tree, "structures") or ()
    routes = child(reading.document.tree, "routes") or ()
    sections = {
        "site": _altitude_hint(structures) | _SITE_HINTS,
        "structure": _structure_hints(structures),
        "route": _route_hints(routes),
    }
    lines = []
    for section, hints in sections.items():
        if hints:
            lines.append(verbatim(f"{section}:"))
        for line, hint in hints.items():
            lines.append(verbatim(f"  {line:<19} # ") + hint)
    return lines


def _altitude_hint(structures: Sequence[Any]) -> _Hints:
    elevations_m = [structure["ground_m"] for structure in structures if "ground_m" in structure]
    if not elevations_m:
        return {"altitude_m:": Message("defaults.hint_altitude")}
    altitude_m = round(median(elevations_m), -1)
    return {f"altitude_m: {altitude_m:.0f}": Message("defaults.hint_altitude_suggested")}


def _structure_hints(structures: Sequence[Any]) -> _Hints:
    if all("pole" in structure for structure in structures):
        return {}
    return {"pole:": Message("defaults.hint_pole")}


def _route_hints(routes: Sequence[Any]) -> _Hints:
    hints: _Hints = {}
    for key, hint in _HINT_BY_ROUTE_KEY.items():
        if any(key not in route and key not in route["stops"][0] for route in routes):
            hints[f"{key}:"] = hint
    return hints
