"""Raises the doubts that make a question of a failure, such as those about guys or soil.

They come from the cells of a column that was not read, and from notes that `note_reach.py` has
placed on their structures. Either way, none is raised where the file states that thing. The
defaults have not been applied yet, so they do not count as stating it.
"""

from typing import Literal, NamedTuple

from checker.common.problems import Place
from checker.readers.doubts import add_doubt
from checker.readers.located_tree import Node, fixed_at
from checker.readers.tables.columns.clues import DIRECTION_FIELDS
from checker.readers.tables.notation import looks_like, phrase
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.merging import structure_key
from checker.readers.tables.routes.note_reach import PlacedNote
from checker.readers.tables.routes.runs import Run, Visit


class _Question(NamedTuple):
    """Where such a doubt stands, and the keys by which a file answers it."""

    owner: Literal["structure", "stop", "route"]
    given_by: tuple[str, ...]


_QUESTIONS = {
    "guys": _Question("structure", ("guys",)),
    "foundation": _Question("structure", ("foundation",)),
    "soil": _Question("structure", ("soil",)),
    "ground": _Question("structure", ("ground_m",)),
    "function": _Question("stop", ("function",)),
    "angle": _Question("stop", ("deflection_deg",)),
    "height": _Question("stop", ("height_m",)),
    "stringing": _Question("route", ("stringing", "tensions_dan")),
}


class QuestionDoubts:
    """The structures and runs of a design, once every sheet has been added to them."""

    def __init__(
        self,
        structures: dict[str, Node],
        visits: dict[str, list[Visit]],
        assemblies: AssemblyResolver,
    ) -> None:
        self._structures = structures
        self._visits = visits
        self._assemblies = assemblies
        self._stated_by_run: dict[int, set[str]] = {}

    def raise_from_cells(self, visit: Visit, unread: Node) -> None:
        """Raise at one stop the doubts among a row's unread cells."""
        for about, text in unread.items():
            if about in _QUESTIONS and not self._is_stated(about, visit):
                self._raise(about, visit, text, unread.place(about))

    def raise_from_note(self, note: PlacedNote) -> bool:
        """Raise the doubts of a note, and say whether it tells of more than the design has."""
        visits = []
        for key in note.structures:
            visits += self._visits.get(key, [])
        if note.is_general:
            visits = self._meant_by_a_general_note(note, visits)
        lacking = []
        if not note.is_a_denial:
            lacking = [visit for visit in visits if not self._is_stated(note.about, visit)]
        for visit in lacking:
            self._raise(note.about, visit, note.text, note.place)
        return bool(lacking) or self._qualifies_stated_guys(note, visits)

    def _meant_by_a_general_note(self, note: PlacedNote, visits: list[Visit]) -> list[Visit]:
        """Where some structures state a thing, a note that only mentions it speaks of those."""
        if note.about == "guys" and looks_like("only_of_terminals", note.text):
            visits = [visit for visit in visits if visit.is_at_an_end]
        if looks_like("says_poles_have_it|speaks_of_many", note.text):
            return visits
        if any(self._has_a_value(note.about, visit) for visit in visits):
            return []
        return visits

    def _qualifies_stated_guys(self, note: PlacedNote, visits: list[Visit]) -> bool:
        """A text on a guy that the design has may say that it cannot be built, or holds more."""
        if note.about != "guys" or note.is_general:
            return False
        if all(looks_like("plain_guy_word", word) for word in phrase(note.text).split()):
            return False
        return any(self._has_a_value("guys", visit) for visit in visits)

    def _raise(self, about: str, visit: Visit, text: str, place: Place) -> None:
        add_doubt(self._owner(about, visit), about, text, Node(fixed_at(place)), about)

    def _owner(self, about: str, visit: Visit) -> Node:
        if _QUESTIONS[about].owner == "structure":
            return self._structures[structure_key(visit.record)]
        if _QUESTIONS[about].owner == "stop":
            return visit.record.stop
        return visit.run.route

    def _is_stated(self, about: str, visit: Visit) -> bool:
        """Whether the file gives a thing at a stop, by its own value or in some other way."""
        if self._has_a_value(about, visit):
            return True
        record = visit.record
        if about == "guys":
            return record.table.counts_guys_in(record.row)
        if about == "angle":
            return not DIRECTION_FIELDS.isdisjoint(record.table.filled)
        if about == "function":
            assembly = self._assemblies.named(record.stop.get("assembly"))
            return visit.is_at_an_end or bool(assembly and assembly.function)
        return False

    def _has_a_value(self, about: str, visit: Visit) -> bool:
        question = _QUESTIONS[about]
        if question.owner == "route":
            return not self._keys_along(visit.run).isdisjoint(question.given_by)
        return not self._owner(about, visit).keys().isdisjoint(question.given_by)

    def _keys_along(self, run: Run) -> set[str]:
        """Any of a route's rows may give one of its values."""
        if id(run) not in self._stated_by_run:
            keys = set(run.route)
            for record in run.stops:
                keys.update(record.route, record.stop)
            self._stated_by_run[id(run)] = keys
        return self._stated_by_run[id(run)]
