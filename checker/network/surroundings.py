"""What wires must keep clear of: the ground, what stands on it, and each other."""

from checker.network.arms import add_arms
from checker.network.draft import Draft
from checker.network.ground import add_ground
from checker.network.intersections import add_intersections
from checker.network.pairs import add_pairs


def add_surroundings(draft: Draft) -> None:
    add_ground(draft)
    add_pairs(draft)
    add_intersections(draft)
    add_arms(draft)
