"""The assemblies that sizing may put in place of another: sturdier or wider ones of the same shape.

A substitute holds the same wires, at about the same heights and on the same sides of the pole. None
of its parts is weaker than the one that it replaces, and none of its wires is nearer the pole.
"""

from checker.answers.edits import Edit, StopIndex
from checker.answers.sizing.checked_design import CheckedDesign
from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.design.materials import Assembly, Wire

_SAME_HEIGHT_M = 0.25
_SAME_IN_A_SUBSTITUTE = ("compact", "frame", "circuits", "without_crossarm", "function_only")
_SAME_IN_EACH_WIRE = ("role", "conductor", "stringing", "bundle")
_STRENGTHS: tuple[tuple[str, Kind, str], ...] = (
    ("insulator", "insulators", "strength_dan"),
    ("strain_insulator", "insulators", "strength_dan"),
    ("crossarm", "crossarms", "vertical_modulus_cm3"),
    ("strain_crossarm", "crossarms", "horizontal_modulus_cm3"),
    ("hardware", "hardware", "strength_dan"),
    ("clamp", "hardware", "strength_dan"),
)
"""Each part of an assembly, its kind in the catalog, and the figure that says how strong it is."""

_LEAST_SHARE_OF_INSULATOR = 0.8
"""No rule checks an insulator's voltage, so a substitute's must be nearly as large."""


class AssemblyOptions:
    """Finds the substitutes for the assemblies of one design."""

    def __init__(self, checked: CheckedDesign) -> None:
        self._checked = checked
        self._substitutes: dict[str, list[str]] = {}

    def edits_at(self, index: StopIndex) -> dict[str, Edit]:
        """For each substitute of a stop's assembly, the edit that puts it there."""
        checked = self._checked
        own_name = checked.assembly_at(index)
        own = checked.catalog.item("assemblies", own_name)
        if own_name not in self._substitutes:
            self._substitutes[own_name] = _substitutes_for(own, checked.catalog)

        stop = checked.neighbourhoods.stop(index)
        route = checked.design.routes[index[0]]
        edits = {}
        for name in self._substitutes[own_name]:
            other = checked.catalog.assemblies[name]
            if route.voltage_kv is None and other.voltage_kv != own.voltage_kv:
                continue  # The route takes its voltage from its assemblies.
            # The stop keeps the function that its old assembly gave it.
            update = {"assembly": name, "function": stop.function or own.function}
            edits[name] = Edit(stops={index: (stop.model_copy(update=update),)})
        return edits


def _substitutes_for(own: Assembly, catalog: Catalog) -> list[str]:
    """An assembly whose code gives only its function has none, as its parts are not known."""
    if own.function_only:
        return []
    names = []
    for name, other in catalog.assemblies.items():
        if other == own or other.function not in (None, own.function):
            continue
        if _has_same_shape(own, other) and _is_no_weaker(own, other, catalog):
            names.append(name)
    return names


def _has_same_shape(own: Assembly, other: Assembly) -> bool:
    if any(getattr(own, name) != getattr(other, name) for name in _SAME_IN_A_SUBSTITUTE):
        return False
    if len(own.wires) != len(other.wires):
        return False
    return all(map(_takes_place_of, _in_order(own), _in_order(other)))


def _in_order(assembly: Assembly) -> list[Wire]:
    return sorted(assembly.wires, key=lambda wire: (wire.role, wire.offset_m, wire.below_top_m))


def _takes_place_of(own: Wire, other: Wire) -> bool:
    if any(getattr(own, name) != getattr(other, name) for name in _SAME_IN_EACH_WIRE):
        return False
    is_on_same_side = own.offset_m * other.offset_m > 0 or own.offset_m == other.offset_m
    is_no_nearer = abs(other.offset_m) >= abs(own.offset_m)
    is_as_high = abs(own.below_top_m - other.below_top_m) <= _SAME_HEIGHT_M
    return is_on_same_side and is_no_nearer and is_as_high


def _is_no_weaker(own: Assembly, other: Assembly, catalog: Catalog) -> bool:
    for part, kind, figure in _STRENGTHS:
        own_figure = _figure_of(getattr(own, part), kind, figure, catalog)
        if _figure_of(getattr(other, part), kind, figure, catalog) < own_figure:
            return False
    for part in ("insulator", "strain_insulator"):
        own_mm = _insulator_size_mm(getattr(own, part), catalog)
        if _insulator_size_mm(getattr(other, part), catalog) < _LEAST_SHARE_OF_INSULATOR * own_mm:
            return False
    return True


def _insulator_size_mm(name: str | None, catalog: Catalog) -> float:
    """Its length and its diameter together, since a pin is wide where a post is tall."""
    length_mm = _figure_of(name, "insulators", "length_mm", catalog)
    return length_mm + _figure_of(name, "insulators", "diameter_mm", catalog)


def _figure_of(name: str | None, kind: Kind, figure: str, catalog: Catalog) -> float:
    """A figure of a catalog item. It is 0 where there is no item, or the item does not give it."""
    if name is None:
        return 0
    return getattr(catalog.item(kind, catalog.resolve(kind, name)), figure) or 0
