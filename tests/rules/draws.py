"""Draws, from a seed, sites and sketches such as people build, both well and carelessly.

The ranges are chosen so that many sketches of each kind pass and many others would collapse.
"""

import random
from dataclasses import replace

from tests.rules.materials import assembly_named, frame_of, near_wires
from tests.rules.sketches import Circuit, Leg, Sketch, azimuth_deg_of, heading

CONCRETE_POLES = [
    "12x510",
    "12x750",
    "12x750",
    "12x1050",
    "12x1050",
    "12x1350",
    "14x750",
    "14x1050",
]
STRONG_POLES = ["12x750", "12x1050", "12x1350", "14x750", "14x1050", "14x1350"]
TALL_POLES = ["14x750", "14x750", "14x1050", "14x1350"]
STEEL_POLES = [f"{size} steel" for size in ("12x510", *STRONG_POLES)] + [
    "12x1050 steel polygonal",
    "14x2000 steel polygonal",
]
FIBREGLASS_POLES = [f"{size} fibreglass" for size in ("12x510", *STRONG_POLES)]
LIGHT_POLES = STEEL_POLES + FIBREGLASS_POLES

CONDUCTORS = ["Sparrow", "Sparrow", "Raven", "Raven", "Quail", "Penguin", "Azusa", "Alliance"]
HEAVY_CONDUCTORS = ["Raven", "Quail", "Penguin", "Penguin", "Partridge"]
USUAL_ASSEMBLIES = ["flat", "flat", "flat", "triangle", "vertical", "flag"]
UNDERBUILDS = [("rack-underbuild", "Sparrow"), ("twisted-underbuild", "Quadruplex 1/0")]
SPACER_CABLES = [
    ("SM13.2-3x1/0ACSR / Al7N8", 13.2),
    ("SM34.5-3x63AAAC / Al7N8", 34.5),
    ("Covered 2 15 kV", 13.2),
    ("Covered 4/0 15 kV", 13.2),
]

# Each family of codes gives its tangent, its angle and its dead end, for wires in the same order.
CODED_POLES = [
    ("EH-510", "EH-512", "EH-515"),
    ("EH-522", "EH-533", "EH-561"),
    ("EH-521", "EH-530", "EH-551"),
    ("EH-P102", "EH-P111", "EH-R131"),
    ("EH-S125", "EH-P111", "EH-R131"),
    ("EH-P151", "EH-P161", "EH-R181"),
    ("NC-RA2-101", "NC-RA2-102", "NC-RA2-102"),
    ("MT332-1", "MT333-1", "MT334-1"),
]
CODED_FRAMES = [
    ("EH-PH201", "EH-PH210", "EH-RH230"),
    ("EH-PH202", "EH-PH211", "EH-RH231"),
    ("EH-PH204", "EH-PH213", "EH-RH233"),
    ("EH-PH250", "EH-PH260", "EH-RH280"),
    ("EH-SH226", "EH-PH211", "EH-RH231"),
    ("EH-SH227", "EH-PH212", "EH-RH232"),
]
STRINGS = [
    ("EH-S125", "EH-R131"),
    ("EH-SH225", "EH-RH230"),
    ("EH-SH226", "EH-RH231"),
    ("EH-SH228", "EH-RH233"),
]
"""Each assembly of suspension strings, with the dead end that its neighbours have."""


def drawn(seed, pack_id, count_of_each_kind):
    """Returns a site and its sketches, which differ by pack. An odd seed states a wind speed."""
    draw = random.Random(f"{seed} {pack_id}")
    site = _site(draw, states_wind=seed % 2 == 1)
    if pack_id != "afinia":
        del site["wind_zone"]
    designer = Designer(draw, site["area"])
    sketches = []
    for _ in range(count_of_each_kind):
        for kind, draw_sketch in KINDS.items():
            structure, circuits = draw_sketch(designer)
            sketches.append(Sketch(kind, structure, tuple(circuits)))
    return site, sketches


