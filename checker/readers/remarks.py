"""What a reader has to say about a file, gathered so that one run tells it all."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.common.unread import Unread

_MOST_LISTED = 12
_PARTICULARS = re.compile(r"«[^«»]*»|\S*[\dA-Z]\S*")


@dataclass
class Remarks:
    notes: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    layers: dict[str, str] = field(default_factory=dict)
    """What each layer of a map was taken for."""

    def note(self, place: Place, words: Message) -> None:
        self.notes.append(Problem(place, words, "note"))

    def caution(self, place: Place, words: Message) -> None:
        """A note on what may change a verdict. These come before the routine ones."""
        earlier = sum(note.severity == "warning" for note in self.notes)
        self.notes.insert(
            earlier, Problem(place, words.preceded_by(Message("table.caution")), "warning")
        )

    def refuse(self, place: Place, cause: Message) -> None:
        self.problems.append(Problem(place, cause))
        if len(self.problems) >= MAX_PROBLEMS:
            self.stop_if_refused()

    def refuse_alike(self, faults: Iterable[tuple[Place, Message]]) -> None:
        """For the cells of a whole column, which must not crowd out the other causes."""
        for problem in merge_alike(Problem(*fault) for fault in faults)[:_MOST_LISTED]:
            self.refuse(problem.place, problem.cause)

    def stop_if_refused(self) -> None:
        if self.problems:
            raise InputError(merge_alike(self.problems))


def merge_alike(problems: Iterable[Problem]) -> list[Problem]:
    """One problem for each cause in a column, naming its other cells."""
    alike: dict[object, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        place = problem.place
        column = place.file, place.sheet, (place.cell or "").rstrip("0123456789")
        cause = _PARTICULARS.sub("", problem.cause.en)
        alike.setdefault((column, cause) if _spot(problem) else problem, []).append(problem)
    told = []
    for first, *others in alike.values():
        cells = dict.fromkeys(spot for spot in map(_spot, others) if spot != _spot(first))
        more = Message("table.also", cells=join_names(list(cells)))
        told.append(replace(first, cause=first.cause + more) if cells else first)
    return told


def _spot(problem: Problem) -> str:
    """Its cell or, on a map, its structure."""
    place = problem.place
    return place.cell or (place.element or "" if place.line and not place.is_in_a_document else "")


def join_names(names: list[str]) -> str:
    """A list for a note, cut with a count when it is long."""
    rest = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" … (+{rest})" if rest > 0 else "")
