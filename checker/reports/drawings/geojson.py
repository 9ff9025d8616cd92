"""The plan with its findings as GeoJSON. Properties are flat, as a GIS's table wants them."""

import orjson

from checker.common.language import Language
from checker.reports.drawings.features import PlanFeature, plan_in_degrees
from checker.reports.pictures.status_marks import STATUS_STYLES
from checker.verdicts.result import Result
from checker.verdicts.status import WORST_FIRST

_DECIMALS = 8  # In degrees, this is about a millimetre.


def result_geojson(result: Result, language: Language) -> bytes:
    """A collection with a feature for each structure, span and guy that is on the map.

    Each feature carries its own findings. The collection's `findings` has only those that are on
    no feature, such as unread input.
    """
    plan = plan_in_degrees(result, language)
    return orjson.dumps(
        {
            "type": "FeatureCollection",
            "name": result.project.name,
            "status": {report.pack.id: report.status for report in result.reports},
            "findings": [finding.describe(language) for finding in plan.unplaced_findings],
            "features": [_feature_json(feature, language) for feature in plan.features],
        }
    )


def _feature_json(feature: PlanFeature, language: Language) -> dict[str, object]:
    """The colour goes under the keys of the simplestyle convention, which viewers know."""
    vertices = feature.vertices.round(_DECIMALS).tolist()
    if feature.kind == "structure":
        geometry = {"type": "Point", "coordinates": vertices[0]}
        material_key = "pole"
        colour_key = "marker-color"
    else:
        geometry = {"type": "LineString", "coordinates": vertices}
        material_key = "conductor"
        colour_key = "stroke"
    return {
        "type": "Feature",
        "geometry": geometry,
        "properties": {
            "name": feature.label,
            "kind": feature.kind,
            material_key: feature.material or None,
            "status": WORST_FIRST[feature.status],
            "findings": "\n".join(finding.describe(language) for finding in feature.findings),
            colour_key: STATUS_STYLES[feature.status].colour,
        },
    }
