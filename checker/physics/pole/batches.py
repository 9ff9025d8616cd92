"""Ragged problems regrouped as rectangular batches that fit the processor's cache."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeVar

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


@dataclass(frozen=True)
class Frames:
    """Rows of shafts, and of what they own, by frame."""

    first: Indices
    poles: Indices

    @classmethod
    def of(cls, count: int, links: Links) -> "Frames":
        runs(links.shaft, max(count - 1, 0))
        follows = np.zeros(count, dtype=bool)
        follows[links.shaft + 1] = True
        first = np.flatnonzero(~follows)
        return cls(first, np.diff(first, append=count))

    def runs(self, shaft: Indices) -> tuple[Indices, Indices]:
        """Where each frame's rows start in a column sorted by shaft, and how many they are."""
        first, count = runs(shaft, int(self.poles.sum()))
        last = self.first + self.poles - 1
        return first[self.first], (first + count)[last] - first[self.first]

    def shafts(self, frames: Indices) -> Indices:
        return consecutive(self.first, self.poles, frames)


def batches(
    shafts: Shafts, loads: PointLoads, guys: Guys, links: Links, kind: Flags
) -> Iterator[Batch]:
    """Frames whose first poles differ in `kind` are kept apart."""
    count = len(shafts.height_m)
    frames = Frames.of(count, links)
    first_load, load_count = runs(loads.shaft, count)
    first_guy, guy_count = frames.runs(guys.shaft)
    first_link, link_count = frames.runs(links.shaft)
    end_shaft = np.concatenate([guys.shaft, links.shaft, links.shaft + 1])
    end_m = np.concatenate([guys.height_m, links.height_m, links.far_height_m])
    end_tie, ties_of_shaft = _ties(end_shaft, end_m, count)
    tie_count = np.maximum.reduceat(ties_of_shaft, frames.first)
    load_class = load_count[frames.first] // _LOADS_A_CLASS

    sizes = load_class, tie_count, guy_count, link_count, frames.poles
    for group in alike(load_count[frames.first], kind[frames.first].astype(np.intp), *sizes):
        bulk = frames.poles[group[0]] * (1 + load_class[group[0]])
        for chosen in in_parts(group, max(_SHAFTS_A_BATCH // bulk, 1)):
            rows = frames.shafts(chosen)
            guy_rows = consecutive(first_guy, guy_count, chosen)
            link_rows = consecutive(first_link, link_count, chosen)
            near = np.vstack([guy_rows, len(guys.shaft) + link_rows])
            far = near[len(guy_rows) :] + len(links.shaft)

            tie_m = np.zeros((tie_count[chosen[0]], *rows.shape))
            ends = np.zeros((len(tie_m), len(rows), *near.shape))
            frame = np.arange(len(chosen))
            for end, sign in (near, 1), (far, -1):
                tie, pole = end_tie[end], end_shaft[end] - rows[0]
                tie_m[tie, pole, frame] = end_m[end]
                ends[tie, pole, np.arange(len(near) - len(end), len(near))[:, None], frame] = sign
            own = (
                select(shafts, rows.ravel()),
                _padded(loads, first_load[rows.ravel()], load_count[rows.ravel()]),
            )
            bars = select(guys, guy_rows), select(links, link_rows)
            tie_m = tie_m.reshape(len(tie_m), rows.size)
            yield Batch(rows, *own, tie_m, guy_rows, *bars, ends, _valid(*own, *bars))


def alike(order: Indices, *keys: Indices) -> list[Indices]:
    """The rows that agree on every key, each group sorted by `order`."""
    rows = np.lexsort((order, *keys))
    changes = np.diff(np.array(keys)[:, rows], axis=1).any(axis=0)
    return np.split(rows, np.flatnonzero(changes) + 1) if len(rows) else []


def in_parts(rows: Indices, size: int) -> list[Indices]:
    return np.split(rows, range(size, len(rows), size))


def consecutive(first: Indices, count: Indices, chosen: Indices) -> Indices:
    """(place, owner): the rows of owners that all have as many."""
    return first[chosen] + np.arange(count[chosen[0]])[:, None]


def runs(shaft: Indices, count: int) -> tuple[Indices, Indices]:
    """Where each shaft's rows start in a sorted column, and how many they are."""
    if len(shaft) and (shaft[0] < 0 or shaft[-1] >= count or (np.diff(shaft) < 0).any()):
        raise ValueError(f"shaft indices must be sorted and lie in 0 to {count - 1}")
    lengths = np.bincount(np.asarray(shaft, dtype=np.intp), minlength=count)
    return np.cumsum(lengths) - lengths, lengths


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


def _padded(loads: PointLoads, first: Indices, count: Indices) -> PointLoads:
    place = np.arange(count.max())[:, None]
    padding = place >= count
    padded = select(loads, np.where(padding, 0, first + place))
    for column in vars(padded).values():
        column[padding] = 0
    return padded


def _valid(shafts: Shafts, loads: PointLoads, guys: Guys, links: Links) -> Flags:
    sizes = [shafts.height_m, shafts.ground_diameter_m, shafts.top_diameter_m, links.spacing_m]
    positive = [*sizes, shafts.wall_m, shafts.modulus_dan_m2, guys.length_m, links.rigidity_dan]
    heights = [loads.height_m, guys.height_m, links.height_m, links.far_height_m]
    finite = [
        *(column for name, column in vars(shafts).items() if name != "wall_m"),
        *(column for part in (loads, guys, links) for column in vars(part).values()),
    ]
    conditions = [
        *(column > 0 for column in positive),
        *(column >= 0 for column in (*heights, guys.stiffness_dan_m, guys.pretension_dan)),
        *(np.isfinite(column) for column in finite),
    ]
    frames = guys.shaft.shape[-1]
    return np.asarray(np.vstack([holds.reshape(-1, frames) for holds in conditions]).all(axis=0))
