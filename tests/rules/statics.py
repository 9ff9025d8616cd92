"""How near a sketch comes to breaking under its real intact loads, by statics that share no code
with the product: parabolic wires, and a P-Delta cantilever with guys that only pull."""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import yaml

from tests.rules.sketches import heading
from tests.support.lines import ROOT

CATALOG = {
    kind: items
    for name in ("concrete-poles", "assemblies", "equipment")
    for kind, items in yaml.safe_load((ROOT / f"catalogs/{name}.yaml").read_bytes()).items()
} | {
    "conductors": {
        name: item
        for file in ("conductors", "cables")
        for name, item in yaml.safe_load((ROOT / f"catalogs/{file}.yaml").read_bytes())[
            "conductors"
        ].items()
    }
}
G = 0.980665
# NC-RA6-001: Table 15's uplift in kgf by rod, and Annex I's soils in kgf/m³.
UPLIFT_KGF = {
    "hard": {1.5: 1104, 1.8: 1622, 2.0: 2043, 2.5: 3395},
    "medium": {1.5: 947, 1.8: 1392, 2.0: 1752, 2.5: 2912},
    "soft": {1.5: 791, 1.8: 1161, 2.0: 1462, 2.5: 2427},
}
SOIL_KGF_M3 = {"soft": 5e6, "medium": 10e6, "hard": 15e6}


@dataclass(frozen=True)
class Weather:
    """A pack's pressures on flat ground in daN/m², and the site's temperatures."""

    wire: float
    pole: float
    equipment: float
    creep_c: dict
    temperature_c: dict


def speed_up(sketch, height_m):
    """ASCE 74's Kzt at a ridge's crest, in exposure C."""
    ridge = sketch.structure.get("topography")
    if not ridge:
        return 1
    return (1 + 1.45 * ridge["height_m"] / 200 * math.exp(-3 * height_m / 200)) ** 2


def tension_dan(circuit, leg, wind_dan_m, warming_c):
    wire = CATALOG["conductors"][circuit.conductor]
    spans = np.array([leg.length_m] if circuit.anchored else [s.length_m for s in circuit.legs])
    stiffness = 100 * wire["modulus_gpa"] * wire["area_mm2"]
    slack = stiffness * (spans**3).sum() / spans.sum() / 24
    daily, weight = circuit.daily_percent / 100 * wire["strength_dan"], wire["mass_kg_km"] * G / 1e3
    second = slack * (weight / daily) ** 2 - daily
    second += stiffness * float(wire["expansion_per_c"]) * warming_c
    return np.roots([1, second, 0, -slack * (weight**2 + wind_dan_m**2)]).real.max()


def _crossarm(circuit):
    """Toward the right of the route, on its bisector."""
    *back, ahead = (heading(leg.azimuth_deg) for leg in circuit.legs)
    forward = ahead - sum(back)
    return forward / abs(forward) * -1j


def _loads(sketch, weather, top_m, wind):
    """(height, force in plan, weight, offset in plan); `wind` is a direction, or 0 for the cold."""
    degrees = weather.temperature_c
    for circuit in sketch.circuits:
        wire = CATALOG["conductors"][circuit.conductor]
        warming_c = degrees["coincident" if wind else "minimum"] - degrees["mean"]
        warming_c -= 0 if wind else weather.creep_c[circuit]
        square_on = weather.wire * speed_up(sketch, top_m) * wire["diameter_mm"] / 1e3
        normals = [heading(leg.azimuth_deg) * 1j for leg in circuit.legs]
        facing = [(wind * normal.conjugate()).real for normal in normals]
        force = weight = 0
        for leg, normal, cosine in zip(circuit.legs, normals, facing, strict=True):
            shared = cosine**2 if circuit.anchored else np.mean(np.square(facing))
            pull = tension_dan(circuit, leg, square_on * shared, warming_c)
            force += pull * heading(leg.azimuth_deg)
            force += square_on * cosine * abs(cosine) * normal * leg.length_m / 2
            weight += wire["mass_kg_km"] * G / 2e3 * leg.length_m - pull * leg.rise_m / leg.length_m
        for place in CATALOG["assemblies"][circuit.assembly]["wires"]:
            offset = place.get("offset_m", 0) * _crossarm(circuit)
            yield top_m - place["below_top_m"], force, weight, offset
    for hung in sketch.structure.get("equipment", ()):
        item, height_m = CATALOG["equipment"][hung["item"]], top_m - hung["below_top_m"]
        push = weather.equipment * speed_up(sketch, height_m) * item["height_m"] * item["width_m"]
        offset = hung["offset_m"] * heading(hung["azimuth_deg"])
        yield height_m, push * wind, item["mass_kg"] * G, offset


