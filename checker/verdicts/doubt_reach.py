"""Follows each doubt of a design to the elements that it could change.

A doubt is text of the user's file that was not understood (see `checker.design.doubts`). Its reach
depends on what it is about, and on what the rule or the figure in question reads:

- A pole sets the height of its wires, and so bears on its spans and on the poles at their far ends.
- An assembly does too, and it may also end a section.
- Either bears on the rest of its section if it could change the tension there by much.
- A conductor, a voltage or inferred spans bear on the whole route.
- Equipment, a guy's cable and unread wires bear on their own structure, and a splice on its span.
- The end of a line that just misses another may move when they are joined, and its span with it.

`doubts.py` withholds the verdicts within that reach, and `stand_ins.py` the figures.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from checker.design.doubts import gap_in
from checker.network.doubts import Doubt
from checker.network.table import Flags, Floats, Rows
from checker.packs.dependencies import with_all_they_read
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, TABLES, EntryName
from checker.sheet.sheet import Sheet
from checker.verdicts.doubted_tensions import (
    change_by_anchors,
    change_by_heights,
    change_by_joining,
)

SLIGHT_CHANGE = 0.03
"""A doubt that could change a section's tension by no more than this share leaves its verdicts."""

_NO_CHANGE = 1e-4
_OF_THE_BARE_POLE = frozenset({"site", "structure", "pole", "guy", PARAMETERS, TABLES})
_OF_THE_LAYOUT = frozenset(
    {"site", "structure", "guy", "route", "stop", "span", "section", PARAMETERS, TABLES}
)
_OF_TWO_SPANS = frozenset({"overlap", "intersection"})
_IMPLIED_BY_ASSEMBLY = frozenset(
    {
        EntryName("stop", "function"),
        EntryName("stop", "dead_end"),
        EntryName("stop", "holds_pull"),
        EntryName("structure", "poles"),
        EntryName("structure", "frame_spacing_m"),
        EntryName("section", "ruling_span_m"),
    }
)


class Bearing(IntEnum):
    """How closely a doubt bears on an element."""

    NONE = 0
    SLIGHT = 1
    """It could change a verdict there only if that is very near its limit."""
    FULL = 2
    OWN = 3
    """The doubt is about this very structure."""


@dataclass(frozen=True)
class Inputs:
    """What a rule or a formula reads, however indirectly."""

    subjects: frozenset[str]
    rests_on_assembly: bool
    """Whether it reads something that an assembly implies, such as the function of a stop."""

    @classmethod
    def of(cls, pack: Pack, subject: str, names: Iterable[EntryName]) -> "Inputs":
        """The inputs of something that runs over a subject and reads these names."""
        read = with_all_they_read(pack, names)
        subjects = frozenset([subject, *(name.owner for name in read)])
        return cls(subjects, not _IMPLIED_BY_ASSEMBLY.isdisjoint(read))

    @property
    def are_of_the_layout(self) -> bool:
        """Whether it reads only where things stand and what they do, and no material."""
        return self.subjects <= _OF_THE_LAYOUT


