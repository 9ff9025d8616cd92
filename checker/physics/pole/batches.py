"""Groups the solver's frames into batches that numpy can work on as rectangular arrays.

Poles differ in their numbers of loads and guys. A batch holds only like ones, and few enough of
them to stay in the processor's cache.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from checker.physics.arrays import Flags, Floats, Indices
from checker.physics.pole.model import Guys, Links, PointLoads, Shafts

_Columns = TypeVar("_Columns")

_LOADS_A_CLASS = 24  # Frames whose counts of loads differ by less than this may share a batch.
_SHAFTS_A_BATCH = 768


@dataclass(frozen=True)
class Batch:
    """Frames with the same numbers of poles, guys, links and ties; a lone pole is a frame of one.

    The shaft axis has every frame's first pole, then every second pole, and so on.
    """

    rows: Indices
    """(pole, frame): the rows of `Shafts`."""
    shafts: Shafts
    """Each column is (shaft)."""
    loads: PointLoads
    """Each column is (load, shaft), padded with loads of zero at the ground."""
    tie_m: Floats
    """(tie, shaft): the heights of the ties, padded with ties at the ground."""
    guy_rows: Indices
    """(guy, frame): the rows of `Guys`."""
    guys: Guys
    """Each column is (guy, frame)."""
    links: Links
    """Each column is (link, frame)."""
    incidence: Floats
    """(tie, pole, spring, frame): 1 at a spring's near end, -1 at its far end, and 0 elsewhere.

    A guy's near end is on the pole. Its far end is a fixed anchor, which has no entry.
    """
    valid: Flags
    """(frame): whether its input is physical."""


def by_pole(values: Floats, poles: int) -> Floats:
    """Reshapes (…, shaft) into (…, pole, frame), for a batch whose frames have `poles` poles."""
    return values.reshape(*values.shape[:-1], poles, values.shape[-1] // poles)


def by_shaft(values: Floats) -> Floats:
    """Reshapes (…, pole, frame) into (…, shaft)."""
    return values.reshape(*values.shape[:-2], values.shape[-2] * values.shape[-1])


class Runs(NamedTuple):
    """In a column that is sorted by owner, where each owner's rows start and how many they are."""

    first: Indices
    length: Indices

    def rows(self, owners: Indices) -> Indices:
        """(place, owner): the rows of these owners, which must all have as many."""
        return self.first[owners] + np.arange(self.length[owners[0]])[:, None]


@dataclass(frozen=True)
class Frames:
    """Which shafts make up each frame. They are consecutive rows, joined by links."""

    first: Indices
    """The first shaft of each frame."""
    poles: Indices
    """How many shafts each frame has."""

    @classmethod
    def of(cls, shaft_count: int, links: Links) -> "Frames":
        """The frames that these links make. One starts at each shaft where no link ends."""
        _check_sorted(links.shaft, max(shaft_count - 1, 0))
        is_linked_to_previous = np.zeros(shaft_count, dtype=bool)
        is_linked_to_previous[links.shaft + 1] = True
        first = np.flatnonzero(~is_linked_to_previous)
        return cls(first, np.diff(first, append=shaft_count))

    def runs(self, shaft: Indices) -> Runs:
        """Each frame's rows in a column that is sorted by shaft."""
        first, length = runs(shaft, int(self.poles.sum()))
        last = self.first + self.poles - 1
        start = first[self.first]
        end = first[last] + length[last]
        return Runs(start, end - start)

    def shafts(self, frames: Indices) -> Indices:
        """(pole, frame): the shafts of frames that all have as many poles."""
        return Runs(self.first, self.poles).rows(frames)


