"""Decides which position of one assembly is joined to which of the next, along a span.

The two ends of a span may have different assemblies. Wires of one identity are paired so that they
do not cross. A shield wire, a neutral or a telecom cable that only one end holds does not run in
the span.
"""

from itertools import combinations
from math import dist

from checker.network.assemblies import StrungAssembly, WireIdentity
from checker.network.table import NO_ROW

WirePairs = list[tuple[int, int]]
"""For each wire of a span, its index among the near end's positions and among the far end's."""

_LEAST_GAIN_M2 = 1e-9


def pair_wires(near: StrungAssembly, far: StrungAssembly) -> WirePairs | None:
    """The wires that run between two assemblies. None if the two cannot share a span."""
    near_groups = _indices_by_identity(near)
    far_groups = _indices_by_identity(far)
    pairs: WirePairs = []
    spare_near_roles = set()
    spare_far_roles = set()
    for identity in near_groups | far_groups:
        near_indices = near_groups.get(identity, [])
        far_indices = far_groups.get(identity, [])
        if len(near_indices) > len(far_indices):
            spare_near_roles.add(near.positions[near_indices[0]].wire.role)
        elif len(far_indices) > len(near_indices):
            spare_far_roles.add(far.positions[far_indices[0]].wire.role)
        pairs += _uncrossed(near, near_indices, far, far_indices)

    if not pairs or "phase" in spare_near_roles | spare_far_roles:
        return None
    # Spare wires of one role at both ends are one wire that the two describe differently.
    if spare_near_roles & spare_far_roles:
        return None
    return sorted(pairs)


def _indices_by_identity(assembly: StrungAssembly) -> dict[WireIdentity, list[int]]:
    groups: dict[WireIdentity, list[int]] = {}
    for index, position in enumerate(assembly.positions):
        groups.setdefault(position.identity, []).append(index)
    return groups


def _uncrossed(
    near: StrungAssembly, near_indices: list[int], far: StrungAssembly, far_indices: list[int]
) -> WirePairs:
    """Pairs the positions in order, then swaps two far ends for as long as that shortens the wires.

    That leaves no two wires crossing. The spare positions of one end are left out.
    """

    def cost(start: int, end: int) -> float:
        if NO_ROW in (start, end):
            return 0
        return dist(near.positions[start].place_m, far.positions[end].place_m) ** 2

    size = max(len(near_indices), len(far_indices))
    starts = _padded(near_indices, size)
    ends = _padded(far_indices, size)
    swapped = True
    while swapped:
        swapped = False
        for one, other in combinations(range(size), 2):
            cost_now = cost(starts[one], ends[one]) + cost(starts[other], ends[other])
            cost_swapped = cost(starts[one], ends[other]) + cost(starts[other], ends[one])
            if cost_swapped < cost_now - _LEAST_GAIN_M2:
                ends[one], ends[other] = ends[other], ends[one]
                swapped = True
    return [pair for pair in zip(starts, ends, strict=True) if NO_ROW not in pair]


def _padded(indices: list[int], size: int) -> list[int]:
    return indices + [NO_ROW] * (size - len(indices))
