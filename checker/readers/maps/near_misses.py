"""What was drawn beside a line and not on it. Left out, a pole or a branch would go unchecked."""

import re
from itertools import pairwise

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.files.shapes import Shape
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.spatial_index import SNAP_M, PointIndex
from checker.readers.maps.structure_points import Companions, describes_a_pole, has_equipment
from checker.readers.maps.vocabulary import name_stem
from checker.readers.remarks import Remarks

_NEAR_LINE_M = 10.0
_NEAR_BARE_VERTEX_M = 30.0
_POLE_STEM = re.compile(r"|p|e|ap|est|poste|apoyo|estructura|pole")


def check_near_misses(
    paths: list[DrawnRoute],
    strays: list[Shape],
    companions: Companions,
    index: PointIndex,
    remarks: Remarks,
) -> list[Shape]:
    """The strays that matter, and are far from every line. Bare vertices must be unnamed yet."""
    stems = {name_stem(stop.name) for path in paths for stop in path.stops}
    suspects = {p for p in strays if any(_matters(q, stems) for q in (p, *companions.get(p, ())))}
    ends = {
        path.stops[end]: (path, path.stops[inner])
        for path in paths
        if path.lines
        for end, inner in ((0, 1), (-1, -2))
    }
    for path in paths:
        own = set(path.stops)
        gaps: dict[Shape, float] = {}
        bare_gaps: dict[Shape, float] = {}
        for stretch in pairwise(path.stops):
            for point, gap in index.beside(*stretch).items():
                if point not in own and (point in suspects or point in ends):
                    gaps[point] = min(gap, gaps.get(point, gap))
                    for bare in (stop for stop in stretch if not stop.name):
                        reach = abs(index.offset(bare, point))
                        bare_gaps[point] = min(reach, bare_gaps.get(point, reach))
        for point, gap in gaps.items():
            words = {"gap": gap, "line": quote(path.name), "m": SNAP_M}
            bare_gap = bare_gaps.get(point, float("inf"))
            if point in suspects:
                if gap <= _NEAR_LINE_M or bare_gap <= _NEAR_BARE_VERTEX_M:
                    suspects.remove(point)
                    cause = Message("map.off_the_line", name=quote(point.name), **words)
                    remarks.refuse(point.place, cause)
            elif gap <= _NEAR_LINE_M and ends[point][1] not in own:
                name = quote(ends.pop(point)[0].name)
                if not point.name or bare_gap <= _NEAR_LINE_M:
                    remarks.refuse(point.place, Message("map.loose_end", name=name, **words))
                else:
                    remarks.note(point.place, Message("map.separate", name=name, **words))
    remarks.stop_if_refused()
    return [point for point in strays if point in suspects]


def _matters(point: Shape, stems: set[str]) -> bool:
    stem = name_stem(point.name)
    is_numbered = any(map(str.isdigit, point.name))
    is_named_as_a_pole = is_numbered and bool(stem in stems or _POLE_STEM.fullmatch(stem))
    return (
        point.is_structure or is_named_as_a_pole or describes_a_pole(point) or has_equipment(point)
    )
