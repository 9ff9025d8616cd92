"""Plans for the support of one structure, and how a plan grows when it fails.

A plan fixes the guys and the frame, and says how strong the pole and its footing must at least be.
`Planner.build` gives the cheapest structure that meets it. When that structure fails, its verdicts
say by how much, and `Planner.stronger_plans` asks for that much more. So the options that could not
pass are never tried, and a plan that asks for more than the catalog has ends there.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from checker.answers.sizing import guy_options, pole_options
from checker.answers.sizing.costs import Built, Costs, guys_built
from checker.answers.sizing.limits import Limits
from checker.answers.sizing.parts import POLE_PARTS, Part, parts_of
from checker.catalog.catalog import Catalog
from checker.design.change_kinds import ChangeKind
from checker.design.structures import Guy, Structure
from checker.verdicts.result import Verdict

_ALLOWANCE = 0.98
"""A need is taken as this share of its estimate, so that an option that just passes is tried."""
_ONE_STEP = 1.000_001
"""A need this many times the present strength is met by the next option up."""
_MOST_RELIEF_BY_CABLE = 1.25
"""How many times less the next size of cable may leave to a pole."""
_MOST_RELIEF_BY_SINKING = 1.03


@dataclass(frozen=True)
class Plan:
    """A structure with its guys, frame and earthing, but no pole or footing chosen yet."""

    structure: Structure
    poles: int
    least: Mapping[Part, float]
    """The least strength of the pole's parts and of the footing, as `Planner.strength` gives it."""

    def __hash__(self) -> int:
        return hash((self.structure, *sorted(self.least.items())))


class Need(NamedTuple):
    """One part that must be stronger, and by how many times."""

    part: Part
    times: float
    guy: int | None
    """The index of the guy whose part it is, among the structure's entries."""


