"""The defaults file that a table with no site needs, to be filled in."""

from statistics import median

from checker.common.document import child
from checker.common.language import Text, verbatim
from checker.common.problems import Place, Problem
from checker.readers.reading import Reading

_NO_SITE = Text(
    "el archivo no dice dónde queda la línea, y sin el sitio no hay viento ni temperaturas. Guarde"
    " lo siguiente como defaults.yaml, llénelo, y repita la orden con --defaults defaults.yaml",
    "the file does not say where the line stands, and with no site there is no wind and no"
    " temperature. Save what follows as defaults.yaml, fill it in, and run this again with"
    " --defaults defaults.yaml",
)
_SUGGESTED = Text("sugerida por las cotas del archivo", "suggested by the file's elevations")
_ALTITUDE = Text("m sobre el nivel del mar", "m above sea level")
_SITE = {
    "area:": Text("urbana o rural", "urban or rural"),
    "wind_region:": Text("de 1 a 5, según la NSR-10", "1 to 5, by NSR-10"),
    "soil:": Text("blando, medio o duro", "soft, medium or hard"),
    "temperature_c:": verbatim("°C"),
    "  minimum:": Text("mínima", "the lowest"),
    "  coincident:": Text("con el viento máximo", "with the highest wind"),
    "  mean:": Text("media", "the mean"),
    "  conductor_max:": Text("máxima del conductor", "the conductor's highest"),
}
_POLE = Text("como 12x1050", "such as 12x1050")
_ROUTE = {
    "voltage_kv": ("voltage_kv:", Text("como 13.2", "such as 13.2")),
    "conductor": ("conductor:", Text("como Raven o ACSR 1/0", "such as Raven or ACSR 1/0")),
    "assembly": ("assembly:", Text("como flat, o un código", "such as flat, or a code")),
    "stringing": ("stringing:", Text("como {daily_percent: 9}", "such as {daily_percent: 9}")),
}


def missing_site_problems(reading: Reading, file: str) -> list[Problem]:
    """The cause, then the file's lines. Nothing if it is no table, or has a site."""
    if not reading.plan.tables or child(reading.document.tree, "site"):
        return []
    lines = (Problem(Place(), line) for line in template_lines(reading))
    return [Problem(Place(file), _NO_SITE), *lines]


def template_lines(reading: Reading) -> list[Text]:
    structures, routes = (
        child(reading.document.tree, key) or () for key in ("structures", "routes")
    )
    levels = [structure["ground_m"] for structure in structures if "ground_m" in structure]
    altitude = f"altitude_m: {round(median(levels), -1):.0f}" if levels else "altitude_m:"
    sections = {"site": {altitude: _SUGGESTED if levels else _ALTITUDE} | _SITE}
    if any("pole" not in structure for structure in structures):
        sections["structure"] = {"pole:": _POLE}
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
