"""Chooses a stand-in for each pole, conductor and assembly that is in doubt.

A design cannot be laid out without these. No verdict that depends on a stand-in is given, so any
item would do, as long as it fits what the file does say: the count of phases, or the height of the
wires. One that did not fit would have the file refused for a choice of ours.
"""

from collections import Counter, defaultdict
from contextlib import suppress
from itertools import product

from checker.catalog.catalog import Catalog
from checker.catalog.references import as_material
from checker.common.document import Document
from checker.common.problems import CauseError, InputError, Place
from checker.design.model import Design
from checker.design.routes import Route
from checker.network.assemblies import string_assembly
from checker.network.builder import NetworkBuilder
from checker.readers.geometry_checks import metres_in
from checker.readers.located_tree import Node

_USUAL_POLES = ("12x1050", "12x750", "12x510")
_USUAL_CONDUCTORS = ("Raven", "SM15-3x63AAAC / Al7N8")
_USUAL_ASSEMBLIES = ("flat", "two-phase", "single-phase", "neutral")
_DEEPEST_ASSEMBLY_M = 4.0
_SPARE_LENGTH_M = 1.0


def give_stand_ins(design: Node, catalog: Catalog) -> None:
    """Gives a design each pole, conductor and assembly that a doubt has left it without."""
    wires = _WireChooser(catalog)
    for route in design.branches("routes"):
        wires.give_stand_ins(route)
    _give_stand_in_poles(design, catalog)


def _is_in_doubt(part: Node, about: str) -> bool:
    """Whether a part has a doubt about a value, and no stand-in for it yet."""
    doubts = part.branch("doubts")
    return part.get(about) is None and doubts is not None and doubts.get(about) is not None


# Conductors and assemblies


class _WireChooser:
    """Tries the likely stand-ins of a route in turn, and remembers which of them can be strung."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._can_be_strung: dict[tuple[str, str | None, object], bool] = {}

    def give_stand_ins(self, route: Node) -> None:
        stops = route.branches("stops")
        doubted = [part for part in (route, *stops) if _is_in_doubt(part, "assembly")]
        conductors: tuple[str | None, ...] = (route.get("conductor"),)
        if _is_in_doubt(route, "conductor"):
            conductors = _USUAL_CONDUCTORS
        elif not doubted:
            return
        assemblies = _known_assemblies(route)
        if doubted:
            assemblies += _USUAL_ASSEMBLIES
        conductor, assembly = self._first_that_fits(conductors, assemblies, route.get("phases"))
        if conductor is not None:
            route["conductor"] = conductor
        for part in doubted:
            if assembly != route.get("assembly") or part is route:
                part["assembly"] = assembly

    def _first_that_fits(
        self, conductors: tuple[str | None, ...], assemblies: list[str], phases: object
    ) -> tuple[str | None, str]:
        """If no pair fits, it is the first one, and the layout then says what is wrong."""
        assemblies = assemblies or [_USUAL_ASSEMBLIES[0]]
        for assembly, conductor in product(assemblies, conductors):
            key = (assembly, conductor, phases)
            if key not in self._can_be_strung:
                self._can_be_strung[key] = self._try_stringing(assembly, conductor, phases)
            if self._can_be_strung[key]:
                return conductor, assembly
        return conductors[0], assemblies[0]

    def _try_stringing(self, assembly: str, conductor: str | None, phases: object) -> bool:
        design = Design.model_construct(structures=())  # type: ignore[call-arg]
        builder = NetworkBuilder(design, self._catalog, Document(None, lambda _path: Place()))
        count = int(str(phases)[0]) if str(phases)[0].isdigit() else None
        route = Route.model_construct(id="", stops=(), conductor=conductor, phases=count)
        try:
            string_assembly(builder, assembly, route, ())
            builder.stop_if_refused()
        except (CauseError, InputError):
            return False
        return True


def _known_assemblies(route: Node) -> list[str]:
    """The assemblies at a route's stops that are in no doubt, the commonest first."""
    counts: Counter[str] = Counter()
    for stop in route.branches("stops"):
        name = stop.get("assembly") or route.get("assembly")
        if isinstance(name, str) and not _is_in_doubt(stop, "assembly"):
            counts[name] += 1
    names = [name for name, _ in counts.most_common()]
    if not names and isinstance(route.get("assembly"), str):
        return [route["assembly"]]
    return names


# Poles


def _give_stand_in_poles(design: Node, catalog: Catalog) -> None:
    """A doubtful pole gets the design's commonest, or a longer one if what it holds needs that.

    A material that the file states is kept, if the catalog has a usual pole in it.
    """
    doubtful = []
    counts: Counter[tuple[str, str | None]] = Counter()
    for structure in design.branches("structures"):
        if isinstance(structure.get("pole"), str):
            counts[structure["pole"], structure.get("material")] += 1
        elif _is_in_doubt(structure, "pole"):
            doubtful.append(structure)
    if not doubtful:
        return
    commonest = counts.most_common(1)[0][0] if counts else (_USUAL_POLES[0], None)
    heights_m = _heights_of_wires_m(design)
    for structure in doubtful:
        own_material = structure.get("material")
        candidates = [commonest]
        if own_material:
            candidates = [(pole, own_material) for pole in (commonest[0], *_USUAL_POLES)]
            candidates.append(commonest)
        least_m = _least_length_m(structure, heights_m[structure["id"]])
        pole, material = _first_long_enough(candidates, least_m, catalog)
        structure.put("pole", pole, structure["doubts"].origin("pole"))
        if material != own_material:
            structure["material"] = material


def _heights_of_wires_m(design: Node) -> dict[str, float]:
    """For each structure, how far it must stand above the ground for its stops to fit on it."""
    heights_m: dict[str, float] = defaultdict(float)
    for route in design.branches("routes"):
        for stop in route.branches("stops"):
            lowered_m = metres_in(stop.get("lowered_m") or route.get("lowered_m")) or 0.0
            height_m = metres_in(stop.get("height_m")) or lowered_m + _DEEPEST_ASSEMBLY_M
            heights_m[stop["structure"]] = max(heights_m[stop["structure"]], height_m)
    return heights_m


def _least_length_m(structure: Node, height_of_wires_m: float) -> float:
    """The length of the shortest pole that has room for all that the file puts on a structure."""
    height_m = height_of_wires_m
    for key in ("guys", "equipment", "loads"):
        for part in structure.branches(key):
            depth_m = metres_in(part.get("below_top_m")) or 0.0
            height_m = max(height_m, depth_m + _SPARE_LENGTH_M)
    embedment_m = metres_in(structure.get("embedment_m"))
    if embedment_m:
        return height_m + embedment_m
    return (height_m + 0.6) / 0.9  # The usual embedment is a tenth of the length, and 0.6 m.


def _first_long_enough(
    candidates: list[tuple[str, str | None]], least_m: float, catalog: Catalog
) -> tuple[str, str | None]:
    """The first of these poles, each with its material, or else the catalog's nearest in length."""
    for pole, written_material in candidates:
        material = as_material(written_material) if written_material else None
        with suppress(CauseError):
            if catalog.poles[catalog.resolve("poles", pole, material)].length_m >= least_m:
                return pole, written_material
    by_length = sorted(catalog.poles, key=lambda name: catalog.poles[name].length_m)
    for name in by_length:
        if catalog.poles[name].length_m >= least_m:
            return name, None
    return by_length[-1], None
