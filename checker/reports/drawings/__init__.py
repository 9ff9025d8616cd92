"""Drawings to take away: DXF for a CAD program, and KMZ and GeoJSON for a map.

A `Result` goes in, and the bytes of one file come out. The same result always gives the same
bytes. Read `features.py` first: it lists the structures, spans and guys that every format draws,
with the findings on each. `dxf.py`, `kmz.py` and `geojson.py` each write that list in one format.
"""
