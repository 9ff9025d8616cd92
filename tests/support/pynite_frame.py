"""A whole frame in PyNiteFEA. Its crossarms are beams that carry each load where it hangs."""

from dataclasses import dataclass, replace
from itertools import pairwise
from types import SimpleNamespace

import numpy as np
from Pynite import FEModel3D
from scipy.linalg import eigh

from tests.support.pynite_pole import COMBO, add_shaft, free_places

_PIN_M = 5e-4  # A crossarm stands this far from the poles' axes, on a stub that ends in a ball.
_BAR = {"Ryi": True, "Rzi": True, "Ryj": True, "Rzj": True}


@dataclass(frozen=True)
class Frame:
    shaft: SimpleNamespace
    """The fields of the solver's `Shafts`, for one pole."""
    poles_m: list
    loads: list
    """(x, height, force toward x, force toward y, weight). One at a pole's x is on that pole."""
    guys: list
    """(pole from 0, height, bearing and slope in degrees, EA, pretension)."""
    brace_top_m: float | None


def analyse(frame, *, second_order):
    """By pole: base moments, compression, greatest moment and tip; and each guy's tension."""
    pretension = np.array([guy[5] for guy in frame.guys])
    stiffness = np.array([guy[4] / np.linalg.norm(_to_anchor(guy)) for guy in frame.guys])
    take_up = pretension / stiffness + _installed_approach_m(frame)
    taut = np.ones(len(frame.guys), dtype=bool)
    for _ in range(20):
        model = _bare(frame, frame.shaft)
        _load(model, frame)
        for number in np.flatnonzero(taut):
            _add_guy(model, frame, number, take_up[number])
        (model.analyze_PDelta if second_order else model.analyze_linear)(check_stability=False)
        tension = stiffness * (take_up - _approach_m(model, frame))
        if ((tension > 0) == taut).all():
            return _read(model, frame, tension * taut)
        taut = tension > 0
    raise RuntimeError("the set of taut guys does not settle")


def buckling_factor(frame):
    """Under its axial forces. Bars and crossarms stay straight, and loads across act at the poles.

    On a crossarm's tip they would also yaw it, which the wires themselves prevent.
    """
    loads = []
    for x_m, height_m, x_dan, *others in frame.loads:
        poles_m = frame.poles_m if height_m in _levels_m(frame) else [x_m]
        loads += [(at_m, height_m, x_dan / len(poles_m), 0, 0) for at_m in poles_m]
        loads.append((x_m, height_m, 0, *others))
    model = analyse(replace(frame, loads=loads), second_order=False).model
    elastic = model.Ke(COMBO, check_stability=False, sparse=False)
    geometric = np.zeros_like(elastic)
    for name, member in model.members.items():
        tension_dan, along = member.f(COMBO)[6, 0], member.T()[0, :3]
        places = np.r_[6 * member.i_node.ID + np.arange(6), 6 * member.j_node.ID + np.arange(6)]
        if name.startswith("segment"):
            tension_dan = (tension_dan - member.f(COMBO)[0, 0]) / 2
            geometric[np.ix_(places, places)] += member.Kg(tension_dan)
        elif not name.startswith("pin"):
            across = tension_dan / member.L() * (np.eye(3) - np.outer(along, along))
            ends = places[[0, 1, 2, 6, 7, 8]]
            geometric[np.ix_(ends, ends)] += np.kron([[1, -1], [-1, 1]], across)
    kept = np.ix_(*[free_places(model)] * 2)
    last = len(kept[0]) - 1
    return 1 / eigh(-geometric[kept], elastic[kept], subset_by_index=[last, last])[0][0]


def _node(pole, height_m):
    return f"pole {pole} at {height_m:.4f}"


def _bare(frame, shaft):
    model, top_m = FEModel3D(), shaft.height_m[0]
    model.add_material("pole", shaft.modulus_dan_m2[0], shaft.modulus_dan_m2[0] / 2.4, 0.2, 0)
    model.add_material("steel", 2e10, 8e9, 0.3, 0)
    model.add_section("crossarm", 7.5e-4, 2e-5, 2e-5, 2e-5)
    model.add_section("brace", 7.5e-4, 1e-9, 1e-9, 1e-9)
    spacing_m = frame.poles_m[1] - frame.poles_m[0]
    brace_m = [frame.brace_top_m, frame.brace_top_m - spacing_m] if frame.brace_top_m else []
    marks_m = np.r_[0, top_m, brace_m, [one[1] for one in (*frame.loads, *frame.guys)]]
    even_m = np.linspace(0, top_m, 13)
    even_m = even_m[np.abs(even_m[:, None] - marks_m).min(axis=1) > 0.2]
    nodes_m = np.unique(np.r_[marks_m, even_m].round(4))
    for pole, x_m in enumerate(frame.poles_m):
        for at_m in nodes_m:
            model.add_node(_node(pole, at_m), x_m, 0, at_m)
        model.def_support(_node(pole, 0), *[True] * 6)
        add_shaft(model, shaft, nodes_m, lambda at_m, pole=pole: _node(pole, at_m))
        for near_m, far_m in (brace_m, brace_m[::-1]) if brace_m and pole else ():
            name = f"brace to {_node(pole, far_m)}"
            model.add_member(name, _node(pole - 1, near_m), _node(pole, far_m), "steel", "brace")
            model.def_releases(name, **_BAR)
    for height_m in _levels_m(frame):
        _add_crossarm(model, frame, height_m)
    return model


