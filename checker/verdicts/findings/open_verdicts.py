"""The verdicts that belong in a finding, as arrays, and the elements that fail alike.

A verdict is *open* if it warns or blocks approval. Its `Traits` are all that is known of it but its
element and its figures. Elements are *alike* if their open verdicts have the same traits, one by
one. They then get the same findings, which differ only in their figures.

Here a verdict is named by its *place* in the arrays of `OpenVerdicts`. Where places have two axes,
they are (verdict, element): each column holds some verdicts of one of the alike elements.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.common.language import Text
from checker.network.table import Flags, Floats, Rows, first_rows, flag_array, number_distinct
from checker.packs.schema import Authority
from checker.verdicts.elements import Element
from checker.verdicts.findings.model import Finding, FindingWords
from checker.verdicts.result import finite_or_none
from checker.verdicts.severity import blocks_approval
from checker.verdicts.status import Status


class Traits(NamedTuple):
    """What open verdicts on many elements may have in common."""

    rule: str
    kind: str
    """The kind of element."""
    status: Status
    hypothesis: str | None
    unit: str | None
    authority: Authority | None
    limit_from: str | None
    missing: tuple[str, ...]
    cause: str
    """The cause that it raises."""
    possible_roots: tuple[str, ...] = ()
    """The causes that no rule raises, that explain its cause, and whose `when` holds for it."""
    is_general: bool = False
    """Whether it is a warning that is said once for the whole project."""
    questions: tuple[str, ...] = ()
    """The names of the open questions that it rests on."""
    failed_step: Text | None = None
    """Where its calculation first gave out, unless that was in the check itself."""


class AlikeVerdicts(NamedTuple):
    """One verdict of each of some alike elements."""

    traits: Traits
    places: Rows


class Figures(NamedTuple):
    """One verdict's figures, in the unit that its traits name."""

    traits: Traits
    demand: float | None
    limit: float | None
    utilisation: float | None


