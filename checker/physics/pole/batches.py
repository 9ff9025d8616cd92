"""Groups the solver's problems into batches that numpy can work on as rectangular arrays.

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

    A tie is a height at which guys or links hold a shaft. What belongs to a shaft has every
    frame's first pole on its last axis, then every second pole, and so on.
    """

    rows: Indices
    """(pole, frame): the rows of `Shafts`."""
    shafts: Shafts
    loads: PointLoads
    """(load, shaft), padded with zeros at the ground."""
    tie_m: Floats
    """(tie, shaft), padded likewise."""
    guy_rows: Indices
    guys: Guys
    """(guy, frame), as are the links."""
    links: Links
    ends: Floats
    """(tie, pole, guy or link, frame): 1 where it starts, and -1 where a link ends."""
    valid: Flags
    """For each frame, whether its input is physical."""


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
    poles: Indices

    @classmethod
    def of(cls, shaft_count: int, links: Links) -> "Frames":
        _check_sorted(links.shaft, max(shaft_count - 1, 0))
        follows = np.zeros(shaft_count, dtype=bool)
        follows[links.shaft + 1] = True
        first = np.flatnonzero(~follows)
        return cls(first, np.diff(first, append=shaft_count))

    def runs(self, shaft: Indices) -> Runs:
        """Each frame's rows in a column that is sorted by shaft."""
        first, length = runs(shaft, int(self.poles.sum()))
        last = self.first + self.poles - 1
        return Runs(first[self.first], (first + length)[last] - first[self.first])

    def shafts(self, frames: Indices) -> Indices:
        """(pole, frame): the shafts of frames that all have as many poles."""
        return Runs(self.first, self.poles).rows(frames)


def batches(
    shafts: Shafts, loads: PointLoads, guys: Guys, links: Links, kind: Flags
) -> Iterator[Batch]:
    """Every frame, in batches of like frames. Those that differ in `kind` are kept apart."""
    problems = _Problems(shafts, loads, guys, links)
    frames = problems.frames
    load_count = problems.loads_of_shaft.length[frames.first]
    load_class = load_count // _LOADS_A_CLASS
    groups = alike(
        load_count,
        kind[frames.first].astype(np.intp),
        load_class,
        problems.tie_count,
        problems.guys_of_frame.length,
        problems.links_of_frame.length,
        frames.poles,
    )
    for group in groups:
        bulk = frames.poles[group[0]] * (1 + load_class[group[0]])
        for chosen in in_parts(group, max(_SHAFTS_A_BATCH // bulk, 1)):
            yield problems.batch(chosen)


class _Problems:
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
        rows = self.frames.shafts(frames)
        guy_rows = self.guys_of_frame.rows(frames)
        link_rows = self.links_of_frame.rows(frames)
        tie_m, ends = self._ties_and_ends(frames, rows, guy_rows, link_rows)
        shafts = select(self._shafts, rows.ravel())
        first_load, load_count = self.loads_of_shaft
        loads = _padded(self._loads, first_load[rows.ravel()], load_count[rows.ravel()])
        guys = select(self._guys, guy_rows)
        links = select(self._links, link_rows)
        valid = _are_physical(shafts, loads, guys, links)
        return Batch(rows, shafts, loads, tie_m, guy_rows, guys, links, ends, valid)

    def _ties_and_ends(
        self, frames: Indices, rows: Indices, guy_rows: Indices, link_rows: Indices
    ) -> tuple[Floats, Floats]:
        """A batch's `tie_m` and `ends`."""
        near = np.vstack([guy_rows, len(self._guys.shaft) + link_rows])
        far = near[len(guy_rows) :] + len(self._links.shaft)
        tie_m = np.zeros((self.tie_count[frames[0]], *rows.shape))
        ends = np.zeros((len(tie_m), len(rows), *near.shape))
        frame = np.arange(len(frames))
        for end, sign in ((near, 1), (far, -1)):
            tie = self._end_tie[end]
            pole = self._end_shaft[end] - rows[0]
            # Only the links have far ends, and they come after the guys.
            spring = np.arange(len(near) - len(end), len(near))[:, None]
            tie_m[tie, pole, frame] = self._end_m[end]
            ends[tie, pole, spring, frame] = sign
        return tie_m.reshape(len(tie_m), rows.size), ends


def alike(order: Indices, *keys: Indices) -> list[Indices]:
    """The rows that agree on every key, each group sorted by `order`."""
    rows = np.lexsort((order, *keys))
    changes = np.diff(np.array(keys)[:, rows], axis=1).any(axis=0)
    return np.split(rows, np.flatnonzero(changes) + 1) if len(rows) else []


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


def _ties(shaft: Indices, height_m: Floats, count: int) -> tuple[Indices, Indices]:
    """Each end's place among the distinct heights of its shaft, and how many each shaft has."""
    order = np.lexsort((height_m, shaft))
    new = np.ones(len(order), dtype=bool)
    new[1:] = (np.diff(shaft[order]) != 0) | (np.diff(height_m[order]) != 0)
    first, ties = runs(shaft[order][new], count)
    tie = np.empty(len(order), dtype=np.intp)
    tie[order] = np.cumsum(new) - 1 - first[shaft[order]]
    return tie, ties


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
        *(shafts.height_m, shafts.ground_diameter_m, shafts.top_diameter_m, shafts.wall_m),
        *(shafts.modulus_dan_m2, guys.length_m, links.spacing_m, links.rigidity_dan),
    )
    not_negative = (
        *(loads.height_m, guys.height_m, links.height_m, links.far_height_m),
        *(guys.stiffness_dan_m, guys.pretension_dan),
    )
    conditions = [column > 0 for column in positive]
    conditions += [column >= 0 for column in not_negative]
    for part in (shafts, loads, guys, links):
        for name, column in vars(part).items():
            if name != "wall_m":  # A solid pole's wall is infinite.
                conditions.append(np.isfinite(column))
    frames = guys.shaft.shape[-1]
    return np.asarray(np.vstack([holds.reshape(-1, frames) for holds in conditions]).all(axis=0))
