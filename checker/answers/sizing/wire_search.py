"""The search for the cheapest remedy for one fault of the wires.

A span is mended by longer poles, wider assemblies or one more pole. An assembly is mended by a
sturdier or wider one, and a pole of the wrong height by its standard depth or a longer pole. What
the poles then fail by themselves is left for `structure_search.py`.
"""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from checker.answers.edits import Edit
from checker.answers.sizing.added_poles import SpanEnds, edits_with_added_pole
from checker.answers.sizing.assembly_options import AssemblyOptions
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.costs import Built, Costs
from checker.answers.sizing.failures import Failure, Failures, count_rules, outright
from checker.answers.sizing.limits import Limits
from checker.answers.sizing.parts import Part, parts_of
from checker.answers.sizing.pole_options import pole_of, with_lightest_pole, with_longer_poles
from checker.answers.sizing.trial_queue import TrialQueue
from checker.design.change_kinds import ChangeKind
from checker.design.structures import Structure


class Fault(NamedTuple):
    """A place at which one search mends the wires: a span, or one part of a structure."""

    structures: tuple[str, ...]
    """The structure's id, or the ids of the span's ends in alphabetical order."""
    part: Part | None
    """The assembly or the height. It is None for a span."""

    @classmethod
    def of(cls, failure: Failure) -> "Fault | None":
        """The fault that a failure belongs to, if it is one that this search mends."""
        if failure.element.kind == "span":
            return cls(tuple(sorted(failure.element.structures)), None)
        if failure.element.kind == "structure":
            for part in (Part.ASSEMBLY, Part.HEIGHT):
                if part in parts_of(failure.rule).parts:
                    return cls(failure.element.structures, part)
        return None

    @property
    def may_change(self) -> list[tuple[str, Part]]:
        """The parts that a remedy may change, each with the id of its structure."""
        parts = [self.part] if self.part else [Part.ASSEMBLY, Part.HEIGHT]
        return list(product(self.structures, parts))

    def count_failing(self, failures: Failures) -> int:
        """How many rules fail here."""
        near = outright(failures.touching(self.structures[:1]))
        return count_rules(failure for failure in near if Fault.of(failure) == self)


class Option(NamedTuple):
    """An edit that may mend a fault, and its own cost."""

    cost: float
    edit: Edit


def search_wires(queue: TrialQueue, fault: Fault, options: list[Option]) -> Edit:
    """The option that mends the most of a fault, at the least cost for each span that it mends.

    So one longer pole that serves two spans is preferred to a slightly cheaper one that serves one.
    """
    before = queue.checked.wire_failures
    spans_nearby = _failing_spans(before, fault) if fault.part is None else set()
    best = Edit()
    fewest = fault.count_failing(before)
    least_cost = -math.inf  # Until an option mends something, none is worth its cost.
    for cost, edit in options:
        if fewest == 0 and cost >= least_cost * max(len(spans_nearby), 1):
            break
        after = queue.failures_with(edit)
        if after is None or _does_harm(before, after, fault):
            continue
        failing = fault.count_failing(after)
        mended = [span for span in spans_nearby if _is_mended(span, edit, after)]
        cost_of_each = cost / max(len(mended), 1)
        if (failing, cost_of_each) < (fewest, least_cost):
            best = edit
            fewest = failing
            least_cost = cost_of_each
    return best


def _failing_spans(failures: Failures, fault: Fault) -> set[Fault]:
    """The failing spans that share a structure with a fault."""
    spans = set()
    for failure in outright(failures.touching(fault.structures)):
        if failure.element.kind == "span":
            spans.add(Fault(tuple(sorted(failure.element.structures)), None))
    return spans


def _is_mended(span: Fault, edit: Edit, after: Failures) -> bool:
    """A trial says nothing of a span that has no end among the structures that it edits."""
    is_seen = any(structure.id in span.structures for structure in edit.structures)
    return is_seen and not span.count_failing(after)


def _does_harm(before: Failures, after: Failures, fault: Fault) -> bool:
    """Whether an edit breaks something. A span's remedy may overload an assembly, to be mended."""
    for failure in after.new_since(before, among=after):
        other = Fault.of(failure)
        is_for_later = fault.part is None and other is not None and other.part is Part.ASSEMBLY
        if not (is_for_later and failure.is_outright):
            return True
    return False