@dataclass(frozen=True)
class OpenVerdicts:
    """A report's open verdicts, in the report's order. A figure that a verdict lacks is NaN."""

    distinct_traits: list[Traits]
    traits_index: Rows
    """Indexes in `distinct_traits`."""
    number: Rows
    """Places in the report's list of all its verdicts."""
    element: list[Element]
    element_row: Rows
    """The element's row among the elements of its kind."""
    subject_row: Rows
    """The governing row in the table of the rule's subject."""
    demand: Floats
    limit: Floats
    utilisation: Floats
    existing: frozenset[str] = frozenset()
    """The ids of the structures that already stand."""

    @cached_property
    def element_number(self) -> Rows:
        """For each verdict, a number for its element. They count up in the order of first sight."""
        return number_distinct(self.element)

    @cached_property
    def is_our_own_check(self) -> Flags:
        """Whether it is Apoyo that asks for each verdict, and not a norm."""
        is_ours = flag_array(traits.authority == "apoyo" for traits in self.distinct_traits)
        return is_ours[self.traits_index]

    @cached_property
    def mildness(self) -> Floats:
        """Sorts verdicts of one status as `severity_key` does, with the worst first."""
        without_ratio = np.where(self._fails, math.inf, 0.0)
        return -np.where(np.isnan(self.utilisation), without_ratio, self.utilisation)

    def of_alike_elements(self) -> Iterator[list[AlikeVerdicts]]:
        """For each set of alike elements, all their open verdicts."""
        by_element = np.argsort(self.element_number, kind="stable")
        counts = np.bincount(self.element_number)
        traits_indexes = self.traits_index[by_element].tolist()
        starts_by_traits: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for start, count in zip(first_rows(counts).tolist(), counts.tolist(), strict=True):
            starts_by_traits[tuple(traits_indexes[start : start + count])].append(start)

        for indexes, starts in starts_by_traits.items():
            places = by_element[np.add.outer(np.arange(len(indexes)), starts)]
            traits = [self.distinct_traits[index] for index in indexes]
            yield list(map(AlikeVerdicts, traits, places))

    def traits_at(self, places: Rows) -> list[Traits]:
        """The traits of these verdicts."""
        return [self.distinct_traits[index] for index in self.traits_index[places].tolist()]

    def figures_at(self, places: Rows) -> list[Figures]:
        """The figures of these verdicts."""
        columns = (self.demand, self.limit, self.utilisation)
        figures = [finite_or_none(column[places]) for column in columns]
        return list(map(Figures, self.traits_at(places), *figures))

    def findings(self, cause: str, places: Rows, words: Sequence[FindingWords]) -> list[Finding]:
        """A finding for each element, given its verdicts of one status and its words."""
        worst_first = sorted_by(places, self.mildness)
        worst_places = worst_first[0].tolist()
        status = self.distinct_traits[self.traits_index[worst_places[0]]].status
        findings = []
        for worst, own_words, numbers, utilisation, limit_of_rule in zip(
            worst_places,
            words,
            self.number[worst_first].T.tolist(),
            self._highest_utilisations(worst_first),
            self._limits_by_rule(worst_first),
            strict=True,
        ):
            label, kind, _, structures = self.element[worst]
            finding = Finding(
                element=label,
                kind=kind,
                structures=structures,
                status=status,
                cause=cause,
                title=own_words.title,
                text=f"{label}: {own_words.sentence}",
                mend=own_words.mend,
                rules=own_words.rules,
                verdicts=tuple(numbers),
                utilisation=utilisation,
                # A span is never existing: the wires between two old poles may well be new.
                existing=kind in ("structure", "guy") and structures[0] in self.existing,
                limits_from=tuple(map(limit_of_rule.get, own_words.rules)),
            )
            findings.append(finding)
        return findings

    @cached_property
    def _fails(self) -> Flags:
        fails = flag_array(traits.status == "fail" for traits in self.distinct_traits)
        return fails[self.traits_index]

    @cached_property
    def _is_past_any_ratio(self) -> Flags:
        """Whether each fails a limit with no ratio, as an unstable pole or a fallen wire does."""
        return np.asarray(self._fails & (np.abs(self.limit) > 0) & np.isnan(self.utilisation))

    def _highest_utilisations(self, worst_first: Rows) -> list[float | None]:
        highest = np.fmax.reduce(self.utilisation[worst_first])
        highest[self._is_past_any_ratio[worst_first[0]]] = math.inf
        return [None if math.isnan(value) else value for value in highest.tolist()]

    def _limits_by_rule(self, worst_first: Rows) -> list[dict[str, str | None]]:
        """For each element, the `limit_from` of each rule's worst verdict, unless none has one."""
        if not any(traits.limit_from for traits in self.traits_at(worst_first[:, 0])):
            return [{}] * worst_first.shape[1]
        limits = []
        for worst_last in worst_first[::-1].T:
            limits.append({traits.rule: traits.limit_from for traits in self.traits_at(worst_last)})
        return limits


def is_open(status: Status, *, advisory: bool) -> bool:
    """Whether a verdict belongs in a finding."""
    return status == "warning" or blocks_approval(status, advisory=advisory)


def with_status(verdicts: Iterable[AlikeVerdicts], status: Status) -> list[AlikeVerdicts]:
    """Those of the verdicts that have a status."""
    return [one for one in verdicts if one.traits.status == status]


def places_of(verdicts: Iterable[AlikeVerdicts]) -> Rows:
    """The places of some verdicts of alike elements, as (verdict, element)."""
    return np.array([one.places for one in verdicts])


def sorted_by(places: Rows, *keys: Floats | Flags) -> Rows:
    """Each element's places, sorted by each key in turn. Ties keep their order."""
    if len(places) == 1:
        return places
    order = np.lexsort([key[places] for key in reversed(keys)], axis=0)
    return places[order, np.arange(places.shape[1])]
