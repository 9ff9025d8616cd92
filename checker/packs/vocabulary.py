"""The quantities that the engine offers to packs, for each kind of element.

Lays a pack over the vocabulary. Whatever it says becomes a term, and is explained like one.
"""

from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator

from checker.common.document import Document
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.schema import Flag, Model
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.routes import STATES
from checker.packs.definition import PackDefinition
from checker.packs.schema import STATE_FIGURES, Cited, Formula, Kind, Quantity, SiteField, Wording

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


class SubjectLink(Model):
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
    links: dict[str, Annotated[SubjectLink, BeforeValidator(_target_alone)]] = {}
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


SITE = "site"


_PACKS_OWN = Term.model_construct(origin="pack")
_SHARES = {"unbalance": "unbalance_share", "weight_share": "broken_weight_share"}


def subjects_of(definition: PackDefinition) -> dict[str, Subject]:
    stated = dict(definition.quantities)
    stated["hypothesis"] = _hypothesis_figures(definition) | stated.get("hypothesis", {})
    new_states = [name for name in definition.states if name not in STATES]
    subjects = {}
    for name, subject in load_vocabulary().subjects.items():
        terms = dict(subject.quantities)
        if name == SITE:
            terms |= {key: _site_term(key, field) for key, field in definition.site.items()}
        for quantity, entry in stated.get(name, {}).items():
            term = terms.get(quantity, _PACKS_OWN)
            if (entry.formula or entry.default) and term.plausible:
                term = term.model_copy(update={"plausible": None})
            terms[quantity] = term.amended(entry)
        if name == "state":
            terms = _with_states(terms, definition)
        links = subject.links | _links_to_states(subject, new_states)
        subjects[name] = subject.model_copy(update={"quantities": terms, "links": links})
    return subjects


def _links_to_states(subject: Subject, states: list[str]) -> dict[str, SubjectLink]:
    """Whatever is linked to its row in each of the engine's states is in a pack's too."""
    link = subject.links.get(STATES[0])
    return dict.fromkeys(states, link) if link else {}


def _cited(entry: Cited) -> dict[str, object]:
    return {key: getattr(entry, key) for key in Cited.model_fields}


def _site_term(name: str, field: SiteField) -> Term:
    value = field.read(field.default)
    default = None if value is None else str(bool(value)).lower() if field.flag else repr(value)
    shared = {key: getattr(field, key) for key in ("symbol", "unit", "kind", "plausible")}
    own = {"choices": tuple(field.choices), "default": default, "written_at": (SITE, name)}
    return Term.model_construct().model_copy(update=_cited(field) | shared | own)


def _with_states(terms: dict[str, Term], definition: PackDefinition) -> dict[str, Term]:
    """Each figure of a state is a term of its own, so that it keeps the state's clause."""
    terms = terms | {"name": terms["name"].model_copy(update={"choices": definition.state_names})}
    for name, state in definition.states.items():
        for key, quantity in STATE_FIGURES.items():
            if (formula := getattr(state, key)) is None or quantity not in terms:
                continue
            common, own = terms[quantity], f"{name}__{quantity}"
            title = common.title or verbatim(quantity)
            terms[own] = common.model_copy(
                update=_cited(state)
                | {
                    "title": Message("pack.in_state", what=title, state=state.title)
                    if state.title
                    else title,
                    "formula": formula,
                    "plausible": None,
                    "written_at": ("states", name, key),
                }
            )
            choice = f"{own} if name == '{name}' else {common.formula}"
            terms[quantity] = common.model_copy(update={"formula": choice})
    return terms


def _hypothesis_figures(definition: PackDefinition) -> dict[str, Quantity]:
    figures: dict[str, Quantity] = {}
    for path, subject, formula, _ in reversed(list(definition.conditions())):
        if path[0] == "hypotheses" and subject == "hypothesis":
            quantity = _SHARES.get(str(path[-1]), f"{path[-1]}_factor")
            otherwise = figures[quantity].formula if quantity in figures else "1"
            chosen = f"({formula}) if name == '{path[1]}' else {otherwise}"
            figures[quantity] = Term.model_construct(
                formula=chosen, written_at=tuple(map(str, path))
            )
    return figures