class WireOptions:
    """Lists what may be tried for each fault of one design."""

    def __init__(self, checked: CheckedDesign, limits: Limits, original: CheckedDesign) -> None:
        self._checked = checked
        self._limits = limits
        self._original = original
        self._costs = Costs(checked.catalog)
        self._assemblies = AssemblyOptions(checked)

    def for_fault(self, fault: Fault) -> list[Option]:
        """The options that are not ruled out, from the cheapest up."""
        if fault.part is Part.ASSEMBLY:
            edits = list(self._other_assemblies(fault.structures[0]))
        elif fault.part is Part.HEIGHT:
            edits = self._standard_depth(fault.structures[0]) + self._longer_poles(fault.structures)
        else:
            edits = self._for_span(fault.structures)
        options = [Option(self.cost_of(edit), edit) for edit in edits]
        return sorted(options, key=lambda option: option.cost)

    def _for_span(self, ends: SpanEnds) -> list[Edit]:
        neighbourhoods = self._checked.neighbourhoods
        ends = neighbourhoods.span_ends[neighbourhoods.spans_between(ends)[0]]
        longer_ends = self._longer_poles(ends)
        edits = longer_ends + list(self._wider_ends(ends))
        if self._may_add_pole(ends):
            added_poles = list(map(self._lightened, edits_with_added_pole(self._checked, ends)))
            edits += added_poles
            if added_poles:
                edits += self._longer_added_poles(added_poles[0], longer_ends)
        return [edit for edit in edits if edit not in self._limits.span_remedies]

    def _may_move_wires(self, structure_id: str, kind: ChangeKind) -> bool:
        is_reviewed = self._checked.neighbourhoods.structures[structure_id].review
        limits = self._limits
        return is_reviewed and limits.allows(kind) and limits.may_move_wires(structure_id)

    def _may_add_pole(self, ends: SpanEnds) -> bool:
        """A span that already ends on an added pole gets no other."""
        if not self._limits.allows(ChangeKind.STRUCTURE):
            return False
        if frozenset(ends) in self._limits.undivided_spans:
            return False
        return all(end in self._original.neighbourhoods.structures for end in ends)

    def _lightened(self, added: Edit) -> Edit:
        """The added pole in the weakest class, if it may be strengthened later as far as needed."""
        if not self._limits.allows(ChangeKind.POLE):
            return added
        lightest = with_lightest_pole(added.structures[0], self._checked.catalog)
        return Edit((lightest,), stops=added.stops)

    def _standard_depth(self, structure_id: str) -> list[Edit]:
        structure = self._checked.neighbourhoods.structures[structure_id]
        if structure.embedment_m and self._may_move_wires(structure_id, ChangeKind.EMBEDMENT):
            return [Edit((structure.model_copy(update={"embedment_m": None}),))]
        return []

    def _longer_poles(self, structure_ids: tuple[str, ...]) -> list[Edit]:
        """Longer poles at any or all of these structures."""
        present = [self._checked.neighbourhoods.structures[name] for name in structure_ids]
        choices = []
        for structure in present:
            versions = [structure]
            if self._may_move_wires(structure.id, ChangeKind.POLE):
                versions += with_longer_poles(structure, self._checked.catalog)
            choices.append(versions)

        edits = []
        for chosen in product(*choices):
            changed = tuple(structure for structure in chosen if structure not in present)
            if changed:
                edits.append(Edit(changed))
        return edits

    def _longer_added_poles(self, added: Edit, longer_ends: list[Edit]) -> Iterator[Edit]:
        """The added pole made longer: by itself, and then with poles just as long at the ends."""
        catalog = self._checked.catalog
        for middle in with_longer_poles(added.structures[0], catalog):
            length_m = pole_of(middle, catalog).length_m
            for ends in (Edit(), *longer_ends):
                if all(pole_of(end, catalog).length_m == length_m for end in ends.structures):
                    yield Edit((middle, *ends.structures), stops=added.stops)

    def _other_assemblies(self, structure_id: str) -> Iterator[Edit]:
        if self._may_move_wires(structure_id, ChangeKind.ASSEMBLY):
            for stop in self._checked.neighbourhoods.stops_at(structure_id):
                yield from self._assemblies.edits_at(stop).values()

    def _wider_ends(self, ends: SpanEnds) -> Iterator[Edit]:
        """Another assembly at one end of a span, or the same one at both, if its wires clash."""
        failing = outright(self._checked.wire_failures.touching(ends[:1]))
        if not any(self._is_between_wires(failure) for failure in failing):
            return
        at_start, at_end = (list(self._other_assemblies(end)) for end in ends)
        yield from at_start + at_end
        for one, other in product(at_start, at_end):
            both = Edit.joined([one, other])
            if len({(route, stop.assembly) for (route, _), (stop,) in both.stops.items()}) == 1:
                yield both

    def _is_between_wires(self, failure: Failure) -> bool:
        rules = self._checked.packs[failure.pack_index].definition.rules
        return rules[failure.rule].each == "overlap"

    def cost_of(self, edit: Edit) -> float:
        """The cost of an edit, but for the little more digging that a longer pole takes."""
        checked = self._checked
        cost = sum(map(self._cost_of_structure, edit.structures))
        for index, (stop, *added_stops) in edit.stops.items():
            own = checked.assembly_at(index)
            if added_stops:
                cost += self._costs.assembly_price(own)
            elif stop.assembly:
                structure = checked.neighbourhoods.structures[stop.structure]
                cost += self._costs.of_assembly(own, stop.assembly, structure)
        return cost

    def _cost_of_structure(self, structure: Structure) -> float:
        old = self._checked.built.get(structure.id)
        if old is not None:
            return self._costs.of_pole(old, old._replace(structure=structure))
        some_other = next(iter(self._checked.built.values()))
        return self._costs.of_added_pole(Built(structure, 1, some_other.embedment_m))
