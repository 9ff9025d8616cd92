"""How each reader of maps and workbooks scales: python -m tests.benchmarks.readers"""

import gc
import json
import math
import time
import tracemalloc
from itertools import pairwise

from checker.readers.reading import read_design
from tests.support.maps import dxf, geopackage, on_map, shapefiles
from tests.support.tables import source
from tests.support.workbooks import binary_book, cell, wide

POLES_ON_A_FEEDER = 250
SIZES = (1000, 10_000)
HEADER = ("Apoyo", "Poste", "Este", "Norte")


def feeders(count):
    """Rows of a name, a pole and a position, on winding feeders side by side."""
    places = (divmod(number, POLES_ON_A_FEEDER) for number in range(count))
    return [
        (f"P{feeder}-{stop}", "12x750", 60.0 * stop, 300.0 * feeder + 40 * math.sin(stop / 3))
        for feeder, stop in places
    ]


def layers(rows):
    """As a GIS keeps them: a line for each span."""
    poles = [([(x, y)], {"APOYO": name, "POSTE": pole}) for name, pole, x, y in rows]
    spans = [([a[2:], b[2:]], {}) for a, b in pairwise(rows) if b[2]]
    return {"POSTES": poles, "RED_MT": spans}


def points_alone(rows):
    features = [
        {
            "id": name,
            "properties": {"poste": pole},
            "geometry": {"type": "Point", "coordinates": at},
        }
        for name, pole, x, y in rows
        for at in [on_map((x, y))]
    ]
    return source(json.dumps({"type": "FeatureCollection", "features": features}), "a.geojson")


def along_one_line(rows):
    return [HEADER, *((name, pole, 60 * n, 0) for n, (name, pole, *_) in enumerate(rows))]


def web_page(rows):
    cells = ("".join(f"<td>{value}</td>" for value in row) for row in along_one_line(rows))
    return source(f"<table><tr>{'</tr><tr>'.join(cells)}</tr></table>", "a.xls")


def binary_workbook(rows):
    cells = ([cell(6, n, wide(str(v))) for n, v in enumerate(row)] for row in along_one_line(rows))
    return binary_book(dict(enumerate(cells)))


WRITERS = {
    "shapefiles": lambda rows: shapefiles(**layers(rows)),
    "GeoPackage": lambda rows: geopackage(**layers(rows)),
    "DXF": lambda rows: dxf(**layers(rows)),
    "points alone": points_alone,
    "web page": web_page,
    ".xlsb": binary_workbook,
}


def seconds(file, count):
    """Processor time for one reading, over as many as make the same work for either size."""
    readings = SIZES[1] // count
    gc.collect()
    began = time.process_time()
    for _ in range(readings):
        assert len(read_design(file).document.tree["structures"]) == count
    return (time.process_time() - began) / readings


def megabytes(file):
    """The most that Python and numpy held."""
    tracemalloc.start()
    read_design(file)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 2**20


def measure_readers():
    """Rows for the table of benchmarks: the work, its figure, its target and whether it holds."""
    gc.set_threshold(200_000)  # as the commands do
    for name, write in WRITERS.items():
        files = [write(feeders(count)) for count in SIZES]
        # In turns, so that a busy moment slows both alike.
        turns = [list(map(seconds, files, SIZES)) for _ in range(2)]
        small_s, large_s = map(min, zip(*turns, strict=True))
        small_mb, large_mb = map(megabytes, files)
        times, memory = large_s / small_s, large_mb / small_mb
        figure = f"{large_s:.2f} s, {large_mb:.0f} MB: {times:.1f} and {memory:.1f} times"
        work = f"Reading {name}, {SIZES[0]:,} to {SIZES[1]:,}"
        yield work, figure, "11 times", max(times, memory) <= 11


if __name__ == "__main__":
    for row in measure_readers():
        print(*row, sep=" | ", flush=True)
