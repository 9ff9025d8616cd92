"""Whatever comes in, the readers give a design or one of the product's own errors."""

import math
import re
from contextlib import suppress
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError, InputError
from checker.common.units import Unit
from checker.common.validation import validate
from checker.common.written_numbers import to_number
from checker.design.model import Design
from checker.readers.tables.fields import STRUCTURES
from checker.readers.tables.notation import angle_deg
from checker.reports.design_workbook.writing import design_workbook
from tests.support.tables import design, members, reading, source, stored, zipped

seeded = settings(max_examples=120, derandomize=True, deadline=None)
FIGURES = st.text("0123456789.,-+eE°'\" mftkgIDW%", max_size=12) | st.text(max_size=8)
WORDS = st.sampled_from(
    re.split(" ", "A B C FL ANC AL 0 1 2 40 -7 1.050 55,5 1e308 nan 12x750 18N «» - TOTAL {a: sí ")
)
KML = (
    "<kml><Placemark><name>A</name><Point><coordinates>-73,7,9</coordinates></Point></Placemark>"
    "<Placemark><LineString><coordinates>-73,7 -73.001,7</coordinates></LineString></Placemark>"
    "</kml>"
)
GEOJSON = (
    '{"type": "FeatureCollection", "features": [{"properties": {"name": "A", "poste": 1},'
    ' "geometry": {"type": "LineString", "coordinates": [[-73, 7, 9], [-73.001, 7]]}}]}'
)
DEFAULTS = stored("defaults.yaml")
BOOK = source(design_workbook(design(stored("rural-feeder.yaml")), load_catalog()), "t.xlsx")
SAMPLES = [
    *map(stored, ["rural-feeder.yaml", "excel-es.csv", "coordinates.csv", "export.xls"]),
    source(KML, "t.kml"),
    source(GEOJSON, "t.geojson"),
    BOOK,
]
TOKEN = re.compile(rb"[\w.]+|\{[^{}]*\}|\[[^\[\]]*\]|.", re.DOTALL)
PIECES = [
    b"",
    b"0",
    b"-1",
    b"1e999",
    b"null",
    b"[]",
    b"{}",
    b"[1]",
    b"{a: 1}",
    b"A",
    b"\xff",
    b"99999",
]


def read_or_refused(file, defaults=DEFAULTS):
    try:
        read = reading(file, defaults)
        assert validate(Design, read.document).structures
        told = [note.describe("es") for note in read.notes]
    except InputError as error:
        told = [problem.describe("es") for problem in error.problems]
        assert told
    assert all(line.isprintable() for line in told)


def damaged(data, content):
    for _ in range(data.draw(st.integers(1, 3))):
        token = TOKEN.search(content, data.draw(st.integers(0, len(content) - 1)))
        start, end = token.span()
        piece = data.draw(st.sampled_from(PIECES))
        if b"\0" in content:  # a binary file keeps its offsets
            piece = piece.ljust(end - start, b"\0")[: end - start]
        content = content[:start] + piece + content[end:]
    return content


@seeded
@given(FIGURES, st.sampled_from(get_args(Unit)))
def test_numbers_and_angles(written, unit):
    with suppress(CauseError):
        assert math.isfinite(to_number(written, unit))
    with suppress(CauseError):
        assert math.isfinite(angle_deg(written, "deflection_deg", None))


@seeded
@given(st.data())
def test_tables_of_any_columns(data):
    names = st.sampled_from([field.name for field in STRUCTURES.fields])
    headers = ["Apoyo", *data.draw(st.lists(names, min_size=1, max_size=4))]
    row = st.lists(WORDS, min_size=len(headers), max_size=len(headers))
    rows = [headers, *data.draw(st.lists(row, max_size=5))]
    read_or_refused("\n".join(map(";".join, rows)), "structure: {pole: x}")


@pytest.mark.parametrize("file", SAMPLES, ids=lambda file: file.name)
@settings(seeded, max_examples=40)
@given(data=st.data())
def test_damaged_files(file, data):
    read_or_refused(source(damaged(data, file.content), file.name))


@pytest.mark.parametrize("file", [BOOK, stored("merged.ods")], ids=lambda file: file.name)
@settings(seeded, max_examples=30)
@given(data=st.data())
def test_damaged_parts_of_a_workbook(file, data):
    parts = members(file)
    read = [name for name in parts if re.search(r"(sheet\d|Strings|workbook|content)\.xml$", name)]
    name = data.draw(st.sampled_from(read))
    read_or_refused(zipped(file.name, parts | {name: damaged(data, parts[name])}))


@settings(seeded, max_examples=60)
@given(data=st.data())
def test_damaged_defaults(data):
    read_or_refused(stored("coordinates.csv"), damaged(data, DEFAULTS.content))
