"""Drawings to take away: DXF for a CAD program, KMZ and GeoJSON for a map."""
