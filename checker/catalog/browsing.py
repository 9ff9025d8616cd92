"""Parts of a catalog, laid out for reading. Figures go by the keys that a design uses."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.kinds import KINDS
from checker.catalog.sources import source_text
from checker.common.basis import BASIS_NAMES, Basis
from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, printable, quote
from checker.design.materials import Item

Selection = Mapping[str, Mapping[str, Item]]

_OTHER_WORDS = {
    "conductors": "conductores conductor cables",
    "poles": "postes poste pole",
    "insulators": "aisladores aislador insulator",
    "crossarms": "crucetas cruceta crossarm",
    "hardware": "herrajes herraje",
    "assemblies": "armados armado assembly",
    "equipment": "equipos equipo",
    "wind_regions": "viento wind",
}
_COLUMNS = {
    "conductors": "family size diameter_mm mass_kg_km strength_dan",
    "poles": "breaking_dan top_cm butt_cm mass_kg torsion_dan_m",
    "insulators": "kind length_mm diameter_mm mass_kg strength_dan",
    "crossarms": "material length_m vertical_modulus_cm3 horizontal_modulus_cm3",
    "hardware": "strength_dan",
    "assemblies": "insulator crossarm strain_crossarm",
    "equipment": "kind mass_kg height_m width_m",
    "wind_regions": "speed_ms speed_kmh",
}
_PROVENANCE = {"source", "basis", "exceptions", "note"}

_HOW = Message("catalog.usage_hint")
_CODES = Message("catalog.operator_codes_hint")
_NAME, _BASIS = Message("catalog.heading_name"), Message("catalog.heading_basis")
_SOURCE, _NOTE = Message("catalog.heading_source"), Message("catalog.heading_note")


def select(catalog: Catalog, kind: str | None, name: str) -> Selection:
    groups = catalog.groups()
    if kind is None:
        return groups
    try:
        group = _group(kind)
        if not name:
            return {group: groups[group]}
        if group in KINDS:
            key = catalog.resolve(group, name)
            return {group: {key: catalog.item(group, key)}}
        if name not in groups[group]:
            raise CauseError(Message("catalog.unknown_wind_region", name=quote(name)))
    except CauseError as error:
        raise InputError.at(Place(), error.cause) from None
    return {group: {name: groups[group][name]}}


def as_catalog_file(selection: Selection) -> dict[str, Any]:
    return {"format": 1} | {
        group: {name: item.model_dump(exclude_none=True) for name, item in items.items()}
        for group, items in selection.items()
    }


def overview(selection: Selection, language: Language) -> str:
    rows = []
    for group, items in selection.items():
        counts = Counter(_basis(item.basis, language) for item in items.values())
        bases = ", ".join(f"{basis}: {count}" for basis, count in counts.items())
        word = _OTHER_WORDS[group].split()[0] if language == "es" else group
        rows.append([word, str(len(items)), bases])
    return f"{_table(rows)}\n\n{_HOW(language)}"


def listing(selection: Selection, language: Language) -> str:
    """One row for each item; its sources are numbered, and spelled out beneath."""
    [(group, items)] = selection.items()
    columns = _COLUMNS[group].split()
    sources: dict[str | None, int] = {}
    rows = [[_NAME(language), *columns, _BASIS(language), _SOURCE(language)]]
    for name, item in items.items():
        cited = [item.source, *(exception.source for exception in item.exceptions)]
        marks = "".join(f"[{sources.setdefault(source, len(sources) + 1)}]" for source in cited)
        basis = _basis(item.basis, language)
        for other in (e for e in item.exceptions if e.basis != item.basis):
            basis += f"; {', '.join(other.figures)}: {_basis(other.basis, language)}"
        rows.append([name, *(_figure(getattr(item, key)) for key in columns), basis, marks])
    footnotes = [
        [f"[{number}]", source_text(source or "-")(language)] for source, number in sources.items()
    ]
    codes = f"\n\n{_CODES(language)}" * (group == "assemblies")
    return f"{_table(rows)}\n\n{_table(footnotes)}{codes}"


def details(selection: Selection, language: Language) -> str:
    [items] = selection.values()
    [(name, item)] = items.items()
    rows = [[_NAME(language), name]]
    for key, value in item.model_dump(exclude_none=True, exclude=_PROVENANCE).items():
        for index, part in enumerate(value if isinstance(value, tuple) else [value]):
            rows.append(["" if index else key, _figure(part)])
    rows += [
        [_SOURCE(language), source_text(item.source or "-")(language)],
        [_BASIS(language), _basis(item.basis, language)],
    ]
    for other in item.exceptions:
        ground = f"{source_text(other.source)(language)} ({_basis(other.basis, language)})"
        rows.append(
            [Message("catalog.heading_except")(language), f"{', '.join(other.figures)}: {ground}"]
        )
    if item.note:
        rows.append([_NOTE(language), source_text(item.note)(language)])
    return _table(rows)


def _group(written: str) -> str:
    for group, others in _OTHER_WORDS.items():
        if normalised_name(written) in (normalised_name(group), *others.split()):
            return group
    raise CauseError(
        Message("catalog.unknown_kind", name=quote(written), kinds=", ".join(_OTHER_WORDS))
    )


def _basis(basis: Basis | None, language: Language) -> str:
    return BASIS_NAMES[basis](language) if basis else "-"


def _figure(value: object) -> str:
    match value:
        case None:
            return "-"
        case bool():
            return str(value).lower()
        case float():
            return f"{value:g}"
        case dict():
            return "{" + ", ".join(f"{key}: {_figure(part)}" for key, part in value.items()) + "}"
    return str(value)


def _table(rows: Sequence[Sequence[str]]) -> str:
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
