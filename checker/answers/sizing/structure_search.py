"""The search for the cheapest remedy for one failing structure and its guys.

It starts with one plan for each way of guying and framing the structure, and tries the cheapest
first. A plan that fails gives way to stronger and dearer ones, and the search ends when no plan is
left that is cheaper than one that passed. `plans.py` says how a plan grows.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.answers.edits import Edit
from checker.answers.sizing import guy_options, pole_options
from checker.answers.sizing.costs import Built
from checker.answers.sizing.failures import Failure, Failures, count_rules, outright
from checker.answers.sizing.limits import Limits
from checker.answers.sizing.overloads import Overload
from checker.answers.sizing.parts import POLE_PARTS, Part, parts_of
from checker.answers.sizing.plans import Plan, Planner, needs_of
from checker.answers.sizing.trial_queue import TrialQueue
from checker.design.change_kinds import ChangeKind
from checker.design.structures import Frame, Guy, Structure
from checker.verdicts.result import Verdict

_MOST_GUYS = 8
_MOST_TRIALS = 60
"""It bounds the search under a rule that `parts.yaml` does not know, and that nothing mends."""

# Each evaluation has a fixed cost, so plans have their guys fitted together, and are tried
# together, up to these many times the cost of the cheapest.
_TRIED_TOGETHER = 1.3
_FITTED_TOGETHER = 1.1
_WORTH_TRYING = 0.97
"""Once a plan has passed, another is tried only if it costs less than this share of it."""


class _Candidate(NamedTuple):
    """A plan with its cheapest structure."""

    cost: float
    plan: Plan
    built: Built

    @property
    def edit(self) -> Edit:
        return Edit((self.built.structure,))


class _Outline(NamedTuple):
    """A way of guying and framing that is yet to be planned, and the least that it can cost."""

    cost: float
    built: Built


class Site(NamedTuple):
    """What the search needs to know of its structure."""

    start: Built
    original: Built
    """The structure as the user gave it, from which costs are counted."""
    pulls: list[guy_options.Pull]
    overloads: list[Overload]


class StructureSearch:
    """The search for one structure. Each call carries it on, and returns its best edit so far."""

    def __init__(
        self, queue: TrialQueue, site: Site, limits: Limits, failures: Failures, original: Failures
    ) -> None:
        """`failures` are the supports' as they stand, and `original` those before any change."""
        self._queue = queue
        self._site = site
        self._limits = limits
        self._start = site.start.structure
        self._start_failures = failures
        self._original_failures = original
        self._planner = Planner(
            site.start, site.original, queue.checked.catalog, limits, may_deepen=self._may_deepen()
        )
        self.lacking_fields: set[str] = set()
        """The missing fields that kept a promising change from being verified."""

        self._best = self._start
        self._best_cost = 0.0
        self._fewest_failing = count_rules(outright(failures.at_structure(self._start.id)))
        self._candidates: list[_Candidate] = []
        self._planned: set[Plan] = set()
        self._trials = 0

        plain = self._plain_structure()
        self._outlines = sorted(self._outlines_from(plain), key=lambda outline: outline.cost)
        self._add(Plan(plain, site.start.poles, {}))
        self._learn_from_tried()

    def edits_with_unfitted_guys(self) -> list[Edit]:
        """The likely candidates that have new guys, which are still at their lightest."""
        likely = self._cheapest(_FITTED_TOGETHER)
        return [one.edit for one in likely if self._has_new_guys(one.built)]

    def fit_guys(self, quick_queue: TrialQueue) -> None:
        """Gives those guys the cable and rods that a trial by statics alone has asked for."""
        for candidate in list(self._candidates):
            failures = quick_queue.known_failures(candidate.edit)
            if failures is None:
                continue
            verdicts = [one for one in failures.verdicts.values() if not _lacks_figures(one)]
            if verdicts:
                self._candidates.remove(candidate)
                self._add_stronger(candidate, verdicts)

    def __call__(self) -> Edit:
        self._learn_from_tried()
        for candidate in self._cheapest(_TRIED_TOGETHER):
            self._queue.failures_with(candidate.edit)
        if self._best == self._start:
            return Edit()
        return Edit((self._best,))

    @property
    def has_mended_all(self) -> bool:
        """Whether nothing fails in the trial of the best edit."""
        return self._fewest_failing == 0

    def _cheapest(self, times: float) -> list[_Candidate]:
        """The untried candidates that are worth trying, up to so many times the least cost."""
        if self._trials >= _MOST_TRIALS:
            return []
        while self._outlines and self._outlines[0].cost <= self._dearest_cost(times):
            self._add(self._plan_for(self._outlines.pop(0).built))
        most = self._dearest_cost(times)
        cheapest = [candidate for candidate in self._candidates if candidate.cost <= most]
        return sorted(cheapest, key=lambda candidate: candidate.cost)

    def _dearest_cost(self, times: float) -> float:
        most = times * min((one.cost for one in self._candidates), default=math.inf)
        if self.has_mended_all:
            return min(most, _WORTH_TRYING * self._best_cost)
        return most

    def _learn_from_tried(self) -> None:
        """Takes up each candidate whose trial is in. Its successor may have been tried already."""
        untried = []
        while self._candidates:
            candidate = self._candidates.pop(0)
            failures = self._queue.known_failures(candidate.edit)
            if candidate.built.structure == self._start:
                failures = self._start_failures
            if failures is None:
                untried.append(candidate)
            else:
                self._learn_from(candidate, failures)
        self._candidates = untried

    def _add(self, plan: Plan) -> None:
        if plan in self._planned:
            return
        self._planned.add(plan)
        built = self._planner.build(plan)
        if built is not None:
            self._candidates.append(_Candidate(self._planner.cost_of(built), plan, built))

    def _learn_from(self, candidate: _Candidate, failures: Failures) -> None:
        """Keeps the candidate that mends the most for the least, and plans what to try next."""
        self._trials += 1
        own = failures.at_structure(self._start.id)
        newly_broken = failures.new_since(self._original_failures, among=own)
        failing = count_rules(outright(own))
        if (failing, candidate.cost) < (self._fewest_failing, self._best_cost):
            if not newly_broken:
                self._best = candidate.built.structure
                self._best_cost = candidate.cost
                self._fewest_failing = failing
            for failure in newly_broken:
                self.lacking_fields.update(failures.verdicts[failure].missing)
        unchecked = [one for one in newly_broken if _lacks_figures(failures.verdicts[one])]
        if any(failure.element.kind == "guy" for failure in unchecked):
            self._give_up_new_guys()
        if unchecked:
            return  # A stronger version would lack the same data.

        # A new question is over its limit too, and a new error is a pole that would not stand.
        to_mend = dict.fromkeys([*outright(own), *newly_broken])
        self._add_stronger(candidate, [failures.verdicts[failure] for failure in to_mend])

    def _give_up_new_guys(self) -> None:
        """Where one new guy cannot be checked, as in an unknown soil, no other can be."""
        self._outlines = [one for one in self._outlines if not self._has_new_guys(one.built)]

    def _has_new_guys(self, built: Built) -> bool:
        return len(built.structure.guys) > len(self._start.guys)

    def _add_stronger(self, candidate: _Candidate, verdicts: list[Verdict]) -> None:
        verdicts = [verdict for verdict in verdicts if needs_of(verdict, candidate.built)]
        if verdicts:
            for plan in self._planner.stronger_plans(candidate.plan, candidate.built, verdicts):
                self._add(plan)

    # The first plans

    def _plain_structure(self) -> Structure:
        """The structure as it stands, but earthed if it fails for want of that."""
        failing = outright(self._start_failures.at_structure(self._start.id))
        lacks_earthing = any(Part.EARTHING in parts_of(one.rule).parts for one in failing)
        if lacks_earthing and self._limits.allows(ChangeKind.EARTHING):
            return self._start.model_copy(update={"earthed": True})
        return self._start

    def _outlines_from(self, plain: Structure) -> Iterator[_Outline]:
        """The structure with each layout of new guys, and as a frame with each or with none."""
        failing = outright(self._start_failures.at_structure(plain.id))
        if not any(self._may_be_relieved(failure) for failure in failing):
            return
        start = self._site.start
        frame = Frame(spacing_m=pole_options.FRAME_SPACING_M) if self._may_frame() else None
        for new_guys in ((), *self._new_guy_layouts()):
            guyed = plain.model_copy(update={"guys": plain.guys + new_guys})
            versions = [start._replace(structure=guyed)] if new_guys else []
            if frame:
                framed = guyed.model_copy(update={"frame": frame})
                versions.append(Built(framed, frame.poles, start.embedment_m))
            for built in versions:
                yield _Outline(self._planner.cost_of(built), built)

    def _may_be_relieved(self, failure: Failure) -> bool:
        """Whether a failure is of a part that more guys or a second pole would take load from."""
        loaded = {*POLE_PARTS, Part.FOOTING, Part.CABLE, Part.ANCHOR}
        return not loaded.isdisjoint(parts_of(failure.rule).parts)

    def _plan_for(self, outline: Built) -> Plan:
        """The plan whose pole and footing can take the load that its guys should leave them."""
        start = self._site.start
        times: dict[Part, float] = {}
        for overload in self._site.overloads:
            left = overload.least_left(outline.structure.guys, start.poles / outline.poles)
            times[overload.part] = max(left, times.get(overload.part, 0))
        least = {part: times[part] * self._planner.strength(start, part) for part in times}
        return Plan(outline.structure, outline.poles, least)

    def _new_guy_layouts(self) -> list[tuple[Guy, ...]]:
        """None where the design only counts its guys, as the new ones might stand on those."""
        if not (self._limits.allows(ChangeKind.GUY) and self._limits.allows(ChangeKind.NEW_GUY)):
            return []
        cables = list(guy_options.guy_cables(self._queue.checked.catalog))
        if not cables or any(guy.azimuth_deg is None for guy in self._start.guys):
            return []
        layouts = guy_options.guy_layouts(self._site.pulls, cables[0])
        return [guys for guys in layouts if len(self._start.guys) + len(guys) <= _MOST_GUYS]

    def _may_frame(self) -> bool:
        is_single = self._site.start.poles == 1
        may_move_wires = self._limits.may_move_wires(self._start.id)
        return is_single and may_move_wires and self._limits.allows(ChangeKind.FRAME)

    def _may_deepen(self) -> bool:
        """A pole is not sunk under wires whose height over the ground the design states."""
        neighbourhoods = self._queue.checked.neighbourhoods
        stops = map(neighbourhoods.stop, neighbourhoods.stops_at(self._start.id))
        has_stated_height = any(stop.height_m is not None for stop in stops)
        return self._limits.may_move_wires(self._start.id) and not has_stated_height


def _lacks_figures(verdict: Verdict) -> bool:
    """Whether a verdict is missing data, and not a question."""
    return verdict.status == "missing_data" and verdict.demand is None
