"""The vocabulary: the subjects, quantities and functions that a formula may name.

All packs share the one that is written in `rules/mechanics` and in `functions.yaml`, which
`load_vocabulary` reads. `subjects_of` lays one pack over it. Whatever that pack says of its site
fields, weather states and load factors also becomes a quantity, so that the sheet evaluates and
explains it like any other.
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
from checker.packs.schema import (
    STATE_FIGURES,
    Cited,
    Formula,
    Kind,
    Quantity,
    SiteField,
    WeatherState,
    Wording,
)

MECHANICS = "mechanics"
"""The folder under `rules` that holds the shared vocabulary."""

SITE = "site"
"""The subject with a single row, to which every other subject is linked."""

# The quantity that each share of a hypothesis sets. A factor `x` sets `x_factor`.
_SHARE_QUANTITIES = {"unbalance": "unbalance_share", "weight_share": "broken_weight_share"}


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


# The shared vocabulary.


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


# One pack's vocabulary.

_NEW_TERM = Term.model_construct(origin="pack")


def subjects_of(definition: PackDefinition) -> dict[str, Subject]:
    """The shared subjects, with all that a pack adds to them or changes in them."""
    subjects = {}
    for name, subject in load_vocabulary().subjects.items():
        terms = _terms_of(name, subject, definition)
        links = subject.links | _links_to_states(subject, definition.added_states)
        subjects[name] = subject.model_copy(update={"quantities": terms, "links": links})
    return subjects


def _terms_of(subject_name: str, subject: Subject, definition: PackDefinition) -> dict[str, Term]:
    terms = dict(subject.quantities)
    stated = definition.quantities.get(subject_name, {})
    if subject_name == SITE:
        for name, field in definition.site.items():
            terms[name] = _site_term(name, field)
    if subject_name == "hypothesis":
        stated = _hypothesis_figures(definition) | stated

    for name, entry in stated.items():
        term = terms.get(name, _NEW_TERM)
        if (entry.formula or entry.default) and term.plausible:
            # The range was that of the figure which this entry replaces.
            term = term.model_copy(update={"plausible": None})
        terms[name] = term.amended(entry)

    if subject_name == "state":
        _add_state_figures(terms, definition)
    return terms


def _links_to_states(subject: Subject, states: list[str]) -> dict[str, SubjectLink]:
    """A subject that links to its row in each of the engine's states does so in the pack's too."""
    link = subject.links.get(STATES[0])
    if link is None:
        return {}
    return dict.fromkeys(states, link)


def _site_term(name: str, field: SiteField) -> Term:
    keys = _citation_keys(field) | {
        "symbol": field.symbol,
        "unit": field.unit,
        "kind": field.kind,
        "plausible": field.plausible,
        "choices": tuple(field.choices),
        "default": _default_formula(field),
        "written_at": (SITE, name),
    }
    return Term.model_construct().model_copy(update=keys)


def _default_formula(field: SiteField) -> str | None:
    value = field.read(field.default)
    if value is None:
        return None
    if field.flag:
        return "true" if value else "false"
    return repr(value)


def _add_state_figures(terms: dict[str, Term], definition: PackDefinition) -> None:
    """Makes a term of each figure that a state gives, so that it keeps the state's own clause.

    For a state `frost`, the quantity `temperature_c` becomes
    `frost__temperature_c if name == 'frost' else (what it was before)`.
    """
    terms["name"] = terms["name"].model_copy(update={"choices": definition.state_names})
    for figure in definition.formulas("states"):
        state_name = figure.entry.name
        quantity = STATE_FIGURES[str(figure.path[-1])]
        if quantity not in terms:
            continue
        shared = terms[quantity]
        state = definition.states[state_name]
        own_name = f"{state_name}__{quantity}"
        keys = _citation_keys(state) | {
            "title": _title_in_state(shared.title or verbatim(quantity), state),
            "formula": figure.source,
            "plausible": None,
            "written_at": figure.path,
        }
        terms[own_name] = shared.model_copy(update=keys)
        choice = f"{own_name} if name == '{state_name}' else {shared.formula}"
        terms[quantity] = shared.model_copy(update={"formula": choice})


def _title_in_state(title: Text, state: WeatherState) -> Text:
    if state.title is None:
        return title
    return Message("formula.quantity_in_state", quantity=title, state=state.title)


def _hypothesis_figures(definition: PackDefinition) -> dict[str, Quantity]:
    """The factors and shares of all hypotheses, each as one formula that chooses by their name.

    The overall factor becomes `(2.5) if name == 'normal' else (2) if name == 'broken' else 1`.
    """
    figures: dict[str, Quantity] = {}
    for figure in reversed(list(definition.formulas("hypotheses"))):
        if figure.subject != "hypothesis":
            continue
        key = str(figure.path[-1])
        quantity = _SHARE_QUANTITIES.get(key, f"{key}_factor")
        otherwise = figures[quantity].formula if quantity in figures else "1"
        choice = f"({figure.source}) if name == '{figure.entry.name}' else {otherwise}"
        figures[quantity] = Term.model_construct(
            formula=choice, written_at=tuple(map(str, figure.path))
        )
    return figures


def _citation_keys(entry: Cited) -> dict[str, object]:
    return {key: getattr(entry, key) for key in Cited.model_fields}
