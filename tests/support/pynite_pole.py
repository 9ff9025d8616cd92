"""One problem of the pole solver as a PyNiteFEA frame: prismatic segments, and bars for guys."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from Pynite import FEModel3D
from scipy.linalg import eigh

COMBO = "Combo 1"
_FREEDOMS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
_RIGID = 1e3  # How much stiffer than the top section is whatever stands above it.


@dataclass(frozen=True)
class Peer:
    model: FEModel3D
    tip_m: float
    base_moment_dan_m: np.ndarray
    base_axial_dan: float
    guy_tension_dan: np.ndarray
    height_m: np.ndarray
    moment_dan_m: np.ndarray
    """At each `height_m`, the greater of just below and just above."""


def build_model(shafts, loads, guys, *, taut=None, take_up_m=None, segments=20):
    """The frame, loaded and ready to analyse. Each anchor is pulled back by `take_up_m`."""
    model = FEModel3D()
    modulus, height_m = shafts.modulus_dan_m2[0], shafts.height_m[0]
    model.add_material("pole", modulus, modulus / 2.4, 0.2, 0)
    marks_m = np.r_[0, height_m, loads.height_m, guys.height_m]
    even_m = np.linspace(0, height_m, segments + 1)
    clear = np.abs(even_m[:, None] - marks_m).min(axis=1) > 0.2 * height_m / segments
    nodes_m = np.unique(np.r_[marks_m, even_m[clear]])
    for at_m in nodes_m:
        model.add_node(_node(at_m), 0, 0, at_m)
    model.def_support(_node(0), *[True] * 6)
    add_shaft(model, shafts, nodes_m, _node)
    for row, at_m in enumerate(loads.height_m):
        for direction, value in {
            "FX": loads.x_dan[row],
            "FY": loads.y_dan[row],
            "FZ": -loads.down_dan[row],
            "MY": loads.moment_x_dan_m[row],
            "MX": -loads.moment_y_dan_m[row],
        }.items():
            model.add_node_load(_node(at_m), direction, value)
    for row in range(len(guys.shaft)) if taut is None else np.flatnonzero(taut):
        _add_guy(model, guys, row, 0 if take_up_m is None else take_up_m[row])
    return model


def analyse(shafts, loads, guys, *, second_order, segments=20):
    """Solve with PyNite, dropping slack guys and restoring stretched ones until none changes."""
    take_up_m = _take_up_m(shafts, loads, guys, segments)
    taut = np.ones(len(guys.shaft), dtype=bool)
    for _ in range(20):
        model = build_model(shafts, loads, guys, taut=taut, take_up_m=take_up_m, segments=segments)
        run = model.analyze_PDelta if second_order else model.analyze_linear
        run(check_stability=False, sparse=False)
        tension_dan = guys.stiffness_dan_m * (take_up_m - _approach_m(model, guys))
        if ((tension_dan > 0) == taut).all():
            return _read(model, shafts.height_m[0], tension_dan * taut)
        taut = tension_dan > 0
    raise RuntimeError("the set of taut guys does not settle")


def free_places(model):
    return [
        6 * node.ID + place
        for node in model.nodes.values()
        for place, freedom in enumerate(_FREEDOMS)
        if not getattr(node, f"support_{freedom}")
    ]


def linear_buckling_factor(model):
    """From PyNite's own elastic and geometric matrices, once it has been analysed."""
    free = free_places(model)
    elastic = model.Ke(COMBO, check_stability=False, sparse=False)
    geometric = model.Kg(COMBO, sparse=False, first_step=False)
    # PyNite also stiffens a guy along itself by T/L. That is nothing under working loads, but
    # multiplied by a large factor it would change the guy's modulus.
    for name, guy in model.members.items():
        if name.startswith("guy"):
            along, first = guy.T()[0, :3], 6 * guy.i_node.ID
            block = geometric[first : first + 3, first : first + 3]
            stretch_m = np.diff(guy.d(COMBO)[[0, 6], 0])[0]
            block -= guy.material.E * stretch_m / guy.L() ** 2 * np.outer(along, along)
    kept = np.ix_(free, free)
    return 1 / eigh(-geometric[kept], elastic[kept], eigvals_only=True)[-1]


def _node(height_m):
    return f"at {float(height_m)}"


