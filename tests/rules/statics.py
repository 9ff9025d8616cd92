"""The oracle's poles: P-Delta cantilevers, joined by crossarms and braces, and held by guys.

Every pole has nodes at the same heights, from the top down. An array of loads is indexed by
weather state, pole and node. A force in plan is a complex number in the structure's own axes,
rightward + i·forward.
"""

import math
from dataclasses import dataclass

import numpy as np

from tests.rules.materials import (
    CONDUCTORS,
    DAN_PER_KG,
    EQUIPMENT,
    POLES,
    crossarm_of,
    diameter_m_of,
    frame_of,
    free_height_m_of,
    near_wires,
    stiffness_dan_of,
)
from tests.rules.sketches import heading
from tests.rules.wires import WINDS, pole_offsets_m, speed_up

NODE_STEP_M = 0.05
MOST_PASSES = 100
"""A structure that has not come to rest after so many solutions is taken to buckle."""
LINK_STIFFNESS_DAN = 2e7
"""A crossarm or a brace is as stiff as 10 cm² of steel, which is nearly rigid beside a pole."""
STEEL_DAN_M2 = 2e10


@dataclass(frozen=True)
class DeflectionTest:
    """A share of the breaking load may move the top by a share of the pole's height."""

    load_share: float
    height_share: float


DEFLECTION_TESTS = {"concrete": DeflectionTest(0.4, 0.03), "fibreglass": DeflectionTest(0.5, 0.1)}


@dataclass(frozen=True)
class Bar:
    """A guy, a crossarm or a brace. Its arrays give the load on each node for a unit tension."""

    pull: np.ndarray
    down: np.ndarray
    spring_dan_per_m: float
    guy: dict | None = None
    """The design's entry, if the bar is a guy and so can only pull."""
    pole: int = 0


@dataclass(frozen=True)
class Loads:
    """What acts on the nodes in every state. A couple points the way that it leans its pole."""

    push_dan: np.ndarray
    down_dan: np.ndarray
    couple_dan_m: np.ndarray
    torque_dan_m: np.ndarray


@dataclass(frozen=True)
class Response:
    """A structure at rest in every state. Cuts are at each node and, last, at the ground."""

    tensions_dan: np.ndarray
    """It is indexed by state and bar."""
    moments_dan_m: np.ndarray
    """It is indexed by state, pole and cut."""
    shear_dan: np.ndarray
    compression_dan: np.ndarray
    """This and the shear are at the ground, by state and pole."""


def material_of(pole):
    """Returns what a pole is made of."""
    return pole.get("material", "concrete")


def inertia_m4_of(pole, height_m):
    """Returns the second moment of a pole's section. A concrete pole is taken as solid."""
    outer_m = diameter_m_of(pole, height_m)
    inner_m = 0
    if "wall_mm" in pole:
        inner_m = outer_m - 2 * pole["wall_mm"] / 1000
    round_m4 = math.pi / 64 * (outer_m**4 - inner_m**4)
    if pole.get("sides") == 12:
        return 1.047 * round_m4
    return round_m4


