"""The search for the cheapest remedy for one failing structure and its guys.

It starts with one plan for each way of guying and framing the structure, and always tries the
cheapest plan next. A plan that fails gives way to stronger and dearer ones, so the first that
passes is the cheapest. `plans.py` says how a plan grows.
"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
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
from checker.design.structures import Frame, Guy
from checker.verdicts.result import Verdict

_MOST_GUYS = 8
_MOST_TRIALS = 60
"""It bounds the search under a rule that `parts.yaml` does not know, and that nothing mends."""
_RUNNERS_UP = 3
"""How many dearer plans are queued along with the cheapest, in case that one fails."""


@dataclass(order=True)
class _Candidate:
    """A plan with its cheapest structure. Of two that cost the same, the earlier goes first."""

    cost: float
    number: int
    plan: Plan = field(compare=False)
    built: Built = field(compare=False)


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

        self._candidates: list[_Candidate] = []
        self._numbers = count()
        self._planned: set[Plan] = set()
        self._trials = 0
        self._best = self._start
        self._fewest_failing = count_rules(outright(failures.at_structure(self._start.id)))
        for plan in self._first_plans():
            self._add(plan)

    def __call__(self) -> Edit:
        while self._candidates and self._fewest_failing and self._trials < _MOST_TRIALS:
            failures = self._failures_of(self._candidates[0])
            if failures is None:
                for runner_up in heapq.nsmallest(1 + _RUNNERS_UP, self._candidates):
                    self._failures_of(runner_up)
                break
            self._learn_from(heapq.heappop(self._candidates), failures)
        if self._best == self._start:
            return Edit()
        return Edit((self._best,))

    @property
    def has_mended_all(self) -> bool:
        """Whether nothing fails in the trial of the best edit."""
        return self._fewest_failing == 0

    def _failures_of(self, candidate: _Candidate) -> Failures | None:
        if candidate.built.structure == self._start:
            return self._start_failures
        return self._queue.failures_with(Edit((candidate.built.structure,)))

    def _add(self, plan: Plan) -> None:
        if plan in self._planned:
            return
        self._planned.add(plan)
        built = self._planner.build(plan)
        if built is not None:
            cost = self._planner.cost_of(built)
            heapq.heappush(self._candidates, _Candidate(cost, next(self._numbers), plan, built))

    def _learn_from(self, candidate: _Candidate, failures: Failures) -> None:
        """Keeps a candidate that mends more than any cheaper one, and plans what to try next."""
        self._trials += 1
        own = failures.at_structure(self._start.id)
        newly_broken = failures.new_since(self._original_failures, among=own)
        failing = count_rules(outright(own))
        if failing < self._fewest_failing:
            if not newly_broken:
                self._best = candidate.built.structure
                self._fewest_failing = failing
            for failure in newly_broken:
                self.lacking_fields.update(failures.verdicts[failure].missing)
        if any(_lacks_figures(failures.verdicts[failure]) for failure in newly_broken):
            return  # A stronger version would lack the same data.

        # A new question is over its limit too, and a new error is a pole that would not stand.
        to_mend = dict.fromkeys([*outright(own), *newly_broken])
        verdicts = [failures.verdicts[failure] for failure in to_mend]
        verdicts = [verdict for verdict in verdicts if needs_of(verdict, candidate.built)]
        if verdicts:
            for plan in self._planner.stronger_plans(candidate.plan, candidate.built, verdicts):
                self._add(plan)

    # The first plans

    def _first_plans(self) -> Iterator[Plan]:
        """The structure as it stands, and then with each layout of new guys and as a frame."""
        structure = self._start
        failing = outright(self._start_failures.at_structure(structure.id))
        lacks_earthing = any(Part.EARTHING in parts_of(one.rule).parts for one in failing)
        if lacks_earthing and self._limits.allows(ChangeKind.EARTHING):
            structure = structure.model_copy(update={"earthed": True})
        plain = Plan(structure, self._site.start.poles, {})
        yield plain
        if not any(self._may_be_relieved(failure) for failure in failing):
            return

        frames = [plain]
        if self._may_frame():
            frame = Frame(spacing_m=pole_options.FRAME_SPACING_M)
            frames.append(Plan(structure.model_copy(update={"frame": frame}), frame.poles, {}))
            yield self._with_guys(frames[-1], ())
        for guys in self._new_guy_layouts():
            for plan in frames:
                yield self._with_guys(plan, guys)

    def _may_be_relieved(self, failure: Failure) -> bool:
        """Whether a failure is of a part that more guys or a second pole would take load from."""
        loaded = {*POLE_PARTS, Part.FOOTING, Part.CABLE, Part.ANCHOR}
        return not loaded.isdisjoint(parts_of(failure.rule).parts)

    def _with_guys(self, plan: Plan, guys: tuple[Guy, ...]) -> Plan:
        """The plan with new guys, and the pole and footing that the load left to them calls for."""
        start = self._site.start
        least: dict[Part, float] = {}
        for overload in self._site.overloads:
            times = overload.least_left(guys, start.poles / plan.poles)
            strength = times * self._planner.strength(start, overload.part)
            least[overload.part] = max(strength, least.get(overload.part, 0))
        structure = plan.structure.model_copy(update={"guys": (*self._start.guys, *guys)})
        return Plan(structure, plan.poles, least)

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
