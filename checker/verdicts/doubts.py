"""Turns into missing data the verdicts that depend on a doubt, and only those.

A doubt is text of the user's file that was not understood (see `checker.design.doubts`). The design
is laid out and evaluated as far as it was read. Here each doubt is followed to the elements that
it could change, so that none of them passes or fails on what was not read:

- A pole sets the height of its wires, and so bears on its spans and on the poles at their far ends.
- An assembly does too, and it may also end a section.
- A conductor, a voltage or inferred spans bear on the whole route.
- Equipment, a guy's cable and unread wires bear on their own structure.
- Unread guys could only help, so they turn a failure into a question and leave a pass as it is.
"""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from checker.common.messages import Message
from checker.network.doubts import SUBJECT_NAMES, Doubt, doubts_in
from checker.network.project import Project
from checker.network.table import Flags, Rows
from checker.packs.dependencies import with_all_they_read
from checker.packs.rule_chain import names_read_by_rule
from checker.packs.sections import PARAMETERS, TABLES
from checker.sheet.assumptions import Assumption
from checker.sheet.sheet import Sheet
from checker.verdicts.result import RuleVerdicts
from checker.verdicts.status import WORST_FIRST

_MISSING_DATA = WORST_FIRST.index("missing_data")
_FAIL = WORST_FIRST.index("fail")

_FIELD_OWNERS = {"structure": "structures", "stop": "routes.stops", "route": "routes"}
# A rule that reads nothing else, such as that of embedment, is about the bare pole.
_OF_THE_BARE_POLE = frozenset({"site", "structure", "pole", PARAMETERS, TABLES})
_OF_GUYS = frozenset({"guy", "guy_load"})


@dataclass(frozen=True)
class _Reach:
    """The elements that all the doubts about one thing could change."""

    about: str
    bit: int
    """The bit that says, in a verdict's assumptions, that this thing is missing."""
    own_structures: Flags
    by_kind: dict[str, Flags]
    """A flag for each structure, guy, span and section."""


class DoubtedElements:
    """The reach of a project's doubts."""

    def __init__(self, project: Project, sheet: Sheet) -> None:
        self._sheet = sheet
        self._subjects_read = cache(self._find_subjects_read)
        alike: dict[tuple[str, str], list[Doubt]] = {}
        for doubt in doubts_in(project.design):
            alike.setdefault((doubt.owner, doubt.about), []).append(doubt)
        self._reaches = [self._reach_of(doubts) for doubts in alike.values()]

    def withheld(self, verdicts: RuleVerdicts) -> RuleVerdicts:
        """A rule's verdicts, with missing data in place of each one that depends on a doubt."""
        original_status = verdicts.status
        for reach in self._reaches:
            if not len(verdicts.row):
                break
            reached = self._reached(reach, verdicts)
            if reach.about == "guys":
                verdicts = _as_missing(verdicts, reached & (original_status == _FAIL), reach.bit)
            else:
                verdicts = _without_figures(_as_missing(verdicts, reached, reach.bit), reached)
        return verdicts

    def _reached(self, reach: _Reach, verdicts: RuleVerdicts) -> Flags:
        """For each verdict, whether the doubts could change it."""
        subjects = self._subjects_read(verdicts.rule)
        nowhere = np.zeros(len(verdicts.row), bool)
        if reach.about == "guys" and (
            verdicts.kind != "structure" or subjects.isdisjoint(_OF_GUYS)
        ):
            return nowhere
        if subjects <= _OF_THE_BARE_POLE:
            return reach.own_structures[verdicts.element] if reach.about == "pole" else nowhere
        return reach.by_kind[verdicts.kind][verdicts.element]

    def _find_subjects_read(self, rule: str) -> frozenset[str]:
        """The rule's own subject, and that of every quantity which it reads, however indirectly."""
        pack = self._sheet.pack
        names = with_all_they_read(pack, names_read_by_rule(pack, rule))
        return frozenset([pack.definition.rules[rule].each, *(name.owner for name in names)])

    def _reach_of(self, doubts: list[Doubt]) -> _Reach:
        """The reach of doubts that have the same kind of owner and are about the same thing."""
        sheet = self._sheet
        owner, about = doubts[0].owner, doubts[0].about
        doubted = np.zeros(sheet.table(owner).size, bool)
        doubted[[doubt.row for doubt in doubts]] = True

        spans = self._spans_moved(owner, about, doubted)
        own_structures = self._own_structures(owner, doubted)
        structures = own_structures | self._ends_of(spans)
        sections = np.zeros(sheet.table("section").size, bool)
        if about != "pole":
            sections[sheet.rows("span", "section")[spans]] = True
        by_kind = {
            "structure": structures,
            "guy": structures[sheet.rows("guy", "structure")],
            "span": self._with_spans_near(spans),
            "section": sections,
        }
        title = Message("doubts.missing_title", what=SUBJECT_NAMES[about])
        field = f"{_FIELD_OWNERS[owner]}.doubts.{about}"
        bit = sheet.assumptions.bit(Assumption(field, "missing", title))
        return _Reach(about, bit, own_structures, by_kind)

    def _own_structures(self, owner: str, doubted: Flags) -> Flags:
        if owner == "structure":
            return doubted
        structures = np.zeros(self._sheet.table("structure").size, bool)
        if owner == "stop":
            structures[self._sheet.rows("stop", "structure")[doubted]] = True
        return structures

    def _spans_moved(self, owner: str, about: str, doubted: Flags) -> Flags:
        """The spans whose wires may not be, or hang, as they were laid out."""
        sheet = self._sheet
        if owner == "route":
            return doubted[sheet.rows("span", "route")]
        if about == "splice":
            return doubted[sheet.rows("span", "start")]
        if owner == "stop":
            return doubted[sheet.rows("span", "start")] | doubted[sheet.rows("span", "end")]
        if about == "pole":
            starts, ends = self._span_ends()
            return doubted[starts] | doubted[ends]
        return np.zeros(sheet.table("span").size, bool)

    def _ends_of(self, spans: Flags) -> Flags:
        structures = np.zeros(self._sheet.table("structure").size, bool)
        for end in self._span_ends():
            structures[end[spans]] = True
        return structures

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


def _as_missing(verdicts: RuleVerdicts, chosen: Flags, bit: int) -> RuleVerdicts:
    bits = list(verdicts.assumption_bits)
    for index in np.flatnonzero(chosen).tolist():
        bits[index] |= bit
    status = np.where(chosen, _MISSING_DATA, verdicts.status)
    return replace(verdicts, status=status, assumption_bits=bits)


def _without_figures(verdicts: RuleVerdicts, chosen: Flags) -> RuleVerdicts:
    """Figures that were worked from a stand-in would only mislead."""
    return replace(
        verdicts,
        demand=np.where(chosen, np.nan, verdicts.demand),
        limit=np.where(chosen, np.nan, verdicts.limit),
        utilisation=np.where(chosen, np.nan, verdicts.utilisation),
    )
