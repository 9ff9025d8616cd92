"""Turns into missing data the verdicts that depend on a doubt, and only those.

A doubt is text of the user's file that was not understood (see `checker.design.doubts`). The design
is laid out and evaluated as far as it was read. Then each verdict within a doubt's reach is
*withheld*: it loses its figures and what it rested on, and lacks a field such as
`structures.doubts.pole`. The doubts that only make questions of failures do not come here (see
`questions.py`).
"""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from checker.common.language import Text
from checker.common.messages import Message
from checker.common.unread import Unread
from checker.design.model import Design
from checker.network.doubts import (
    Doubt,
    field_title,
    is_doubt_field,
    is_withheld_for,
    subject_of_field,
)
from checker.network.table import NO_ROW, Flags, Rows
from checker.packs.pack import Pack
from checker.packs.rule_chain import names_read_by_rule
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.doubt_reach import SLIGHT_CHANGE, Bearing, Inputs, Reach, reaches_of
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.stand_ins import ShownDesign
from checker.verdicts.status import WORST_FIRST
from checker.verdicts.wording import capitalised

_MISSING_DATA = WORST_FIRST.index("missing_data")
_AT_THE_LIMIT = 1e-3
"""A wire that is strung to its limit is this near it, and stays there whatever its section."""


class DoubtedElements:
    """Withholds the verdicts that a design's doubts could change."""

    def __init__(self, design: Design, sheet: Sheet, doubts: list[Doubt]) -> None:
        self._sheet = sheet
        self._shown = ShownDesign(design, sheet, doubts)
        self._reaches = reaches_of(sheet, doubts)

    def withheld(self, verdicts: RuleVerdicts) -> RuleVerdicts:
        """A rule's verdicts, with missing data in place of each one that depends on a doubt."""
        if not (self._reaches and len(verdicts.row)):
            return verdicts
        inputs = _inputs_of_rule(self._sheet.pack, verdicts.rule)
        withheld = np.zeros(len(verdicts.row), bool)
        lacking: dict[str, Flags] = {}
        for field, reach in self._reaches.items():
            bearing = reach.bearing(verdicts.kind, inputs)[verdicts.element]
            lacking[field] = bearing >= Bearing.FULL
            is_slight = bearing == Bearing.SLIGHT
            if is_slight.any():
                lacking[field] |= is_slight & _is_near_limit(self._sheet, verdicts)
            withheld |= lacking[field]

        of_stand_ins = self._shown.bits_of_stand_ins()
        bits = [own & ~of_stand_ins for own in verdicts.assumption_bits]
        kept = self._lacking_in_the_design()
        for index in np.flatnonzero(withheld).tolist():
            # What a question asked for may have been the stand-in's.
            bits[index] = 0 if verdicts.is_question[index] else bits[index] & kept
        status = verdicts.status.copy()
        for field, reached in lacking.items():
            status[reached] = _MISSING_DATA
            bit = self._sheet.assumptions.bit(Assumption(field, "missing", field_title(field)))
            for index in np.flatnonzero(reached).tolist():
                bits[index] |= bit
        return _without_figures(replace(verdicts, status=status, assumption_bits=bits), withheld)

    def _lacking_in_the_design(self) -> int:
        """The bits of the missing fields, but for the catalog's, which may be a stand-in's."""
        registry = self._sheet.assumptions
        bits = 0
        for field in registry.decode(registry.missing):
            if not field.id.startswith("catalog."):
                bits |= registry.bit(field)
        return bits


