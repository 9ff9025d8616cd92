"""The search for one structure's lightest remedy."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from checker.answers.sizing import guys, poles
from checker.answers.sizing.bench import Bench, Parts, Search
from checker.answers.sizing.standing import CLEAN, Score, Standing, Trouble
from checker.design.structures import Guy, Structure

_MOST_GUYS = 8
Remedy = Callable[[Structure], Search[Structure]]


class _Trial(NamedTuple):
    score: Score
    troubles: list[Trouble]
    embedment_m: float


class SupportSearch:
    """Each remedy returns the structure it was given unless it finds one that scores better."""

    def __init__(self, bench: Bench, name: str, pulls: list[guys.Pull], may_grow: bool) -> None:
        self._original, self._catalog = bench.original, bench.catalog
        self._start, self._pulls, self._may_grow = bench.structures[name], pulls, may_grow
        self._cables = guys.cables(bench.catalog)
        self._trials: dict[Structure, _Trial] = {}
        self.lacking: set[str] = set()
        """Fields for want of which a promising change could not be verified."""
        self._record(self._start, bench.standing)

    def search(self) -> Search[Parts]:
        base = yield from self._in_turn(self._start, [self._details, self._own_guys])
        plans: list[list[Remedy]] = [
            [self._class],
            [self._foundation],
            [self._new_guys],
            [self._class, self._foundation],
            [self._new_guys, self._class, self._foundation],
            [self._class, self._new_guys, self._foundation],
            [self._length, self._class, self._foundation, self._new_guys],
        ]
        best = base
        for plan in plans:
            best = yield from self._best([best, (yield from self._in_turn(base, plan))])
            if self._trials[best].score == CLEAN:
                break
        return [(yield from self._trimmed(best))]

    def _in_turn(self, structure: Structure, remedies: list[Remedy]) -> Search[Structure]:
        for remedy in remedies:
            if (yield from self._score(structure)) != CLEAN:
                structure = yield from remedy(structure)
        return structure

    def _details(self, structure: Structure) -> Search[Structure]:
        updates: list[dict[str, object]] = [{"embedment_m": None}]
        if structure.earthed is False:
            updates.append({"earthed": True})
        for update in updates:
            structure = yield from self._best([structure, structure.model_copy(update=update)])
        return structure

    def _class(self, structure: Structure) -> Search[Structure]:
        return (yield from self._best([structure, *poles.stronger(structure, self._catalog)]))

    def _length(self, structure: Structure) -> Search[Structure]:
        """Judged by what it mends alone: the remedies that follow make up for the added lever."""
        best, failing = structure, set(self._trials[structure].troubles)
        for option in poles.longer(structure, self._catalog) if self._may_grow else ():
            yield from self._score(option)
            if (left := failing.intersection(self._trials[option].troubles)) != failing:
                best, failing = option, left
        return best

    def _foundation(self, structure: Structure) -> Search[Structure]:
        embedment_m = self._trials[structure].embedment_m
        if math.isnan(embedment_m):
            return structure
        blocks = poles.founded(structure, self._catalog, embedment_m)
        return (yield from self._least([structure, *blocks]))

    def _own_guys(self, structure: Structure) -> Search[Structure]:
        for place in range(len(structure.guys)):
            structure = yield from self._guy(structure, place)
        return structure

    def _guy(self, structure: Structure, place: int) -> Search[Structure]:
        guy = structure.guys[place]
        own = self._cables.get(self._catalog.resolve("conductors", guy.cable), 0)
        rods = [rod_m for rod_m in guys.RODS_M if guy.rod_m and rod_m > guy.rod_m]
        angles = sorted(guys.ANGLES_DEG, key=lambda angle_deg: abs(angle_deg - guy.angle_deg))
        ladders: list[list[dict[str, object]]] = [
            [{"insulator_height_m": height_m} for height_m in guys.INSULATOR_HEIGHTS_M],
            [{"rod_m": rod_m} for rod_m in rods],
            [{"cable": name} for name, strength_dan in self._cables.items() if strength_dan > own],
            [{"angle_deg": a, "rod_m": rod_m} for a in angles for rod_m in (guy.rod_m, *rods)],
        ]
        label = f"{structure.id}/G{place + 1}"
        for ladder in ladders:
            troubles = self._trials[structure].troubles
            if any(t.element.label == label and t.status == "fail" for t in troubles):
                options = (_with_guys(structure, [place], update) for update in ladder)
                structure = yield from self._best([structure, *options], label)
        return structure

    def _new_guys(self, structure: Structure) -> Search[Structure]:
        """Pole failures that a guy brings are left for the remedies that follow."""
        best, least = structure, self._trials[structure].score.failing
        for layout in guys.layouts(self._pulls, [*self._cables][-1]) if self._cables else ():
            guyed = structure.model_copy(update={"guys": _added(structure.guys, layout)})
            if (failing := (yield from self._score(guyed)).failing) < least:
                best, least = guyed, failing
            if not least:
                break
        return best

    def _trimmed(self, best: Structure) -> Search[Structure]:
        """One remedy may have made part of another needless."""
        start = self._start
        new = range(len(start.guys), len(best.guys))
        if new:
            cables = [_with_guys(best, new, {"cable": name}) for name in self._cables]
            best = yield from self._best(cables)
            rods = [_with_guys(best, new, {"rod_m": rod_m}) for rod_m in guys.RODS_M]
            best = yield from self._least(rods)
        lightest = best.model_copy(update={"pole": start.pole})
        classes = [lightest, *poles.stronger(lightest, self._catalog)]
        if best in classes:
            best = yield from self._best(classes[: classes.index(best) + 1])
        for place, guy in enumerate(start.guys):
            undone = (*best.guys[:place], guy, *best.guys[place + 1 :])
            best = yield from self._best([best.model_copy(update={"guys": undone}), best])
        return best

    def _best(self, options: Sequence[Structure], label: str | None = None) -> Search[Structure]:
        """The first with the best score, looking no further once all, or that element, is well."""
        tried = []
        for option in options:
            score = yield from self._score(option)
            tried.append(option)
            troubled = {trouble.element.label for trouble in self._trials[option].troubles}
            if score == CLEAN or (label and label not in troubled and not score.broken):
                break
        return min(tried, key=lambda option: self._trials[option].score)

    def _least(self, options: Sequence[Structure]) -> Search[Structure]:
        """The same, by bisection, where each option is at least as good as the one before."""
        target = yield from self._score(options[-1])
        if (yield from self._score(options[0])) <= target:
            return options[0]
        short, enough = 0, len(options) - 1
        while enough - short > 1:
            middle = (short + enough) // 2
            if (yield from self._score(options[middle])) <= target:
                enough = middle
            else:
                short = middle
        return options[enough]

    def _score(self, structure: Structure) -> Search[Score]:
        if structure not in self._trials:
            self._record(structure, (yield [structure]))
        return self._trials[structure].score

    def _record(self, structure: Structure, standing: Standing) -> None:
        troubles = standing.at(structure.id)
        score = standing.score(self._original, troubles)
        self._trials[structure] = _Trial(score, troubles, standing.embedment_m[structure.id])
        if score.failing < self._trials[self._start].score.failing:
            for trouble in standing.broken_since(self._original, troubles):
                self.lacking.update(standing.lacks(trouble))


def _with_guys(structure: Structure, places: Iterable[int], update: dict[str, object]) -> Structure:
    changed = list(structure.guys)
    for place in places:
        changed[place] = changed[place].model_copy(update=update)
    return structure.model_copy(update={"guys": tuple(changed)})


def _added(own: tuple[Guy, ...], new: tuple[Guy, ...]) -> tuple[Guy, ...]:
    return (*own, *new) if len(own) + len(new) <= _MOST_GUYS else own
