"""How far a change to a design is felt, and which spans it takes to check that far.

A new guy is felt only at its own structure. A longer pole moves the wires, so it is felt along
every section through it, and by the spans that cross those. The structures at which an edit is felt
are its reach. `trials.py` uses the reach to check an edit without checking the whole design.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set

import numpy as np

from checker.answers.edits import Edit, StopIndex
from checker.design.routes import Stop
from checker.design.structures import Structure
from checker.network.project import Project
from checker.network.table import Rows

_FIELDS_THAT_MOVE_NO_WIRE = frozenset(
    ("pole", "material", "guys", "foundation", "equipment", "loads", "soil", "earthed")
)
"""A change to these fields of a structure moves no wire, unless the pole's length changes."""


class Neighbourhoods:
    """Which structures and spans of a project adjoin one another.

    A structure is known by its id, and a span by its row in the network's table of spans.
    """

    def __init__(self, project: Project) -> None:
        self.project = project
        self.structures = {structure.id: structure for structure in project.design.structures}
        self.span_ends = _span_ends(project)
        self.spans_at: defaultdict[str, list[int]] = defaultdict(list)
        for span, ends in enumerate(self.span_ends):
            for structure_id in ends:
                self.spans_at[structure_id].append(span)

        route_rows = project.network.tables["span"].links["route"]
        route_indexes = range(len(project.design.routes))
        self.route_of_span: list[int] = route_rows.tolist()
        self.first_span_of_route: list[int] = route_rows.searchsorted(route_indexes).tolist()
        self.east_extent_m = float(np.ptp(project.network.values("structure", "east_m")))
        self._stretch_bounds = _stretch_bounds(project)
        self._crossing_spans = _crossing_spans(project)

    def start_stop(self, span: int) -> StopIndex:
        """Where the design has the stop from which a span starts."""
        route_index = self.route_of_span[span]
        return route_index, span - self.first_span_of_route[route_index]

    def reach(self, edit: Edit) -> frozenset[str]:
        """The edit's reach: the structures whose verdicts it can change.

        Every verdict that the edit can alter is on one of them, or runs between two of them.
        """
        moved_spans = self._restrung_spans(edit)
        adjoining_spans = []
        for new in edit.structures:
            old = self.structures.get(new.id, new)
            if (old.x_m, old.y_m) != (new.x_m, new.y_m):
                return frozenset(self.structures)  # Its spans may now cross any other.
            if self._moves_wires(old, new):
                moved_spans += self.spans_at[new.id]
            elif old.earthed != new.earthed:
                adjoining_spans += self.spans_at[new.id]

        felt_spans = self._with_crossing_spans(self._whole_stretches(moved_spans))
        reach = {structure.id for structure in edit.structures}
        for span in felt_spans.union(adjoining_spans):
            reach.update(self.span_ends[span])
        return frozenset(reach)

    def own_reach(self, edit: Edit) -> frozenset[str]:
        """Only the structures that the edit replaces, which is where it is felt the most."""
        return frozenset(structure.id for structure in edit.structures)

    def near_reach(self, edit: Edit) -> frozenset[str]:
        """The structures and stops that the edit replaces, and the structures next to them.

        Further along the section, a wire that is moved is felt only through its mean height. An
        added pole does change the section's tensions, and so keeps its whole reach.
        """
        edited = set(self.own_reach(edit))
        if not edited <= self.structures.keys():
            return self.reach(edit)
        edited.update(stops[0].structure for stops in edit.stops.values())
        spans: set[int] = set()
        for structure_id in edited:
            spans.update(self.spans_at[structure_id])
        for span in self._with_crossing_spans(spans):
            edited.update(self.span_ends[span])
        return frozenset(edited)

    def spans_between(self, ends: Sequence[str]) -> list[int]:
        """The spans that join two structures: one for each route that runs between them."""
        return [span for span in self.spans_at[ends[0]] if set(self.span_ends[span]) == set(ends)]

    def stop(self, index: StopIndex) -> Stop:
        """The design's stop at this place."""
        route_index, stop_index = index
        return self.project.design.routes[route_index].stops[stop_index]

    def stop_row(self, index: StopIndex) -> int:
        """The row that the network has for a stop. A route has one more stop than it has spans."""
        route_index, stop_index = index
        return self.first_span_of_route[route_index] + route_index + stop_index

    def stops_at(self, structure_id: str) -> list[StopIndex]:
        """Where the design has the stops at a structure."""
        stops = []
        for span in self.spans_at[structure_id]:
            route_index, stop_index = self.start_stop(span)
            if self.span_ends[span][0] != structure_id:
                stop_index += 1
            stops.append((route_index, stop_index))
        return list(dict.fromkeys(stops))

    def spans_needed_for(self, reach: Set[str]) -> list[int]:
        """The spans that a check must have for its verdicts on these structures to be right."""
        touching: set[int] = set()
        for structure_id in reach:
            touching.update(self.spans_at[structure_id])
        return sorted(self._whole_stretches(self._with_crossing_spans(touching)))

    def _restrung_spans(self, edit: Edit) -> list[int]:
        """The spans whose stop, or whose route's stringing, the edit replaces."""
        spans = []
        for index, (new, *_) in edit.stops.items():
            route_index, stop_index = index
            if new.assembly != self.stop(index).assembly:
                spans += self.spans_at[new.structure]
            else:
                spans.append(self.first_span_of_route[route_index] + stop_index)
        for route_index in edit.stringing:
            first = self.first_span_of_route[route_index]
            span_count = len(self.project.design.routes[route_index].stops) - 1
            spans += range(first, first + span_count)
        return spans

    def _moves_wires(self, old: Structure, new: Structure) -> bool:
        changed = {name for name, value in vars(new).items() if value != getattr(old, name)}
        if changed - _FIELDS_THAT_MOVE_NO_WIRE:
            return True
        return self._pole_length_m(old) != self._pole_length_m(new)

    def _pole_length_m(self, structure: Structure) -> float:
        catalog = self.project.catalog
        return catalog.poles[catalog.resolve("poles", structure.pole, structure.material)].length_m

    def _whole_stretches(self, spans: Iterable[int]) -> set[int]:
        """All the spans of each stretch that has one of these."""
        bounds = self._stretch_bounds
        next_stretches = np.unique(bounds.searchsorted(list(spans), side="right"))
        starts = bounds[next_stretches - 1].tolist()
        ends = bounds[next_stretches].tolist()
        whole: set[int] = set()
        for start, end in zip(starts, ends, strict=True):
            whole.update(range(start, end))
        return whole

    def _with_crossing_spans(self, spans: set[int]) -> set[int]:
        found = set(spans)
        for span in spans & self._crossing_spans.keys():
            found |= self._crossing_spans[span]
        return found