class Pole:
    """A cantilever lumped at nodes, as stiff as its deflection test demands and no more."""

    def __init__(self, sketch):
        self.sketch, self.item = sketch, CATALOG["poles"][sketch.structure["pole"]]
        self.guys = sketch.structure.get("guys", [])
        length_m, top_cm, butt_cm = (self.item[k] for k in ("length_m", "top_cm", "butt_cm"))
        self.buried_m = 0.1 * length_m + 0.6
        self.top_m = length_m - self.buried_m
        # Every wire and guy lies a whole number of decimetres under the top.
        depths = {round(10 * guy["below_top_m"]) for guy in self.guys} | {0, 1, 2, 8, 9, 10, 16}
        depths |= {20, 22, 25, 28, 31, 45, 60, 75, 90}
        self.z = self.top_m - np.array(sorted(depths)) / 10

        def diameter_m(z):
            return (top_cm + (butt_cm - top_cm) * (self.top_m - z) / length_m) / 100

        fine = (np.arange(400) + 0.5) * self.top_m / 400
        levers = np.maximum(self.z[:, None] - fine, 0)
        shape = levers / diameter_m(fine) ** 4 @ levers.T
        tested = 0.4 * self.item["breaking_dan"] * shape[0, 2] / (0.03 * self.top_m)
        self.stiffness = np.linalg.inv(shape / tested)
        self.cuts = np.append(self.z, 0)
        self.rises = -np.diff(self.cuts)
        share_m = (self.rises + np.append(0, self.rises[:-1])) / 2
        self.area_m2 = share_m * diameter_m(self.z)
        volume = length_m * (top_cm**2 + top_cm * butt_cm + butt_cm**2) / 3e4
        self.own_weight = self.item["mass_kg"] * G * share_m * diameter_m(self.z) ** 2 / volume
        rated = self.item["breaking_dan"] * (self.top_m - 0.2)
        self.breaking_dan_m = rated * diameter_m(self.cuts) / diameter_m(0)

    def node(self, height_m):
        return int(np.abs(self.z - height_m).argmin())

    def uses(self, weather, wind):
        """Each way to fail, as load over what would make it happen."""
        size = len(self.z)
        push = weather.pole * self.area_m2 * [speed_up(self.sketch, z) for z in self.z] * wind + 0j
        down, couple, torque = self.own_weight.copy(), np.zeros(size, complex), 0
        for height_m, force, weight, offset in _loads(self.sketch, weather, self.top_m, wind):
            node = self.node(height_m)
            push[node] += force
            down[node] += weight
            couple[node] += weight * offset
            torque += (offset.conjugate() * force).imag
        # A couple is two opposite forces, on its node and the next one down.
        levered = couple / self.rises
        sway, tensions = self._deflect(push + levered - np.append(0, levered[:-1]), down)
        if sway is None:
            return {"buckling": math.inf}

        uses = {"torsion": abs(torque) / self.item["torsion_dan_m"]}
        soil, anchors = self.sketch.structure["soil"], {}
        for guy, tension in zip(self.guys, tensions, strict=True):
            node, toward, slope = self._lay(guy)
            push[node] += tension * math.cos(slope) * toward
            down[node] += tension * math.sin(slope)
            use = tension / CATALOG["conductors"][guy["cable"]]["strength_dan"]
            uses["cable"] = max(uses.get("cable", 0), use)
            anchors[id(guy)] = tension * math.sin(slope) / (G * UPLIFT_KGF[soil][guy["rod_m"]])
        uses["anchor"] = max(anchors.values(), default=0)
        above = self.z >= self.cuts[:, None]
        leaning = sway - np.append(sway, 0)[:, None]
        moments = (above * (push * (self.z - self.cuts[:, None]) + down * leaning + couple)).sum(1)
        uses["bending"] = (np.abs(moments) / self.breaking_dan_m).max()
        holding = self.item["butt_cm"] / 100 * self.buried_m**3 / 52.8 * SOIL_KGF_M3[soil] / 100 * G
        uses["overturning"] = abs(moments[-1] + push.sum() * 2 * self.buried_m / 3) / holding
        return uses

    def _lay(self, guy):
        node = self.node(self.top_m - guy["below_top_m"])
        return node, heading(guy["azimuth_deg"]), math.radians(guy["angle_deg"])

    def _deflect(self, push, down):
        """The nodes' sway and the guys' tensions; no sway if the pole is unstable."""
        size, count = len(self.z), len(self.guys)
        toward, pressing, springs = np.zeros((count, 2 * size)), np.zeros((count, size)), []
        for row, guy in enumerate(self.guys):
            node, plan, slope = self._lay(guy)
            toward[row, [node, size + node]] = np.array([plan.real, plan.imag]) * math.cos(slope)
            pressing[row, node] = math.sin(slope)
            cable = CATALOG["conductors"][guy["cable"]]
            stiffness_dan = 100 * cable["modulus_gpa"] * cable["area_mm2"]
            springs.append(stiffness_dan * math.sin(slope) / self.z[node])
        springs, both = np.array(springs), np.kron(np.eye(2), self.stiffness)
        installed = np.array([guy["pretension_dan"] for guy in self.guys])
        at_rest = installed + springs * (toward @ np.linalg.solve(both, toward.T @ installed))
        drift = np.eye(size) - np.eye(size, k=1)
        taut, tensions = np.ones(count, bool), np.zeros(count)
        for _ in range(30):
            axial = np.cumsum(down + tensions @ pressing)
            softening = drift.T * (axial / self.rises) @ drift
            # A taut guy also resists being swung aside, by its tension over its length.
            softening -= np.diag(tensions @ pressing / self.z)
            matrix = both - np.kron(np.eye(2), softening) + toward.T * (springs * taut) @ toward
            sway = np.linalg.solve(
                matrix, np.r_[push.real, push.imag] + toward.T @ (at_rest * taut)
            )
            before, stretched = tensions, at_rest - springs * (toward @ sway)
            taut, tensions = stretched > 0, np.maximum(stretched, 0)
            if np.allclose(before, tensions, atol=1):
                break
        stable = np.linalg.eigvalsh(matrix)[0] > 0
        return (sway[:size] + 1j * sway[size:] if stable else None), tensions


