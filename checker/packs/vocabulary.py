"""The quantities that the engine offers to packs, for each kind of element."""

from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator

from checker.common.document import Document
from checker.common.language import Text
from checker.common.schema import Flag, Model
from checker.common.shipped import shipped_folder
from checker.common.source import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.packs.fields import Formula, Wording
from checker.packs.schema import Kind, Quantity

MECHANICS = "mechanics"


class Term(Quantity):
    """A quantity of the vocabulary. With no formula, it comes from its `origin`."""

    origin: Literal["design", "solver", "pack"] = "design"
    field: str | None = None
    """Its path in the design's record for this row, when that is not its name."""
    kind: Kind = "number"
    choices: tuple[str, ...] = ()
    uses: tuple[Formula, ...] = ()
    """What a solver reads. Its results rest on these, and an explanation shows them."""
    written_at: tuple[str, ...] = ()
    """For a term made from another section of a pack, the entry that it comes from."""

    def amended(self, more: Quantity) -> "Term":
        return self.model_copy(update={key: getattr(more, key) for key in more.model_fields_set})


class Link(Model):
    to: str
    field: str | None = None
    """The design's field that is missing where the link leads nowhere."""


def _target_alone(value: object) -> object:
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
    links: dict[str, Annotated[Link, BeforeValidator(_target_alone)]] = {}
    groups: dict[str, str] = {}
    """Rows of another subject that link to this one, as `subject.link`."""
    quantities: dict[str, Term] = {}


class Function(Model):
    arguments: tuple[str, ...]
    more: Flag = False
    unit: str | None = None
    """Of its value: empty for a plain number, and None where it is its arguments' or not known."""
    title: Text
    written: Wording | None = None
    """Its name in a printed formula."""
    shown: Flag = False
    """Explanations print its title, because a calculator has no such key."""


class Vocabulary(Model):
    subjects: dict[str, Subject] = {}
    functions: dict[str, Function] = {}

    def has_term(self, subject: str, name: str) -> bool:
        return subject in self.subjects and name in self.subjects[subject].quantities


@cache
def mechanics_files() -> list[SourceFile]:
    files = sorted((shipped_folder("rules") / MECHANICS).glob("*.yaml"))
    return [SourceFile.read(p) for p in (Path(__file__).with_name("functions.yaml"), *files)]


@cache
def mechanics_documents() -> list[Document]:
    return [read_document(file) for file in mechanics_files()]


@cache
def load_vocabulary() -> Vocabulary:
    """The files of `rules/mechanics` as one; several may add to the same subject."""
    subjects: dict[str, Subject] = {}
    functions: dict[str, Function] = {}
    for document in mechanics_documents():
        part = validate(Vocabulary, document)
        functions |= part.functions
        for name, subject in part.subjects.items():
            subjects[name] = _extended(subjects[name], subject) if name in subjects else subject
    return Vocabulary.model_construct(subjects=subjects, functions=functions)


def _extended(subject: Subject, more: Subject) -> Subject:
    update = {name: getattr(more, name) for name in more.model_fields_set}
    for part in ("links", "groups", "quantities"):
        update[part] = getattr(subject, part) | getattr(more, part)
    for name in subject.quantities.keys() & more.quantities.keys():
        update["quantities"][name] = subject.quantities[name].amended(more.quantities[name])
    return subject.model_copy(update=update)
