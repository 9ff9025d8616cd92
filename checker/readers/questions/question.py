"""One question about a file, and the topics under which questions are printed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from checker.catalog.kinds import Kind
from checker.common.language import Text
from checker.common.messages import Message
from checker.readers.column_plan import ColumnPlan

LONGEST_KEY = 200
"""The defaults take no longer name, so a longer text cannot be settled there."""
FLAG_CHOICES: dict[str, Text] = {
    "true": Message("questions.flag_yes"),
    "false": Message("questions.flag_no"),
}


class Topic(StrEnum):
    """What a question is about."""

    SITE = "site"
    ROUTE = "route"
    GUYS = "guys"
    NUMBERS = "numbers"
    OTHER_PACKS = "other_packs"
    """A fact of the site that none of the chosen packs uses."""
    FEEDER = "feeder"
    BOUNDARY = "boundary"
    """The poles that the chosen feeders share with the others."""
    COLUMN = "column"
    PART = "part"
    """A layer, a sheet or a title that was not read, or a doubt about how a map's lines run."""
    TEXT = "text"
    CODE = "code"
    """A code that stands for several values at once, such as a foundation's measures."""
    ASSEMBLY = "assembly"
    """An operator's code that gives only a function, so that its parts are assumed."""


@dataclass(frozen=True)
class Question:
    """One thing that a user can say about a file, by filling one key of the defaults."""

    topic: Topic
    key: tuple[str, ...]
    """Its path in the defaults, such as `("values", "CALIBRE", "2")`."""
    label: Text
    """What is asked about, in a word or two."""
    detail: Text | None = None
    """What the answer means, or what was seen in the file, with a sample and a count."""
    is_needed: bool = False
    """Whether the design cannot be checked in full without the answer."""
    guess: str = ""
    """Our best guess. It is only offered: a guess is never taken as the answer."""
    choices: Mapping[str, Text] = field(default_factory=dict)
    """The possible answers, if they can be listed, each with its name for people."""
    kind: Kind | None = None
    """The part of the catalog that has the answer, if it is the name of an item."""
    unit: str = ""
    column: ColumnPlan | None = None
    """The column itself, if the question is what a column holds."""
    waits_for_codes: bool = False
    """Whether the guess for a column only works once that column's codes are answered too."""
    is_offered: bool = False
    """Whether a setting that is not needed is still worth showing, as the check may ask for it."""

    @property
    def dotted_key(self) -> str:
        """The key as one name, such as `site.altitude_m`."""
        return ".".join(self.key)


@dataclass(frozen=True)
class Questions:
    """All the questions about one file."""

    asked: tuple[Question, ...]
    remarks: tuple[Text, ...] = ()
    """What is also open and has no key of its own, such as texts that are too many to list."""

    def about(self, *topics: Topic) -> list[Question]:
        """The questions of these topics, in their order."""
        return [question for question in self.asked if question.topic in topics]
