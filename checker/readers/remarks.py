"""What a reader has to say about a file, gathered so that one run tells it all."""

from dataclasses import dataclass, field

from checker.common.language import Text
from checker.common.limits import MAX_PROBLEMS
from checker.common.problems import InputError, Place, Problem
from checker.common.unread import Unread

_MOST_LISTED = 12
_CAUTION = Text("ATENCIÓN: ", "WARNING: ")


@dataclass(frozen=True)
class ColumnReading:
    sheet: str | None
    column: str
    """Its letter."""
    header: str
    """As `columns` in the defaults takes it."""
    field: str | None
    """None when the column was ignored."""


@dataclass
class Remarks:
    notes: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    columns: list[ColumnReading] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)
    layers: dict[str, str] = field(default_factory=dict)
    """What each layer of a map was taken for."""

    def note(self, place: Place, words: Text) -> None:
        self.notes.append(Problem(place, words))

    def caution(self, place: Place, words: Text) -> None:
        """A note on what may change a verdict. These come before the routine ones."""
        earlier = sum(is_caution(note.cause.en) for note in self.notes)
        self.notes.insert(earlier, Problem(place, _CAUTION + words))

    def refuse(self, place: Place, cause: Text) -> None:
        self.problems.append(Problem(place, cause))
        if len(self.problems) >= MAX_PROBLEMS:
            self.stop_if_refused()

    def stop_if_refused(self) -> None:
        if self.problems:
            raise InputError(self.problems)


def is_caution(note: str) -> bool:
    """Of a note as it is shown, in either language."""
    return _CAUTION.es in note or _CAUTION.en in note


def listed(names: list[str]) -> str:
    """A list for a note, cut with a count when it is long."""
    rest = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" … (+{rest})" if rest > 0 else "")