class Reach:
    """The reach of some doubts that are all about the same thing."""

    def __init__(self, sheet: Sheet, doubts: list[Doubt]) -> None:
        self.about = doubts[0].about
        self._sheet = sheet
        self._doubts = doubts
        self._doubted = {
            owner: np.zeros(sheet.table(owner).size, bool)
            for owner in ("structure", "stop", "route")
        }
        for doubt in doubts:
            self._doubted[doubt.owner][doubt.row] = True
        self._known: dict[tuple[str, Inputs], Rows] = {}

    def bearing(self, kind: str, inputs: Inputs) -> Rows:
        """For each element of one kind, the `Bearing` of the doubts on what has these inputs."""
        if (kind, inputs) not in self._known:
            self._known[kind, inputs] = self._bearing(kind, inputs)
        return self._known[kind, inputs]

    def _bearing(self, kind: str, inputs: Inputs) -> Rows:
        if kind == "guy":
            return self._bearing("structure", inputs)[self._sheet.rows("guy", "structure")]
        bearing = np.zeros(self._sheet.table(kind).size, np.intp)
        if not self._may_bear_on(kind, inputs):
            return bearing
        if self._goes_along_wires(kind, inputs):
            if "tension" in inputs.subjects:
                slight = self._tension_change > _NO_CHANGE
                bearing[self._elements_of(kind, slight, inputs)] = Bearing.SLIGHT
            bearing[self._fully_reached(kind, inputs)] = Bearing.FULL
        if kind == "structure":
            bearing[self._own_structures] = Bearing.OWN
        return bearing

    def _may_bear_on(self, kind: str, inputs: Inputs) -> bool:
        if self.about == "splice":
            return kind == "span" and "hardware" in inputs.subjects
        if not inputs.subjects <= _OF_THE_BARE_POLE:
            return True
        # It is about the bare pole, as the rule of embedment is.
        if self.about == "assembly":
            return inputs.rests_on_assembly
        if self.about == "guy_cable":
            return "guy" in inputs.subjects
        return self.about == "pole"

    def _goes_along_wires(self, kind: str, inputs: Inputs) -> bool:
        """What reads only a structure, or only the function of its stops, feels no neighbour."""
        if kind != "structure":
            return True
        is_of_one_stop = self.about == "assembly" and inputs.are_of_the_layout
        return not (inputs.subjects <= _OF_THE_BARE_POLE or is_of_one_stop)

    def _fully_reached(self, kind: str, inputs: Inputs) -> Flags:
        spans = self._tension_change > SLIGHT_CHANGE
        if not (kind == "section" and self.about == "pole"):
            spans |= self._own_spans
        if "audit" in inputs.subjects:
            spans = self._whole_circuits(spans | self._own_spans)
        return self._elements_of(kind, spans, inputs)

    @cached_property
    def _doubted_stops(self) -> Flags:
        return self._doubted["stop"] | self._doubted["route"][self._sheet.rows("stop", "route")]

    @cached_property
    def _own_structures(self) -> Flags:
        structures = self._doubted["structure"].copy()
        structures[self._sheet.rows("stop", "structure")[self._doubted_stops]] = True
        return structures

    @cached_property
    def _own_spans(self) -> Flags:
        """The spans whose wires may not be, or hang, as they were laid out."""
        sheet = self._sheet
        stops = self._doubted_stops
        if self.about == "splice":
            return stops[sheet.rows("span", "start")]
        if self.about == "pole":
            stops = self._doubted["structure"][sheet.rows("stop", "structure")]
        if self.about == "wires":
            stops = np.isin(sheet.rows("stop"), list(self._texts_by_loose_end))
        return stops[sheet.rows("span", "start")] | stops[sheet.rows("span", "end")]

    @cached_property
    def _texts_by_loose_end(self) -> dict[int, str]:
        """The text of each stop at a near miss, on a structure where every route ends."""
        structure_of_stop = self._sheet.rows("stop", "structure")
        only_ends = self._sheet.flags("structure", "not stops.any(has(back) and has(ahead))")
        texts = {doubt.row: doubt.text for doubt in self._doubts if gap_in(doubt.text)}
        is_loose = np.isin(structure_of_stop, list(texts)) & only_ends[structure_of_stop]
        return {int(stop): texts[structure_of_stop[stop]] for stop in np.flatnonzero(is_loose)}

    @cached_property
    def _tension_change(self) -> Floats:
        """For each span, the share by which the doubts could change its section's tension."""
        if self.about == "pole":
            return change_by_heights(self._sheet, self._doubted["structure"])
        if self.about == "assembly":
            return change_by_anchors(self._sheet, self._doubted["stop"])
        if self.about == "wires":
            return change_by_joining(self._sheet, self._texts_by_loose_end)
        return np.zeros(self._sheet.table("span").size)

    def _elements_of(self, kind: str, spans: Flags, inputs: Inputs) -> Flags:
        """These spans, or else their sections, or the structures at their ends."""
        if kind == "span":
            is_of_one_span = inputs.subjects.isdisjoint(_OF_TWO_SPANS)
            return spans if is_of_one_span else self._with_spans_near(spans)
        elements = np.zeros(self._sheet.table(kind).size, bool)
        if kind == "section":
            elements[self._sheet.rows("span", "section")[spans]] = True
            return elements
        for end in self._span_ends():
            elements[end[spans]] = True
        return elements

    def _whole_circuits(self, spans: Flags) -> Flags:
        """The designer's own figures are audited in the state that fits most of their circuit."""
        circuit = self._sheet.rows("span", "route", "circuit")
        return np.isin(circuit, circuit[spans])

    def _with_spans_near(self, spans: Flags) -> Flags:
        """These spans, the others between the same poles, and those that cross them."""
        sheet = self._sheet
        starts, ends = self._span_ends()
        pair = np.minimum(starts, ends) * sheet.table("structure").size + np.maximum(starts, ends)
        near = np.isin(pair, pair[spans])
        one = sheet.rows("intersection", "one", "span")
        other = sheet.rows("intersection", "other", "span")
        near[one[spans[other]]] = True
        near[other[spans[one]]] = True
        return near

    def _span_ends(self) -> tuple[Rows, Rows]:
        sheet = self._sheet
        return sheet.rows("span", "start", "structure"), sheet.rows("span", "end", "structure")


def reaches_of(sheet: Sheet, doubts: list[Doubt]) -> dict[str, Reach]:
    """The reach of all the doubts about each thing, by the `field` that their verdicts lack."""
    by_field = defaultdict(list)
    for doubt in doubts:
        by_field[doubt.field].append(doubt)
    return {field: Reach(sheet, alike) for field, alike in by_field.items()}
