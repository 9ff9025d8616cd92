"""Lays one pack over the shared vocabulary, to give the subjects that its formulas run over.

Whatever the pack says of its site fields, weather states and load factors also becomes a quantity,
so that the sheet evaluates and explains it like any other.
"""

from collections import defaultdict
from typing import NamedTuple

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.design.routes import STATES
from checker.packs.definition import PackDefinition
from checker.packs.schema import STATE_FIGURES, Cited, SiteField, WeatherState
from checker.packs.sections import PackFormula
from checker.packs.vocabulary import SITE, Subject, SubjectLink, Term, load_vocabulary

# The quantity that each share of a hypothesis sets. A factor `x` sets `x_factor`.
_SHARE_QUANTITIES = {"unbalance": "unbalance_share", "weight_share": "broken_weight_share"}
# No formula chooses among more options than this, so that none grows too long or too deep.
_MOST_OPTIONS = 8
_NEW_TERM = Term.model_construct(origin="pack")


class _Option(NamedTuple):
    """One branch of a formula that chooses, such as the temperature of one state."""

    condition: str
    value: str


def subjects_of(definition: PackDefinition) -> dict[str, Subject]:
    """The shared subjects, with all that a pack adds to them or changes in them."""
    subjects = {}
    hypothesis_formulas = list(definition.formulas("hypotheses"))
    for name, subject in load_vocabulary().subjects.items():
        terms = _terms_of(name, subject, definition, hypothesis_formulas)
        links = subject.links | _links_to_states(subject, definition.added_states)
        subjects[name] = subject.model_copy(update={"quantities": terms, "links": links})
    return subjects


def _terms_of(
    subject_name: str,
    subject: Subject,
    definition: PackDefinition,
    hypothesis_formulas: list[PackFormula],
) -> dict[str, Term]:
    terms = dict(subject.quantities)
    stated = definition.quantities.get(subject_name, {})
    if subject_name == SITE:
        for name, field in definition.site.items():
            terms[name] = _site_term(name, field)
    elif subject_name == "hypothesis":
        _add_hypothesis_figures(terms, hypothesis_formulas)
    elif subject_name == "stop":
        _add_unbalances_of_stops(terms, hypothesis_formulas)
    elif subject_name == "load":
        _choose_unbalance_of_loads(terms, hypothesis_formulas)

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
        "field": field.key,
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
    options: dict[str, list[_Option]] = defaultdict(list)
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
        options[quantity].append(_Option(f"name == '{state_name}'", own_name))
    for quantity, of_states in options.items():
        _make_choice(terms, quantity, of_states)


def _title_in_state(title: Text, state: WeatherState) -> Text:
    if state.title is None:
        return title
    return Message("formula.quantity_in_state", quantity=title, state=state.title)


def _add_hypothesis_figures(terms: dict[str, Term], formulas: list[PackFormula]) -> None:
    """Makes each factor and each share one formula that chooses by the hypothesis's name.

    The overall factor becomes `(2.5) if name == 'normal' else (2) if name == 'broken' else 1`.
    """
    figures: dict[str, list[PackFormula]] = defaultdict(list)
    for figure in formulas:
        if figure.subject == "hypothesis":
            key = str(figure.path[-1])
            figures[_SHARE_QUANTITIES.get(key, f"{key}_factor")].append(figure)
    for quantity, stated in figures.items():
        terms[quantity] = terms[quantity].model_copy(update={"written_at": stated[0].path})
        options = [_Option(f"name == '{one.entry.name}'", f"({one.source})") for one in stated]
        _make_choice(terms, quantity, options)


def _unbalances_by_stop(formulas: list[PackFormula]) -> list[PackFormula]:
    return [one for one in formulas if one.path[-1] == "unbalance" and one.subject == "stop"]


def _add_unbalances_of_stops(terms: dict[str, Term], formulas: list[PackFormula]) -> None:
    """Makes a term of the stop for each hypothesis whose unbalance is a formula of the stop."""
    shared = load_vocabulary().subjects["hypothesis"].quantities["unbalance_share"]
    for share in _unbalances_by_stop(formulas):
        keys = {"formula": share.source, "written_at": share.path}
        terms[f"{share.entry.name}__unbalance_share"] = shared.model_copy(update=keys)


def _choose_unbalance_of_loads(terms: dict[str, Term], formulas: list[PackFormula]) -> None:
    """Under such a hypothesis, each wire takes the share of its own stop."""
    options = []
    for share in _unbalances_by_stop(formulas):
        name = share.entry.name
        value = f"attachment.stop.{name}__unbalance_share"
        options.append(_Option(f"hypothesis.name == '{name}'", value))
    _make_choice(terms, "unbalance_share", options)


def _make_choice(terms: dict[str, Term], quantity: str, options: list[_Option]) -> None:
    """Makes a quantity take the value of the option that holds, or else keep its formula."""
    while len(options) > _MOST_OPTIONS:
        starts = range(0, len(options), _MOST_OPTIONS)
        groups = [options[start : start + _MOST_OPTIONS] for start in starts]
        options = [_as_one_option(terms, quantity, group) for group in groups]
    formula = _choosing_formula(options, otherwise=str(terms[quantity].formula))
    terms[quantity] = terms[quantity].model_copy(update={"formula": formula})


def _as_one_option(terms: dict[str, Term], quantity: str, group: list[_Option]) -> _Option:
    """Adds two terms for a group of options: whether any of them holds, and that one's value."""
    name = f"group{len(terms)}"
    option = _Option(condition=f"{name}__holds", value=f"{name}__{quantity}")
    any_holds = " or ".join(member.condition for member in group)
    terms[option.condition] = _NEW_TERM.model_copy(update={"formula": any_holds})
    keys = {key: getattr(terms[quantity], key) for key in ("title", "symbol", "unit", "neutral")}
    keys["formula"] = _choosing_formula(group[:-1], otherwise=group[-1].value)
    terms[option.value] = _NEW_TERM.model_copy(update=keys)
    return option


def _choosing_formula(options: list[_Option], otherwise: str) -> str:
    branches = [f"{option.value} if {option.condition} else " for option in options]
    return "".join(branches) + otherwise


def _citation_keys(entry: Cited) -> dict[str, object]:
    return {key: getattr(entry, key) for key in Cited.model_fields}