def _site(draw, states_wind):
    minimum_c = draw.choice([2, 8, 14, 20])
    site = {
        "altitude_m": draw.choice([100, 1500, 2600]),
        "area": draw.choice(["urban", "rural", "rural"]),
        "wind_zone": draw.choice("ABC"),
        "temperature_c": {
            "minimum": minimum_c,
            "coincident": minimum_c + 4,
            "mean": minimum_c + 10,
            "conductor_max": draw.choice([50, 60, 75]),
        },
    }
    if states_wind:
        return site | {"wind_speed_ms": draw.randint(26, 40)}
    return site | {"wind_region": draw.randint(1, 4)}


class Designer:
    """Draws the structure and the circuits of each kind of sketch."""

    def __init__(self, draw, area):
        self.draw = draw
        self.area = area

    # Kinds

    def concrete_pole(self):
        return self._usual_pole(CONCRETE_POLES)

    def steel_pole(self):
        return self._usual_pole(STEEL_POLES)

    def fibreglass_pole(self):
        return self._usual_pole(FIBREGLASS_POLES)

    def _usual_pole(self, poles):
        """Draws a usual assembly, and perhaps an underbuild, a tap or a transformer."""
        draw = self.draw
        turn_deg = self._turn_deg()
        assembly = draw.choice(USUAL_ASSEMBLIES)
        far_assembly = assembly
        if self._sometimes(0.3):
            far_assembly = draw.choice(USUAL_ASSEMBLIES)
        line = self._circuit(self._legs(turn_deg, self._usual_spans_m()), assembly, far_assembly)
        line = replace(line, is_anchored=self._is_anchored(turn_deg))
        circuits = [line]
        if self._sometimes(0.4):
            circuits.append(self._underbuild(line))
        if assembly == "flat" and self._sometimes(0.3):
            leg = self._leg(draw.choice([-1, 1]) * draw.uniform(70, 120), self._usual_spans_m())
            circuits.append(self._circuit((leg,), "flat-tap", "flat-tap"))
        structure = self._structure(poles, circuits)
        if self._sometimes(0.2):
            structure["equipment"] = [self._transformer()]
        return structure, circuits

    def spacer_cable(self):
        """Draws one or two spacer cables, on a usual assembly or on one of Afinia's codes."""
        draw = self.draw
        turn_deg = self._turn_deg()
        conductor, voltage_kv = draw.choice(SPACER_CABLES)
        line = Circuit(
            self._legs(turn_deg, (25, 65)),
            conductor,
            assembly="compact",
            far_assembly="compact",
            daily_percent=draw.uniform(3, 12),
            voltage_kv=voltage_kv,
            is_anchored=self._is_anchored(turn_deg),
        )
        count = draw.choice([1, 1, 2])
        if count == 2 or self._sometimes(0.5):
            line = _with_afinia_spacer_codes(line, count)
        elif voltage_kv == 34.5:
            line = replace(line, assembly="compact-34.5", far_assembly="compact-34.5")
        circuits = [line]
        if count == 2:
            circuits.append(replace(line, lowered_m=1.8, is_written=self._sometimes(0.7)))
        elif self._sometimes(0.3):
            circuits.append(self._underbuild(line))
        return self._structure([*STRONG_POLES, "12x2550"], circuits), circuits

    def coded_pole(self):
        circuits = [self._coded_circuit(CODED_POLES, self._usual_spans_m())]
        return self._structure(self._any_poles(), circuits), circuits

    def two_poles(self):
        """Draws an H-frame, by its code or stated, and perhaps with an X-brace."""
        draw = self.draw
        frame = {"poles": 2}
        if self._sometimes(0.7):
            line = self._coded_circuit(CODED_FRAMES, (60, 160))
        else:
            turn_deg = self._turn_deg()
            assembly = draw.choice(["flat-34.5", "flat-shield-34.5"])
            line = self._circuit(self._legs(turn_deg, (60, 160)), assembly, assembly)
            line = replace(line, is_anchored=self._is_anchored(turn_deg))
            frame["spacing_m"] = draw.choice([1.5, 2.0, 2.4])
        return self._frame(draw.choice([TALL_POLES, self._any_poles()]), line, frame)

    def three_poles(self):
        """Draws a triple dead end, which is what a long span or a sharp turn gets."""
        draw = self.draw
        turn_deg = draw.choice([None, 0, draw.uniform(-50, 50), draw.uniform(-50, 50)])
        assembly = draw.choice(["EH-RE300", "triple-high", "triple-low"])
        line = self._heavy_dead_end(self._legs(turn_deg, (70, 150)), assembly)
        return self._frame(draw.choice([TALL_POLES, TALL_POLES, LIGHT_POLES]), line, {"poles": 3})

    def three_pole_corner(self):
        """Draws a sharp turn to the right, with one strong guy on the outer pole."""
        draw = self.draw
        turn_deg = draw.uniform(30, 60)
        assembly = draw.choice(["EH-RE300", "triple-high", "triple-low", "triple-low"])
        line = self._heavy_dead_end(self._legs(turn_deg, (70, 130)), assembly)
        guy = {
            "cable": "EHS 1/2",
            "below_top_m": draw.choice([0.2, 0.2, near_wires(line)[0].below_top_m]),
            "angle_deg": draw.choice([45, 50]),
            "azimuth_deg": 270 + turn_deg / 2,
            "anchor_capacity_dan": draw.choice([6000, 9000]),
            "earthed": True,
            "pole": 1,
        }
        soil = draw.choice(["soft", "medium", "hard"])
        return {"pole": draw.choice(TALL_POLES), "soil": soil, "guys": [guy]}, [line]

    def no_crossarm(self):
        """Draws a turn to the left, on strings that are fixed to one pole or to two unjoined."""
        draw = self.draw
        assembly = draw.choice(["EH-S120", "EH-SH270", "EH-SH270", "EH-SH271"])
        # It stands on a rise, so that the wires weigh on its strings.
        legs = self._legs(draw.uniform(-45, -10), (40, 100), slopes=(-0.05, 0))
        line = self._circuit(legs, assembly, assembly)
        return self._structure(STRONG_POLES, [line]), [line]

    def steep_pole(self):
        """Draws a pole or a frame on a hillside or on a crest."""
        draw = self.draw
        assembly = draw.choice(["flat-heavy", "flat-heavy", "flat-shield", "EH-RH231", "EH-R181"])
        slopes = draw.choice([(-0.5, 0.5), (-0.5, 0.5), (-0.5, -0.1)])
        turn_deg = draw.choice([0, 0, draw.uniform(-20, 20), None])
        line = self._heavy_dead_end(self._legs(turn_deg, (40, 100), slopes), assembly)
        return self._structure(self._any_poles(), [line]), [line]

    def ravine(self):
        """Draws an anchor that both its spans pull upward. A pole carried down there is light."""
        draw = self.draw
        assembly = draw.choice(["flat-heavy", "flat-heavy", "flat-shield", "EH-RH231", "EH-R181"])
        line = self._heavy_dead_end(self._legs(0, (35, 70), (0.25, 0.7)), assembly)
        structure = self._structure(draw.choice([LIGHT_POLES, self._any_poles()]), [line])
        structure.pop("topography", None)
        structure["soil"] = draw.choice(["soft", "soft", "medium"])
        return structure, [line]

    def steep_strings(self):
        """Draws suspension strings in a dip or on a hillside."""
        draw = self.draw
        assembly, far_assembly = draw.choice(STRINGS)
        turn_deg = draw.choice([0, 0, draw.uniform(-5, 5)])
        back, ahead = self._legs(turn_deg, (50, 130), (-0.04, 0.1))
        hillside = draw.choice([0, draw.uniform(-0.5, 0.5)])
        back = replace(back, rise_m=back.rise_m - hillside * back.length_m)
        ahead = replace(ahead, rise_m=ahead.rise_m + hillside * ahead.length_m)
        line = self._circuit((back, ahead), assembly, far_assembly)
        return self._structure(self._any_poles(), [line]), [line]

    # Spans and circuits

    def _sometimes(self, chance):
        return self.draw.random() < chance

    def _turn_deg(self):
        """Draws the line's deflection, or None for a terminal."""
        draw = self.draw
        return draw.choice([0, 0, draw.uniform(-15, 15), draw.uniform(-60, 60), None, None])

    def _is_anchored(self, turn_deg):
        if turn_deg is None:
            return False
        return abs(turn_deg) > 30 or self._sometimes(0.25)

    def _usual_spans_m(self):
        if self.area == "urban":
            return (25, 60)
        return (40, 140)

    def _leg(self, azimuth_deg, spans_m, slopes=(-0.03, 0.03)):
        length_m = self.draw.uniform(*spans_m)
        return Leg(azimuth_deg % 360, length_m, length_m * self.draw.uniform(*slopes))

    def _legs(self, turn_deg, spans_m, slopes=(-0.03, 0.03)):
        if turn_deg is None:
            return (self._leg(0, spans_m, slopes),)
        back = self._leg(180, spans_m, slopes)
        if self._sometimes(0.6):
            # Where the ground lets them, designers keep neighbouring spans alike.
            spans_m = (0.9 * back.length_m, 1.1 * back.length_m)
        return back, self._leg(turn_deg, spans_m, slopes)

    def _circuit(self, legs, assembly, far_assembly):
        """Draws a circuit, and strings it the tighter the longer its spans are."""
        least_percent = max(2.5, max(leg.length_m for leg in legs) / 20)
        daily_percent = self.draw.uniform(least_percent, 12)
        return Circuit(legs, self.draw.choice(CONDUCTORS), assembly, far_assembly, daily_percent)

    def _heavy_dead_end(self, legs, assembly):
        conductor = self.draw.choice(HEAVY_CONDUCTORS)
        daily_percent = self.draw.uniform(7, 12)
        return Circuit(
            legs, conductor, assembly, assembly, daily_percent, is_anchored=len(legs) == 2
        )

    def _coded_circuit(self, families, spans_m):
        tangent, angle, dead_end = self.draw.choice(families)
        turn_deg = self._turn_deg()
        is_anchored = self._is_anchored(turn_deg)
        if is_anchored or turn_deg is None:
            assembly = dead_end
        elif turn_deg == 0:
            assembly = tangent
        else:
            assembly = angle
            # EPM's codes do not tell an angle from an anchor.
            is_anchored = angle == dead_end
        line = self._circuit(self._legs(turn_deg, spans_m), assembly, dead_end)
        if assembly.startswith(("EH-P", "EH-R", "EH-S")) and self._sometimes(0.3):
            line = replace(line, voltage_kv=34.5)
        return replace(line, is_anchored=is_anchored)

    def _underbuild(self, line):
        assembly, conductor = self.draw.choice(UNDERBUILDS)
        low = self._circuit(line.legs, assembly, assembly)
        return replace(low, conductor=conductor, voltage_kv=0.208, is_anchored=line.is_anchored)

    # Structures

    def _any_poles(self):
        return self.draw.choice([CONCRETE_POLES, STRONG_POLES, STRONG_POLES, LIGHT_POLES])

    def _frame(self, poles, line, frame):
        draw = self.draw
        if self._sometimes(0.35):
            lowest_m = max(wire.below_top_m for wire in near_wires(line))
            frame["brace_below_top_m"] = round(lowest_m + draw.uniform(0.3, 1.2), 1)
            frame["brace_strength_dan"] = draw.choice([4000, 9000, 20000])
        implied = assembly_named(line.assembly, line.voltage_kv).get("frame", {})
        return self._structure(poles, [line], implied | frame), [line]

    def _structure(self, poles, circuits, frame=None):
        draw = self.draw
        structure = {
            "pole": draw.choice(poles),
            "soil": draw.choice(["soft", "medium", "hard", "hard"]),
        }
        if frame:
            structure["frame"] = frame
        if self.area == "rural" and self._sometimes(0.2):
            height_m = draw.uniform(20, 100)
            structure["topography"] = {"shape": "ridge", "height_m": height_m, "half_length_m": 200}
        guys = self._guys(circuits, frame_of(structure, circuits[0])["poles"])
        if guys:
            structure["guys"] = guys
        return structure

    def _transformer(self):
        sizes = ["transformer-1ph-25", "transformer-3ph-45", "transformer-3ph-75"]
        place = {"below_top_m": 2.0, "offset_m": 0.6, "azimuth_deg": self.draw.uniform(0, 360)}
        return {"item": self.draw.choice(sizes)} | place

    # Guys

    def _guys(self, circuits, pole_count):
        """Draws guys against the line's pull, and at an anchor perhaps along each span too."""
        line = circuits[0]
        guys = []
        if line.is_anchored and self._sometimes(0.4):
            for leg in line.legs:
                guys.append(self._guy(line, leg.azimuth_deg + 180))
        pull = 0
        for circuit in circuits:
            pull += sum(heading(leg.azimuth_deg) for leg in circuit.legs)
        if abs(pull) < 0.05 or self._sometimes(0.1):
            return guys

        on_pole = {}
        if pole_count > 1 and len(line.legs) == 2 and self._sometimes(0.6):
            # At a turn, only the pole on the outside is guyed.
            turns_right = (pull / line.rightward).real > 0
            on_pole["pole"] = 1 if turns_right else pole_count
        for _ in range(self.draw.choice([1, 1, 2, 2, 3])):
            guys.append(self._guy(line, azimuth_deg_of(-pull)) | on_pole)
        return guys

    def _guy(self, line, azimuth_deg):
        """Draws a guy at the top, under one of the wires, or well below them."""
        draw = self.draw
        at_wire_m = max(0.2, round(draw.choice(near_wires(line)).below_top_m + 0.2, 1))
        guy = {
            "cable": draw.choice(["EHS 1/4", "EHS 3/8", "EHS 3/8", "EHS 1/2"]),
            "below_top_m": draw.choice([0.2, 0.2, at_wire_m, at_wire_m, 0.8, 1.5, 2.8]),
            "angle_deg": draw.choice([45, 50, 60]),
            "azimuth_deg": (azimuth_deg + draw.gauss(0, 6)) % 360,
            "pretension_dan": draw.choice([0, 0, 200, 600]),
            "earthed": True,
        }
        if self._sometimes(0.35):
            return guy | {"anchor_capacity_dan": draw.choice([3000, 6000, 9000])}
        return guy | {"rod_m": draw.choice([1.5, 1.8, 2.0, 2.5])}


def _with_afinia_spacer_codes(line, circuit_count):
    """Returns a spacer cable on codes such as MTF632-1, whose 6 is a 7 for two circuits."""
    if len(line.legs) == 1:
        function = 1
    elif line.is_anchored:
        function = 4
    elif line.legs[1].azimuth_deg == 0:
        function = 2
    else:
        function = 3
    family = f"MTF{5 + circuit_count}3"
    voltage = 2 if line.voltage_kv == 34.5 else 1
    return replace(
        line, assembly=f"{family}{function}-{voltage}", far_assembly=f"{family}1-{voltage}"
    )


KINDS = {
    "concrete pole": Designer.concrete_pole,
    "steel pole": Designer.steel_pole,
    "fibreglass pole": Designer.fibreglass_pole,
    "spacer cable": Designer.spacer_cable,
    "coded pole": Designer.coded_pole,
    "two poles": Designer.two_poles,
    "three poles": Designer.three_poles,
    "three-pole corner": Designer.three_pole_corner,
    "no crossarm": Designer.no_crossarm,
    "steep pole": Designer.steep_pole,
    "ravine": Designer.ravine,
    "steep strings": Designer.steep_strings,
}
