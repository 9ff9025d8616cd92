"""Finds what makes a pack unusable: unknown names, wrong kinds, circles and uncited numbers.

What a pack's weather states and the hypotheses that name them must satisfy.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from checker.common.document import Document, KeyPath
from checker.common.messages import Message
from checker.common.problems import CauseError, Problem, quote, suggest
from checker.design.routes import STATES
from checker.design.site import Site
from checker.packs.definition import PackDefinition
from checker.packs.expression import Constant, parse, walk
from checker.packs.schema import STATE_FIGURES, Cited, Kind, NotChecked
from checker.packs.type_check import Scope
from checker.packs.vocabulary import SITE, Subject, load_vocabulary

# Numbers that any formula may hold: they are arithmetic, not a norm's figures.
_PLAIN_NUMBERS = (0, 1, 2, float("inf"))

# What the engine reads, beside the hypotheses' own conditions, to lay out the load cases.
_CASE_LAYOUT = {
    "structure": ("review", "routes", "guyed"),
    "stop": ("dead_end", "turn_deg"),
    "guy": ("bearing_deg",),
}
# What names the hypothesis of a verdict.
_LABELS = (("state", "name"), ("hypothesis", "name"), ("hypothesis", "reported_as"))


Fault = tuple[KeyPath, Message]


class Consistency(Scope):
    def __init__(
        self, definition: PackDefinition, subjects: Mapping[str, Subject], document: Document
    ) -> None:
        super().__init__(definition, subjects)
        self._document = document

    def problems(self) -> list[Problem]:
        try:
            # Each step would repeat, at a place further from it, the faults of the one before.
            found = list(self._changed_kinds()) or list(self._hypotheses())
            found = found or list(self._own_formulas())
            found = found or [*self._inherited_formulas(), *self._rules()]
            found = found or list(self._circles_through_cases())
            found += [*self._figures(), *self._quantities()]
        except RecursionError:
            found = [(("quantities",), Message("pack.too_deep"))]
        return [self._document.problem(path, cause) for path, cause in found]

    def broken_findings(self) -> set[str]:
        broken = set()
        for path, subject, formula, kind in self._definition.conditions():
            with suppress(RecursionError):  # `problems` tells of it
                known = path[0] == "findings" and subject in self._subjects
                if known and list(self._gives(path, subject, formula, kind)):
                    broken.add(str(path[1]))
        return broken

    def _figures(self) -> Iterator[Fault]:
        for section in ("parameters", "tables", "states", "hypotheses", "rules", "not_checked"):
            for name, entry in getattr(self._definition, section).items():
                yield from self._cited((section, name), entry, required=True)
        for name, field in self._definition.site.items():
            yield from self._cited(("site", name), field, required=field.default is not None)
            if name in Site.model_fields or name in load_vocabulary().subjects[SITE].quantities:
                yield ("site", name), Message("pack.shadows", subject=SITE)
        for subject_name, subject in self._subjects.items():
            for name in self._definition.parameters.keys() & subject.quantities.keys():
                yield ("parameters", name), Message("pack.shadows", subject=subject_name)

    def _cited(
        self, path: KeyPath, entry: Cited | NotChecked, *, required: bool
    ) -> Iterator[Fault]:
        if required and not entry.cite and getattr(entry, "basis", None) != "assumed":
            yield path, Message("pack.uncited")
        for source in entry.cite:
            yield from _among((*path, "cite", source), source, "sources", self._definition.sources)

    def _quantities(self) -> Iterator[Fault]:
        for subject, entries in self._definition.quantities.items():
            if subject not in self._subjects:
                yield from _among(("quantities", subject), subject, "subjects", self._subjects)
                continue
            for name, entry in entries.items():
                path = "quantities", subject, name
                term = self._subjects[subject].quantities[name]
                if entry.default and (term.formula or term.origin != "design"):
                    yield path, Message("pack.not_an_input")
                elif term.origin == "pack" and not term.formula:
                    yield path, Message("pack.no_formula")
                elif entry.formula and (subject, name) in _LABELS:
                    yield path, Message("pack.fixed")
                has_figure = bool(entry.default) or _holds_figure(entry.formula)
                yield from self._cited(path, entry, required=has_figure)

    def _changed_kinds(self) -> Iterator[Fault]:
        """A formula keeps the kind of the quantity that it replaces."""
        for subject, described in load_vocabulary().subjects.items():
            for name, entry in self._definition.quantities.get(subject, {}).items():
                if not (entry.formula and (term := described.quantities.get(name))):
                    continue
                try:
                    self.type_of(subject, name)
                    kind = self.kind_of(subject, term.formula) if term.formula else term.kind
                except CauseError:
                    self.at_fault = ()  # a later step finds it, nearer to its cause
                    continue
                yield from self._gives(("quantities", subject, name), subject, entry.formula, kind)

    def _own_formulas(self) -> Iterator[Fault]:
        for subject in load_vocabulary().subjects:
            for name in self._definition.quantities.get(subject, {}):
                try:
                    self.type_of(subject, name)
                except CauseError as error:
                    yield self._blamed(("quantities", subject, name), error)

    def _inherited_formulas(self) -> Iterator[Fault]:
        for subject, described in self._subjects.items():
            for name in described.quantities:
                try:
                    self.type_of(subject, name)
                except CauseError as error:
                    yield self._blamed(("quantities", subject, name), error)

    def _conditions(self, *sections: str) -> Iterator[Fault]:
        for path, subject, formula, kind in self._definition.conditions():
            if path[0] not in sections:
                continue
            if subject in self._subjects:
                yield from self._gives(path, subject, formula, kind)
            elif path[0] != "rules":  # a rule's subjects are fewer, and are told with it
                yield from _among((*path[:2], "each"), subject, "subjects", self._subjects)

    def _hypotheses(self) -> Iterator[Fault]:
        yield from weather_faults(self._definition)
        yield from self._conditions("states", "hypotheses")
        for name, hypothesis in self._definition.hypotheses.items():
            if hypothesis.breakage and hypothesis.unbalance:
                yield ("hypotheses", name), Message("pack.two_events")

    def _rules(self) -> Iterator[Fault]:
        if not self._definition.rules:
            yield ("rules",), Message("pack.no_rules")
        yield from self._conditions("rules", "findings")
        checkable = {name: s for name, s in self._subjects.items() if s.element}
        for name, rule in self._definition.rules.items():
            path = "rules", name
            if rule.each not in checkable:
                yield from _among((*path, "each"), rule.each, "subjects", checkable)
                continue
            known, has_cases = (
                self._definition.hypotheses,
                "hypothesis" in checkable[rule.each].links,
            )
            if rule.hypotheses and not has_cases:
                yield (*path, "hypotheses"), Message("pack.no_hypotheses", subject=rule.each)
            if has_cases and not rule.hypotheses and all(h.on_request for h in known.values()):
                yield (*path, "each"), Message("pack.no_cases")
            for hypothesis in rule.hypotheses:
                yield from _among((*path, "hypotheses"), hypothesis, "hypotheses", known)

    def _circles_through_cases(self) -> Iterator[Fault]:
        for subject, names in _CASE_LAYOUT.items():
            for name in names:
                if self.reads_load_cases(subject, name):
                    yield ("quantities", subject, name), Message("pack.needs_cases")
        for path, subject, formula, _ in self._definition.conditions():
            lays_out = path[0] == "hypotheses" and subject == "stop"
            if lays_out and self.reads_load_cases(subject, formula):
                yield path, Message("pack.needs_cases")

    def _gives(
        self, path: KeyPath, subject: str, formula: str, kind: Kind | None
    ) -> Iterator[Fault]:
        try:
            self.require(subject, parse(formula), kind or self.kind_of(subject, formula))
        except CauseError as error:
            yield self._blamed(path, error)

    def _blamed(self, path: KeyPath, error: CauseError) -> Fault:
        """A fault is told once, at the quantity that holds it and not at each of its users."""
        if self.at_fault:
            path, self.at_fault = self.at_fault, ()
        return path, error.cause


def _among(path: KeyPath, name: str, where: str, known: Mapping[str, object]) -> Iterator[Fault]:
    if name not in known:
        yield path, Message("pack.unknown", name=quote(name), where=where) + suggest(name, known)


def _holds_figure(formula: str | None) -> bool:
    return formula is not None and any(
        isinstance(node, Constant)
        and isinstance(node.value, float)
        and node.value not in _PLAIN_NUMBERS
        for node in walk(parse(formula))
    )


_CALM = ("daily", "stringing")
_WINDS = ("none", "max_wind", "reduced_wind")


def weather_faults(definition: PackDefinition) -> Iterator[tuple[KeyPath, Message]]:
    for name, state in definition.states.items():
        if name in _CALM:
            changed = (key for key in STATE_FIGURES if getattr(state, key) is not None)
            yield from (
                (("states", name, k), Message("pack.only_temperature"))
                for k in changed
                if k != "temperature_c"
            )
        elif name not in STATES:
            if state.temperature_c is None:
                yield ("states", name), Message("pack.no_temperature") + suggest(name, STATES)
            yield from (
                (("states", name), Message("pack.taken", subject=s)) for s in _users_of(name)
            )
    winds = (
        *_WINDS,
        *(n for n, s in definition.states.items() if s.wind_share and n not in _WINDS),
    )
    for name, hypothesis in definition.hypotheses.items():
        named = [("state", hypothesis.state), *(("along", s) for s in hypothesis.along)]
        for key, word in (*named, ("wind", hypothesis.wind)):
            known = winds if key == "wind" else definition.state_names
            if word not in known:
                cause = Message("pack.not_among", name=quote(word), known=", ".join(known))
                yield ("hypotheses", name, key), cause


def _users_of(name: str) -> Iterator[str]:
    """A state becomes a link of these subjects, and must not hide another of their names."""
    for subject, described in load_vocabulary().subjects.items():
        names = (*described.links, *described.groups, *described.quantities, "site", "none")
        if STATES[0] in described.links and name in names:
            yield subject
