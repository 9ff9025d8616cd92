"""Collects the errors, warnings and notes of one reading, so that one run reports them all.

Every step of a reader is handed the same `Remarks`. A step that finds an error records it and goes
on; `stop_if_refused` is called where the next step could not work on faulty data.
"""

import re
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple

from checker.common.language import Text
from checker.common.limits import MAX_PROBLEMS
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, join_names
from checker.common.unread import Unread

_MOST_LISTED = 12
_LONGEST_QUOTED = 200
_PARTICULARS = re.compile(r"«[^«»]*»|\S*[\dA-Z]\S*")
"""What differs from cell to cell in the values of one cause: quoted text, figures and names."""


class LoosePoint(NamedTuple):
    """A point of a map that no line reaches. The design lacks it, so a structure places it."""

    name: str
    nearest_structure: str
    offset_m: complex
    """From that structure to the point, as east + i·north."""


class NoteKind(Enum):
    """Where a text stands, which decides how much is made of it."""

    OF_A_TABLE = auto()
    """A title, a footnote or a comment. What it states is doubted, and any figure stops a pass."""
    OF_SHAPES = auto()
    """The description of a folder, whose statements the map's reader has doubted already."""
    GENERAL = auto()
    """A title block, a printed header or a loose pin. These are full of harmless figures."""
    MENTION = auto()
    """An item of a bill of quantities. It only counts where it contradicts a default."""
    SPARE_EQUIPMENT = auto()
    """An item of a bill of quantities that no pole carries."""
    OF_AN_UNREAD_PART = auto()
    """The name or a text of a sheet or a layer that stops a pass already. It only raises doubts."""


class Note(NamedTuple):
    """A text that stands in no column."""

    text: str
    place: Place
    kind: NoteKind = NoteKind.OF_A_TABLE
    beside: tuple[str, ...] = ()
    """The names of the structures in whose row it stands, or beside which it is drawn."""
    label: str = ""
    """The text of the cell to its left, or the header of its column."""

    @property
    def quoted(self) -> str:
        """Its text on one line, and no longer than a doubt or a key of the defaults may be."""
        return " ".join(self.text.split())[:_LONGEST_QUOTED].strip()

    @property
    def with_label(self) -> str:
        """Its text after its label, such as `Altitud: 3400`, unless it has one of its own."""
        if self.label and ":" not in self.text:
            return f"{self.label.rstrip(': ')}: {self.text}"
        return self.text


@dataclass
class Remarks:
    """All that a reader has to say about a file."""

    notes: list[Problem] = field(default_factory=list)
    """The warnings, and after them the routine notes."""
    problems: list[Problem] = field(default_factory=list)
    """The errors, any one of which refuses the file."""
    bad_cells: list[Problem] = field(default_factory=list)
    """The errors of single cells, each apart, which `problems` has merged by column."""
    unread: list[Unread] = field(default_factory=list)
    layers: dict[str, str] = field(default_factory=dict)
    """What each layer of a map was taken for."""
    loose_points: list[LoosePoint] = field(default_factory=list)
    """Those that the user has not said to ignore, for the draft's plan."""
    wires_in_passing: dict[str, Place] = field(default_factory=dict)
    """The texts that became doubts about other wires. Each can be ignored under `columns`."""
    side_notes: list[Note] = field(default_factory=list)
    """The file's prose that stands in no sheet, such as the title block of a drawing."""
    is_map: bool = False

    def add_general_note(self, text: str, place: Place) -> None:
        """Keep each line of a text that may speak of the whole design."""
        for line in filter(str.strip, text.splitlines()):
            self.side_notes.append(Note(line.strip(), place, NoteKind.GENERAL))

    def note(self, place: Place, words: Message) -> None:
        """Record a routine note on how something was read."""
        self.notes.append(Problem(place, words, "note"))

    def warn(self, place: Place, words: Message) -> None:
        """Record a warning: a note on something that may change a verdict."""
        warning = words.preceded_by(Message("spreadsheet.warning_prefix"))
        earlier_warnings = sum(note.severity == "warning" for note in self.notes)
        self.notes.insert(earlier_warnings, Problem(place, warning, "warning"))

    def refuse(self, place: Place, cause: Message) -> None:
        """Record an error. The reading goes on, unless there are already too many to report."""
        self.problems.append(Problem(place, cause))
        if len(self.problems) >= MAX_PROBLEMS:
            self.stop_if_refused()

    def refuse_alike(self, problems: Iterable[Problem]) -> None:
        """Record the errors of a whole column, merged so that they do not crowd out the others."""
        problems = list(problems)
        self.bad_cells += problems
        for problem in merge_alike(problems)[:_MOST_LISTED]:
            self.refuse(problem.place, problem.cause)

    def stop_if_refused(self) -> None:
        """Raise an InputError with the errors recorded so far, if there are any."""
        if self.problems:
            raise InputError(merge_alike(self.problems))


def merge_alike(problems: Iterable[Problem]) -> list[Problem]:
    """One problem for each kind of cause in a column, which also names the other cells with it."""
    groups: dict[Hashable, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        groups.setdefault(_group_of(problem), []).append(problem)
    return [_merged(group) for group in groups.values()]


def _group_of(problem: Problem) -> Hashable:
    """What the problems that are merged have in common."""
    place = problem.place
    if not _cell_or_structure(place):
        return problem
    column_letter = (place.cell or "").rstrip("0123456789")
    return place.file, place.sheet, column_letter, _kind_of(problem.cause)


def _kind_of(part: object) -> Hashable:
    """A message, or a value in one of its slots, without what is particular to one cell."""
    if isinstance(part, Message):
        inner_parts = (*part.before, *part.values.values(), *part.after)
        return part.key, tuple(map(_kind_of, inner_parts))
    if isinstance(part, Text):  # such as the label of a field
        part = part.en
    return _PARTICULARS.sub("", str(part))


def _merged(group: list[Problem]) -> Problem:
    first = group[0]
    cells = list(dict.fromkeys(_cell_or_structure(problem.place) for problem in group))
    if len(cells) == 1:
        return first
    others = Message("spreadsheet.same_in_other_cells", cells=join_names(cells[1:]))
    return replace(first, cause=first.cause + others)


def _cell_or_structure(place: Place) -> str:
    """The cell of a place in a table, or the structure of one on a map. Else it is empty."""
    if place.cell:
        return place.cell
    if place.line and not place.is_in_a_document:
        return place.element or ""
    return ""