class Planner:
    """Builds and strengthens the plans for one structure."""

    def __init__(
        self, start: Built, original: Built, catalog: Catalog, limits: Limits, *, may_deepen: bool
    ) -> None:
        """The plans grow from `start`, and their cost is counted from `original`."""
        self._start = start
        self._original = original
        self._catalog = catalog
        self._costs = Costs(catalog)
        self._limits = limits
        self._may_deepen = may_deepen and limits.allows(ChangeKind.EMBEDMENT)
        self._poles = [start.structure]
        if limits.allows(ChangeKind.POLE):
            self._poles += pole_options.with_stronger_poles(start.structure, catalog)

    def cost_of(self, built: Built) -> float:
        """What it costs to build the structure in this way."""
        return self._costs.of_structure(self._original, built)

    def strength(self, built: Built, part: Part) -> float:
        """The strength of a structure's footing, or one of the ratings of its pole."""
        if part is Part.FOOTING:
            return pole_options.footing_strength(built.structure, self._catalog, built.embedment_m)
        pole = pole_options.pole_of(built.structure, self._catalog)
        return pole_options.pole_strength(pole, part)

    def build(self, plan: Plan) -> Built | None:
        """The cheapest structure that meets a plan, or None if nothing allowed is strong enough."""
        cheapest = None
        least_cost = math.inf
        for with_pole in self._poles:
            structure = plan.structure.model_copy(update={"pole": with_pole.pole})
            bare = Built(structure, plan.poles, self._start.embedment_m)
            if any(self.strength(bare, part) < plan.least.get(part, 0) for part in POLE_PARTS):
                continue
            if self.cost_of(bare) >= least_cost:
                continue
            for built in self._with_footings(bare, plan.least.get(Part.FOOTING, 0)):
                cost = self.cost_of(built)
                if cost < least_cost:
                    cheapest = built
                    least_cost = cost
        return cheapest

    def _with_footings(self, bare: Built, least: float) -> Iterator[Built]:
        """The structure as it stands if that is enough, or else its least hole and least block."""
        if math.isnan(bare.embedment_m) or self.strength(bare, Part.FOOTING) >= least:
            yield bare
            return
        ladders = []
        if self._may_deepen:
            ladders.append(pole_options.with_deeper_holes(bare.structure, bare.embedment_m))
        if self._limits.allows(ChangeKind.FOUNDATION):
            blocks = pole_options.with_foundations(bare.structure, self._catalog, bare.embedment_m)
            ladders.append(blocks)
        for ladder in ladders:
            for structure in ladder:
                built = Built(structure, bare.poles, structure.embedment_m or bare.embedment_m)
                if self.strength(built, Part.FOOTING) >= least:
                    yield built
                    break

    def stronger_plans(self, plan: Plan, tried: Built, failing: Sequence[Verdict]) -> list[Plan]:
        """The plans to try after one whose structure failed these verdicts.

        One plan meets every need that is certain, and another may have stiffer guys instead. Where
        each verdict leaves open which part is at fault, there is a plan for each part of the first.
        """
        choices = [needs_of(verdict, tried) for verdict in failing]
        certain = [needs[0] for needs in choices if len(needs) == 1]
        if certain:
            plans = [self._meeting(plan, tried, certain)]
            if self._stiffer_guys_may_serve(tried, certain):
                stiffer = Need(Part.CABLE, _ONE_STEP, len(tried.structure.guys) - 1)
                plans.append(self._meeting(plan, tried, [stiffer]))
        else:
            plans = []
            for first in choices[0]:
                alike = [need for need in chain(*choices) if need.part is first.part]
                plans.append(self._meeting(plan, tried, alike))
        if self._sinking_may_serve(tried, failing):
            plans.append(self._meeting(plan, tried, [Need(Part.FOOTING, _ONE_STEP, None)]))
        return [plan for plan in plans if plan is not None]

    def _sinking_may_serve(self, tried: Built, failing: Sequence[Verdict]) -> bool:
        """Whether an unguyed pole fails by so little that catching less wind might mend it."""
        if not self._may_deepen or tried.structure.guys or tried.structure.foundation:
            return False
        return all((one.utilisation or math.inf) < _MOST_RELIEF_BY_SINKING for one in failing)

    def _stiffer_guys_may_serve(self, tried: Built, needs: list[Need]) -> bool:
        """Whether new guys hold, but stretch and leave a little too much to the pole or soil."""
        if len(tried.structure.guys) == len(self._start.structure.guys):
            return False
        if any(need.part not in (Part.POLE, Part.FOOTING) for need in needs):
            return False
        return max(need.times for need in needs) < _MOST_RELIEF_BY_CABLE

    def _meeting(self, plan: Plan, tried: Built, needs: list[Need]) -> Plan | None:
        """The plan with all these needs met, or None if one of them cannot be."""
        greatest: dict[tuple[Part, int | None], float] = {}
        for need in needs:
            greatest[need.part, need.guy] = max(need.times, greatest.get((need.part, need.guy), 0))

        guys = list(plan.structure.guys)
        for (part, index), times in greatest.items():
            if index is not None:
                altered = self._altered_guy(guys[index], part, times)
                if altered is None:
                    return None
                guys[index] = altered
        structure = plan.structure.model_copy(update={"guys": self._with_one_new_cable(guys)})

        least = dict(plan.least)
        stiffening = self._stiffening(tried.structure.guys, structure.guys)
        for (part, index), times in greatest.items():
            if index is None:
                asked = self._need_of_pole(tried, Need(part, times, None), stiffening)
                if asked.times > 1:
                    strength = asked.times * self.strength(tried, asked.part)
                    least[asked.part] = max(strength, least.get(asked.part, 0))
        return Plan(structure, plan.poles, least)

    def _need_of_pole(self, tried: Built, need: Need, stiffening: float) -> Need:
        """What is left of a need of the pole or its footing once the guys are so much stiffer."""
        if need.part in (Part.POLE, Part.FOOTING):
            return need._replace(times=need.times / stiffening)
        if math.isnan(self.strength(tried, need.part)):
            return Need(Part.POLE, _ONE_STEP, None)  # There is no rating to go by.
        return need

    def _altered_guy(self, guy: Guy, part: Part, times: float) -> Guy | None:
        if not self._limits.allows(ChangeKind.GUY):
            return None
        if part is Part.CABLE:
            return guy_options.with_stronger_cable(guy, self._catalog, times)
        if part is Part.ANCHOR:
            return guy_options.with_stronger_anchor(guy, times)
        if part is Part.GUY_ANGLE:
            return guy_options.with_usual_angle(guy)
        return guy_options.with_next_insulator(guy)

    def _with_one_new_cable(self, guys: list[Guy]) -> tuple[Guy, ...]:
        """The guys, with the strongest of the new ones' cables in all the new ones."""
        own_count = len(self._start.structure.guys)
        new = guys[own_count:]
        if new:
            cable = max(new, key=self._cable_dan).cable
            new = [guy.model_copy(update={"cable": cable}) for guy in new]
        return (*guys[:own_count], *new)

    def _stiffening(self, before: Sequence[Guy], after: Sequence[Guy]) -> float:
        """The most times that any guy's cable has grown."""
        times = 1.0
        for old, new in zip(before, after, strict=True):
            if old.cable != new.cable and self._cable_dan(old):
                times = max(times, self._cable_dan(new) / self._cable_dan(old))
        return times

    def _cable_dan(self, guy: Guy) -> float:
        return guy_options.cable_strength_dan(guy, self._catalog)


def needs_of(verdict: Verdict, built: Built) -> list[Need]:
    """What a failing verdict asks for. Any one of these needs may be what mends it."""
    rule_parts = parts_of(verdict.rule)
    times = _ONE_STEP
    if rule_parts.is_proportional and verdict.utilisation is not None:
        # A guy that is one size too large costs little, and a pole much.
        allowance = 1 if verdict.kind == "guy" else _ALLOWANCE
        times = max(allowance * verdict.utilisation, _ONE_STEP)

    guy = _entry_of_guy(verdict.element, built) if verdict.kind == "guy" else None
    needs = []
    for part in rule_parts.parts:
        is_of_the_pole = part in (*POLE_PARTS, Part.FOOTING)
        if is_of_the_pole and guy is None:
            needs.append(Need(part, times, None))
        elif not is_of_the_pole and guy is not None:
            needs.append(Need(part, times, guy))
    return needs


def _entry_of_guy(label: str, built: Built) -> int:
    """The index in `guys` of the entry behind a label such as `P1/G3`. One may stand for many."""
    entries = []
    for index, guy in enumerate(built.structure.guys):
        entries += [index] * guys_built(guy, built.poles)
    return entries[int(label.rpartition("/G")[2]) - 1]
