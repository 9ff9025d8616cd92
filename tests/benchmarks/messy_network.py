"""A utility's network as its GIS exports it, with the faults that such exports have.

    python -m tests.benchmarks.messy_network 4000 network.zip

Each line is one span. Poles and wires go partly by local codes, and the wires of two layers are
named only in those layers' names. Some points lie on no line, and some lines just miss their pole.
"""

import math
import random
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from tests.support.maps import shapefiles

SITE = """\
site:
  altitude_m: 1250
  area: rural
  wind_region: 1
  soil: hard
  temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}
"""
ANSWERS = """\
route: {voltage_kv: 13.2, assembly: flat, stringing: {daily_percent: 5}}
equipment: {below_top_m: 2}
aliases: {PC-12A: 12x750, PC-12B: 12x1050, Red MT 3x2: Sparrow, CD-07: Raven, CD-11: Quail}
layers: {snap_m: 5, loose_points: ignore}
only: {ALIMENTADOR: [A1]}
"""
"""With SITE, these leave the first feeder with nothing unread."""

_FEEDER = "ALIMENTADO"  # A shapefile cuts its headers at ten letters.
_POLES = ("12x1050", "12x750", "PC-12A", "PC-12B")
_TRUNK_LAYER = "Red MT ACSR 1-0"
_BRANCH_WIRES = (("Red MT 3x2", None), ("Ramales", "CD-07"), ("Ramales", "CD-11"))
_POLES_ON_A_FEEDER = 500
_FEWEST_FEEDERS = 3
_BETWEEN_FEEDERS_M = 1500
_BRANCH_EVERY = 4
_STRAY_SHARE = 0.05
_MISS_EVERY = 37
_TRANSFORMER_EVERY = 23


@dataclass
class MessyNetwork:
    """The layers of a network, and what a test needs to know of them."""

    layers: dict = field(default_factory=lambda: defaultdict(list))
    poles_by_feeder: dict = field(default_factory=lambda: defaultdict(list))
    strays: list = field(default_factory=list)
    missed: list = field(default_factory=list)
    """The poles that a line should reach and does not."""

    def zipped(self):
        return shapefiles(**self.layers)


def messy_network(pole_count, seed=0):
    """A network with this many poles on its lines, and a twentieth as many that are on none."""
    surveyor = _Surveyor(random.Random(seed))
    feeder_count = max(_FEWEST_FEEDERS, pole_count // _POLES_ON_A_FEEDER)
    for number in range(feeder_count):
        share = len(range(number, pole_count, feeder_count))
        surveyor.draw_feeder(f"A{number + 1}", complex(0, number * _BETWEEN_FEEDERS_M), share)
    return surveyor.network


class _Surveyor:
    """Draws the network. Positions are complex numbers, east + i·north, in metres."""

    def __init__(self, chance):
        self.network = MessyNetwork()
        self._chance = chance
        self._point_count = 0

    def draw_feeder(self, feeder, start, pole_count):
        """A trunk that runs east, with branches to the north and south in turn."""
        poles = self.network.poles_by_feeder[feeder]
        self._add_pole(feeder, start)
        trunk = [start]
        while len(poles) < pole_count:
            trunk.append(self._extend(feeder, trunk[-1], 0, _TRUNK_LAYER, None))
            if len(trunk) % _BRANCH_EVERY == 0:
                heading_deg = 90 if len(trunk) % (2 * _BRANCH_EVERY) else -90
                layer, code = self._chance.choice(_BRANCH_WIRES)
                at = trunk[-1]
                for _ in range(min(self._chance.randint(3, 9), pole_count - len(poles))):
                    at = self._extend(feeder, at, heading_deg, layer, code)
        for _ in range(round(_STRAY_SHARE * pole_count)):
            aside = complex(self._chance.uniform(18, 28), self._chance.uniform(14, 30))
            name = self._add_point(feeder, self._free_spot(trunk, aside))
            self.network.strays.append(name)

    def _free_spot(self, trunk, aside):
        """A spot beside a pole of the trunk that has no branch and no stray yet."""
        numbers = [number for number in range(len(trunk)) if number % _BRANCH_EVERY in (0, 1)]
        number = self._chance.choice([number for number in numbers if trunk[number] is not None])
        spot = trunk[number] + aside
        trunk[number] = None
        return spot

    def _extend(self, feeder, start, heading_deg, layer, code):
        """Adds the next pole, and the line that leads to it."""
        heading = math.radians(heading_deg + self._chance.uniform(-4, 4))
        direction = complex(math.cos(heading), math.sin(heading))
        end = start + self._chance.uniform(38, 55) * direction
        name = self._add_pole(feeder, end)
        drawn_end = end
        if self._point_count % _MISS_EVERY == 0:
            drawn_end -= self._chance.uniform(2.5, 4.5) * direction
            self.network.missed.append(name)
        attributes = {_FEEDER: feeder}
        if code:
            attributes["CALIBRE"] = code
        vertices = [_pair(start), _pair(drawn_end)]
        self._chance.shuffle(vertices)
        self.network.layers[layer].append((vertices, attributes))
        return end

    def _add_pole(self, feeder, at):
        name = self._add_point(feeder, at)
        self.network.poles_by_feeder[feeder].append(name)
        if self._point_count % _TRANSFORMER_EVERY == 0:
            rating = {"KVA": self._chance.choice((15, 25)), "FASES": 1}
            self.network.layers["Transformadores"].append(([_pair(at + 0.5j)], rating))
        return name

    def _add_point(self, feeder, at):
        self._point_count += 1
        name = f"N{self._point_count:05}"
        attributes = {"CODIGO": name, "TIPO_POSTE": self._chance.choice(_POLES), _FEEDER: feeder}
        self.network.layers["Postes"].append(([_pair(at)], attributes))
        return name


def _pair(at):
    return at.real, at.imag


if __name__ == "__main__":
    Path(sys.argv[2]).write_bytes(messy_network(int(sys.argv[1])).zipped().content)
