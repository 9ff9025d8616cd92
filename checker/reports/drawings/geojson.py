"""The plan with its findings as GeoJSON. Properties are flat, as a GIS's table wants them."""

import orjson

from checker.common.language import Language
from checker.reports.drawings.layout import Figure, in_degrees
from checker.reports.pictures.marks import LOOKS
from checker.verdicts.result import Result
from checker.verdicts.status import WORST_FIRST

_DECIMALS = 8  # a millimetre


def result_geojson(result: Result, language: Language) -> bytes:
    layout = in_degrees(result, language)
    return orjson.dumps(
        {
            "type": "FeatureCollection",
            "name": result.project.name,
            "status": {report.pack.id: report.status for report in result.reports},
            "findings": [found.words(language) for found in layout.unplaced],
            "features": [_feature(figure, language) for figure in layout.figures],
        }
    )


def _feature(figure: Figure, language: Language) -> dict[str, object]:
    vertices, is_point = figure.vertices.round(_DECIMALS).tolist(), figure.kind == "structure"
    return {
        "type": "Feature",
        "geometry": {
            "type": "Point" if is_point else "LineString",
            "coordinates": vertices[0] if is_point else vertices,
        },
        "properties": {
            "name": figure.label,
            "kind": figure.kind,
            "pole" if is_point else "conductor": figure.material or None,
            "status": WORST_FIRST[figure.status],
            "findings": "\n".join(found.words(language) for found in figure.found),
            "marker-color" if is_point else "stroke": LOOKS[figure.status].colour,
        },
    }
