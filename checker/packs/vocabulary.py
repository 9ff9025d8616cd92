"""The vocabulary: the subjects, quantities and functions that a formula may name.

All packs share the one that is written in `rules/mechanics` and in `functions.yaml`, which
`load_vocabulary` reads. `pack_terms.py` lays one pack over it.
"""

from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator

from checker.common.document import Document
from checker.common.language import Text
from checker.common.schema import Flag, Model
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.packs.schema import (
    Formula,
    Kind,
    Quantity,
    Wording,
)

MECHANICS = "mechanics"
"""The folder under `rules` that holds the shared vocabulary."""

SITE = "site"
"""The subject with a single row, to which every other subject is linked."""


class Term(Quantity):
    """A quantity of the vocabulary. With no formula, its value comes from its `origin`."""

    origin: Literal["design", "solver", "pack"] = "design"
    field: str | None = None
    """Its path in the design's record for this row, when that is not its name."""
    kind: Kind = "number"
    choices: tuple[str, ...] = ()
    uses: tuple[Formula, ...] = ()
    """What a solver reads. Its results rest on these, and an explanation shows them."""
    written_at: tuple[str, ...] = ()
    """For a term made from another section of a pack, the entry that it comes from."""

    def amended(self, changes: Quantity) -> "Term":
        """This term, with the keys that an entry states in place of its own."""
        stated = {key: getattr(changes, key) for key in changes.model_fields_set}
        return self.model_copy(update=stated)


class SubjectLink(Model):
    """Leads from each row of one subject to a row of another, as from a guy to its structure."""

    to: str
    field: str | None = None
    """The design's field that is missing where the link leads nowhere."""


def _link_from_its_target(value: object) -> object:
    return {"to": value} if isinstance(value, str) else value


class Subject(Model):
    """A kind of row that formulas run over: a structure, a span, a load case."""

    title: Text | None = None
    field: str | None = None
    """Where its records stand in a design."""
    element: str | None = None
    """The links that lead to the element on which its verdicts fall; `.` for itself."""
    hypothesis: Formula | None = None
    """What names the hypothesis of its verdicts."""
    links: dict[str, Annotated[SubjectLink, BeforeValidator(_link_from_its_target)]] = {}
    groups: dict[str, str] = {}
    """Rows of another subject that link to this one, as `subject.link`."""
    quantities: dict[str, Term] = {}

    @property
    def has_load_cases(self) -> bool:
        """Whether each of its rows stands under one of the pack's hypotheses."""
        return "hypothesis" in self.links

    def members_of(self, group: str) -> str:
        """The subject whose rows make up one of its groups."""
        return self.groups[group].partition(".")[0]


class Function(Model):
    """A function that formulas may call. `checker.sheet.functions` computes it."""

    arguments: tuple[str, ...]
    more: Flag = False
    """It takes any number of further arguments."""
    unit: str | None = None
    """Its value's unit: empty for a plain number, and None if it is its arguments' or not known."""
    title: Text
    written: Wording | None = None
    """Its name in a printed formula."""
    shown: Flag = False
    """Explanations print its title, because a calculator has no such key."""


class Vocabulary(Model):
    """The shared vocabulary, or the part of it that one file holds."""

    subjects: dict[str, Subject] = {}
    functions: dict[str, Function] = {}

    def has_term(self, subject: str, name: str) -> bool:
        """Whether this subject exists and has a quantity of this name."""
        return subject in self.subjects and name in self.subjects[subject].quantities


@cache
def mechanics_files() -> list[SourceFile]:
    """The files of the shared vocabulary, in the order in which they are read."""
    functions = Path(__file__).with_name("functions.yaml")
    topics = sorted((shipped_folder("rules") / MECHANICS).glob("*.yaml"))
    return [SourceFile.read(path) for path in (functions, *topics)]


@cache
def mechanics_documents() -> list[Document]:
    """Those files, parsed."""
    return [read_document(file) for file in mechanics_files()]


@cache
def load_vocabulary() -> Vocabulary:
    """Those files as one vocabulary. Several of them may add to the same subject."""
    subjects: dict[str, Subject] = {}
    functions: dict[str, Function] = {}
    for document in mechanics_documents():
        part = validate(Vocabulary, document)
        functions |= part.functions
        for name, subject in part.subjects.items():
            subjects[name] = _extended(subjects[name], subject) if name in subjects else subject
    return Vocabulary.model_construct(subjects=subjects, functions=functions)


def _extended(subject: Subject, addition: Subject) -> Subject:
    quantities = subject.quantities | addition.quantities
    for name in subject.quantities.keys() & addition.quantities.keys():
        quantities[name] = subject.quantities[name].amended(addition.quantities[name])
    update = {key: getattr(addition, key) for key in addition.model_fields_set}
    update["links"] = subject.links | addition.links
    update["groups"] = subject.groups | addition.groups
    update["quantities"] = quantities
    return subject.model_copy(update=update)