def _span_ends(project: Project) -> list[tuple[str, str]]:
    """For each span, the ids of the structures at which it starts and ends."""
    tables = project.network.tables
    ids = np.array([structure.id for structure in project.design.structures], dtype=object)
    id_at_stop = ids[tables["stop"].links["structure"]]
    links = tables["span"].links
    return list(zip(id_at_stop[links["start"]], id_at_stop[links["end"]], strict=True))


def _stretch_bounds(project: Project) -> Rows:
    """The first span of each stretch, followed by the number of spans.

    A stretch is a run of spans that can only be checked whole. It is a section, since its spans
    share one tension. A route that reports the designer's own figures is a single stretch, since
    those are audited together.
    """
    links = project.network.tables["span"].links
    is_audited = np.zeros(len(project.design.routes), dtype=bool)
    for index, route in enumerate(project.design.routes):
        is_audited[index] = any(stop.reported for stop in route.stops)
    # Audited routes get negative numbers, so that none is taken for a section.
    stretch_of_span = np.where(is_audited[links["route"]], -1 - links["route"], links["section"])
    return np.flatnonzero(np.diff(stretch_of_span, prepend=-np.inf, append=np.inf))


def _crossing_spans(project: Project) -> dict[int, set[int]]:
    """For each span that crosses others, those others."""
    tables = project.network.tables
    span_of_wire = tables["wire"].links["span"]
    wires = tables["intersection"].links
    ones = span_of_wire[wires["one"]].tolist()
    others = span_of_wire[wires["other"]].tolist()
    crossing = defaultdict(set)
    for one, other in zip(ones, others, strict=True):
        crossing[one].add(other)
        crossing[other].add(one)
    return crossing
