"""The errors that `Catalog.resolve` raises: why a name finds no single item, and what to do."""

from collections.abc import Iterable, Mapping

from checker.catalog.conductor_notation import is_sheathed
from checker.catalog.kinds import KIND_NOUNS, MATERIAL_NAMES, Kind
from checker.catalog.pole_notation import PoleNotation, material_named_in
from checker.common.messages import Message
from checker.common.problems import CauseError, quote, suggest
from checker.design.materials import Conductor, Item, Pole

_NEAREST_POLES_SHOWN = 3


def unknown_item(
    kind: Kind, written: str, items: Mapping[str, Item], codes: Iterable[str] = ()
) -> CauseError:
    """No item has this name. The error suggests the nearest of these items and operators' codes."""
    if kind == "conductors" and is_sheathed(written):
        # A bare conductor would be far lighter, so none is suggested.
        items = {name: item for name, item in items.items() if _has_sheath(item)}
    if kind == "poles":
        # A pole of another material is another product, however alike their names are.
        material = material_named_in(written) or "concrete"
        items = {name: item for name, item in items.items() if _is_pole_of(material, item)}
    nearest = suggest(written, (*items, *codes))
    if not isinstance(nearest, Message):
        # No name is near, but a family and size may be.
        nearest = suggest(written, [_name_and_size(name, item) for name, item in items.items()])
    cause = Message("catalog.unknown_item", noun=KIND_NOUNS[kind], name=quote(written))
    return CauseError(cause + nearest + _remedy(kind))


def unknown_pole_class(
    written: str, notation: PoleNotation, material: str, poles: Mapping[str, Pole]
) -> CauseError:
    """The notation was understood, but no pole of this material has that length and load."""

    def distance(name: str) -> tuple[float, float]:
        pole = poles[name]
        return abs(pole.length_m - notation.length_m), abs(pole.breaking_dan - notation.load)

    material_name = MATERIAL_NAMES.get(material, material)
    cause = Message("catalog.unknown_pole_class", name=quote(written), material=material_name)
    of_material = [name for name, pole in poles.items() if pole.material == material]
    if of_material:
        nearest = sorted(of_material, key=distance)[:_NEAREST_POLES_SHOWN]
        cause += Message("catalog.nearest_poles", names=", ".join(nearest))
    return CauseError(cause + _remedy("poles"))


def other_material(written: str, actual: str, stated: str | None) -> CauseError:
    """The pole's name says one material, and the structure's `material` says another."""
    cause = Message(
        "catalog.pole_of_other_material",
        name=quote(written),
        actual=MATERIAL_NAMES[actual],
        stated=MATERIAL_NAMES.get(str(stated), stated),
    )
    return CauseError(cause)


def ambiguous(written: str, items: Mapping[str, Item]) -> CauseError:
    """The name fits all these items."""
    choices = ", ".join(_name_and_size(name, item) for name, item in items.items())
    return CauseError(Message("catalog.ambiguous_name", name=quote(written), choices=choices))


def no_family(written: str, name: str, conductor: Conductor) -> CauseError:
    """The name is a gauge alone, which the catalog happens to have in just this conductor."""
    choice = _name_and_size(name, conductor)
    cause = Message("catalog.conductor_without_family", name=quote(written), choice=choice)
    return CauseError(cause)


def no_insulation_class(written: str) -> CauseError:
    """The name is of a covered conductor, and lacks the voltage that sets the cover's thickness."""
    return CauseError(Message("catalog.conductor_without_class", name=quote(written)))


def _remedy(kind: Kind) -> Message:
    # Tables name no part of an assembly, so aliases do not reach those.
    if kind in ("insulators", "crossarms", "hardware"):
        return Message("catalog.remedy_define", kind=kind)
    return Message("catalog.remedy_define_or_alias", kind=kind)


def _is_pole_of(material: str, item: Item) -> bool:
    return isinstance(item, Pole) and item.material == material


def _has_sheath(item: Item) -> bool:
    return isinstance(item, Conductor) and item.covering != "bare"


def _name_and_size(name: str, item: Item) -> str:
    """`Raven [ACSR 1/0 AWG]` for a conductor, and the name alone for any other item."""
    if isinstance(item, Conductor) and item.size:
        return f"{name} [{item.family.upper()} {item.size}]"
    return name