def _levels_m(frame):
    return {load[1] for load in frame.loads if load[0] not in frame.poles_m}


def _add_crossarm(model, frame, height_m):
    along_m = sorted({*frame.poles_m, *(load[0] for load in frame.loads if load[1] == height_m)})
    names = [model.add_node(f"arm {x_m} at {height_m}", x_m, _PIN_M, height_m) for x_m in along_m]
    model.def_support(names[0], support_RX=True)
    for (_, left), (x_m, right) in pairwise(zip(along_m, names, strict=True)):
        model.add_member(f"from {left}", left, right, "steel", "crossarm")
        if x_m in frame.poles_m[1:-1]:
            model.def_releases(f"from {left}", Ryj=True, Rzj=True)
    for pole, x_m in enumerate(frame.poles_m):
        on_arm = names[along_m.index(x_m)]
        model.add_member(f"pin {on_arm}", _node(pole, height_m), on_arm, "steel", "crossarm")
        model.def_releases(f"pin {on_arm}", Rxi=True, Ryi=True, Rzi=True)


def _load(model, frame):
    for x_m, height_m, x_dan, y_dan, weight_dan in frame.loads:
        on_arm = height_m in _levels_m(frame)
        node = f"arm {x_m} at {height_m}" if on_arm else _node(frame.poles_m.index(x_m), height_m)
        for direction, value in ("FX", x_dan), ("FY", y_dan), ("FZ", -weight_dan):
            model.add_node_load(node, direction, value)


def _to_anchor(guy):
    _, height_m, bearing_deg, slope_deg, *_ = guy
    foot = height_m / np.tan(np.radians(slope_deg)) * np.exp(1j * np.radians(bearing_deg))
    return np.array([foot.real, foot.imag, -height_m])


def _toward(guy):
    return _to_anchor(guy) / np.linalg.norm(_to_anchor(guy))


def _add_guy(model, frame, number, take_up_m):
    name, guy = f"guy {number}", frame.guys[number]
    model.add_node(name, *(_to_anchor(guy) + np.array([frame.poles_m[guy[0]], 0, guy[1]])))
    model.def_support(name, *[True] * 6)
    for freedom, movement_m in zip(("DX", "DY", "DZ"), _toward(guy) * take_up_m, strict=True):
        model.def_node_disp(name, freedom, movement_m)
    model.add_material(name, guy[4], 1, 0.3, 0)
    model.add_section(name, 1, 1e-9, 1e-9, 1e-9)
    model.add_member(name, _node(*guy[:2]), name, name, name)
    model.def_releases(name, **_BAR)


def _installed_approach_m(frame):
    if not frame.guys:
        return np.empty(0)
    calm = SimpleNamespace(**vars(frame.shaft) | {"wind_x_dan": [0], "wind_y_dan": [0]})
    model = _bare(frame, calm)
    for guy in frame.guys:
        for direction, value in zip(("FX", "FY", "FZ"), _toward(guy) * guy[5], strict=True):
            model.add_node_load(_node(*guy[:2]), direction, value)
    model.analyze_linear(check_stability=False)
    return _approach_m(model, frame)


def _movement_m(model, pole, height_m):
    node = model.nodes[_node(pole, height_m)]
    return np.array([node.DX[COMBO], node.DY[COMBO], node.DZ[COMBO]])


def _approach_m(model, frame):
    return np.array([_movement_m(model, *guy[:2]) @ _toward(guy) for guy in frame.guys])


def _read(model, frame, tension_dan):
    poles = range(len(frame.poles_m))
    bases = [model.nodes[_node(pole, 0)] for pole in poles]
    peaks = np.zeros(len(bases))
    for name, member in model.members.items():
        if name.startswith("segment"):
            ends, pole = member.f(COMBO).ravel(), frame.poles_m.index(member.i_node.X)
            peaks[pole] = max(peaks[pole], np.hypot(*ends[4:6]), np.hypot(*ends[10:12]))
    top_m = frame.shaft.height_m[0]
    return SimpleNamespace(
        model=model,
        base_moment_dan_m=np.array([np.hypot(b.RxnMY[COMBO], b.RxnMX[COMBO]) for b in bases]),
        base_axial_dan=np.array([base.RxnFZ[COMBO] for base in bases]),
        peak_moment_dan_m=peaks,
        tip_m=np.array([np.hypot(*_movement_m(model, pole, top_m)[:2]) for pole in poles]),
        guy_tension_dan=tension_dan,
    )
