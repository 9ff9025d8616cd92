"""A part of a user's file that the readers did not understand.

A pass must cover everything that was sent. So the readers list what they left out, the list
travels with the design, and each entry that might matter becomes an `input.unread` verdict.
"""

from dataclasses import dataclass
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import Place


@dataclass(frozen=True)
class Unread:
    """A column, sheet, layer or value that was not read, and is not known to be harmless."""

    kind: Literal["column", "sheet", "layer", "value"]
    """A `value` is one of the design's own doubts, or several that are alike."""
    name: str
    """Its header, its title or its text, as the file has it."""
    place: Place
    words: Message
    """A whole sentence that says what it seems to hold, and how to have it read or ignored."""
    may_bear: bool = True
    """Whether it may bear on a verdict. If so, it must be mapped or ignored for a pass."""
    ignored: bool = False
    """Whether the user's defaults say to ignore it. It is then listed, but gets no verdict."""
    sample: str = ""
    """For a layer, the name or the text of one thing on it."""
    suggested: tuple[tuple[str, str], ...] = ()
    """For a layer, our best guess at what settles it: entries of the defaults' `layers`."""

    about: str = ""
    """For a value, what its doubts are about, such as `pole`."""
    texts: frozenset[str] = frozenset()
    """For a value, the texts of those doubts."""

    @property
    def stops_a_pass(self) -> bool:
        """Whether the design cannot pass while this stays unread."""
        return self.may_bear and not self.ignored