def greatest_uses(sketch, weather, directions=12):
    pole, worst = Pole(sketch), {}
    for wind in [0, *(heading(360 * turn / directions) for turn in range(directions))]:
        for way, use in pole.uses(weather, wind).items():
            worst[way] = max(worst.get(way, 0), use)
    return worst


def least_gap_m(sketch, weather):
    """Between any two bare wires of a span: one circuit hot, all cold, or all blown either way."""
    degrees, along = weather.temperature_c, np.linspace(0, 1, 41)
    least = math.inf
    for leg in sketch.circuits[0].legs:
        circuits = [c for c in sketch.circuits if leg in c.legs and "twisted" not in c.assembly]
        hot, mean = degrees["conductor_max"], degrees["mean"]
        states = [(0, hot, mean), (0, degrees["minimum"], degrees["minimum"])]
        states += [(side, degrees["coincident"], degrees["coincident"]) for side in (-1, 1)]
        for side, *temperatures in states:
            curves = []
            for circuit, temperature in zip(circuits, temperatures, strict=False):
                wire = CATALOG["conductors"][circuit.conductor]
                blown = side * weather.wire * wire["diameter_mm"] / 1e3
                load = blown - 1j * wire["mass_kg_km"] * G / 1e3
                pull = tension_dan(circuit, leg, blown, temperature - mean)
                belly = load * leg.length_m**2 / (2 * pull) * along * (1 - along)
                near, far = (
                    [w.get("offset_m", 0) - 1j * w["below_top_m"] for w in assembly["wires"]]
                    for assembly in map(
                        CATALOG["assemblies"].get, (circuit.assembly, circuit.far_assembly)
                    )
                )
                curves += [a + (b - a) * along + belly for a, b in zip(near, far, strict=True)]
            least = min([least, *(np.abs(a - b).min() for a, b in combinations(curves, 2))])
    return least