def add_shaft(model, shafts, nodes_m, node):
    height_m = shafts.height_m[0]
    middle_m = (nodes_m[:-1] + nodes_m[1:]) / 2
    ends_m = [shafts.ground_diameter_m[0], shafts.top_diameter_m[0]]
    outer_m = np.interp(middle_m, [0, height_m], ends_m)
    inner_m = np.maximum(outer_m - 2 * shafts.wall_m[0], 0)
    within = middle_m < height_m
    area = np.pi / 4 * (outer_m**2 - inner_m**2) * np.where(within, 1, _RIGID)
    inertia = np.pi / 64 * (outer_m**4 - inner_m**4) * np.where(within, 1, _RIGID)
    weight_dan_m = shafts.weight_dan[0] * area / (area * np.diff(nodes_m))[within].sum()
    # A unit wind a + b·z, from its resultant and its moment about the ground.
    integrals = [[height_m, height_m**2 / 2], [height_m**2 / 2, height_m**3 / 3]]
    a, b = np.linalg.solve(integrals, [1, shafts.wind_height_m[0]])
    for index, (low_m, high_m) in enumerate(pairwise(nodes_m)):
        name = f"segment from {node(low_m)}"
        model.add_section(name, area[index], inertia[index], inertia[index], 2 * inertia[index])
        model.add_member(name, node(low_m), node(high_m), "pole", name)
        spread = np.array([a + b * low_m, a + b * high_m])
        for direction, ends in {
            "FX": shafts.wind_x_dan[0] * spread,
            "FY": shafts.wind_y_dan[0] * spread,
            "FZ": np.full(2, -weight_dan_m[index]),
        }.items():
            if within[index] and ends.any():
                model.add_member_dist_load(name, direction, *ends)


def _toward_anchors(guys):
    level = np.cos(guys.slope_rad)
    return np.column_stack(
        [
            level * np.cos(guys.bearing_rad),
            level * np.sin(guys.bearing_rad),
            -np.sin(guys.slope_rad),
        ]
    )


def _add_guy(model, guys, row, take_up_m):
    name, toward, length_m = f"guy {row}", _toward_anchors(guys)[row], guys.length_m[row]
    model.add_node(name, *(toward * length_m + [0, 0, guys.height_m[row]]))
    model.def_support(name, *[True] * 6)
    if take_up_m:
        for freedom, movement_m in zip(_FREEDOMS[:3], toward * take_up_m, strict=True):
            model.def_node_disp(name, freedom, movement_m)
    model.add_material(name, guys.stiffness_dan_m[row] * length_m, 1, 0.3, 0)
    model.add_section(name, 1, 1e-9, 1e-9, 1e-9)
    model.add_member(name, _node(guys.height_m[row]), name, name, name)
    # Without these the guy's geometric stiffness restrains the pole's rotation, with no warning.
    model.def_releases(name, Ryi=True, Rzi=True, Ryj=True, Rzj=True)


def _take_up_m(shafts, loads, guys, segments):
    """How far each anchor goes back for the pretension: the guy's stretch and the pole's give."""
    if not len(guys.shaft):
        return np.empty(0)
    calm = replace(shafts, wind_x_dan=[0], wind_y_dan=[0])
    unloaded = type(loads)(*(column[:0] for column in vars(loads).values()))
    model = build_model(calm, unloaded, guys, taut=[], segments=segments)
    pulls_dan = _toward_anchors(guys) * guys.pretension_dan[:, None]
    for at_m, pull_dan in zip(guys.height_m, pulls_dan, strict=True):
        for direction, value in zip(("FX", "FY", "FZ"), pull_dan, strict=True):
            model.add_node_load(_node(at_m), direction, value)
    model.analyze_linear(check_stability=False, sparse=False)
    return guys.pretension_dan / guys.stiffness_dan_m + _approach_m(model, guys)


def _movement_m(model, height_m):
    node = model.nodes[_node(height_m)]
    return [node.DX[COMBO], node.DY[COMBO], node.DZ[COMBO]]


def _approach_m(model, guys):
    movements_m = np.reshape([_movement_m(model, at_m) for at_m in guys.height_m], (-1, 3))
    return (movements_m * _toward_anchors(guys)).sum(axis=1)


def _read(model, top_m, tension_dan):
    moments = {}
    for name, member in model.members.items():
        if name.startswith("segment"):
            ends = member.f(COMBO).ravel()
            for node, moment in (member.i_node, ends[4:6]), (member.j_node, ends[10:12]):
                if top_m >= node.Z:
                    moments[node.Z] = max(moments.get(node.Z, 0), np.hypot(*moment))
    base = model.nodes[_node(0)]
    return Peer(
        model=model,
        tip_m=np.hypot(*_movement_m(model, top_m)[:2]),
        base_moment_dan_m=np.array([-base.RxnMY[COMBO], base.RxnMX[COMBO]]),
        base_axial_dan=base.RxnFZ[COMBO],
        guy_tension_dan=tension_dan,
        height_m=np.array(list(moments)),
        moment_dan_m=np.array(list(moments.values())),
    )
