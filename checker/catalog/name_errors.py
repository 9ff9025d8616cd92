"""Why a name finds no item, and what its author can do about it."""

from collections.abc import Iterable, Mapping

from checker.catalog.conductor_notation import is_sheathed
from checker.catalog.kinds import KIND_NOUNS, MATERIAL_NAMES, Kind
from checker.catalog.pole_notation import PoleNotation
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import CauseError, quote, suggest
from checker.design.materials import Conductor, Item, Pole


def unknown(
    kind: Kind, written: str, items: Mapping[str, Item], codes: Iterable[str] = ()
) -> CauseError:
    cause = Message("catalog.unknown_item", noun=KIND_NOUNS[kind], name=quote(written))
    if kind == "conductors" and is_sheathed(written):  # a bare one would be far lighter
        items = {
            n: i for n, i in items.items() if isinstance(i, Conductor) and i.covering != "bare"
        }
    known = (_described(name, item) for name, item in items.items())
    nearest = suggest(written, (*items, *codes))
    if not nearest.en:
        nearest = suggest(written, known)
    return CauseError(cause + nearest + _remedy(kind))


def no_such_class(
    written: str, notation: PoleNotation, material: str, poles: Mapping[str, Pole]
) -> CauseError:
    def distance(name: str) -> tuple[float, float]:
        pole = poles[name]
        return abs(pole.length_m - notation.length_m), abs(pole.breaking_dan - notation.load)

    cause = Message(
        "catalog.unknown_pole_class",
        name=quote(written),
        material=MATERIAL_NAMES.get(material, material),
    )
    if alike := [name for name, pole in poles.items() if pole.material == material]:
        cause += Message("catalog.nearest_poles", names=", ".join(sorted(alike, key=distance)[:3]))
    return CauseError(cause + _remedy("poles"))


def ambiguous(written: str, items: Mapping[str, Item]) -> CauseError:
    choices = ", ".join(_described(name, item) for name, item in items.items())
    return CauseError(Message("catalog.ambiguous_name", name=quote(written), choices=choices))


def no_family(written: str, name: str, conductor: Conductor) -> CauseError:
    return CauseError(
        Message(
            "catalog.conductor_without_family",
            name=quote(written),
            choice=_described(name, conductor),
        )
    )


def no_insulation_class(written: str) -> CauseError:
    return CauseError(Message("catalog.conductor_without_class", name=quote(written)))


def other_material(written: str, actual: str, stated: str | None) -> CauseError:
    return CauseError(
        Message(
            "catalog.pole_of_other_material",
            name=quote(written),
            actual=MATERIAL_NAMES[actual],
            stated=MATERIAL_NAMES.get(str(stated), stated),
        )
    )


def _remedy(kind: Kind) -> Text:
    # Tables name no part of an assembly, so aliases do not reach those.
    if kind in ("insulators", "crossarms", "hardware"):
        return Message("catalog.remedy_define", kind=kind)
    return Message("catalog.remedy_define_or_alias", kind=kind)


def _described(name: str, item: Item) -> str:
    if isinstance(item, Conductor) and item.size:
        return f"{name} [{item.family.upper()} {item.size}]"
    return name