class Structure:
    """The poles of a sketch, and the bars that hold them."""

    def __init__(self, sketch):
        self.sketch = sketch
        self.pole = POLES[sketch.structure["pole"]]
        self.frame = frame_of(sketch.structure, sketch.circuits[0])
        self.top_m = free_height_m_of(self.pole)
        self.offsets_m = pole_offsets_m(sketch)
        self.rightward = sketch.circuits[0].rightward
        self.heights_m = self._node_heights_m()
        self.cuts_m = np.append(self.heights_m, 0)
        self.rises_m = -np.diff(self.cuts_m)
        self.shape = (self.frame["poles"], len(self.heights_m))
        self.guys = self._guys()
        self.braces = self._braces()
        self.bars = self.guys + self.braces + self._crossarms()

    def _node_heights_m(self):
        depths_m = [0, 0.2, *np.linspace(0, self.top_m, 7)[1:-1]]
        for circuit in self.sketch.circuits:
            depths_m += [wire.below_top_m for wire in near_wires(circuit)]
        for key in ("guys", "equipment"):
            depths_m += [each["below_top_m"] for each in self.sketch.structure.get(key, ())]
        depths_m += self._brace_depths_m()
        steps = np.unique(np.round(np.array(depths_m) / NODE_STEP_M))
        return self.top_m - steps * NODE_STEP_M

    def _node(self, below_top_m):
        return int(np.abs(self.top_m - below_top_m - self.heights_m).argmin())

    # Bars

    def _guys(self):
        """Returns a bar for each guy. One that names no pole stands on every pole."""
        bars = []
        for guy in self.sketch.structure.get("guys", ()):
            poles = range(self.frame["poles"])
            if "pole" in guy:
                poles = [guy["pole"] - 1]
            bars += [self._guy(guy, pole) for pole in poles]
        return bars

    def _guy(self, guy, pole):
        node = self._node(guy["below_top_m"])
        slope_rad = math.radians(guy["angle_deg"])
        pull = np.zeros(self.shape, complex)
        down = np.zeros(self.shape)
        pull[pole, node] = math.cos(slope_rad) * heading(guy["azimuth_deg"]) / self.rightward
        down[pole, node] = math.sin(slope_rad)
        length_m = self.heights_m[node] / math.sin(slope_rad)
        return Bar(pull, down, stiffness_dan_of(CONDUCTORS[guy["cable"]]) / length_m, guy, pole)

    def _brace_depths_m(self):
        """Returns where the X-brace starts and ends. It is as tall as the poles are apart."""
        if "brace_below_top_m" not in self.frame:
            return []
        upper_m = self.frame["brace_below_top_m"]
        return [upper_m, upper_m + self.frame["spacing_m"]]

    def _braces(self):
        """Returns the two diagonals of each bay in turn."""
        if not self._brace_depths_m():
            return []
        upper, lower = map(self._node, self._brace_depths_m())
        bars = []
        for bay in range(self.frame["poles"] - 1):
            bars += [self._link(bay, upper, lower), self._link(bay, lower, upper)]
        return bars

    def _crossarms(self):
        nodes = set()
        for circuit in self.sketch.circuits:
            for wire in near_wires(circuit):
                if self._is_on_frame_crossarm(circuit, wire):
                    nodes.add(self._node(wire.below_top_m))
        bars = []
        for bay in range(self.frame["poles"] - 1):
            bars += [self._link(bay, node, node) for node in sorted(nodes)]
        return bars

    def _is_on_frame_crossarm(self, circuit, wire):
        """A phase is on the crossarm if there is one. A shield wire over a pole is on that pole."""
        if self.frame["poles"] == 1 or crossarm_of(circuit) is None:
            return False
        return wire.is_phase or np.abs(self.offsets_m - wire.offset_m).min() > 0.2

    def _link(self, bay, left_node, right_node):
        drop_m = self.heights_m[left_node] - self.heights_m[right_node]
        length_m = math.hypot(self.frame["spacing_m"], drop_m)
        pull = np.zeros(self.shape, complex)
        down = np.zeros(self.shape)
        pull[bay, left_node] = self.frame["spacing_m"] / length_m
        pull[bay + 1, right_node] = -self.frame["spacing_m"] / length_m
        down[bay, left_node] = drop_m / length_m
        down[bay + 1, right_node] = -drop_m / length_m
        return Bar(pull, down, LINK_STIFFNESS_DAN / length_m)

    # Loads

    def loads(self, wires, weather):
        """Returns the real loads of the intact line, with no factors."""
        shape = (len(WINDS), *self.shape)
        loads = Loads(
            np.zeros(shape, complex), np.zeros(shape), np.zeros(shape, complex), np.zeros(shape)
        )
        self._add_shafts(loads, weather)
        self._add_crossarm_weights(loads)
        for wire in wires:
            self._add_wire(loads, wire)
        for hung in self.sketch.structure.get("equipment", ()):
            self._add_equipment(loads, hung, weather)
        return loads

    def _add_shafts(self, loads, weather):
        area_m2 = self._shaft_lengths_m() * diameter_m_of(self.pole, self.heights_m)
        wind_dan = weather.pole_dan_m2 * speed_up(self.sketch, self.heights_m) * area_m2
        loads.push_dan[:] += np.outer(WINDS / self.rightward, wind_dan)[:, None]
        loads.down_dan[:] += self.shaft_weights_dan()

    def _shaft_lengths_m(self):
        """Returns the length of pole that each node stands for. A bayonet counts for none."""
        segments_m = -np.diff(np.minimum(self.cuts_m, self.top_m))
        return (segments_m + np.append(0, segments_m[:-1])) / 2

    def shaft_weights_dan(self):
        """Returns the pole's own weight at each node."""
        # A tube's weight goes with its diameter, and a concrete pole's with the square of it.
        power = 1 if "wall_mm" in self.pole else 2
        whole_m = np.linspace(self.pole["top_cm"], self.pole["butt_cm"]) / 100
        heaviness = diameter_m_of(self.pole, self.heights_m) ** power / np.mean(whole_m**power)
        mean_dan_per_m = self.pole["mass_kg"] * DAN_PER_KG / self.pole["length_m"]
        return mean_dan_per_m * heaviness * self._shaft_lengths_m()

    def _add_crossarm_weights(self, loads):
        for circuit in self.sketch.circuits:
            crossarm = crossarm_of(circuit)
            if crossarm is None:
                continue
            nodes = {self._node(wire.below_top_m) for wire in near_wires(circuit) if wire.is_phase}
            weight_dan = crossarm["mass_kg"] * DAN_PER_KG
            loads.down_dan[:, :, sorted(nodes)] += weight_dan / self.frame["poles"]

    def _add_wire(self, loads, wire):
        node = self._node(wire.near.below_top_m)
        force_dan = wire.force_dan / self.rightward
        down_dan = wire.down_dan + wire.near.insulators_dan
        if not self._is_on_frame_crossarm(wire.circuit, wire.near):
            place_m = wire.near.offset_m * wire.circuit.rightward / self.rightward
            self._add_to_nearest_pole(loads, node, place_m, force_dan, down_dan)
            return
        # The crossarm is a beam on the two nearest poles.
        left = 0
        if self.frame["poles"] == 3 and wire.near.offset_m > 0:
            left = 1
        right_share = (wire.near.offset_m - self.offsets_m[left]) / self.frame["spacing_m"]
        for pole, share in ((left, 1 - right_share), (left + 1, right_share)):
            loads.push_dan[:, pole, node] += share * force_dan
            loads.down_dan[:, pole, node] += share * down_dan

    def _add_equipment(self, loads, hung, weather):
        item = EQUIPMENT[hung["item"]]
        node = self._node(hung["below_top_m"])
        pressure_dan_m2 = weather.equipment_dan_m2 * speed_up(self.sketch, self.heights_m[node])
        force_dan = pressure_dan_m2 * item["height_m"] * item["width_m"] * WINDS / self.rightward
        place_m = hung["offset_m"] * heading(hung["azimuth_deg"]) / self.rightward
        self._add_to_nearest_pole(loads, node, place_m, force_dan, item["mass_kg"] * DAN_PER_KG)

    def _add_to_nearest_pole(self, loads, node, place_m, force_dan, down_dan):
        pole = np.abs(place_m - self.offsets_m).argmin()
        lever_m = place_m - self.offsets_m[pole]
        loads.push_dan[:, pole, node] += force_dan
        loads.down_dan[:, pole, node] += down_dan
        loads.couple_dan_m[:, pole, node] += down_dan * lever_m
        loads.torque_dan_m[:, pole, node] += (np.conj(lever_m) * force_dan).imag

    # Equilibrium

    def respond(self, loads):
        """Returns the structure's equilibrium on its deflected shape, or None if it buckles."""
        pulls = np.array([bar.pull for bar in self.bars]).reshape(-1, *self.shape)
        downs = np.array([bar.down for bar in self.bars]).reshape(-1, *self.shape)
        sway_m, tensions_dan = self._deflect(loads, pulls, downs)
        if sway_m is None:
            return None
        push_dan = loads.push_dan + np.tensordot(tensions_dan, pulls, 1)
        push_dan -= self._guy_restraint_dan_per_m(tensions_dan, downs) * sway_m
        down_dan = loads.down_dan + np.tensordot(tensions_dan, downs, 1)

        levers_m = self.heights_m[:, None] - self.cuts_m
        is_above = levers_m >= 0
        cut_sway_m = np.pad(sway_m, ((0, 0), (0, 0), (0, 1)))
        moments_dan_m = push_dan @ (levers_m * is_above) + loads.couple_dan_m @ is_above
        moments_dan_m += (down_dan * sway_m) @ is_above - (down_dan @ is_above) * cut_sway_m
        return Response(tensions_dan, moments_dan_m, push_dan.sum(-1), down_dan.sum(-1))

    def _deflect(self, loads, pulls, downs):
        """Returns the nodes' sway and the bars' tensions. Both are None if the poles buckle."""
        # A couple is two opposite forces, on its node and on the next one down.
        levered_dan = loads.couple_dan_m / self.rises_m
        push_dan = loads.push_dan + levered_dan
        push_dan[..., 1:] -= levered_dan[..., :-1]
        push_dan = _as_rows(push_dan)

        pulls = _as_rows(pulls)
        springs = np.array([bar.spring_dan_per_m for bar in self.bars])
        is_link = np.array([bar.guy is None for bar in self.bars], bool)
        poles = np.kron(np.eye(2 * self.frame["poles"]), self._pole_stiffness())
        unmoved_dan = self._unmoved_tensions_dan(poles, pulls, springs, is_link)

        # Find which guys are taut, soften the poles by the compression that results, and repeat.
        is_taut = np.ones((len(WINDS), len(self.bars)), bool)
        softening = 0
        for _ in range(MOST_PASSES):
            bars = (pulls.T * (springs * is_taut)[:, None]) @ pulls
            matrix = poles + bars - softening
            forces_dan = push_dan + (unmoved_dan * is_taut) @ pulls
            sway_m = np.linalg.solve(matrix, forces_dan[..., None])[..., 0]
            stretched_dan = unmoved_dan - springs * (sway_m @ pulls.T)
            is_wrong = ~is_link & np.where(is_taut, stretched_dan < -1, stretched_dan > 1)
            if is_wrong.any():
                # Changing all the wrong guys at once can go round in circles.
                is_taut ^= is_wrong & (np.cumsum(is_wrong, axis=1) == 1)
                continue
            tensions_dan = stretched_dan * is_taut
            previous = softening
            softening = self._softening(loads, tensions_dan, downs)
            if np.abs(softening - previous).max() < 1e-3 * np.abs(softening).max():
                break
        else:
            return None, None
        if not _is_positive_definite(matrix):
            return None, None
        rightward_m, forward_m = np.split(sway_m, 2, axis=1)
        return (rightward_m + 1j * forward_m).reshape(-1, *self.shape), tensions_dan

    def _pole_stiffness(self):
        """Returns one pole's stiffness. But for steel, it is the least that its test allows."""
        points, weights = np.polynomial.legendre.leggauss(3)
        samples_m = (self.cuts_m[1:, None] + np.outer(self.rises_m, (points + 1) / 2)).ravel()
        lengths_m = np.outer(self.rises_m, weights / 2).ravel()
        levers_m = np.maximum(self.heights_m[:, None] - samples_m, 0)
        flexibility = levers_m * lengths_m / inertia_m4_of(self.pole, samples_m) @ levers_m.T
        modulus_dan_m2 = STEEL_DAN_M2
        if material_of(self.pole) != "steel":
            test = DEFLECTION_TESTS[material_of(self.pole)]
            load_dan = test.load_share * self.pole["breaking_dan"]
            top_flexibility = flexibility[self._node(0), self._node(0.2)]
            modulus_dan_m2 = load_dan * top_flexibility / (test.height_share * self.top_m)
        return modulus_dan_m2 * np.linalg.inv(flexibility)

    def _unmoved_tensions_dan(self, poles, pulls, springs, is_link):
        """Returns the bars' tensions with the poles held upright, given the guys' pretension."""
        installed_dan = np.zeros(len(self.bars))
        installed_dan[: len(self.guys)] = [bar.guy.get("pretension_dan", 0) for bar in self.guys]
        unguyed = poles + (pulls.T * (springs * is_link)) @ pulls
        sway_m = np.linalg.solve(unguyed, installed_dan @ pulls)
        return np.where(is_link, 0, installed_dan + springs * (pulls @ sway_m))

    def _softening(self, loads, tensions_dan, downs):
        """Returns the stiffness that compression takes from the poles, in every state."""
        down_dan = loads.down_dan + np.tensordot(tensions_dan, downs, 1)
        tilting_dan_per_m = np.cumsum(down_dan, axis=-1) / self.rises_m
        nodes = len(self.heights_m)
        drift = np.eye(nodes) - np.eye(nodes, k=1)
        blocks = (drift.T * tilting_dan_per_m[:, :, None]) @ drift
        blocks -= self._guy_restraint_dan_per_m(tensions_dan, downs)[..., None] * np.eye(nodes)

        size = 2 * self.frame["poles"] * nodes
        softening = np.zeros((len(WINDS), size, size))
        for block in range(2 * self.frame["poles"]):
            rows = slice(block * nodes, (block + 1) * nodes)
            softening[:, rows, rows] = blocks[:, block % self.frame["poles"]]
        return softening

    def _guy_restraint_dan_per_m(self, tensions_dan, downs):
        """A taut guy resists being swung aside, by its tension over its length."""
        count = len(self.guys)
        return np.tensordot(tensions_dan[:, :count], downs[:count], 1) / self.heights_m


def _as_rows(forces):
    """Returns forces by pole and node as real rows, with all the rightward parts first."""
    count, poles, nodes = forces.shape
    flat = forces.reshape(count, poles * nodes)
    return np.hstack([flat.real, flat.imag])


def _is_positive_definite(matrices):
    try:
        np.linalg.cholesky(matrices)
    except np.linalg.LinAlgError:
        return False
    return True
