"""Why a name finds no item, and what its author can do about it."""

from collections.abc import Iterable, Mapping

from checker.catalog.conductor_notation import is_sheathed
from checker.catalog.kinds import KIND_NOUNS, MATERIAL_NAMES, Kind
from checker.catalog.pole_notation import PoleNotation
from checker.common.language import Text
from checker.common.problems import CauseError, quote, suggest
from checker.design.materials import Conductor, Item, Pole

_UNKNOWN = Text("{noun} {name} no está en el catálogo", "{noun} {name} is not in the catalog")
_NO_CLASS = Text(
    "el poste {name} no está en el catálogo en {material}",
    "pole {name} is not in the catalog in {material}",
)
_NEAREST = Text("; los más cercanos son {names}", "; the nearest are {names}")
_REMEDY = Text(
    " («apoyo catalog {kind}» da la lista; agregue su definición en catalog.{kind}{alias})",
    " («apoyo catalog {kind}» gives the list; define it under catalog.{kind}{alias})",
)
_ALIAS = Text(
    ", o un alias en --defaults: «aliases: {SU NOMBRE: EL DEL CATÁLOGO}»",
    ", or alias it in --defaults: «aliases: {YOUR NAME: THE CATALOG'S}»",
)
_AMBIGUOUS = Text(
    "{name} es ambiguo: puede ser {choices}; escriba uno de esos nombres",
    "{name} is ambiguous: it may be {choices}; write one of those names",
)
_NO_FAMILY = Text(
    "{name} es ambiguo: no dice de qué familia es; en ese calibre el catálogo tiene {choice}",
    "{name} is ambiguous: it names no family; in that size the catalog has {choice}",
)
_NO_INSULATION_CLASS = Text(
    "{name} es ambiguo: no dice la clase de su cubierta; agregue «15 kV» o «35 kV»",
    "{name} is ambiguous: it does not give its covering's class; add «15 kV» or «35 kV»",
)
_OTHER_MATERIAL = Text(
    "el poste {name} es de {actual}, pero «material» dice {stated}",
    "pole {name} is {actual}, but «material» says {stated}",
)


def unknown(
    kind: Kind, written: str, items: Mapping[str, Item], codes: Iterable[str] = ()
) -> CauseError:
    cause = _UNKNOWN.format(noun=KIND_NOUNS[kind], name=quote(written))
    if kind == "conductors" and is_sheathed(written):  # a bare one would be far lighter
        items = {
            n: i for n, i in items.items() if isinstance(i, Conductor) and i.covering != "bare"
        }
    known = (_described(name, item) for name, item in items.items())
    nearest = suggest(written, (*items, *codes))
    if not nearest.en:
        nearest = suggest(written, known)
    return CauseError.of(cause + nearest + _remedy(kind))


def no_such_class(
    written: str, notation: PoleNotation, material: str, poles: Mapping[str, Pole]
) -> CauseError:
    def distance(name: str) -> tuple[float, float]:
        pole = poles[name]
        return abs(pole.length_m - notation.length_m), abs(pole.breaking_dan - notation.load)

    cause = _NO_CLASS.format(name=quote(written), material=MATERIAL_NAMES.get(material, material))
    if alike := [name for name, pole in poles.items() if pole.material == material]:
        cause += _NEAREST.format(names=", ".join(sorted(alike, key=distance)[:3]))
    return CauseError.of(cause + _remedy("poles"))


def ambiguous(written: str, items: Mapping[str, Item]) -> CauseError:
    choices = ", ".join(_described(name, item) for name, item in items.items())
    return CauseError.of(_AMBIGUOUS.format(name=quote(written), choices=choices))


def no_family(written: str, name: str, conductor: Conductor) -> CauseError:
    return CauseError.of(_NO_FAMILY.format(name=quote(written), choice=_described(name, conductor)))


def no_insulation_class(written: str) -> CauseError:
    return CauseError.of(_NO_INSULATION_CLASS.format(name=quote(written)))


def other_material(written: str, actual: str, stated: str | None) -> CauseError:
    return CauseError.of(
        _OTHER_MATERIAL.format(
            name=quote(written),
            actual=MATERIAL_NAMES[actual],
            stated=MATERIAL_NAMES.get(str(stated), stated),
        )
    )


def _remedy(kind: Kind) -> Text:
    # Tables name no part of an assembly, so aliases do not reach those.
    in_tables = kind not in ("insulators", "crossarms", "hardware")
    return _REMEDY.format(kind=kind, alias=_ALIAS if in_tables else "")


def _described(name: str, item: Item) -> str:
    if isinstance(item, Conductor) and item.size:
        return f"{name} [{item.family.upper()} {item.size}]"
    return name
