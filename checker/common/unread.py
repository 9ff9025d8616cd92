"""What a file holds and the check did not take in. A pass must cover all that was sent."""

from dataclasses import dataclass
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import Place


@dataclass(frozen=True)
class Unread:
    """A filled column, sheet or layer that was not read and is not known to be harmless."""

    kind: Literal["column", "sheet", "layer"]
    name: str
    """Its header or its title, as the file has it."""
    place: Place
    words: Message
    """A whole sentence: what it seems to hold, and how to have it read or ignored."""
    may_bear: bool = True
    """On a verdict, so that the design cannot pass until it is mapped or ignored."""
    ignored: bool = False
    """By the user, in the defaults. It is then listed, and gets no verdict."""

    @property
    def stops_a_pass(self) -> bool:
        return self.may_bear and not self.ignored
