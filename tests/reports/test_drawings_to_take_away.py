"""A short line with an unguyed corner, given in EPSG:9377, as DXF, KMZ and GeoJSON."""

import io
import json
import zipfile
from xml.etree import ElementTree

import ezdxf
import pytest
from pyproj import Geod, Transformer

from checker.common.problems import InputError
from checker.packs.loading import load_pack
from checker.readers.opening import open_project
from checker.reports.drawings.dxf import result_dxf
from checker.reports.drawings.geojson import result_geojson
from checker.reports.drawings.kmz import result_kmz
from checker.verdicts.evaluation import evaluate
from checker.verdicts.findings import findings_of
from checker.verdicts.result import Result
from tests.support.maps import on_map
from tests.support.tables import source

CORNER = "<b>&%%d"
AT = {"A": (0, 0), "B": (60, 0), CORNER: (120, 0), "D": (150, 60)}
TO_DEGREES = Transformer.from_crs(9377, 4326, always_xy=True).transform
KML = {"": "http://www.opengis.net/kml/2.2"}


def checked(**more):
    """The line's result, with more keys at the top of its design."""
    structures = []
    for name, at in AT.items():
        x_m, y_m = on_map(at)
        structures.append({"id": name, "x_m": x_m, "y_m": y_m, "pole": "12x510", "ground_m": 1500})
    guy = {"cable": "EHS 3/8", "below_top_m": 0.2, "angle_deg": 45, "azimuth_deg": 270}
    structures[0] |= {"embedment_m": 1.8, "guys": [guy]}
    temperatures = {"minimum": 12, "coincident": 17, "mean": 22, "conductor_max": 60}
    site = {"altitude_m": 1500, "area": "rural", "wind_region": 3, "soil": "medium"}
    route = {"id": "R", "voltage_kv": 13.2, "conductor": "Raven", "assembly": "flat"}
    design = {
        "format": 1,
        "site": site | {"temperature_c": temperatures},
        "structures": structures,
        "routes": [route | {"stringing": {"daily_percent": 9}, "stops": list(AT)}],
    }
    project = open_project(source(json.dumps(design | more), "a.json"))
    return Result(project, (evaluate(project, load_pack("epm-gm12")),))


@pytest.fixture(scope="module")
def result():
    return checked(crs=9377)


@pytest.fixture(scope="module")
def findings(result):
    stopping = findings_of(result.reports[0], "en").blocking
    assert any(finding.element == CORNER for finding in stopping)
    return stopping


def test_geojson_puts_each_finding_where_its_element_stands(result, findings):
    features = json.loads(result_geojson(result, "en"))["features"]
    by_name = {feature["properties"]["name"]: feature for feature in features}
    for name, at in AT.items():
        expected = pytest.approx(TO_DEGREES(*on_map(at)), abs=2e-8)
        assert by_name[name]["geometry"]["coordinates"] == expected
    assert by_name[CORNER]["properties"]["status"] == "fail"
    for finding in (finding for finding in findings if finding.kind == "structure"):
        assert finding.text in by_name[finding.element]["properties"]["findings"]
    pole, anchor = by_name["A/G1"]["geometry"]["coordinates"]
    azimuth, _, lead_m = Geod(ellps="WGS84").inv(*pole, *anchor)
    assert (azimuth, lead_m) == pytest.approx((-90, 12 - 1.8 - 0.2), abs=0.02)


def test_a_kmz_lists_what_was_found_first_and_keeps_names_as_text(result):
    with zipfile.ZipFile(io.BytesIO(result_kmz(result, "es"))) as archive:
        document = ElementTree.fromstring(archive.read("doc.kml")).find("Document", KML)
        assert {href.text for href in document.iterfind(".//href", KML)} < set(archive.namelist())
    first = document.find("Folder", KML)
    assert first.findtext("name", namespaces=KML) == "Hallazgos"
    mark = first.find(f"Placemark[name='{CORNER}']", KML)
    assert "No cumple] &lt;b&gt;&amp;%%d: " in mark.findtext("description", namespaces=KML)
    at = map(float, mark.findtext("Point/coordinates", namespaces=KML).split(","))
    assert tuple(at) == pytest.approx(TO_DEGREES(*on_map(AT[CORNER])), abs=2e-8)


def test_a_dxf_overlays_the_designers_map_and_draws_the_profile(result, findings):
    document = ezdxf.read(io.StringIO(result_dxf(result, "en").decode()))
    assert not document.audit().has_errors
    on = document.modelspace().groupby("layer")
    lines = document.modelspace().query("LWPOLYLINE").groupby("layer")
    for symbol, at in zip(on["STRUCTURES"], AT.values(), strict=True):
        assert tuple(symbol.dxf.insert.vec2) == pytest.approx(on_map(at), abs=0.002)
    assert on["STRUCTURES"][2].get_attrib_text("STRUCTURE") == "<b>&% %d"
    assert (len(on["SPANS"]), len(on["GUYS"]), len(lines["PROFILE_WIRE_COLD"])) == (3, 1, 3)
    listed = "".join(e.dxf.text for e in on["FINDINGS"] if e.dxftype() == "TEXT").replace(" ", "")
    assert all(finding.text.replace(" ", "") in listed for finding in findings)
    (_, foot), (_, top) = on["PROFILE_STRUCTURES"][0].get_points("xy")
    assert top - foot == pytest.approx(4 * (12 - 1.8), abs=0.01)
    wires = (lines[f"PROFILE_{layer}"][0].get_points("xy") for layer in ("WIRES_HOT", "WIRE_COLD"))
    hot, cold = (min(y for _, y in wire) for wire in wires)
    assert foot < hot < cold < top


def test_with_no_map_there_is_only_the_dxf():
    local = checked()
    assert b"Plan in local metres" in result_dxf(local, "en")
    for render in (result_kmz, result_geojson):
        with pytest.raises(InputError, match="the design has no map coordinates"):
            render(local, "en")
