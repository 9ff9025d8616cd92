"""How far a change is felt, and the least part of a design that checks that far."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from itertools import groupby
from typing import Any

import numpy as np

from checker.answers.edits import Edit
from checker.design.routes import Route, Stop
from checker.design.structures import Structure
from checker.network.project import Project

_APART_M = 10_000
_ON_ITS_OWN = {"pole", "material", "guys", "foundation", "equipment", "loads", "soil", "earthed"}
"""Fields that move no wire, unless the pole's length changes."""
CONTEXT: dict[str, Any] = {"review": False, "guys": (), "equipment": (), "loads": ()}
"""What makes a structure a mere neighbour."""
_NOTHING_AHEAD = {"profile": (), "crossings": ()} | dict.fromkeys(
    ("span_m", "deflection_deg", "stringing", "tensions_dan", "splice")
)


class Neighbourhoods:
    """Structures go by their ids, and spans by their rows in the network."""

    def __init__(self, project: Project) -> None:
        self.project = project
        design, tables = project.design, project.network.tables
        span, stop = tables["span"].links, tables["stop"].links
        self.structures = {structure.id: structure for structure in design.structures}
        ids = np.array(list(self.structures), dtype=object)
        self.ends: list[tuple[str, str]] = list(
            zip(*(ids[stop["structure"][span[end]]] for end in ("start", "end")), strict=True)
        )
        self.route: list[int] = span["route"].tolist()
        self.first_span: list[int] = span["route"].searchsorted(range(len(design.routes))).tolist()
        self.spans_at: defaultdict[str, list[int]] = defaultdict(list)
        for row, ends in enumerate(self.ends):
            for name in ends:
                self.spans_at[name].append(row)

        # A route is cut only between sections, and never one whose figures are audited together.
        audited = np.array([any(s.reported for s in r.stops) for r in design.routes], dtype=bool)
        self._stretch = np.where(audited[span["route"]], -1 - span["route"], span["section"])
        self._starts = np.flatnonzero(np.diff(self._stretch, prepend=-np.inf, append=np.inf))
        self._crossing: defaultdict[int, set[int]] = defaultdict(set)
        wires = tables["intersection"].links
        met = (tables["wire"].links["span"][wires[side]].tolist() for side in ("one", "other"))
        for one, other in zip(*met, strict=True):
            self._crossing[one].add(other)
            self._crossing[other].add(one)
        self._width_m = float(np.ptp(project.network.values("structure", "east_m"))) + _APART_M

    def reach(self, edit: Edit) -> frozenset[str]:
        """Every verdict that the edit can alter is on these structures, or runs between two."""
        moved = [self.first_span[route] + place for route, place in edit.stops]
        for route in edit.stringing:
            spans = len(self.project.design.routes[route].stops) - 1
            moved += range(self.first_span[route], self.first_span[route] + spans)
        near = []
        for new in edit.structures:
            old = self.structures.get(new.id, new)
            if (old.x_m, old.y_m) != (new.x_m, new.y_m):
                return frozenset(self.structures)  # its spans may now cross any other
            if self._moves_wires(old, new):
                moved += self.spans_at[new.id]
            elif old.earthed != new.earthed:
                near += self.spans_at[new.id]
        felt = (*self._with_crossing(self._whole(moved)), *near)
        names = {name for span in felt for name in self.ends[span]}
        return frozenset(names | {structure.id for structure in edit.structures})

    def excerpt(
        self, edit: Edit, reach: Set[str], copy: int
    ) -> tuple[list[Structure], list[Route]]:
        """The edited design around the reach, renamed and set aside so that copies do not meet."""
        touching = {span for name in reach for span in self.spans_at[name]}
        spans = sorted(self._whole(self._with_crossing(touching)))
        routes = list(self._pieces(edit, spans, copy))
        edited = {structure.id: structure for structure in edit.structures}
        structures = []
        for name in dict.fromkeys((*(n for s in spans for n in self.ends[s]), *sorted(reach))):
            structure = edited.get(name) or self.structures[name]
            update: dict[str, Any] = {"id": tagged(name, copy)}
            if structure.x_m is not None:
                update["x_m"] = structure.x_m + copy * self._width_m
            structures.append(
                structure.model_copy(update=update if name in reach else update | CONTEXT)
            )
        return structures, routes

    def _moves_wires(self, old: Structure, new: Structure) -> bool:
        catalog = self.project.catalog
        changed = {key for key, value in vars(new).items() if value != getattr(old, key)}
        poles = (catalog.poles[catalog.resolve("poles", s.pole, s.material)] for s in (old, new))
        return bool(changed - _ON_ITS_OWN) or len({pole.length_m for pole in poles}) > 1

    def _whole(self, spans: Iterable[int]) -> set[int]:
        after = np.unique(self._starts.searchsorted(list(spans), side="right"))
        stretches = map(range, self._starts[after - 1].tolist(), self._starts[after].tolist())
        return {span for stretch in stretches for span in stretch}

    def _with_crossing(self, spans: set[int]) -> set[int]:
        return spans.union(*(self._crossing[span] for span in spans & self._crossing.keys()))

    def _pieces(self, edit: Edit, spans: list[int], copy: int) -> Iterator[Route]:
        network = self.project.network
        runs = groupby(enumerate(spans), lambda pair: (self.route[pair[1]], pair[1] - pair[0]))
        for (number, _), run in runs:
            rows, route = [span for _, span in run], self.project.design.routes[number]
            places = [span - self.first_span[number] for span in rows]
            stops = []
            for span, place in zip(rows, places, strict=True):
                first, *added = edit.stops.get((number, place), (route.stops[place],))
                stops.append(_renamed(first, copy, self._surveyed(first, span, span == rows[0])))
                stops += [_renamed(stop, copy, {}) for stop in added]
            stops.append(_renamed(route.stops[places[-1] + 1], copy, _NOTHING_AHEAD))
            voltage_kv = float(network.values("route", "voltage_kv")[number])
            update = {
                "id": tagged(route.id, copy) + _tag(rows[0]),
                "stops": tuple(stops),
                "stringing": edit.stringing.get(number, route.stringing),
                "voltage_kv": None if math.isnan(voltage_kv) else voltage_kv,
            }
            if route.azimuth_deg is not None or not route.direction_unknown:
                update["azimuth_deg"] = float(network.values("span", "azimuth_deg")[rows[0]])
            yield route.model_copy(update=update)

    def _surveyed(self, stop: Stop, span: int, opens: bool) -> dict[str, Any]:
        """What the stop may have taken from another route, which the excerpt may lack."""
        network = self.project.network
        turn_deg = float(network.values("stop", "deflection_deg")[span + self.route[span]])
        return {
            "span_m": stop.span_m or float(network.values("span", "length_m")[span]),
            "deflection_deg": None if opens or math.isnan(turn_deg) else turn_deg,
        }


TAG = "\x1f"
"""It encloses what an excerpt adds to a name. No name that is typed has it."""


def tagged(name: str, copy: int) -> str:
    return name + _tag(copy)


def _tag(number: int) -> str:
    return f"{TAG}{number}{TAG}"


def _renamed(stop: Stop, copy: int, update: dict[str, Any]) -> Stop:
    return stop.model_copy(update=update | {"structure": tagged(stop.structure, copy)})
