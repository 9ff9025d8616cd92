"""The search for one structure's lightest remedy."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from checker.answers.edits import Edit
from checker.answers.sizing import guy_options, pole_options
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.failures import CLEAN, UNTRIED, Failure, Failures, Score
from checker.design.structures import Frame, Guy, Structure

_MOST_GUYS = 8
Remedy = Callable[[Structure], Structure]


class _Trial(NamedTuple):
    score: Score
    troubles: list[Failure]
    embedment_m: float


class SupportSearch:
    """Each remedy returns the structure it was given unless it finds one that scores better."""

    def __init__(
        self,
        bench: CheckedDesign,
        original: Failures,
        name: str,
        pulls: list[guy_options.Pull],
        guy_places: Mapping[str, int],
        may_grow: bool,
    ) -> None:
        self._bench, self._original, self._catalog = bench, original, bench.catalog
        self._start, self._may_grow = bench.around.structures[name], may_grow
        self._guy_places, self._cables = guy_places, guy_options.cables(bench.catalog)
        self._layouts = guy_options.layouts(pulls, [*self._cables][-1]) if self._cables else []
        self._trials: dict[Structure, _Trial] = {}
        self.lacking: set[str] = set()
        """Fields for want of which a promising change could not be verified."""
        self._record(self._start, bench.standing)

    def __call__(self) -> Edit:
        best = base = self._in_turn(self._start, [self._details, self._own_guys])
        plans: list[list[Remedy]] = [
            [self._class],
            [self._foundation],
            [self._new_guys],
            [self._class, self._foundation],
            [self._new_guys, self._class, self._foundation],
            [self._class, self._new_guys, self._foundation],
            [self._length, self._class, self._foundation, self._new_guys],
            [self._frame, self._class, self._foundation, self._new_guys],
        ]
        for plan in plans:
            best = self._best([best, self._in_turn(base, plan)])
            if self._score(best) == CLEAN:
                break
        best = self._trimmed(best)
        return Edit(() if best == self._start else (best,))

    def _in_turn(self, structure: Structure, remedies: list[Remedy]) -> Structure:
        for remedy in remedies:
            if self._score(structure) != CLEAN:
                structure = remedy(structure)
        return structure

    def _details(self, structure: Structure) -> Structure:
        updates: list[dict[str, object]] = [{"embedment_m": None}]
        if structure.earthed is False:
            updates.append({"earthed": True})
        for update in updates:
            structure = self._best([structure, structure.model_copy(update=update)])
        return structure

    def _class(self, structure: Structure) -> Structure:
        return self._best([structure, *pole_options.stronger(structure, self._catalog)])

    def _length(self, structure: Structure) -> Structure:
        return self._mending(
            structure, pole_options.longer(structure, self._catalog) * self._may_grow
        )

    def _frame(self, structure: Structure) -> Structure:
        framed = structure.model_copy(
            update={"frame": Frame(spacing_m=pole_options.FRAME_SPACING_M)}
        )
        return self._mending(structure, [] if structure.frame else [framed])

    def _foundation(self, structure: Structure) -> Structure:
        embedment_m = self._trials[structure].embedment_m
        if math.isnan(embedment_m):
            return structure
        return self._least(
            [structure, *pole_options.founded(structure, self._catalog, embedment_m)]
        )

    def _own_guys(self, structure: Structure) -> Structure:
        for place, guy in enumerate(structure.guys):
            for ladder in guy_options.ladders(guy, self._catalog):
                failing = (t for t in self._trials[structure].troubles if t.status == "fail")
                if any(self._guy_places.get(t.element.label) == place for t in failing):
                    options = (_with_guys(structure, [place], update) for update in ladder)
                    structure = self._best([structure, *options])
        return structure

    def _new_guys(self, structure: Structure) -> Structure:
        """Pole failures that a guy brings are left for the remedies that follow."""
        best, least = structure, self._score(structure).failing
        for layout in self._layouts:
            guyed = structure.model_copy(update={"guys": _added(structure.guys, layout)})
            if (failing := self._score(guyed).failing) < least:
                best, least = guyed, failing
            if not least:
                break
        return best

    def _mending(self, structure: Structure, options: Iterable[Structure]) -> Structure:
        """Judged by what it mends alone: the remedies that follow make up for what it costs."""
        best, failing = structure, set(self._trials[structure].troubles)
        for option in options:
            if self._score(option) == UNTRIED:
                continue
            if (left := failing.intersection(self._trials[option].troubles)) != failing:
                best, failing = option, left
        return best

    def _trimmed(self, best: Structure) -> Structure:
        """One remedy may have made part of another needless."""
        start = self._start
        if new := range(len(start.guys), len(best.guys)):
            best = self._best([_with_guys(best, new, {"cable": name}) for name in self._cables])
            best = self._least([_with_guys(best, new, {"rod_m": m}) for m in guy_options.RODS_M])
        lightest = best.model_copy(update={"pole": start.pole})
        classes = [lightest, *pole_options.stronger(lightest, self._catalog)]
        if best in classes:
            best = self._best(classes[: classes.index(best) + 1])
        for place, guy in enumerate(start.guys):
            undone = (*best.guys[:place], guy, *best.guys[place + 1 :])
            best = self._best([best.model_copy(update={"guys": undone}), best])
        return best

    def _best(self, options: Sequence[Structure]) -> Structure:
        """The first with the best score, looking no further once all is well."""
        best, least = options[0], UNTRIED
        for option in options:
            if (score := self._score(option)) < least:
                best, least = option, score
            if least == CLEAN:
                break
        return best

    def _least(self, options: Sequence[Structure]) -> Structure:
        """The same, by bisection, where each option is at least as good as the one before."""
        target = min(self._score(options[-1]), self._score(options[0]))
        short, enough = -1, len(options) - 1
        if self._score(options[0]) <= target and self._score(options[-1]) != UNTRIED:
            return options[0]
        while enough - short > 1:
            middle = (short + enough) // 2
            if UNTRIED in (self._score(options[-1]), score := self._score(options[middle])):
                return self._best(options[short + 1 : enough + 1])
            short, enough = (short, middle) if score <= target else (middle, enough)
        return options[enough]

    def _score(self, structure: Structure) -> Score:
        if trial := self._trials.get(structure):
            return trial.score
        standing = self._bench.tried(Edit((structure,)))
        return self._record(structure, standing) if standing else UNTRIED

    def _record(self, structure: Structure, standing: Failures) -> Score:
        troubles = standing.at(structure.id)
        score = standing.score(self._original, troubles)
        self._trials[structure] = _Trial(score, troubles, standing.embedment_m[structure.id])
        if score.failing < self._trials[self._start].score.failing:
            for trouble in standing.broken_since(self._original, troubles):
                self.lacking.update(standing.troubles[trouble].missing)
        return score


def _with_guys(structure: Structure, places: Iterable[int], update: dict[str, object]) -> Structure:
    changed = list(structure.guys)
    for place in places:
        changed[place] = changed[place].model_copy(update=update)
    return structure.model_copy(update={"guys": tuple(changed)})


def _added(own: tuple[Guy, ...], new: tuple[Guy, ...]) -> tuple[Guy, ...]:
    return (*own, *new) if len(own) + len(new) <= _MOST_GUYS else own