class WaitingVerdicts:
    """Says which of a report's unread inputs each withheld verdict waits for."""

    def __init__(self, report: Report) -> None:
        self._report = report

    def inputs_awaited(self, verdicts: RuleVerdicts) -> Rows:
        """For each verdict, the place in `unread_inputs` of the text that bears most on it.

        It is NO_ROW unless the verdict is withheld, and lacks nothing else.
        """
        awaited = np.full(len(verdicts.row), NO_ROW)
        if not self._reaches:
            return awaited
        positions_by_bits = defaultdict(list)
        for position in np.flatnonzero(verdicts.status == _MISSING_DATA).tolist():
            positions_by_bits[verdicts.assumption_bits[position]].append(position)
        for bits, positions in positions_by_bits.items():
            fields = self._report.verdict_bases[bits].missing
            if not other_missing_fields(fields) and is_withheld_for(fields):
                numbers, bearings = self._bearings(verdicts, fields, positions)
                if numbers:
                    awaited[positions] = np.array(numbers)[bearings.argmax(axis=0)]
        return awaited

    def texts_awaited(self, verdicts: RuleVerdicts, position: int) -> list[Unread]:
        """All the texts that one verdict waits for."""
        fields = self._report.verdict_bases[verdicts.assumption_bits[position]].missing
        numbers, bearings = self._bearings(verdicts, fields, [position])
        if not numbers:
            return []
        least = min(bearings.max(), Bearing.FULL)
        chosen = np.array(numbers)[bearings[:, 0] >= least]
        return [self._report.unread_inputs[number] for number in chosen]

    def texts_bearing_slightly(self, verdicts: RuleVerdicts, position: int) -> list[Unread]:
        """The texts whose stand-ins enter a verdict's calculation, too little to withhold it."""
        inputs = _inputs_of_rule(self._report.pack, verdicts.rule)
        texts = []
        for number, reach in self._reaches.items():
            bearing = reach.bearing(verdicts.kind, inputs)[verdicts.element[position]]
            if bearing == Bearing.SLIGHT:
                texts.append(self._report.unread_inputs[number])
        return texts

    def _bearings(
        self, verdicts: RuleVerdicts, fields: tuple[str, ...], positions: list[int]
    ) -> tuple[list[int], Rows]:
        """The texts about these fields, and a row for each with its bearing on some verdicts."""
        inputs = _inputs_of_rule(self._report.pack, verdicts.rule)
        subjects = set(map(subject_of_field, fields))
        numbers = []
        bearings = []
        for number, reach in self._reaches.items():
            if reach.about in subjects:
                numbers.append(number)
                bearings.append(reach.bearing(verdicts.kind, inputs)[verdicts.element[positions]])
        return numbers, np.array(bearings)

    @cached_property
    def _reaches(self) -> dict[int, Reach]:
        """The reach of each unread text, by its place in `unread_inputs`."""
        reaches = {}
        for number, unread in enumerate(self._report.unread_inputs):
            doubts = [
                doubt
                for doubt in self._report.doubts
                if doubt.about == unread.about and doubt.text in unread.texts
            ]
            if doubts:
                reaches[number] = Reach(self._report.sheet, doubts)
        return reaches


def located_words(unread: Unread) -> Text:
    """What is said of an unread text, as a sentence that ends with where the text stands."""
    words = capitalised(unread.words)
    place = str(unread.place)
    if place:
        return Message("doubts.with_place", words=words, place=place)
    return Message("doubts.without_place", words=words)


def other_missing_fields(fields: tuple[str, ...]) -> list[str]:
    """Those of a verdict's missing fields that are neither a doubt nor the value in doubt."""
    in_doubt = {field.replace(".doubts.", ".") for field in fields if is_doubt_field(field)}
    return [field for field in fields if not is_doubt_field(field) and field not in in_doubt]


@lru_cache(maxsize=4096)
def _inputs_of_rule(pack: Pack, rule: str) -> Inputs:
    return Inputs.of(pack, pack.definition.rules[rule].each, names_read_by_rule(pack, rule))


def _is_near_limit(sheet: Sheet, verdicts: RuleVerdicts) -> Flags:
    """For each verdict, whether a slight change of tension could take it across its limit."""
    margin = np.abs(verdicts.utilisation - 1)
    is_near: Flags = margin <= SLIGHT_CHANGE
    gap = np.abs(verdicts.demand - verdicts.limit)
    if verdicts.kind == "section":
        is_near &= margin > _AT_THE_LIMIT
    elif verdicts.kind == "span":
        # A clearance changes by a share of the sag, which may be far more than the limit.
        sag_m = sheet.numbers("span", "wires.max(hot_sag_m)")[verdicts.element]
        is_near |= gap <= SLIGHT_CHANGE * sag_m
    elif verdicts.kind == "structure":
        # Uplift is a weight span under zero, and so has no utilisation.
        span_m = sheet.numbers("structure", "stops.max(wind_span_m)")[verdicts.element]
        is_near |= (verdicts.limit == 0) & (verdicts.demand != 0) & (gap <= SLIGHT_CHANGE * span_m)
    return is_near


def _without_figures(verdicts: RuleVerdicts, chosen: Flags) -> RuleVerdicts:
    """Figures that were worked from a stand-in would only mislead."""
    return replace(
        verdicts,
        demand=np.where(chosen, np.nan, verdicts.demand),
        limit=np.where(chosen, np.nan, verdicts.limit),
        utilisation=np.where(chosen, np.nan, verdicts.utilisation),
        is_question=verdicts.is_question & ~chosen,
        is_general=verdicts.is_general & ~chosen,
    )