def batches(
    shafts: Shafts, loads: PointLoads, guys: Guys, links: Links, second_order: Flags
) -> Iterator[Batch]:
    """Every frame, in batches of like frames. A batch is all in first order or all in second."""
    indexed = _IndexedInput(shafts, loads, guys, links)
    frames = indexed.frames
    load_count = indexed.loads_of_shaft.length[frames.first]
    load_class = load_count // _LOADS_A_CLASS
    groups = alike(
        second_order[frames.first].astype(np.intp),
        load_class,
        indexed.tie_count,
        indexed.guys_of_frame.length,
        indexed.links_of_frame.length,
        frames.poles,
        sort_by=load_count,  # So that a batch needs little padding.
    )
    for group in groups:
        # A shaft with many loads takes the room of several.
        room_per_frame = frames.poles[group[0]] * (1 + load_class[group[0]])
        frames_per_batch = max(_SHAFTS_A_BATCH // room_per_frame, 1)
        for chosen in in_parts(group, frames_per_batch):
            yield indexed.batch(chosen)


class _IndexedInput:
    """All the solver's input, indexed so that the batch of any like frames can be cut from it."""

    def __init__(self, shafts: Shafts, loads: PointLoads, guys: Guys, links: Links) -> None:
        self._shafts = shafts
        self._loads = loads
        self._guys = guys
        self._links = links
        shaft_count = len(shafts.height_m)
        self.frames = Frames.of(shaft_count, links)
        self.loads_of_shaft = runs(loads.shaft, shaft_count)
        self.guys_of_frame = self.frames.runs(guys.shaft)
        self.links_of_frame = self.frames.runs(links.shaft)
        # The ends that hold a shaft: of each guy, then each link's near end, then its far end.
        self._end_shaft = np.concatenate([guys.shaft, links.shaft, links.shaft + 1])
        self._end_m = np.concatenate([guys.height_m, links.height_m, links.far_height_m])
        self._end_tie, ties_of_shaft = _ties(self._end_shaft, self._end_m, shaft_count)
        self.tie_count = np.maximum.reduceat(ties_of_shaft, self.frames.first)

    def batch(self, frames: Indices) -> Batch:
        """The batch of these frames, which must be alike."""
        rows = self.frames.shafts(frames)
        guy_rows = self.guys_of_frame.rows(frames)
        link_rows = self.links_of_frame.rows(frames)
        tie_m, incidence = self._ties_and_incidence(frames, rows, guy_rows, link_rows)
        shafts = select(self._shafts, rows.ravel())
        first_load, load_count = self.loads_of_shaft
        loads = _padded(self._loads, first_load[rows.ravel()], load_count[rows.ravel()])
        guys = select(self._guys, guy_rows)
        links = select(self._links, link_rows)
        valid = _are_physical(shafts, loads, guys, links)
        return Batch(rows, shafts, loads, tie_m, guy_rows, guys, links, incidence, valid)

    def _ties_and_incidence(
        self, frames: Indices, rows: Indices, guy_rows: Indices, link_rows: Indices
    ) -> tuple[Floats, Floats]:
        """A batch's `tie_m` and `incidence`."""
        # Places in the `_end_` columns: (spring, frame) for near ends, and (link, frame) for far.
        near_ends = np.vstack([guy_rows, len(self._guys.shaft) + link_rows])
        far_ends = near_ends[len(guy_rows) :] + len(self._links.shaft)
        every_spring = np.arange(len(near_ends))[:, None]
        link_springs = every_spring[len(guy_rows) :]

        ties = self.tie_count[frames[0]]
        tie_m = np.zeros((ties, *rows.shape))
        incidence = np.zeros((ties, len(rows), *near_ends.shape))
        frame = np.arange(len(frames))
        for end, spring, sign in ((near_ends, every_spring, 1), (far_ends, link_springs, -1)):
            tie = self._end_tie[end]
            pole = self._end_shaft[end] - rows[0]
            tie_m[tie, pole, frame] = self._end_m[end]
            incidence[tie, pole, spring, frame] = sign
        return by_shaft(tie_m), incidence


def alike(*keys: Indices, sort_by: Indices) -> list[Indices]:
    """The groups of rows that agree on every key."""
    rows = np.lexsort((sort_by, *keys))
    if not len(rows):
        return []
    differs_from_next = np.diff(np.array(keys)[:, rows], axis=1).any(axis=0)
    return np.split(rows, np.flatnonzero(differs_from_next) + 1)


def in_parts(rows: Indices, size: int) -> list[Indices]:
    """The rows cut into parts of at most this size."""
    return np.split(rows, range(size, len(rows), size))


def runs(shaft: Indices, shaft_count: int) -> Runs:
    """Each shaft's rows in a column that is sorted by shaft."""
    _check_sorted(shaft, shaft_count)
    length = np.bincount(np.asarray(shaft, dtype=np.intp), minlength=shaft_count)
    return Runs(np.cumsum(length) - length, length)


def select(columns: _Columns, rows: Indices) -> _Columns:
    """A dataclass of arrays, cut to these places of its last axis."""
    return type(columns)(*(np.take(column, rows, axis=-1) for column in vars(columns).values()))


def _ties(shaft: Indices, height_m: Floats, shaft_count: int) -> tuple[Indices, Indices]:
    """The tie of each spring's end, and each shaft's number of ties.

    Ends at one height of one shaft share a tie. A shaft's ties are numbered from 0, going up.
    """
    order = np.lexsort((height_m, shaft))
    sorted_shaft = shaft[order]
    starts_a_tie = np.ones(len(order), dtype=bool)
    starts_a_tie[1:] = (np.diff(sorted_shaft) != 0) | (np.diff(height_m[order]) != 0)
    first_tie, tie_count = runs(sorted_shaft[starts_a_tie], shaft_count)
    tie_among_all = np.cumsum(starts_a_tie) - 1
    tie = np.empty(len(order), dtype=np.intp)
    tie[order] = tie_among_all - first_tie[sorted_shaft]
    return tie, tie_count


def _check_sorted(shaft: Indices, count: int) -> None:
    if len(shaft) and (shaft[0] < 0 or shaft[-1] >= count or (np.diff(shaft) < 0).any()):
        raise ValueError(f"shaft indices must be sorted and lie in 0 to {count - 1}")


def _padded(loads: PointLoads, first: Indices, count: Indices) -> PointLoads:
    """(load, shaft): each shaft's loads, filled up with zeros to the most that any has."""
    place = np.arange(count.max())[:, None]
    padding = place >= count
    padded = select(loads, np.where(padding, 0, first + place))
    for column in vars(padded).values():
        column[padding] = 0
    return padded


def _are_physical(shafts: Shafts, loads: PointLoads, guys: Guys, links: Links) -> Flags:
    """For each frame, whether all its input is finite and has a possible sign."""
    positive = (
        shafts.height_m,
        shafts.ground_diameter_m,
        shafts.top_diameter_m,
        shafts.wall_m,
        shafts.modulus_dan_m2,
        guys.length_m,
        links.spacing_m,
        links.rigidity_dan,
    )
    not_negative = (
        loads.height_m,
        guys.height_m,
        links.height_m,
        links.far_height_m,
        guys.stiffness_dan_m,
        guys.pretension_dan,
    )
    conditions = [column > 0 for column in positive]
    conditions += [column >= 0 for column in not_negative]
    for part in (shafts, loads, guys, links):
        for name, column in vars(part).items():
            if name != "wall_m":  # A solid pole's wall is infinite.
                conditions.append(np.isfinite(column))
    frames = guys.shaft.shape[-1]
    by_frame = [condition.reshape(-1, frames) for condition in conditions]
    return np.asarray(np.vstack(by_frame).all(axis=0))
