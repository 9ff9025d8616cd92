"""Finds what makes a pack unusable, though each of its entries fits the schema.

That is an unknown name, a value of the wrong kind, a circle of formulas, or a figure with no
citation. A pack with any of these does not load. Mistakes that still let it load are for `lint`.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.common.problems import CauseError, quote, suggest
from checker.design.routes import STATES
from checker.design.site import Site
from checker.packs.definition import PackDefinition
from checker.packs.expression import Constant, parse, walk
from checker.packs.schema import STATE_FIGURES, Cited, NotChecked, Quantity, Rule, WeatherState
from checker.packs.sections import QUANTITIES, PackFormula
from checker.packs.type_check import TypeChecker
from checker.packs.vocabulary import SITE, Subject, load_vocabulary

Fault = tuple[KeyPath, Message]
"""Where something is wrong in a pack, and what."""

# Numbers that any formula may hold: they are arithmetic, not a norm's figures.
_PLAIN_NUMBERS = (0, 1, 2, float("inf"))
# The sections in which every entry needs a citation.
_CITED_SECTIONS = ("parameters", "tables", "states", "hypotheses", "rules", "not_checked")
# What the engine reads, beside the hypotheses' own conditions, to lay out the load cases.
_READ_FOR_LOAD_CASES = (
    ("structure", "review"),
    ("structure", "routes"),
    ("structure", "guyed"),
    ("stop", "dead_end"),
    ("stop", "turn_deg"),
    ("guy", "bearing_deg"),
)
# The quantities that name the hypothesis of a verdict, which no pack may redefine.
_FIXED_QUANTITIES = (("state", "name"), ("hypothesis", "name"), ("hypothesis", "reported_as"))
_STATES_WITHOUT_LOAD = ("daily", "stringing")
_BUILT_IN_WINDS = ("none", "max_wind", "reduced_wind")


class ConsistencyCheck:
    """The search for the faults of one pack."""

    def __init__(
        self, definition: PackDefinition, subjects: Mapping[str, Subject], types: TypeChecker
    ) -> None:
        self._definition = definition
        self._subjects = subjects
        self._types = types

    def faults(self) -> list[Fault]:
        """All that is wrong with the pack, or nothing if it can be used."""
        try:
            return [*self._formula_faults(), *self._figure_faults(), *self._quantity_faults()]
        except RecursionError:
            return [((QUANTITIES,), Message("pack.formulas_too_deep"))]

    def broken_annotations(self) -> set[KeyPath]:
        """The findings, questions and entries of `limit_from` that read something wrong."""
        broken: set[KeyPath] = set()
        figures = {*self._definition.parameters, *self._definition.tables}
        for rule_id, rule in self._definition.rules.items():
            for name in rule.limit_from.keys() - figures:
                broken.add(("rules", rule_id, "limit_from", name))
        for formula in self._definition.formulas("findings", "questions", "rules"):
            path: KeyPath = formula.entry.path
            if formula.entry.owner == "rules":
                if "limit_from" not in formula.path:
                    continue
                path = formula.path
            with suppress(RecursionError):  # `faults` reports it.
                if formula.subject in self._subjects and list(self._type_faults(formula)):
                    broken.add(path)
        return broken

    # Formulas.

    def _formula_faults(self) -> list[Fault]:
        """The faults of the first step that finds any.

        Each later step would repeat them, at a place further from their cause.
        """
        steps = (
            self._changed_kinds,
            self._weather_and_hypothesis_faults,
            self._own_quantity_faults,
            self._inherited_quantity_and_rule_faults,
            self._circles_through_load_cases,
        )
        for step in steps:
            faults = list(step())
            if faults:
                return faults
        return []

    def _changed_kinds(self) -> Iterator[Fault]:
        """A formula must keep the kind of the shared quantity that it replaces."""
        for subject, shared in load_vocabulary().subjects.items():
            for name, entry in self._definition.quantities.get(subject, {}).items():
                if not entry.formula or name not in shared.quantities:
                    continue
                replaced = shared.quantities[name]
                kind = replaced.kind
                try:
                    self._types.type_of(subject, name)
                    if replaced.formula:
                        kind = self._types.kind_of(subject, replaced.formula)
                except CauseError:
                    self._types.pop_faulty_entry()  # A later step finds it, nearer to its cause.
                    continue
                path = QUANTITIES, subject, name
                yield from self._type_faults(PackFormula(path, subject, entry.formula, kind))

    def _weather_and_hypothesis_faults(self) -> Iterator[Fault]:
        for name, state in self._definition.states.items():
            yield from _state_faults(name, state)
        yield from _unknown_states_and_winds(self._definition)
        yield from self._condition_faults("states", "hypotheses")
        for name, hypothesis in self._definition.hypotheses.items():
            if hypothesis.breakage and hypothesis.unbalance:
                yield ("hypotheses", name), Message("pack.breakage_and_unbalance")
            if hypothesis.unbalance_keeps_angle and not hypothesis.unbalance:
                path = "hypotheses", name, "unbalance_keeps_angle"
                yield path, Message("pack.angle_without_unbalance")

    def _own_quantity_faults(self) -> Iterator[Fault]:
        for subject in self._subjects:
            yield from self._untyped(subject, self._definition.quantities.get(subject, {}))

    def _inherited_quantity_and_rule_faults(self) -> Iterator[Fault]:
        for subject, described in self._subjects.items():
            yield from self._untyped(subject, described.quantities)
        if not self._definition.rules:
            yield ("rules",), Message("pack.no_rules")
        yield from self._condition_faults("rules", "findings", "questions")
        for name, rule in self._definition.rules.items():
            yield from self._rule_faults(("rules", name), rule)

    def _rule_faults(self, path: KeyPath, rule: Rule) -> Iterator[Fault]:
        """A rule needs a subject that takes verdicts, and hypotheses that suit that subject."""
        checkable = [name for name, subject in self._subjects.items() if subject.element]
        if rule.each not in checkable:
            yield (*path, "each"), _unknown(rule.each, "subjects", checkable)
            return
        figures = [*self._definition.parameters, *self._definition.tables]
        for name in rule.limit_from:
            if name not in figures:
                yield (*path, "limit_from", name), _unknown(name, "parameters", figures)
        hypotheses = self._definition.hypotheses
        has_load_cases = self._subjects[rule.each].has_load_cases
        if rule.hypotheses and not has_load_cases:
            yield (*path, "hypotheses"), Message("pack.no_load_cases", subject=rule.each)
        all_on_request = all(hypothesis.on_request for hypothesis in hypotheses.values())
        if has_load_cases and not rule.hypotheses and all_on_request:
            yield (*path, "each"), Message("pack.rule_without_hypothesis")
        for name in rule.hypotheses:
            if name not in hypotheses:
                yield (*path, "hypotheses"), _unknown(name, "hypotheses", hypotheses)

    def _circles_through_load_cases(self) -> Iterator[Fault]:
        """What decides which load cases there are must not depend on them."""
        for subject, name in _READ_FOR_LOAD_CASES:
            if self._types.reads_load_cases(subject, name):
                yield (QUANTITIES, subject, name), Message("pack.depends_on_load_cases")
        for formula in self._definition.formulas("hypotheses"):
            if formula.subject == "stop" and self._types.reads_load_cases("stop", formula.source):
                yield formula.path, Message("pack.depends_on_load_cases")

    def _untyped(self, subject: str, quantities: Iterable[str]) -> Iterator[Fault]:
        """A fault for each of these quantities whose type cannot be found."""
        for name in quantities:
            try:
                self._types.type_of(subject, name)
            except CauseError as error:
                yield self._located(error, (QUANTITIES, subject, name))

    def _condition_faults(self, *sections: str) -> Iterator[Fault]:
        for formula in self._definition.formulas(*sections):
            entry = formula.entry
            if formula.subject in self._subjects:
                yield from self._type_faults(formula)
            elif entry.owner != "rules":
                # A rule has fewer subjects to choose from, so its fault has a message of its own.
                yield (*entry.path, "each"), _unknown(formula.subject, "subjects", self._subjects)

    def _type_faults(self, formula: PackFormula) -> Iterator[Fault]:
        try:
            kind = formula.kind or self._types.kind_of(formula.subject, formula.source)
            self._types.require(formula.subject, parse(formula.source), kind)
        except CauseError as error:
            yield self._located(error, formula.path)

    def _located(self, error: CauseError, path: KeyPath) -> Fault:
        """Places an error at the quantity that holds it, and not at each formula that reads it."""
        return self._types.pop_faulty_entry() or path, error.cause

    # Citations and names.

    def _figure_faults(self) -> Iterator[Fault]:
        """Figures must be cited, and must not hide a quantity of the same name."""
        for section in _CITED_SECTIONS:
            for name, entry in getattr(self._definition, section).items():
                yield from self._citation_faults((section, name), entry, required=True)
        for name, field in self._definition.site.items():
            path = "site", name
            yield from self._citation_faults(path, field, required=field.default is not None)
            if name in Site.model_fields or load_vocabulary().has_term(SITE, name):
                yield path, Message("pack.name_hides_quantity", subject=SITE)
        for subject, described in self._subjects.items():
            for name in self._definition.parameters.keys() & described.quantities.keys():
                yield ("parameters", name), Message("pack.name_hides_quantity", subject=subject)

    def _quantity_faults(self) -> Iterator[Fault]:
        for subject, entries in self._definition.quantities.items():
            if subject not in self._subjects:
                yield (QUANTITIES, subject), _unknown(subject, "subjects", self._subjects)
                continue
            for name, entry in entries.items():
                yield from self._faults_of_quantity(subject, name, entry)

    def _faults_of_quantity(self, subject: str, name: str, entry: Quantity) -> Iterator[Fault]:
        path = QUANTITIES, subject, name
        term = self._subjects[subject].quantities[name]
        if entry.default and (term.formula or term.origin != "design"):
            yield path, Message("pack.default_for_no_input")
        elif term.origin == "pack" and not term.formula:
            yield path, Message("pack.formula_missing")
        elif entry.formula and (subject, name) in _FIXED_QUANTITIES:
            yield path, Message("pack.formula_fixed")
        has_figure = bool(entry.default) or _holds_figure(entry.formula)
        yield from self._citation_faults(path, entry, required=has_figure)

    def _citation_faults(
        self, path: KeyPath, entry: Cited | NotChecked, *, required: bool
    ) -> Iterator[Fault]:
        is_assumed = isinstance(entry, Cited) and entry.basis == "assumed"
        if required and not entry.cite and not is_assumed:
            yield path, Message("pack.uncited")
        sources = self._definition.sources
        for source in entry.cite:
            if source not in sources:
                yield (*path, "cite", source), _unknown(source, "sources", sources)


def _holds_figure(formula: str | None) -> bool:
    """Whether a formula has a number in it that must have come from somewhere."""
    if formula is None:
        return False
    values = [node.value for node in walk(parse(formula)) if isinstance(node, Constant)]
    return any(isinstance(value, float) and value not in _PLAIN_NUMBERS for value in values)


def _unknown(name: str, section: str, known: Iterable[str]) -> Message:
    return Message("pack.unknown_name", name=quote(name), section=section) + suggest(name, known)


# Weather.


def _state_faults(name: str, state: WeatherState) -> Iterator[Fault]:
    path = "states", name
    if name in _STATES_WITHOUT_LOAD:
        for key in STATE_FIGURES:
            if key != "temperature_c" and getattr(state, key) is not None:
                yield (*path, key), Message("pack.state_takes_only_temperature")
    elif name not in STATES:
        if state.temperature_c is None:
            yield path, Message("pack.state_needs_temperature") + suggest(name, STATES)
        for subject in _subjects_using_name(name):
            yield path, Message("pack.state_name_taken", subject=subject)


def _subjects_using_name(name: str) -> Iterator[str]:
    """A new state becomes a link of some subjects, and must not hide another of their links."""
    for subject, described in load_vocabulary().subjects.items():
        links_to_states = STATES[0] in described.links
        taken = (*described.links, SITE, "none")
        if links_to_states and name in taken:
            yield subject


def _unknown_states_and_winds(definition: PackDefinition) -> Iterator[Fault]:
    """A hypothesis must name states that exist and, for its wind, one that has a wind."""
    winds = list(_BUILT_IN_WINDS)
    for name, state in definition.states.items():
        if state.wind_share and name not in winds:
            winds.append(name)
    states = definition.state_names
    for name, hypothesis in definition.hypotheses.items():
        yield from _not_among(("hypotheses", name, "state"), [hypothesis.state], states)
        yield from _not_among(("hypotheses", name, "along"), hypothesis.along, states)
        yield from _not_among(("hypotheses", name, "wind"), [hypothesis.wind], tuple(winds))


def _not_among(path: KeyPath, words: Iterable[str], choices: tuple[str, ...]) -> Iterator[Fault]:
    for word in words:
        if word not in choices:
            yield path, Message("pack.not_a_choice", value=quote(word), choices=", ".join(choices))
