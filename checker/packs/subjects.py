"""Lays a pack over the vocabulary. Whatever it says becomes a term, and is explained like one."""

from checker.common.language import Text, verbatim
from checker.design.routes import STATES
from checker.packs.definition import PackDefinition
from checker.packs.schema import STATE_FIGURES, Cited, Quantity, SiteField
from checker.packs.scope import SITE
from checker.packs.vocabulary import Link, Subject, Term, load_vocabulary

_PACKS_OWN = Term.model_construct(origin="pack")
_SHARES = {"unbalance": "unbalance_share", "weight_share": "broken_weight_share"}
_IN_STATE = Text("{what} ({state})", "{what} ({state})")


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


def _links_to_states(subject: Subject, states: list[str]) -> dict[str, Link]:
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
                    "title": _IN_STATE.format(what=title, state=state.title)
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
