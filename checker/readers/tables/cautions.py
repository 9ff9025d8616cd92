"""Notes on what may change a verdict. They come before the routine ones."""

from checker.common.language import Text
from checker.common.problems import Place, Problem
from checker.readers.remarks import Remarks

_MARK = Text("ATENCIÓN: ", "WARNING: ")


def is_caution(note: str) -> bool:
    """Of a note as it is shown, in either language."""
    return _MARK.es in note or _MARK.en in note


def caution(remarks: Remarks, place: Place, words: Text) -> None:
    earlier = sum(note.cause.en.startswith(_MARK.en) for note in remarks.notes)
    remarks.notes.insert(earlier, Problem(place, _MARK + words))
