"""The defaults file that a table with no site needs, to be filled in."""

from statistics import median

from checker.common.document import child
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.readers.reading import Reading

_SITE = {
    "area:": Message("defaults.urban_or_rural"),
    "wind_region:": Message("defaults.n_1_to_5"),
    "soil:": Message("defaults.soft"),
    "temperature_c:": verbatim("°C"),
    "  minimum:": Message("defaults.lowest"),
    "  coincident:": Message("defaults.highest_wind"),
    "  mean:": Message("defaults.mean"),
    "  conductor_max:": Message("defaults.conductor_highest"),
}
_ROUTE = {
    "voltage_kv": ("voltage_kv:", Message("defaults.such_13_2")),
    "conductor": ("conductor:", Message("defaults.such_raven_or_acsr")),
    "assembly": ("assembly:", Message("defaults.such_as_flat")),
    "stringing": ("stringing:", Message("defaults.such_as")),
}


def missing_site_problems(reading: Reading, file: str) -> list[Problem]:
    """The cause, then the file's lines. Nothing if it is no table, or has a site."""
    if not reading.plan.tables or child(reading.document.tree, "site"):
        return []
    lines = (
        Problem(Place(), Message("defaults.template_line", line=line))
        for line in template_lines(reading)
    )
    return [Problem(Place(file), Message("defaults.no_site")), *lines]


def template_lines(reading: Reading) -> list[Text]:
    structures, routes = (
        child(reading.document.tree, key) or () for key in ("structures", "routes")
    )
    levels = [structure["ground_m"] for structure in structures if "ground_m" in structure]
    altitude = f"altitude_m: {round(median(levels), -1):.0f}" if levels else "altitude_m:"
    sections = {
        "site": {
            altitude: Message("defaults.suggested") if levels else Message("defaults.altitude")
        }
        | _SITE
    }
    if any("pole" not in structure for structure in structures):
        sections["structure"] = {"pole:": Message("defaults.pole")}
    sections["route"] = dict(
        line
        for key, line in _ROUTE.items()
        if any(key not in route and key not in route["stops"][0] for route in routes)
    )
    return [
        line
        for name, keys in sections.items()
        if keys
        for line in (verbatim(f"{name}:"), *(verbatim(f"  {k:<19} # ") + keys[k] for k in keys))
    ]
